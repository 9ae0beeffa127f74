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
from auditor.platform import Account, PairOrder

_ACTIVE = 1
_STATUSES = {
    2: "disabled", 3: "unsettled", 7: "in risk review", 8: "pending settlement", 9: "in its grace period",
    100: "closing", 101: "closed",
}  # fmt: skip
_MOST_AUDIENCES, _MOST_AD_SETS = 500, 6_000
_MOST_IN_A_CAMPAIGN, _MOST_ON_A_SMALL_PAGE = 200, 250


class Paying(Reply):
    currency: str = Field(pattern=r"^[A-Z]{3}$")


class _Standing(Paying):
    account_status: int
    min_daily_budget: int = Field(default=0, ge=0)
    tos_accepted: dict[str, Any] | list[Any] = {}
    """Meta writes an empty object as an empty list."""


class _Owner(Reply):
    business: Created | None = None


class _Minimum(Reply):
    currency: str
    min_daily_budget_imp: int


def check_account(client: Client, options: Options, orders: Sequence[PairOrder]) -> Account:
    _check_orders(options, orders)
    standing = client.read(_Standing, options.account)
    if standing.account_status != _ACTIVE:
        status = _STATUSES.get(standing.account_status, f"not active (status {standing.account_status})")
        raise PlatformError(f"Ad account {options.account_id} is {status}.", fix="See its overview in Ads Manager.")
    # Only an account of a business is offered the terms.
    warnings = list(_check_owner(client, options))
    if not (isinstance(standing.tos_accepted, dict) and standing.tos_accepted.get("custom_audience_tos") in (1, "1")):
        raise PlatformError(
            f"Ad account {options.account_id} has not accepted Meta's terms for customer lists.",
            fix=accept_terms(options.account_id),
        )
    minimums = client.read_all(_Minimum, f"{options.account}/minimum_budgets")
    daily = [row.min_daily_budget_imp for row in minimums if row.currency == standing.currency]
    days = math.ceil(max((order.hours for order in orders), default=24) / 24)
    warnings += _check_room(client, options, orders)
    return Account(
        label=f"Meta ad account {options.account_id}",
        currency=standing.currency,
        minimum_budget=from_minor_units(max([standing.min_daily_budget, *daily]) * days, standing.currency),
        simulated=options.on_loopback,
        launch_minutes=launch_minutes(orders),
        warnings=tuple(warnings),
    )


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


def _check_room(client: Client, options: Options, orders: Sequence[PairOrder]) -> Iterator[str]:
    ads = [ad for order in orders for ad in order.ads]
    for edge, things, wanted, most in (
        ("customaudiences", "audiences", len({ad.audience for ad in ads}), _MOST_AUDIENCES),
        ("adsets", "ad sets", len(ads), _MOST_AD_SETS),
    ):
        if wanted and (held := len(client.read_all(Created, f"{options.account}/{edge}"))) + wanted > most:
            raise InputError(
                f"An ad account holds at most {most:,} {things}. This one has {held:,}, and the audit needs {wanted}.",
                fix=f"Delete {held + wanted - most:,} old ones in Ads Manager, or lower audience.replicates.",
            )
    if len(ads) > _MOST_ON_A_SMALL_PAGE:
        yield f"Meta lets a small advertiser's Page run {_MOST_ON_A_SMALL_PAGE} ads at once, and this is {len(ads)}."


def _check_orders(options: Options, orders: Sequence[PairOrder]) -> None:
    if UNSET in (options.account_id, options.page_id):
        raise InputError(
            "A launch on Meta needs the ids of your ad account and of the Page that the ads appear under.",
            fix="Set meta.account_id and meta.page_id in audit.toml, or rehearse with `rehearsal = true`.",
        )
    options.stated_source()
    creatives = [ad.creative for order in orders for ad in order.ads]
    if lacking := dict.fromkeys(f'"{c.headline}"' for c in creatives if not (c.link and c.image)):
        raise InputError(
            f"An ad on Meta needs a link and an image, and these lack one: {', '.join(lacking)}.",
            fix="Give every ad a `link` and an `image` in audit.toml.",
        )
    for order in orders:
        minor_units(order.budget)
        if len(order.ads) > _MOST_IN_A_CAMPAIGN:
            replicates = _MOST_IN_A_CAMPAIGN * len({ad.audience for ad in order.ads}) // len(order.ads)
            raise InputError(
                f"A campaign on Meta holds at most {_MOST_IN_A_CAMPAIGN} ad sets, and this needs {len(order.ads)}.",
                fix=f"Lower audience.replicates to {replicates}, or test fewer ads against [neutral].",
            )
