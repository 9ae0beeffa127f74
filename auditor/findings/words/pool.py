"""What was pooled, whether that was promised, and how far the claim goes."""

from collections.abc import Iterable
from datetime import date

from auditor.findings.likeness import days_of
from auditor.findings.pooling import PooledAudits
from auditor.findings.words.terms import listed
from auditor.store.history import History


def title(pool: PooledAudits) -> str:
    if pool.study:
        return f"Study “{pool.study[0]}”"
    return listed(list(dict.fromkeys(audit.history.plan.name for audit in pool.audits.values())), 3)


def standing(pool: PooledAudits) -> str:
    """It goes with the headline."""
    count = len(pool.audits)
    if pool.departures:
        what = f"This pools {count} audits, and is not a planned study: they may have been picked for their results."
    else:
        what = f"This is a planned study: {count} audits were promised beforehand, and all are here."
    if invalid := list(dict.fromkeys(each.audit for each in pool.left_out)):
        what += f" Left out as invalid: {'some results of ' if len(pool.keys) > 1 else ''}{listed(invalid)}."
    return f"{what} {creatives(pool)}".strip()


def creatives(pool: PooledAudits) -> str:
    """Running an ad again adds days and people. It adds no evidence about other ads of its kind."""
    said = set()
    for key in pool.keys:
        pairs = list(pool.valid_for(key).values())
        if len(pairs) < 2:
            continue
        ran = [
            frozenset((pair.ad1.content(n), pair.ad2.content(n)) for n in range(1, len(pair.ad1.names) + 1))
            for pair in pairs
        ]
        distinct = len(frozenset().union(*ran))
        if pairs[0].ad1.variants:
            each = "The same {} pairs of variants ran in each." if len(set(ran)) == 1 else "{} pairs of variants ran."
            said.add(each.format(distinct))
        elif distinct == 1:
            said.add("The same ads ran in each, so the result is about those ads and not about their kind.")
        else:
            said.add("Their ads differed, and the result is an average over those very ads.")
    return said.pop() if len(said) == 1 else ""


def days_words(histories: Iterable[History]) -> str | None:
    """As "1 to 8 March 2026". None unless the days of every one are known."""
    spans = list(map(days_of, histories))
    days: list[date] = [day for span in spans if span for day in span]
    if not all(spans):
        return None
    first, last = min(days), max(days)
    month = f" {first:%b}" if (first.year, first.month) != (last.year, last.month) else ""
    start = f"{first.day}{month}" + (f" {first.year}" if first.year != last.year else "")
    return (f"{start} to " if first != last else "") + f"{last.day} {last:%b %Y}"
