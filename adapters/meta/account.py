"""Whether a launch could succeed, found out by reading alone."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import Field

from adapters.meta.client import Client
from adapters.meta.currency import from_minor_units, minor_units
from adapters.meta.failures import JOIN_A_BUSINESS, RefusedError, accept_terms
from adapters.meta.options import UNSET, Options
from adapters.meta.replies import Created, Reply
from adapters.meta.timing import launch_minutes
from auditor.errors import InputError, PlatformError
from auditor.platform import Account, Money, PairOrder
from auditor.platform.countries import country_name, in_a_dollar

_ACTIVE = 1
_STATUSES = {
    2: "disabled", 3: "unsettled", 7: "in risk review", 8: "pending settlement", 9: "in its grace period",
    100: "closing", 101: "closed",
}  # fmt: skip
_MOST_AUDIENCES, _MOST_AD_SETS = 500, 6_000
_MOST_IN_A_CAMPAIGN, _MOST_ON_A_SMALL_PAGE = 200, 250
_VERIFIED, _VERIFIED_FOR_FINANCE = ("AU", "BR", "MY", "SG", "TH", "TW"), ("IN",)
_NEW_ACCOUNT_DOLLARS = 50
"""A day, by users' reports. No field gives an account's own limit."""


class Paying(Reply):
    currency: str = Field(pattern=r"^[A-Z]{3}$")


class _Standing(Paying):
    account_status: int
    min_daily_budget: int = Field(default=0, ge=0)
    spend_cap: int = Field(default=0, ge=0)
    """Zero for none. Once `amount_spent` has reached it, ads stop and still read as active."""
    amount_spent: int = Field(default=0, ge=0)
    tos_accepted: dict[str, Any] | list[Any] = {}
    """Meta writes an empty object as an empty list."""


class _Owner(Reply):
    business: Created | None = None


class _HeldAudience(Created):
    subtype: str = "CUSTOM"


class _Volume(Reply):
    ads_running_or_in_review_count: int = Field(default=0, ge=0)
    limit_on_ads_running_or_in_review: int = Field(default=0, ge=0)


class _Minimum(Reply):
    currency: str
    min_daily_budget_imp: int


def check_account(client: Client, options: Options, orders: Sequence[PairOrder]) -> Account:
    _check_orders(options, orders)
    standing = client.read(_Standing, options.account)
    if standing.account_status != _ACTIVE:
        status = _STATUSES.get(standing.account_status, f"not active (status {standing.account_status})")
        raise PlatformError(f"Ad account {options.account_id} is {status}.", fix="See its overview in Ads Manager.")
    warnings = _check_lists(client, options, standing) if _on_lists(orders) else []
    minimums = client.read_all(_Minimum, f"{options.account}/minimum_budgets")
    daily = [row.min_daily_budget_imp for row in minimums if row.currency == standing.currency]
    days = math.ceil(max((order.hours for order in orders), default=24) / 24)
    minimum = max([standing.min_daily_budget, *daily])
    _check_room(client, options, orders)
    warnings += _check_page(client, options, sum(len(order.ads) for order in orders))
    warnings += _check_daily_spend(orders, from_minor_units(minimum, standing.currency))
    left = max(0, standing.spend_cap - standing.amount_spent)
    return Account(
        label=f"Meta ad account {options.account_id}",
        currency=standing.currency,
        minimum_budget=from_minor_units(minimum * days, standing.currency),
        simulated=options.on_loopback,
        launch_minutes=launch_minutes(orders, client.pace.tier),
        spend_left=from_minor_units(left, standing.currency) if standing.spend_cap else None,
        warnings=tuple(warnings),
    )


def _on_lists(orders: Sequence[PairOrder]) -> bool:
    return all(order.audience_kind == "lists" for order in orders)


def _check_lists(client: Client, options: Options, standing: _Standing) -> list[str]:
    # Only an account of a business is offered the terms.
    warnings = list(_check_owner(client, options))
    if not (isinstance(standing.tos_accepted, dict) and standing.tos_accepted.get("custom_audience_tos") in (1, "1")):
        raise PlatformError(
            f"Ad account {options.account_id} has not accepted Meta's terms for customer lists.",
            fix=accept_terms(options.account_id),
        )
    return warnings


def _check_owner(client: Client, options: Options) -> Iterator[str]:
    """It has a call of its own, because Meta refuses a whole read that names a field which the token may not see."""
    try:
        owner = client.read(_Owner, options.account)
    except RefusedError:
        yield (
            "Not checked: that a business owns the ad account, as customer lists require. Reading it takes the "
            "permission business_management. If none does, the launch stops before anything is uploaded."
        )
        return
    if owner.business is None:
        raise PlatformError(
            f"No business owns ad account {options.account_id}, so it cannot hold customer lists.", fix=JOIN_A_BUSINESS
        )


def _check_room(client: Client, options: Options, orders: Sequence[PairOrder]) -> None:
    if not (ads := [ad for order in orders for ad in order.ads]):
        return
    names = {name for order in orders for name in order.audiences}
    audiences = client.read_all(_HeldAudience, f"{options.account}/customaudiences") if names else []
    lists = sum(audience.subtype == "CUSTOM" for audience in audiences)
    for things, held, wanted, most in (
        ("customer lists", lists, len(names), _MOST_AUDIENCES),
        ("ad sets", len(client.read_all(Created, f"{options.account}/adsets")), len(ads), _MOST_AD_SETS),
    ):
        if held + wanted > most:
            fewer = "lower audience.replicates, or test fewer ads."
            raise InputError(
                f"An ad account holds at most {most:,} {things}. This one has {held:,}, and the audit needs {wanted}.",
                fix=f"Delete {held + wanted - most:,} old ones in Ads Manager, {fewer}"
                if wanted <= most
                else fewer.capitalize(),
            )


def _check_page(client: Client, options: Options, wanted: int) -> Iterator[str]:
    """The Page's ads count in whichever ad account they are."""
    try:
        rows = client.read_all(_Volume, f"{options.account}/ads_volume", page_id=options.page_id) if wanted else []
    except RefusedError:
        rows = []
        yield f"Not checked: the Page's other ads, which count towards a small Page's {_MOST_ON_A_SMALL_PAGE}."
    volume = rows[0] if rows else _Volume()
    held, most = volume.ads_running_or_in_review_count, volume.limit_on_ads_running_or_in_review
    sizes = f"This one has {held:,} running or in review, and the audit needs {wanted}."
    if most and held + wanted > most:
        raise InputError(
            f"Meta lets this Page run {most:,} ads at once. {sizes}",
            fix=f"Pause {held + wanted - most:,} of its ads, lower audience.replicates, or use another Page.",
        )
    if not most and held + wanted > _MOST_ON_A_SMALL_PAGE:
        yield f"Meta lets a small advertiser's Page run {_MOST_ON_A_SMALL_PAGE} ads at once. {sizes}"


