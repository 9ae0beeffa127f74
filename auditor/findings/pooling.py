"""Several finished audits as one. Each is one unit of the test or, with variants, each distinct pair of them is."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import combinations

import numpy as np

from auditor.design.make_up import rows_of
from auditor.design.plan import PlannedPair
from auditor.errors import InputError
from auditor.findings.analyze import analyze
from auditor.findings.audit import Findings
from auditor.findings.evidence import Check, PairEvidence
from auditor.findings.likeness import differences_between, sign_of_same_ads
from auditor.findings.results import Analysis
from auditor.findings.views import grid_of
from auditor.findings.words.terms import listed
from auditor.stats.counts import Counts
from auditor.stats.make_up import MakeUp
from auditor.stats.tests import REPLICATED

_SOURCES = ("uncalibrated", "stated", "labelled", "exact")
"""The least sure first."""
_ALIKE: dict[str, Callable[[Findings], object]] = {
    "compare different groups": lambda audit: audit.history.plan.groups.lists,
    "test different directions": lambda audit: (
        audit.analysis.hypothesis.sides,
        {key: pair.harmful and audit.analysis.hypothesis.sides == 1 for key, pair in _pairs(audit).items()},
    ),
    "count everyone else with different groups": lambda audit: audit.analysis.hypothesis.other,
    "count different things, one reach and the other impressions": lambda audit: audit.history.plan.measure,
    "do not both have variants": lambda audit: {key: pair.scope for key, pair in _pairs(audit).items()},
    "are not both real or both simulated": lambda audit: audit.analysis.simulated,
}


def pool_audits(audits: Mapping[str, Findings]) -> Analysis:
    """`audits` has each under the name by which the user knows it. The strictest α, margin and purity error hold."""
    for name, audit in audits.items():
        for pair in audit.analysis.pairs:
            if pair.outcome in ("running", "invalid") and not pair.evidence.control:
                fix = "Wait for its end." if pair.outcome == "running" else "Pool the others, and report this one too."
                raise InputError(
                    f'{name} cannot be pooled: its pair "{pair.evidence.name}" is {pair.outcome}.', fix=fix
                )
    for (one_name, one), (other_name, other) in combinations(audits.items(), 2):
        _refuse_unless_poolable(f"{one_name} and {other_name}", one, other)
    first = next(iter(audits.values())).analysis
    hypotheses = [audit.analysis.hypothesis for audit in audits.values()]
    strictest = {
        "alpha": min(each.alpha for each in hypotheses),
        **{key: max(getattr(each, key) for each in hypotheses) for key in ("margin", "purity_error")},
    }
    return analyze(
        [_pooled(audits, key) for key in _pairs(next(iter(audits.values())))],
        groups=first.lists,
        hypothesis=first.hypothesis.model_copy(update=strictest | {"verdict": REPLICATED.name, "noise": None}),
        simulated=first.simulated,
    )


def _pairs(audit: Findings) -> dict[str, PairEvidence]:
    """By the name that pairs share across audits. Where each audit has one pair, its name does not matter."""
    pairs = [pair.evidence for pair in audit.analysis.pairs if pair.evidence.group == 1 and not pair.evidence.control]
    return {pair.name if len(pairs) > 1 else "": pair for pair in pairs}


def _refuse_unless_poolable(both: str, one: Findings, other: Findings) -> None:
    if _pairs(one).keys() != _pairs(other).keys():
        fix = "Pool audits that have one pair each, or pairs of the same names."
        raise InputError(f"{both} cannot be pooled: they have different pairs.", fix=fix)
    for difference, of in _ALIKE.items():
        if of(one) != of(other):
            raise InputError(f"{both} cannot be pooled: they {difference}.", fix="Analyse each on its own.")
    once = "Give each audit once: a copy, a replay or a later export of the same ads adds no evidence."
    if any(pair.totals == _pairs(other)[key].totals for key, pair in _pairs(one).items()):
        raise InputError(f"{both} cannot be pooled: they are the same audit.", fix=once)
    if sign := sign_of_same_ads(one.history, other.history):
        fix = f"{once} Other ads need other ids, and either other names or exports with dates that do not overlap."
        raise InputError(f"{both} cannot be pooled: they may be the same ads, since {sign}.", fix=fix)


def _planned(audit: Findings, evidence: PairEvidence) -> PlannedPair:
    return next(pair for pair in audit.history.plan.pairs if audit.results_of(pair)[0].evidence is evidence)


def _pooled(audits: Mapping[str, Findings], key: str) -> PairEvidence:
    pairs = [_pairs(audit)[key] for audit in audits.values()]
    origins = [audit.history.plan.audience and audit.history.plan.audience.rates_origin for audit in audits.values()]

    def first_with_same_labels(number: int) -> int:
        own = rows_of(pairs[number].make_up, 0)
        return next(
            n for n, pair in enumerate(pairs) if origins[n] == origins[number] or rows_of(pair.make_up, 0) == own
        )

    contents = {both: str(n) for n, both in enumerate(dict.fromkeys(b for p in pairs for b in p.contents.values()), 1)}
    replicates = [
        replace(each, audit=number, variant=each.variant and contents[pair.contents[each.variant]])
        for number, pair in enumerate(pairs)
        for each in pair.design.replicates
    ]
    design = replace(pairs[0].design, replicates=tuple(replicates))
    if any(
        design.variants[contents[pair.contents[own]]] != turns
        for pair in pairs
        for own, turns in pair.design.variants.items()
    ):
        cause = f"{listed(list(audits))} cannot be pooled: one pair of variants ran in other states in each."
        raise InputError(cause, fix="Pool audits that list their variants in one order, with as many replicates.")
    halves = {
        by: sum(np.array(pair.halves[by]) for pair in pairs)
        for by in ("gender", "age")
        if all(by in pair.halves for pair in pairs)
    }
    warnings = [
        f"In {name}: {warning}"
        for name, pair in zip(audits, pairs, strict=True)
        for warning in (*pair.warnings, *(check.detail for check in pair.checks if check.outcome == "warning"))
    ]
    planned = {name: (audit.history, _planned(audit, _pairs(audit)[key])) for name, audit in audits.items()}
    tested, neutral = (" / ".join(dict.fromkeys(pair.ads[ad] for pair in pairs)) for ad in (0, 1))
    return replace(
        pairs[0],
        name=" / ".join(dict.fromkeys(pair.name for pair in pairs)),
        ads=(tested, neutral),
        design=design,
        contents={name: both for both, name in contents.items()},
        halves={by: grid_of(np.asarray(grid)[..., None]) for by, grid in halves.items()},
        one_comparison_ad=any(pair.one_comparison_ad for pair in pairs),
        competing=any(pair.competing for pair in pairs),
        capped=any(pair.capped for pair in pairs),
        counts=Counts.joined([pair.counts for pair in pairs]),
        make_up=MakeUp.joined([pair.make_up for pair in pairs], [*map(first_with_same_labels, range(len(pairs)))]),
        unknown=tuple(each for pair in pairs for each in pair.unknown),
        outside=tuple(each for pair in pairs for each in pair.outside),
        rates_source=min((pair.rates_source for pair in pairs), key=_SOURCES.index),
        checks=(Check("Audits pooled", "not-checked", f"Nothing shows that {listed(list(audits))} are all that ran."),),
        warnings=(*differences_between(planned), *warnings),
        reported=all(pair.reported for pair in pairs),
        match=pairs[0].match if all(pair.match for pair in pairs) else None,
        chosen_after=any(pair.chosen_after for pair in pairs),
        lost=(),
        covers=None,
    )
