"""The last step before anything is created: checking, asking, and freezing the plan."""

from collections.abc import Callable, Mapping, Sequence

from auditor.audience.lists import check_list, recorded_lists
from auditor.campaign.identity import keep_identity
from auditor.campaign.kept_plan import KeptPlan, held_to
from auditor.campaign.preview import Preview, checked_draft
from auditor.campaign.recovery import Ask, described, lookalikes
from auditor.design.audience import AudienceRecord
from auditor.design.plan import Plan
from auditor.design.settings import Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Found, Platform
from auditor.progress import Progress
from auditor.store.database import Store

Approve = Callable[[Preview, AudienceRecord | None], None]
"""Shows what is about to be spent, and raises unless the user agrees."""
_Audits = Mapping[str, Sequence[Found]]
"""What the ad account holds, by the prefix of its names."""


def freeze(
    folder: AuditFolder,
    settings: Settings,
    audience: AudienceRecord | None,
    store: Store,
    platform: Platform,
    *,
    approve: Approve,
    ask: Ask,
    progress: Progress,
) -> None:
    kept = held_to(folder, settings, store, audience)
    for path, digest in recorded_lists(folder, audience).items() if audience else ():
        check_list(path, digest)
    draft, preview = checked_draft(folder, settings, audience, platform)
    audits = lookalikes(platform.survey(thorough=True))
    if kept:
        _check_kept(folder, kept, draft.plan, audits, progress)
    _mind_lookalikes(folder, settings, audits, ask, progress)
    approve(preview, audience)
    store.freeze(kept.body if kept else draft.plan, at=platform.clock.now(), images=draft.images.values())
    keep_identity(folder, store)
    progress.note(f"Plan hash, {'as frozen' if kept else 'to publish before the ads run'}: {store.history().plan_hash}")


def _check_kept(folder: AuditFolder, kept: KeptPlan, draft: Plan, audits: _Audits, progress: Progress) -> None:
    """Against what only the platform could tell."""
    if kept.plan.simulated != draft.simulated:
        frozen, found = ("simulated" if plan.simulated else "real" for plan in (kept.plan, draft))
        raise InputError(
            f'the plan was frozen for {frozen} ads, but the adapter for "{draft.platform}" says that they are {found}.',
            fix="The adapter must say which through `Adapter.simulated`. Once it does, run `auditor freeze` again.",
            file=folder.settings,
        )
    if namesakes := audits.get(kept.prefix or ""):
        raise InputError(
            f"the ad account already holds this plan's names, so nothing was launched:\n{described(namesakes)}",
            fix="A copy of this folder launched it, or it was set up by hand: go on there. For another audit, "
            "`auditor freeze --copied` gives this one names and a hash of its own.",
            file=folder.path.absolute(),
        )
    then = kept.plan.versions
    if newer := [
        f"{name} {now} (then {then.get(name)})" for name, now in draft.versions.items() if now != then.get(name)
    ]:
        progress.note(f"The plan and its hash are as frozen, though these have changed: {', '.join(newer)}.")


def _mind_lookalikes(folder: AuditFolder, settings: Settings, audits: _Audits, ask: Ask, progress: Progress) -> None:
    """A folder that has lost both its database and its identity looks like a new audit."""
    headlines = {
        each.headline for pair in settings.all_pairs for ad in (pair.ad1, settings.ad2_of(pair)) for each in ad.versions
    }
    for found in audits.values():
        if not any(each.running and each.headlines and each.headlines <= headlines for each in found):
            progress.note(f"The ad account holds another audit's objects, which are left alone:\n{described(found)}")
        elif not ask(f"The ad account already runs these same ads:\n{described(found)}\nPay for them a second time?"):
            raise InputError(
                f"the ad account already runs these same ads, so nothing was launched:\n{described(found)}",
                fix="If this folder launched them, restore its audit.db or identity.json, or end them with "
                "`auditor stop`. To run them a second time, leave out --yes and answer the question.",
                file=folder.path.absolute(),
            )