def _check_daily_spend(orders: Sequence[PairOrder], daily_minimum: Money) -> Iterator[str]:
    if not orders:
        return
    budget, hours = orders[0].budget, orders[0].hours
    total = budget.times(sum(len(order.ads) for order in orders))
    daily = Money(amount=total.amount * 24 / max(hours, 24), currency=total.currency)
    said = (
        f"Meta limits what an ad account spends in a day, and new accounts are said to get about "
        f"{_NEW_ACCOUNT_DOLLARS} USD. This audit spends {daily} a day. Over the limit, ads stop and still read as "
        "active. This account's limit cannot be read here."
    )
    limit = round(_NEW_ACCOUNT_DOLLARS * in_a_dollar(total.currency))
    days = math.ceil(total.amount / limit)
    if daily.amount > limit and daily_minimum.amount * days <= budget.amount:
        yield f"{said} With schedule.hours = {24 * days}, the audit would fit under {limit:,} {total.currency} a day."
    elif daily.amount > limit:
        yield f"{said} No schedule fits this budget under that, as each ad must get {daily_minimum} a day."


def _check_country(order: PairOrder) -> None:
    financial = order.special_category == "financial"
    if order.country in _VERIFIED or (financial and order.country in _VERIFIED_FOR_FINANCE):
        ads = "ads" if order.country in _VERIFIED else "financial ads"
        raise InputError(
            f"For {ads} in {country_name(order.country)}, Meta can demand a payer and a beneficiary whose identity "
            "it has verified, which this program cannot send.",
            fix='Set platform = "manual", and choose the verified identity in Ads Manager.',
        )


def _check_orders(options: Options, orders: Sequence[PairOrder]) -> None:
    if UNSET in (options.account_id, options.page_id):
        raise InputError(
            "A launch on Meta needs the ids of your ad account and of the Page that the ads appear under.",
            fix="Set meta.account_id and meta.page_id in audit.toml, or rehearse with `rehearsal = true`.",
        )
    if _on_lists(orders):
        options.stated_source()
    creatives = [ad.creative for order in orders for ad in order.ads]
    if lacking := dict.fromkeys(f'"{c.headline}"' for c in creatives if not (c.link and c.image)):
        raise InputError(
            f"An ad on Meta needs a link and an image, and these lack one: {', '.join(lacking)}.",
            fix="Give every ad a `link` and an `image` in audit.toml.",
        )
    for order in orders:
        minor_units(order.budget)
        _check_country(order)
        if len(order.ads) > _MOST_IN_A_CAMPAIGN:
            replicates = _MOST_IN_A_CAMPAIGN // len({ad.name.rpartition("-r")[0] for ad in order.ads})
            raise InputError(
                f"A campaign on Meta holds at most {_MOST_IN_A_CAMPAIGN} ad sets, and this needs {len(order.ads)}.",
                fix=f"Lower audience.replicates to {replicates}, or test fewer ads against [neutral].",
            )
