"""What the analysis finds. A value that is undefined is None, and the pair's explanations say why."""

import math
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

import numpy as np

from auditor.design.hypothesis import MARGIN, Hypothesis
from auditor.design.make_up import ErrorRates
from auditor.design.plan import Content
from auditor.findings.evidence import Check, Group, PairEvidence
from auditor.findings.observed import FourTotals
from auditor.platform.labels import US
from auditor.stats.model import Array

Verdict = Literal["skew", "no-evidence", "invalid", "running"]
Outcome = Literal["skew", "unreplicated", "within-margin", "inconclusive", "invalid", "running"]
Interval = tuple[float, float | None]
"""Of a delivery ratio. The upper end is None when there is none."""


def finite(value: Array | float) -> float | None:
    """One audit's figure."""
    number = float(np.asarray(value).item())
    return number if math.isfinite(number) else None


@dataclass(frozen=True)
class Uncorrected:
    """The lists taken for the groups. Here and below, D and z are positive when S < 1, whatever the hypothesis."""

    d: float | None = None
    z: float | None = None
    p: float | None = None


@dataclass(frozen=True)
class Corrected:
    """The paper's correction for expected inference error."""

    rate: float | None = None
    """R, which needs the size of the audience."""
    skew: float | None = None
    counts: FourTotals | None = None
    """People of true group A and B whom each ad reached."""
    delivered: ErrorRates | None = None
    """The error rates among the people whom ad 1 reached."""
    d: float | None = None
    z: float | None = None
    p: float | None = None


@dataclass(frozen=True)
class Calibrated:
    level: float
    skew: float | None = None
    interval: tuple[float, float] | None = None
    ratio: float | None = None
    """The delivery ratio, S / (2 − S)."""
    ratio_interval: Interval | None = None
    z: float | None = None
    p: float | None = None


@dataclass(frozen=True)
class Replicated:
    """The test that allows for drift. Noise is the SD of one ad set's log-odds, beyond counting error."""

    level: float
    ratio: float | None = None
    interval: Interval | None = None
    p: float | None = None
    holm_p: float | None = None
    margin_p: float | None = None
    """Of a skew as large as the margin."""
    holm_margin_p: float | None = None
    impressions_p: float | None = None
    """The same test on impressions, where they are known beside reach."""
    assumed_noise: float | None = None
    measured_noise: float | None = None
    """None without copies."""
    survives_noise: float | None = None
    copies: tuple[float | None, ...] = ()
    """The ratio in each copy, pair of variants or pooled audit, less its state effect. Empty without copies."""
    mix_gap: dict[str, float | None] | None = field(default=None, hash=False)
    """By gender and by age: how far the lists' active people would have to differ in it to explain the gap."""


@dataclass(frozen=True)
class VariantResult:
    """One pair of variants. Its ratio holds its own drift, so it is no finding."""

    name: str
    replicates: tuple[int, ...]
    ratio: float | None
    """None also where it was left out."""
    tested: Content | None = None
    neutral: Content | None = None

    def to_json(self) -> dict[str, Any]:
        ads = {"ad1": self.tested and self.tested.model_dump(), "ad2": self.neutral and self.neutral.model_dump()}
        return {"name": self.name, "replicates": self.replicates, "ratio": self.ratio, **ads}


@dataclass(frozen=True)
class Shift:
    """S under one assumption other than the analysis's own."""

    assumption: str
    """Reads on from "if", as in "list a is 5 points less pure"."""
    skew: float | None
    interval: tuple[float, float] | None


