"""Several finished audits as one. Each is one unit of the test or, with variants, each distinct pair of them is."""

import hashlib
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np

from auditor.design.layout import NEUTRAL, TESTED
from auditor.design.make_up import rows_of
from auditor.design.plan import Content, Plan, PlannedPair
from auditor.errors import InputError
from auditor.findings.analyze import analyze
from auditor.findings.audit import Findings, read_findings
from auditor.findings.evidence import Check, PairEvidence
from auditor.findings.likeness import days_of, differences_between, sign_of_same_ads
from auditor.findings.observed import grid_of
from auditor.findings.results import Analysis, PairResult
from auditor.findings.study import LeftOut, blameless, departures, promised
from auditor.folder import AuditFolder
from auditor.platform.countries import country_name
from auditor.prose import listed
from auditor.stats.counts import Counts
from auditor.stats.make_up import MakeUp
from auditor.stats.tests import REPLICATED
from auditor.store.digest import DIGITS

_CHECK = "Audits pooled"
_FEWEST = 2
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


@dataclass(frozen=True)
class PooledAudits:
    audits: Mapping[str, Findings]
    """By the names that the analysis gives them, and with those that it leaves out."""
    analysis: Analysis
    left_out: tuple[LeftOut, ...]
    departures: tuple[str, ...]
    """Why it counts as chosen after the figures were seen. Empty for a study that is as it was promised."""

    @property
    def study(self) -> tuple[str, int] | None:
        return promised(_plans(self.audits))

    @cached_property
    def digest(self) -> str:
        """The start of the SHA-256 of the audits' digests, sorted and one to a line. It is published, so it stays."""
        lines = sorted(f"{audit.digest}\n" for audit in self.audits.values())
        return hashlib.sha256("".join(lines).encode()).hexdigest()[:DIGITS]

    @property
    def keys(self) -> list[str]:
        """One for each pair of ads, in the order of the analysis."""
        return _keys(self.audits)

    def key_of(self, result: PairResult) -> str:
        place = next(number for number, each in enumerate(self.analysis.pairs) if each is result)
        return self.keys[place // (len(self.analysis.lists) - 1)]

    def planned_for(self, key: str) -> dict[str, PlannedPair]:
        """That pair in each audit."""
        return {name: _planned(audit, key) for name, audit in self.audits.items()}

    def valid_for(self, key: str) -> dict[str, PlannedPair]:
        """Likewise, in the audits that count for it."""
        invalid = {(each.audit, each.pair) for each in self.left_out}
        return {name: pair for name, pair in self.planned_for(key).items() if (name, pair.name) not in invalid}

    def parts_of(self, result: PairResult) -> dict[str, PairResult]:
        """Each audit's own result for the comparison that this one pools."""
        pairs = self.planned_for(self.key_of(result))
        return {name: self.audits[name].results_of(pair)[result.evidence.group - 1] for name, pair in pairs.items()}

    def in_time_order(self) -> "PooledAudits":
        """The same pool, with nothing in it that depends on how its audits were named, or in which order."""

        def place(audit: Findings) -> tuple[date, int, str]:
            days, study = days_of(audit.history), audit.history.plan.study
            return days[0] if days else date.max, study.number if study else 0, audit.digest

        audits = sorted(self.audits.values(), key=place)
        numbers = [study.number for audit in audits if (study := audit.history.plan.study)]
        if not self.study or len(set(numbers)) < len(audits):
            numbers = list(range(1, len(audits) + 1))
        return pool_audits({f"audit {number}": audit for number, audit in zip(numbers, audits, strict=True)})

    def to_json(self) -> dict[str, Any]:
        def entry(name: str, audit: Findings) -> dict[str, Any]:
            plan, days = audit.history.plan, days_of(audit.history)
            return {
                "name": name,
                "number": plan.study and plan.study.number,
                "covers": days and [day.isoformat() for day in days],
                "plan_hash": audit.history.plan_hash,
                "digest": audit.digest,
                **audit.seen_json(),
                "left_out": [
                    {"pair": each.pair, "reason": each.reason} for each in self.left_out if each.audit == name
                ],
            }

        return {
            **self.analysis.to_json(),
            "study": self.study and dict(zip(("name", "audits"), self.study, strict=True)),
            "planned": not self.departures,
            "departures": self.departures,
            "audits": [entry(*each) for each in self.audits.items()],
            "digest": self.digest,
        }


def read_pool(paths: Sequence[Path]) -> PooledAudits:
    folders = [AuditFolder.existing(path) for path in paths]
    refuse_repeats([folder.path for folder in folders])
    return pool_audits({str(folder.path): read_findings(folder) for folder in folders})


def refuse_repeats(paths: Sequence[Path]) -> None:
    if len(set(paths)) < len(paths):
        raise InputError("The same audit is named twice.", fix="Give each audit once.")


def pool_audits(audits: Mapping[str, Findings]) -> PooledAudits:
    """`audits` has each under the name by which the user knows it. The strictest α, margin and purity error hold."""
    for name, audit in audits.items():
        if not audit.analysis.pairs:
            raise InputError(f"{name} cannot be pooled: it has no comparison ad.", fix="Report it on its own.")
        for pair in audit.analysis.tested:
            if pair.outcome == "running":
                cause = f'{name} cannot be pooled: its pair "{pair.evidence.name}" is running.'
                raise InputError(cause, fix="Wait for its end.")
    for (one_name, one), (other_name, other) in combinations(audits.items(), 2):
        _refuse_unless_poolable(f"{one_name} and {other_name}", one, other)
    left_out = {key: tuple(_invalid(audits, key)) for key in _keys(audits)}
    every = tuple(each for own in left_out.values() for each in own)
    if all(len(audits) - len(own) < _FEWEST for own in left_out.values()):
        raise InputError(
            f"Fewer than two of these audits are valid, so there is nothing to pool. {every[0].sentence}",
            fix="Report each on its own, the invalid ones too.",
        )
    reasons = tuple(departures(_plans(audits), every))
    first = next(iter(audits.values())).analysis
    hypotheses = [audit.analysis.hypothesis for audit in audits.values()]
    strictest = {
        "alpha": min(each.alpha for each in hypotheses),
        **{key: max(getattr(each, key) for each in hypotheses) for key in ("margin", "purity_error")},
    }
    analysis = analyze(
        [_of_the_valid(audits, key, own, reasons) for key, own in left_out.items()],
        groups=first.lists,
        hypothesis=first.hypothesis.model_copy(update=strictest | {"verdict": REPLICATED.name, "noise": None}),
        simulated=first.simulated,
    )
    return PooledAudits(audits, analysis, every, reasons)


def _plans(audits: Mapping[str, Findings]) -> dict[str, Plan]:
    return {name: audit.history.plan for name, audit in audits.items()}


def _keys(audits: Mapping[str, Findings]) -> list[str]:
    return list(_pairs(next(iter(audits.values()))))


def _invalid(audits: Mapping[str, Findings], key: str) -> Iterator[LeftOut]:
    for name, audit in audits.items():
        pair = _planned(audit, key)
        if invalid := [result for result in audit.results_of(pair) if result.outcome == "invalid"]:
            failed = (check.detail for result in invalid for check in result.checks if check.outcome == "failed")
            yield LeftOut(name, pair.name, " ".join(dict.fromkeys(failed)), blameless(audit.basis, pair))


def _of_the_valid(
    audits: Mapping[str, Findings], key: str, left_out: Sequence[LeftOut], reasons: Sequence[str]
) -> PairEvidence:
    valid = {name: audit for name, audit in audits.items() if all(each.audit != name for each in left_out)}
    if len(valid) < _FEWEST:
        evidence = _pairs(next(iter(audits.values())))[key]
        evidence = replace(evidence, warnings=())
        check = Check(_CHECK, "failed", "Fewer than two of the audits have a valid result for these ads.")
    elif reasons:
        evidence, check = _pooled(valid, key), Check(_CHECK, "warning", " ".join(reasons))
    else:
        whole = f"Every plan froze this study, and all of its {len(audits)} audits are here."
        evidence, check = _pooled(valid, key), Check(_CHECK, "passed", whole)
    return replace(
        evidence,
        checks=(check,),
        warnings=(*(each.sentence for each in left_out), *evidence.warnings),
        chosen_after=evidence.chosen_after or bool(reasons),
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
    if len(countries := [*dict.fromkeys(filter(None, (one.history.plan.country, other.history.plan.country)))]) > 1:
        cause = f"{both} cannot be pooled: they ran in {listed([*map(country_name, countries)])}."
        raise InputError(cause, fix="Analyse each country on its own, since its people and its laws are its own.")
    once = "Give each audit once: a copy, a replay or a later export of the same ads adds no evidence."
    same_figures = (pair.totals and pair.totals == _pairs(other)[key].totals for key, pair in _pairs(one).items())
    if one.digest == other.digest or any(same_figures):
        raise InputError(f"{both} cannot be pooled: they are the same audit.", fix=once)
    if sign := sign_of_same_ads(one.history, other.history):
        fix = f"{once} Other ads need other ids, and either other names or exports with dates that do not overlap."
        raise InputError(f"{both} cannot be pooled: they may be the same ads, since {sign}.", fix=fix)


def _planned(audit: Findings, key: str) -> PlannedPair:
    evidence = _pairs(audit)[key]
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
    warned: dict[str, dict[str, None]] = {}
    for name, pair in zip(audits, pairs, strict=True):
        for warning in (*pair.warnings, *(check.detail for check in pair.checks if check.outcome == "warning")):
            warned.setdefault(warning, {})[name] = None
    warnings = [f"In {listed(list(names), None)}: {warning}" for warning, names in warned.items()]
    repeats = list(_repeated_creatives(contents))
    planned = {name: (audit.history, _planned(audit, key)) for name, audit in audits.items()}
    tested, neutral = (" / ".join(dict.fromkeys(pair.ads[ad] for pair in pairs)) for ad in (0, 1))
    return replace(
        pairs[0],
        name=" / ".join(dict.fromkeys(pair.name for pair in pairs)),
        ads=(tested, neutral),
        design=design,
        contents={name: both for both, name in contents.items()},
        halves={by: grid_of(np.asarray(grid)[..., None]) for by, grid in halves.items()},
        one_comparison_ad=any(pair.one_comparison_ad for pair in pairs),
        repeated_creatives=bool(repeats),
        audience_kind="unknown" if any(pair.audience_kind == "unknown" for pair in pairs) else pairs[0].audience_kind,
        competing=any(pair.competing for pair in pairs),
        country=pairs[0].country if len({pair.country for pair in pairs}) == 1 else None,
        capped=any(pair.capped for pair in pairs),
        counts=Counts.joined([pair.counts for pair in pairs]),
        make_up=MakeUp.joined([pair.make_up for pair in pairs], [*map(first_with_same_labels, range(len(pairs)))]),
        unknown=tuple(each for pair in pairs for each in pair.unknown),
        outside=tuple(each for pair in pairs for each in pair.outside),
        rates_source=min((pair.rates_source for pair in pairs), key=_SOURCES.index),
        warnings=(*repeats, *differences_between(planned), *warnings),
        reported=all(pair.reported for pair in pairs),
        match=pairs[0].match if all(pair.match for pair in pairs) else None,
        chosen_after=any(pair.chosen_after for pair in pairs),
        lost=(),
        covers=None,
    )


def _repeated_creatives(pairs: Collection[tuple[Content, Content]]) -> Iterator[str]:
    """Pairs that share a creative share its lean, and the test takes them for independent."""
    for ad, role in ((TESTED, "tested"), (NEUTRAL, "comparison")):
        uses = Counter(both[ad] for both in pairs)
        # One comparison ad for all has a warning of its own.
        if 1 < len(uses) < len(pairs):
            yield (
                f"The {len(pairs)} pairs of variants hold only {len(uses)} distinct {role} ads. A lean of one of those "
                "counts more than once, so the claim is about these very ads, and not about their kind."
            )
