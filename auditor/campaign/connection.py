"""Connecting an audit to its platform."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, Any

from auditor.campaign.unfailing import Unfailing
from auditor.design.load import load_settings, read_document
from auditor.design.plan import Plan
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Context, Journal, Platform, Simulation, SystemClock
from auditor.platform.context import Copy
from auditor.platform.registry import load_adapter, load_stand_in
from auditor.progress import Progress
from auditor.store.database import Store
from auditor.store.history import History

if TYPE_CHECKING:
    import polars as pl


Options = Mapping[str, Mapping[str, Any]]


@contextmanager
def connect(folder: AuditFolder, store: Store, progress: Progress) -> Iterator[Platform]:
    """Once the plan is frozen it names the platform, and an audit.toml that no longer loads stops nothing."""
    source: Plan | Settings
    options: Options
    if store.frozen:
        history = store.history()
        refuse_another_platform(folder, history)
        source, options = history.plan, options_of(folder, history, dict(store.journal.items()))[0]
    else:
        source = load_settings(folder.settings)
        options = source.adapters
    with connect_to(folder, source, options, store.journal, progress) as platform:
        yield platform


def options_of(folder: AuditFolder, history: History, journal: Mapping[str, str]) -> list[Options]:
    """The adapters' tables that could lead to a launched audit's ads, the likeliest first."""
    if history.last("replayed"):
        raise InputError(
            "this audit is a replay, so it has no ads of its own.",
            fix="Use `auditor analyze` or `auditor report` on it.",
            file=folder.path.absolute(),
        )
    frozen = history.plan.options
    _refuse_manual(folder, history.plan)
    try:
        current = frozen | load_settings(folder.settings).adapters
    except InputError:
        return [frozen]
    if current == frozen or another_platform(folder, history):
        return [frozen]
    # Only its journal lets an adapter tell that audit.toml has since been pointed at another account.
    return [current, frozen] if journal or history.plan.simulated else [frozen, current]


def another_platform(folder: AuditFolder, history: History) -> str | None:
    """A sentence, if audit.toml and the frozen plan disagree on the platform or on whether this is a rehearsal."""
    plan = history.plan
    if not plan.settings or history.last("replayed"):
        return None
    try:
        document = read_document(folder.settings)
    except InputError:
        return None
    stated = (document.get("platform", plan.platform), document.get("rehearsal", False))
    if stated == (plan.platform, plan.rehearsal):
        return None

    def words(platform: object, rehearsal: object) -> str:
        return f"{'a rehearsal of ' if rehearsal else ''}{platform!r}"

    return (
        f"audit.toml asks for {words(*stated)}, but this folder was launched on {words(plan.platform, plan.rehearsal)}."
    )


def refuse_another_platform(folder: AuditFolder, history: History) -> None:
    if change := another_platform(folder, history):
        raise InputError(
            change,
            fix="For a fresh audit, copy only audit.toml and the files that it names into a new folder. "
            "To go on with the launched one, put `platform` and `rehearsal` back. `auditor stop` works either way.",
            file=folder.path.absolute(),
        )


def _refuse_manual(folder: AuditFolder, source: Plan | Settings) -> None:
    if source.platform == MANUAL:
        raise InputError(
            "this audit is run by hand, so its ads are started and stopped in Ads Manager.",
            fix="Store its exports with `auditor import`.",
            file=folder.path.absolute(),
        )


@contextmanager
def connect_to(
    folder: AuditFolder, source: Plan | Settings, options: Options, journal: Journal, progress: Progress
) -> Iterator[Platform]:
    _refuse_manual(folder, source)
    context = Context(
        folder=folder.path,
        options=options,
        environment=os.environ,
        journal=journal,
        clock=SystemClock(),
        simulation=_simulation(folder, source),
        notify=Unfailing(progress).note,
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

        return population(load_settings(folder.settings), folder, names)

    groups = source.groups
    if groups.attribute == "region" or source.audience_kind == "unknown" or not source.budget:
        raise ValueError("an audit of exports has no world to simulate")
    first, *others = groups.tested
    earlier = source.study.number - 1 if source.study else 0
    return Simulation(
        source.seed or 0,
        groups.attribute,
        first,
        groups.b,
        people,
        tuple(others),
        _copies(source),
        earlier,
        source.audience_kind,
        source.budget.currency,
    )


def _copies(source: Plan | Settings) -> dict[str, Copy]:
    if isinstance(source, Plan):
        design, headlines = source.design, [(pair.ad2.headline, pair.ad1.headline) for pair in source.pairs]
    else:
        design = source.design()
        headlines = [(source.ad2_of(pair).headline, pair.ad1.headline) for pair in source.all_pairs]
    return {
        name.partition("-")[2]: Copy(headline, replicate.number)
        for pair, both in zip(design.pairs, headlines, strict=True)
        for replicate in pair.replicates
        for name, headline in zip(replicate.ads, both, strict=True)
    }
