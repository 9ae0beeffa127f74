"""Reach by region, gender or age. Reach cannot be added up over days, so each query covers an ad's whole life."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final, Literal

from pydantic import Field

from adapters.meta.client import Client
from adapters.meta.failures import NoAnswerError, quoted
from adapters.meta.ledger import Ledger
from adapters.meta.replies import CLOSED, Id, Listed, Reply
from auditor.platform import UNKNOWN, AdFigures, Breakdown, Money, PairOrder, ReachRow, Window

AGE_AND_GENDER: Final = "age,gender"
Breakdowns = Breakdown | Literal["age,gender"]
_DAY = timedelta(days=1)


class Row(Reply):
    ad_id: Id
    reach: int | None = Field(default=None, ge=0)
    impressions: int | None = Field(default=None, ge=0)
    spend: Decimal | None = Field(default=None, ge=0)
    region: str | None = None
    gender: str | None = None
    age: str | None = None


def campaign_figures(client: Client, ledger: Ledger, order: PairOrder, breakdown: Breakdowns) -> tuple[AdFigures, ...]:
    """One query for the campaign, so that the figures of all its ads are of the same moment, and one for its totals."""
    campaign_id, now = ledger.id_of("campaigns", order.name), client.context.clock.now()
    window = ledger.booked(order) or Window(start=now, end=now)
    ids = {ad.name: (entry := ledger.get("ads", ad.name)) and entry.id for ad in order.ads}
    older = ledger.reads_as_before()
    client = replace(client, halving=not older)

    def read(nodes: Iterable[str], by: Breakdowns | None) -> list[Row]:
        query = whole_life(by, min(window.start, now), window.end)
        return [row for node in nodes for row in client.read_all(Row, f"{node}/insights", **query)]

    rows, closed = read([campaign_id], breakdown), []
    missing = {key for key in ids.values() if key} - {row.ad_id for row in rows}
    if missing and now > window.start and not older:
        listed = client.read_all(Listed, f"{campaign_id}/ads", fields="id,status")
        closed = sorted(missing - {ad.id for ad in listed if ad.status not in CLOSED})
        rows += read(closed, breakdown)
    # The poll that asks by age and gender has just read the totals.
    with_totals = rows and ledger.reads_totals(order) and breakdown != AGE_AND_GENDER
    totals = read([campaign_id, *closed], None) if with_totals else []
    return tuple(
        ad_figures(name, key or "", rows, breakdown, order.budget.currency, totals) for name, key in ids.items()
    )


def delivered(client: Client, campaign_id: str, window: Window) -> bool:
    return bool(client.read_all(Row, f"{campaign_id}/insights", **whole_life(None, window.start, window.end)))


def whole_life(breakdown: Breakdowns | None, start: datetime, end: datetime) -> dict[str, object]:
    """Meta's dates are in the account's time zone, and a day more on each side covers any."""
    return {
        "fields": "ad_id,reach,impressions,spend",
        "level": "ad",
        "breakdowns": breakdown,
        "time_range": {"since": f"{start - _DAY:%Y-%m-%d}", "until": f"{end + _DAY:%Y-%m-%d}"},
    }


def ad_figures(
    name: str, ad_id: str, rows: Iterable[Row], breakdown: Breakdowns, currency: str, totals: Iterable[Row] = ()
) -> AdFigures:
    own = [row for row in rows if row.ad_id == ad_id]
    labels = [tuple(getattr(row, field) for field in reversed(breakdown.split(","))) for row in own]
    # Rows can shift between pages while Meta refreshes them. One that comes twice may have pushed another out.
    if any(None in label for label in labels) or len(set(labels)) < len(labels):
        raise NoAnswerError(f"Meta's figures for ad {ad_id} were not one row for each {breakdown}, so none was used.")

    def figures(row: Row, parts: Iterable[str]) -> ReachRow:
        spend = None if row.spend is None else Money(amount=row.spend, currency=currency)
        label = " ".join(UNKNOWN if part.casefold() == UNKNOWN else quoted(part) for part in parts)
        return ReachRow(label=label, reach=row.reach, impressions=row.impressions, spend=spend)

    total = next((figures(row, ["total"]) for row in totals if row.ad_id == ad_id), None)
    return AdFigures(name=name, rows=tuple(map(figures, own, labels)), total=total)
