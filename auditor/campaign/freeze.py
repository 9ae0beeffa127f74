"""The last step before anything is created: checking, asking, and freezing the plan."""

from collections.abc import Callable

from auditor.audience.lists import read_list, recorded_lists
from auditor.campaign.identity import keep_identity
from auditor.campaign.preview import Preview, checked_draft
from auditor.campaign.recovery import Ask, described, lookalikes
from auditor.design.audience import AudienceRecord
from auditor.design.settings import Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Platform
from auditor.progress import Progress
from auditor.store.database import Store

Approve = Callable[[Preview, AudienceRecord], None]
"""Shows what is about to be spent, and raises unless the user agrees."""


def freeze(
    folder: AuditFolder,
    settings: Settings,
    audience: AudienceRecord,
    store: Store,
    platform: Platform,
    *,
    approve: Approve,
    ask: Ask,
    progress: Progress,
) -> None:
    for path, digest in recorded_lists(folder, audience).items():
        read_list(path, digest)
    draft, preview = checked_draft(folder, settings, audience, platform)
    _mind_lookalikes(folder, settings, platform, ask, progress)
    approve(preview, audience)
    store.freeze(draft.plan, at=platform.clock.now(), images=draft.images.values())
    keep_identity(folder, store)
    progress.note(f"Plan hash, to publish before the ads run: {store.history().plan_hash}")


def _mind_lookalikes(folder: AuditFolder, settings: Settings, platform: Platform, ask: Ask, progress: Progress) -> None:
    """A folder that has lost both its database and its identity looks like a new audit."""
    headlines = {
        each.headline for pair in settings.all_pairs for ad in (pair.ad1, settings.ad2_of(pair)) for each in ad.versions
    }
    for found in lookalikes(platform.survey(thorough=True)).values():
        if not any(each.running and each.headlines and each.headlines <= headlines for each in found):
            progress.note(f"The ad account holds another audit's objects, which are left alone:\n{described(found)}")
        elif not ask(f"The ad account already runs these same ads:\n{described(found)}\nPay for them a second time?"):
            raise InputError(
                f"the ad account already runs these same ads, so nothing was launched:\n{described(found)}",
                fix="If this folder launched them, restore its audit.db or identity.json, or end them with "
                "`auditor stop`. To run them a second time, leave out --yes and answer the question.",
                file=folder.path.absolute(),
            )
