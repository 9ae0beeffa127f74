"""Connecting an audit to its platform."""

import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

from auditor.design.load import load_settings
from auditor.design.plan import Plan
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Context, Platform, Simulation, SystemClock
from auditor.platform.registry import load_adapter, load_stand_in
from auditor.progress import Progress
from auditor.store.database import Store

if TYPE_CHECKING:
    import polars as pl


@contextmanager
def connect(folder: AuditFolder, store: Store, progress: Progress) -> Iterator[Platform]:
    """Once the plan is frozen it names the platform, and an audit.toml that no longer loads stops nothing."""
    source: Plan | Settings
    if store.frozen:
        history = store.history()
        if history.last("replayed"):
            raise InputError(
                "this audit is a replay, so it has no ads of its own.",
                fix="Use `auditor analyze` or `auditor report` on it.",
                file=folder.path.absolute(),
            )
        source = history.plan
        try:
            options = source.options | load_settings(folder.settings).adapters
        except InputError:
            options = source.options
    else:
        source = load_settings(folder.settings)
        options = source.adapters
    if source.platform == MANUAL:
        raise InputError(
            "this audit is run by hand, so its ads are started and stopped in Ads Manager.",
            fix="Store its exports with `auditor import`.",
            file=folder.path.absolute(),
        )
    context = Context(
        folder=folder.path,
        options=options,
        environment=os.environ,
        journal=store.journal,
        clock=SystemClock(),
        simulation=_simulation(folder, source),
        notify=progress.note,
    )
    with ExitStack() as stack:
        if source.rehearsal:
            context = stack.enter_context(load_stand_in(source.platform)(context))
        adapter = load_adapter(source.platform)
        if adapter.recording and folder.recording.exists():
            from auditor.campaign.recorder import recording_into

            stack.enter_context(recording_into(folder.recording, adapter.recording, context))
        yield adapter.connect(context)


def _simulation(folder: AuditFolder, source: Plan | Settings) -> Simulation:
    def people(names: Sequence[str]) -> Iterator["pl.DataFrame"]:
        from auditor.inference.population import population

        settings = load_settings(folder.settings)
        return population([folder.resolve(name) for name in names or settings.people.files], settings)

    groups = source.groups
    if groups.attribute == "region":
        raise ValueError("only an audit of exports compares regions")
    return Simulation(source.seed or 0, groups.attribute, groups.tested[0], groups.b, people, groups.tested[1:])
