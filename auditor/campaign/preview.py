"""What a launch would create and could spend. Nothing here writes to the platform."""

from dataclasses import dataclass
from typing import Any

from auditor.campaign.connection import connect
from auditor.design.audience import AudienceRecord
from auditor.design.draft import Draft, campaign_order, draft_plan, name_prefix
from auditor.design.load import load_settings
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Account, Money, Platform
from auditor.progress import SILENT, Progress
from auditor.store.database import open_store


@dataclass(frozen=True)
class Preview:
    settings: Settings
    account: Account | None
    """None for an audit that is run by hand."""

    @property
    def ceiling(self) -> Money:
        return Money(amount=self.settings.budget.ceiling, currency=self.settings.budget.currency)

    def to_json(self) -> dict[str, Any]:
        settings = self.settings
        return {
            "platform": settings.platform,
            "account": self.account and self.account.model_dump(mode="json"),
            "audiences": 2,
            "audience_size": settings.audience.size,
            "ads": settings.ad_count,
            "hours": settings.schedule.hours,
            "per_ad": settings.budget.each.model_dump(mode="json"),
            "most_spend": settings.most_spend.model_dump(mode="json"),
            "ceiling": self.ceiling.model_dump(mode="json"),
        }


def preview(folder: AuditFolder, *, progress: Progress = SILENT) -> Preview:
    settings = load_settings(folder.settings)
    if settings.platform == MANUAL:
        draft_plan(folder, settings, None, prefix=name_prefix(), simulated=False)
        return Preview(settings, None)
    with open_store(folder.database) as store, connect(folder, store, progress) as platform:
        return checked_draft(folder, settings, None, platform)[1]


def checked_draft(
    folder: AuditFolder, settings: Settings, audience: AudienceRecord | None, platform: Platform
) -> tuple[Draft, Preview]:
    """A plan that fits the ceiling and that the platform and the account would accept."""
    seed = settings.model_dump_json() if platform.clock.simulated else None
    draft = draft_plan(folder, settings, audience, prefix=name_prefix(repeatable_from=seed), simulated=False)
    account = platform.check([campaign_order(draft.plan, pair, draft.images) for pair in draft.plan.campaigns])
    budget = settings.budget.each
    if account.currency != budget.currency:
        raise InputError(
            f"the budget is in {budget.currency}, but the ad account pays in {account.currency}.",
            fix=f'Set budget.currency = "{account.currency}", and give per_ad and ceiling in it.',
            file=folder.settings,
        )
    if budget.amount < account.minimum_budget.amount:
        raise InputError(
            f"{budget} an ad is under the platform's minimum of {account.minimum_budget} for this schedule.",
            fix="Raise budget.per_ad, or shorten the schedule.",
            file=folder.settings,
        )
    plan = draft.plan.model_copy(update={"simulated": account.simulated})
    return Draft(plan, draft.images), Preview(settings, account)
