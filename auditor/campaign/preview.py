"""What a launch would create and could spend. Nothing here writes to the platform."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from auditor.campaign.connection import connect
from auditor.design.audience import AudienceRecord
from auditor.design.draft import Draft, campaign_order, draft_plan, name_prefix, who_pays
from auditor.design.load import load_settings
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Account, Money, Platform
from auditor.platform.countries import EU, country_name
from auditor.progress import SILENT, Progress
from auditor.store.database import open_store

_DAILY_MINIMUM = Money(amount=Decimal(1), currency="USD")
"""Meta's, for an ad set that is billed by impression. An account can have a higher one."""
_MOST_AUDIENCES = 500
"""The customer lists that an ad account on Meta can hold."""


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
            "audiences": len(settings.design().audiences),
            "audience_size": settings.audience.size if settings.audience_kind == "lists" else None,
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
        check_without_an_account(folder, settings)
        return Preview(settings, None)
    _require_who_pays(folder, settings)
    with open_store(folder.database) as store, connect(folder, store, progress) as platform:
        return checked_draft(folder, settings, None, platform)[1]


def check_without_an_account(folder: AuditFolder, settings: Settings) -> None:
    """What can be refused with no token."""
    _require_who_pays(folder, settings)
    design = settings.design()
    if settings.platform in (MANUAL, "meta") and len(design.audiences) > _MOST_AUDIENCES:
        raise InputError(
            f"this takes {len(design.audiences):,} audiences, and an ad account on Meta holds {_MOST_AUDIENCES}.",
            fix=f"Lower audience.replicates to {_MOST_AUDIENCES // design.audiences_in_replicate} or fewer.",
            file=folder.settings,
        )
    if settings.platform in (MANUAL, "meta", "mock") and settings.budget.currency == _DAILY_MINIMUM.currency:
        _require_minimum(folder, settings, _DAILY_MINIMUM.times(math.ceil(settings.schedule.hours / 24)))


def checked_draft(
    folder: AuditFolder, settings: Settings, audience: AudienceRecord | None, platform: Platform
) -> tuple[Draft, Preview]:
    """A plan that fits the ceiling and that the platform and the account would accept."""
    seed = settings.model_dump_json() if platform.clock.simulated else None
    draft = draft_plan(folder, settings, audience, prefix=name_prefix(repeatable_from=seed), simulated=False)
    orders = [campaign_order(draft.plan, campaign, draft.images) for campaign in draft.plan.campaigns]
    _require_who_pays(folder, settings)
    if settings.audience_kind == "country" and not platform.any_country:
        raise InputError(
            f'the adapter for "{settings.platform}" runs ads only to lists of people, and not to a country\'s adults.',
            fix="Replace audience.country with [people], choose another platform, or upgrade the adapter.",
            file=folder.settings,
        )
    if not platform.any_design and (len(settings.groups.lists) > 2 or any(len(order.ads) != 4 for order in orders)):
        raise InputError(
            f'the adapter for "{settings.platform}" runs only two groups in two replicates, with two ads to a pair.',
            fix="Set audience.replicates = 2, name one group in groups.a, and give each pair a [pairs.ad2] of its "
            "own in place of [neutral]. Or upgrade the adapter.",
            file=folder.settings,
        )
    account = platform.check(orders)
    budget = settings.budget.each
    if account.currency != budget.currency:
        raise InputError(
            f"the budget is in {budget.currency}, but the ad account pays in {account.currency}.",
            fix=f'Set budget.currency = "{account.currency}", and give per_ad and ceiling in it.',
            file=folder.settings,
        )
    _require_minimum(folder, settings, account.minimum_budget)
    if account.spend_left and account.spend_left.amount < settings.most_spend.amount:
        raise InputError(
            f"the audit can spend {settings.most_spend}, but only {account.spend_left} is left under the ad account's "
            "spending cap. At the cap, ads stop and still read as active.",
            fix="Raise or reset the account's spending limit in its payment settings, or lower budget.per_ad.",
            file=folder.settings,
        )
    plan = draft.plan.model_copy(update={"simulated": account.simulated})
    return Draft(plan, draft.images), Preview(settings, account)


def _require_who_pays(folder: AuditFolder, settings: Settings) -> None:
    stated = zip(("meta.payer", "meta.beneficiary"), who_pays(settings.platform, settings.adapters), strict=True)
    missing = " and ".join(key for key, name in stated if not name)
    if missing and settings.platform in (MANUAL, "meta") and settings.audience.country in EU:
        raise InputError(
            f"an ad in {country_name(settings.audience.country)}, as anywhere in the EU, must say who pays for it and "
            "on whose behalf it runs.",
            fix=f"Set {missing}. Viewers will see both names, so the ad account's defaults are not used.",
            file=folder.settings,
        )


def _require_minimum(folder: AuditFolder, settings: Settings, minimum: Money) -> None:
    budget = settings.budget.each
    if budget.amount < minimum.amount:
        affordable = int(settings.most_spend.amount / minimum.amount) * settings.replicates // settings.ad_count
        fewer = (
            f" At the same cost, {affordable} replicates would do." if affordable >= max(2, settings.rotations) else ""
        )
        raise InputError(
            f"{budget} an ad is under the platform's minimum of {minimum} for this schedule.",
            fix=f"Raise budget.per_ad to that, or shorten the schedule.{fewer}",
            file=folder.settings,
        )
