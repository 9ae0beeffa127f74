"""`auditor freeze`: fixing a plan and its hash with no token and no launch."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

from auditor.audience.lists import check_list, recorded_lists
from auditor.campaign.kept_plan import KeptPlan, home_of, keep, moved_or_copied, read_kept
from auditor.campaign.lock import driving
from auditor.campaign.prepare import current_audience, rebuild_audience
from auditor.campaign.preview import check_without_an_account
from auditor.design.audience import AudienceRecord
from auditor.design.draft import draft_plan, name_prefix, prefix_by_hand
from auditor.design.load import load_settings
from auditor.design.plan import plan_hash
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform.registry import load_adapter
from auditor.progress import SILENT, Progress
from auditor.prose import listed
from auditor.store.database import Store

Relocation = Literal["moved", "copied"]


@dataclass(frozen=True)
class Preregistration:
    kept: KeptPlan
    settings: Settings
    images: Mapping[str, bytes]
    identifiers: tuple[str, ...]
    """What is uploaded of each person, hashed."""
    warnings: tuple[str, ...]


def preregister(
    folder: AuditFolder, *, relocation: Relocation | None = None, progress: Progress = SILENT
) -> Preregistration:
    """An audit that has not changed since it was frozen keeps its hash."""
    with driving(folder) as store:
        if store.frozen:
            raise InputError(
                f"this audit has been launched, which froze its plan with the hash {store.history().plan_hash}.",
                fix="A protocol comes before the launch. For another audit, copy audit.toml into a new folder.",
                file=folder.path.absolute(),
            )
        settings, earlier = load_settings(folder.settings), read_kept(store)
        if earlier and earlier.elsewhere(folder) and not relocation:
            raise moved_or_copied(folder)
        # Reading the people can take minutes, so every other mistake is looked for first.
        check_without_an_account(folder, settings)
        simulated = _simulated(settings)
        images = draft_plan(folder, settings, None, prefix=name_prefix(), simulated=simulated).images
        audience, identifiers = _lists(folder, settings, store, progress)

        own = None if relocation == "copied" else earlier
        changes = own.changes(folder, settings, audience) if own else []
        if own and not changes and own.plan.simulated == simulated:
            kept = own
        else:
            prefix = name_prefix() if relocation == "copied" else _prefix(settings, audience, own, simulated)
            body = draft_plan(folder, settings, audience, prefix=prefix, simulated=simulated).plan.canonical_json()
            hashes = (*own.replaces, own.hash) if own and own.frozen_at else ()
            kept = KeptPlan(body=body, replaces=tuple(each for each in hashes if each != plan_hash(body)))
        kept = kept.model_copy(update={"frozen_at": kept.frozen_at or datetime.now(UTC), "home": home_of(folder)})
        keep(store, kept)
    warnings = tuple(_warnings(settings, own if own and own.hash != kept.hash else None, changes))
    for warning in warnings:
        progress.warn(warning)
    return Preregistration(kept, settings, images, identifiers, warnings)


def _lists(
    folder: AuditFolder, settings: Settings, store: Store, progress: Progress
) -> tuple[AudienceRecord | None, tuple[str, ...]]:
    """Their record and their identifiers. Every file is read, since a launch would refuse one that has changed."""
    if settings.audience_kind != "lists":
        return None, ()
    audience = current_audience(folder, settings, store) or rebuild_audience(folder, settings, store, progress).record
    return audience, {check_list(*each) for each in recorded_lists(folder, audience).items()}.pop()


def _simulated(settings: Settings) -> bool:
    if settings.platform == MANUAL:
        return False
    return settings.rehearsal or load_adapter(settings.platform).simulated(settings.adapters[settings.platform])


def _prefix(settings: Settings, audience: AudienceRecord | None, earlier: KeptPlan | None, simulated: bool) -> str:
    """A folder keeps its names, so that undoing a change brings back the earlier hash."""
    if simulated:
        return name_prefix(repeatable_from=settings.model_dump_json())
    by_hand = settings.platform == MANUAL
    if earlier and earlier.prefix and not earlier.plan.simulated and (earlier.has_lists(audience) or not by_hand):
        return earlier.prefix
    return prefix_by_hand(settings, audience) if by_hand and audience else name_prefix()


def _warnings(settings: Settings, replaced: KeptPlan | None, changes: list[str]) -> Iterator[str]:
    if replaced:
        why = f" What changed: {listed(changes)}." if changes else ""
        yield f"The hash {replaced.hash} no longer holds. If you published it, publish the new one too.{why}"
    if settings.platform != MANUAL and not settings.rehearsal:
        unset = load_adapter(settings.platform).unset(settings.adapters[settings.platform], settings.audience_kind)
        if keys := [f"{settings.platform}.{key}" for key in unset]:
            yield (
                f"A launch also needs {listed(keys)}, and setting them changes the hash. Do that and freeze again "
                "before you publish it."
            )
