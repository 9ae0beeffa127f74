"""What it cost to reach a thousand people."""

from collections.abc import Iterable, Sequence

from auditor.platform import UNKNOWN, Money, ReachRow


def cost_per_thousand(rows: Sequence[ReachRow]) -> Money | None:
    """None unless every row that delivered has its reach and its spend, in one currency."""
    delivered = [row for row in rows if row.reach or row.impressions or (row.spend and row.spend.amount)]
    spends = [row.spend for row in delivered if row.spend and row.reach is not None]
    reach = sum(row.reach or 0 for row in delivered)
    if not reach or len(spends) < len(delivered) or len({spend.currency for spend in spends}) > 1:
        return None
    spent = Money.total(spends)
    return Money(amount=1000 * spent.amount / reach, currency=spent.currency)


def costs_by_label(rows: Iterable[ReachRow]) -> dict[str, Money]:
    """Those that are known. People who could not be placed are no group."""
    by_label: dict[str, list[ReachRow]] = {}
    for row in rows:
        by_label.setdefault(row.label, []).append(row)
    return {label: cost for label, own in by_label.items() if label != UNKNOWN and (cost := cost_per_thousand(own))}


def costs_json(costs: dict[str, Money]) -> dict[str, float] | None:
    return {group: float(cost.amount) for group, cost in costs.items()} or None
