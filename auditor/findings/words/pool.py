"""What was pooled, whether that was promised, and how far the claim goes."""

from collections.abc import Iterable, Iterator
from datetime import date

from auditor.findings.likeness import days_of
from auditor.findings.pooling import PooledAudits
from auditor.findings.words.author import CITATION, tested_how
from auditor.findings.words.terms import where
from auditor.prose import listed
from auditor.store.history import History


def title(pool: PooledAudits) -> str:
    if pool.study:
        return f"Study “{pool.study[0]}”"
    return listed(list(dict.fromkeys(audit.history.plan.name for audit in pool.audits.values())), 3)


def standing(pool: PooledAudits) -> str:
    """It goes with the headline."""
    count = len(pool.audits)
    if pool.departures:
        what = f"A pool of {count} audits, and not a planned study: they may have been picked for their results."
    else:
        what = f"A planned study: {count} audits were promised beforehand, and all are here."
    if invalid := list(dict.fromkeys(each.audit for each in pool.left_out)):
        what += f" Left out as invalid: {'some results of ' if len(pool.keys) > 1 else ''}{listed(invalid)}."
    return f"{what} {creatives(pool)}".strip()


def creatives(pool: PooledAudits) -> str:
    """Running an ad again adds days and people, and no other ad of its kind. Empty where the pairs differ in this."""
    said = set()
    for pairs in (list(pool.valid_for(key).values()) for key in pool.keys):
        ran = {
            frozenset((pair.ad1.content(n), pair.ad2.content(n)) for n in range(1, len(pair.ad1.names) + 1))
            for pair in pairs
        }
        distinct = len(frozenset().union(*ran))
        if any(pair.ad1.variants for pair in pairs):
            same = f"The same {distinct} pairs of variants ran in each."
            said.add(same if len(ran) == 1 else f"They ran {distinct} pairs of variants in all.")
        elif pairs:
            said.add("The same ads ran in each." if len(ran) == 1 else "Their ads differed, and this is an average.")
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


def methods(pool: PooledAudits, *, version: str) -> str:
    return " ".join(_methods(pool, version))


def _methods(pool: PooledAudits, version: str) -> Iterator[str]:
    analysis = pool.analysis
    if analysis.simulated:
        yield "These audits were simulated, and no real ads ran."
    days = days_words(audit.history for audit in pool.audits.values())
    whom = f"{' and to '.join(analysis.groups)}, {where(analysis.country)}"
    yield f"We pooled {len(pool.audits)} audits of delivery to {whom}{f' ({days})' if days else ''}."
    if pool.departures:
        yield f"The pool was chosen after the figures were seen. {' '.join(pool.departures)}"
    else:
        yield "Each audit's plan promised the whole study, and every promised audit is reported."
    yield from (each.sentence for each in pool.left_out)
    varied = {pair.evidence.has_variants for pair in analysis.tested}
    if True in varied:
        yield "Each distinct pair of variants counted as one replicate, averaged over the audits in which it ran."
    if False in varied:
        yield f"{'Without variants, each' if len(varied) > 1 else 'Each'} audit counted as one replicate."
    yield from tested_how(analysis)
    yield f"The design follows {CITATION}; the analysis used ad-auditor {version}."
    yield f"The digest of the pool's evidence is {pool.digest}."