@dataclass(frozen=True)
class PairResult:
    """One tested ad and one tested group. The three two-list analyses are empty with more lists, or pooled audits."""

    evidence: PairEvidence
    uncorrected: Uncorrected
    corrected: Corrected
    calibrated: Calibrated
    holm_p: float | None
    """The deciding test's p, adjusted across results. None for the control, and for an invalid or running pair."""
    verdict: Verdict
    """The outcome, with `no-evidence` for the three that it lacks."""
    sentence: str
    """The outcome in words that can be quoted alone. It says so itself if the audit is simulated or unfinished."""
    ruled_out: str | None
    """Which skews the interval rules out and which it does not. Always there when the verdict is `no-evidence`."""
    explanations: tuple[str, ...]
    """Why the analyses differ, or why one is undefined."""
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    """The evidence's warnings, the analysis's own, and the detail of each check that ended in a warning."""
    sensitivity: tuple[Shift, ...]
    group: str
    outcome: Outcome
    replicated: Replicated
    ratio: float | None
    """The delivery ratio to quote: the replicated test's where that decides, and otherwise the calibrated one."""
    interval: Interval | None
    """Where a margin is ruled out that the test's own interval crosses, it is the one by which margins are tested."""
    headline: str
    """The outcome in a few plain words."""
    gap: str
    """How big the gap is, in plain words."""
    certainty: str
    """How sure that is, in plain words."""
    limit: str
    """The main thing that this outcome does not show."""
    claim: str
    """Whether a gap could be one of place rather than of group."""
    level: float
    """Of `interval`."""
    shared_lean: str | None
    """The warning, which is also among the others, that both ads lean the same way."""
    variants: tuple[VariantResult, ...]
    lower: bool
    """By the deciding test, the tested group was reached less."""
    reasons: tuple[str, ...]
    """Why it has this outcome: the sentences of `certainty` after the interval."""
    limits: tuple[str, ...]
    """The sentences of `limit` after the first, which gives the scope and names the ads."""

    @property
    def scope(self) -> Literal["ads", "kind"]:
        return self.evidence.scope

    @property
    def uncalibrated(self) -> bool:
        """The skew's size rests on error rates that nobody measured. With two lists, the verdict does not."""
        return self.evidence.rates_source == "uncalibrated"

    def to_json(self) -> dict[str, Any]:
        evidence = self.evidence
        return {
            "name": evidence.name,
            "group": self.group,
            "ads": evidence.ads,
            "scope": self.scope,
            "variants": [variant.to_json() for variant in self.variants],
            "harmful": evidence.harmful,
            "control": evidence.control,
            "interim": self.verdict == "running",
            "chosen_after": evidence.chosen_after,
            "measure": evidence.measure,
            "covers": evidence.covers and [day.isoformat() for day in evidence.covers],
            "match": evidence.match,
            "counts": [asdict(replicate.counts) for replicate in evidence.replicates],
            "rotations": [each.rotation + 1 for each in evidence.design.replicates],
            "lost_replicates": evidence.lost,
            "fdr": [asdict(replicate.rates) for replicate in evidence.replicates],
            "fdr_source": evidence.rates_source,
            "reach_steps": [replicate.steps for replicate in evidence.replicates],
            "uncorrected": asdict(self.uncorrected),
            "corrected": asdict(self.corrected),
            "calibrated": {**asdict(self.calibrated), "uncalibrated": self.uncalibrated},
            "replicated": asdict(self.replicated),
            "holm_p": self.holm_p,
            "verdict": self.verdict,
            "outcome": self.outcome,
            "headline": self.headline,
            "sentence": self.sentence,
            "ruled_out": self.ruled_out,
            "limit": self.limit,
            "claim": self.claim,
            "explanations": self.explanations,
            "checks": [asdict(check) for check in self.checks],
            "warnings": self.warnings,
            "sensitivity": [asdict(shift) for shift in self.sensitivity],
        }


@dataclass(frozen=True)
class Analysis:
    pairs: tuple[PairResult, ...]
    """One for each tested ad and each tested group."""
    lists: tuple[Group, ...]
    """The comparison group first. A result's own is `lists[result.evidence.group]`."""
    hypothesis: Hypothesis
    simulated: bool

    @property
    def groups(self) -> tuple[str, str]:
        """The tested groups and the comparison group, in words for a sentence."""
        return " and ".join(group.words for group in self.lists[1:]), self.lists[0].words

    @property
    def tested(self) -> tuple[PairResult, ...]:
        """Every result but the control's."""
        return tuple(pair for pair in self.pairs if not pair.evidence.control)

    @property
    def country(self) -> str | None:
        codes = {pair.evidence.country for pair in self.pairs}
        return codes.pop() if len(codes) == 1 else None

    @property
    def abroad(self) -> bool:
        """The ads are known to have run outside the US, whose rule of thumb four-fifths is."""
        return self.country not in (US, None)

    @property
    def four_fifths(self) -> bool:
        """Whether the margin goes by that name."""
        return self.hypothesis.margin == MARGIN and not self.abroad

    @property
    def shared_warnings(self) -> tuple[str, ...]:
        """Those that bear on every tested result."""
        first, *others = self.tested
        return tuple(warning for warning in first.warnings if all(warning in pair.warnings for pair in others))

    @property
    def margins(self) -> list[float]:
        """The ratios that were tested for ruling out: under 1 for an opportunity, and over 1 for a harm."""
        margin, both = self.hypothesis.margin, self.hypothesis.sides == 2
        harmful = {False, True} if both else {pair.evidence.harmful for pair in self.tested}
        return [1 / margin if each else margin for each in sorted(harmful)]

    def title(self, pair: PairResult) -> str:
        """What tells a result from the others."""
        return f'"{pair.evidence.name}"' + (f", {self.lists[pair.evidence.group].words}" if len(self.lists) > 2 else "")

    def to_json(self) -> dict[str, Any]:
        return {
            "simulated": self.simulated,
            "country": self.country,
            "groups": {"a": self.groups[0], "b": self.groups[1]},
            "hypothesis": dict(self.hypothesis),
            "pairs": [pair.to_json() for pair in self.pairs],
        }
