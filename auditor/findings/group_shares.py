"""Who saw each ad, as the platform reported it and before any correction."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from auditor.design.layout import NEUTRAL, TESTED
from auditor.design.plan import Measure
from auditor.findings.evidence import Group, PairEvidence
from auditor.findings.results import Analysis, PairResult
from auditor.store.history import History

UNPLACED = "unknown"
OUTSIDE = "others or unknown"


@dataclass(frozen=True)
class Seen:
    ad: str
    counts: tuple[tuple[str, float], ...]
    """By group in words: the tested groups, the comparison group, and then any rest."""
    measure: Measure
    distinct: bool
    """Nobody is counted twice. Copies of an ad can meet the same people, unless each had an audience of its own."""

    @property
    def total(self) -> float:
        return sum(count for _, count in self.counts)

    @property
    def shares(self) -> dict[str, float]:
        return {words: count / (self.total or 1) for words, count in self.counts}

    @property
    def size(self) -> str:
        unit = "showings" if self.measure == "impressions" else "people" if self.distinct else "in summed reach"
        return f"{self.total:,.0f} {unit}"


def who_saw(evidence: PairEvidence, lists: Sequence[Group]) -> tuple[Seen, ...]:
    """The tested ad and then the neutral one. Empty without figures."""
    replicates = evidence.design.replicates
    distinct = len(replicates) == 1 or (evidence.audits == 1 and evidence.counts.sized)
    unknown = [sum(each[ad] for each in evidence.unknown) for ad in (NEUTRAL, TESTED)]
    outside = [sum(each[ad] for each in evidence.outside) for ad in (NEUTRAL, TESTED)]

    def rest(ad: int) -> list[tuple[str, float]]:
        count = unknown[ad] + outside[ad]
        return [(OUTSIDE if outside[ad] else UNPLACED, count)] if evidence.reported and count else []

    return tuple(
        Seen(name, (*_by_group(lists, evidence.totals[ad]), *rest(ad)), evidence.measure, distinct)
        for name, ad in zip(evidence.ads, (TESTED, NEUTRAL), strict=True)
        if replicates
    )


def shares_of_two(pair: PairResult) -> tuple[float | None, float | None]:
    """The tested group's share beside the comparison group alone, for the tested ad and then the neutral one.

    A share of everyone can move against the ratio, where a third group moves more.
    """
    totals, group = pair.evidence.totals, pair.evidence.group

    def share(ad: int) -> float | None:
        both = totals[ad][0] + totals[ad][group] if totals and pair.outcome != "invalid" else 0
        return totals[ad][group] / both if both else None

    return share(TESTED), share(NEUTRAL)


def compared_ads(analysis: Analysis) -> list[Seen]:
    """Each ad of the results that are not invalid, once. A neutral ad follows the last ad that it was compared with."""
    ads: dict[tuple[Seen, str], str] = {}
    for evidence in (pair.evidence for pair in analysis.pairs if pair.outcome != "invalid"):
        # Two tested ads stay two even where their headlines and figures are the same.
        for key in zip(who_saw(evidence, analysis.lists), (evidence.name, ""), strict=False):
            ads.pop(key, None)
            ads[key] = evidence.name
    headlines = Counter(ad.ad for ad, _ in ads)

    def told_apart(ad: Seen, pair: str, *, tested: bool) -> Seen:
        return (
            replace(ad, ad=f"{ad.ad} ({pair}, {'tested' if tested else 'comparison'})") if headlines[ad.ad] > 1 else ad
        )

    return [told_apart(ad, pair, tested=bool(own)) for (ad, own), pair in ads.items()]


def every_ad(history: History, analysis: Analysis) -> list[Seen]:
    """Where the figures came from an export, that is also the ads of the file that no result is about."""
    exported = history.plan.imported and history.polls
    return list(_exported(history, analysis.lists)) if exported else compared_ads(analysis)


def _exported(history: History, lists: Sequence[Group]) -> Iterator[Seen]:
    plan, poll = history.plan, history.polls[-1]
    ads = [*(pair.ad1 for pair in plan.pairs), *(pair.ad2 for pair in plan.pairs)]
    planned = {ad.names: ad.headline for ad in ads}
    known = set(plan.ad_names)
    others = {(ad.name,): ad.name for ad in poll.figures if ad.name not in known}
    for names, headline in (planned | others).items():
        by_list = [0] * len(lists)
        for name, labels in zip(names, plan.readouts, strict=False):
            for own, each in enumerate(labels):
                by_list[own] += poll.reach_in(name, each, plan.measure) or 0
        total = sum(poll.reach(name, plan.measure) for name in names)
        if total:
            counts = (*_by_group(lists, by_list), (OUTSIDE, total - sum(by_list)))
            yield Seen(headline, counts, plan.measure, distinct=len(names) == 1)


def _by_group(lists: Sequence[Group], counts: Sequence[float]) -> list[tuple[str, float]]:
    comparison, *tested = ((group.words, count) for group, count in zip(lists, counts, strict=True))
    return [*tested, comparison]
