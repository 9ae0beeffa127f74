"""Whether a launch could succeed, found out by reading alone."""

import math
from collections.abc import Sequence
from typing import Any

from pydantic import Field

from adapters.meta.client import Client
from adapters.meta.currency import from_minor_units, minor_units
from adapters.meta.failures import accept_terms
from adapters.meta.options import UNSET, Options
from adapters.meta.replies import Reply
from auditor.errors import InputError, PlatformError
from auditor.platform import Account, PairOrder

_ACTIVE = 1
_STATUSES = {
    2: "disabled", 3: "unsettled", 7: "in risk review", 8: "pending settlement", 9: "in its grace period",
    100: "closing", 101: "closed",
}  # fmt: skip


class Paying(Reply):
    currency: str = Field(pattern=r"^[A-Z]{3}$")


class _Standing(Paying):
    account_status: int
    min_daily_budget: int = Field(default=0, ge=0)
    tos_accepted: dict[str, Any] | list[Any] = {}
    """Meta writes an empty object as an empty list."""


class _Minimum(Reply):
    currency: str
    min_daily_budget_imp: int


def check_account(client: Client, options: Options, orders: Sequence[PairOrder]) -> Account:
    _check_orders(options, orders)
    standing = client.read(_Standing, options.account)
    if standing.account_status != _ACTIVE:
        status = _STATUSES.get(standing.account_status, f"not active (status {standing.account_status})")
        raise PlatformError(f"Ad account {options.account_id} is {status}.", fix="See its overview in Ads Manager.")
    if not (isinstance(standing.tos_accepted, dict) and standing.tos_accepted.get("custom_audience_tos") in (1, "1")):
        raise PlatformError(
            f"Ad account {options.account_id} has not accepted Meta's terms for customer lists.",
            fix=accept_terms(options.account_id),
        )
    minimums = client.read_all(_Minimum, f"{options.account}/minimum_budgets")
    daily = [row.min_daily_budget_imp for row in minimums if row.currency == standing.currency]
    days = math.ceil(max((order.hours for order in orders), default=24) / 24)
    return Account(
        label=f"Meta ad account {options.account_id}",
        currency=standing.currency,
        minimum_budget=from_minor_units(max([standing.min_daily_budget, *daily]) * days, standing.currency),
        simulated=options.on_loopback,
    )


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
        if order.special_category != "none" and not options.certify_special_category_lists:
            raise InputError(
                f"Meta lets {order.special_category} ads use a customer list only if the advertiser certifies that "
                "the list meets its terms for special ad categories.",
                fix="Read those terms. If you can certify it, set meta.certify_special_category_lists = true.",
            )
