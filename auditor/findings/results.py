"""What the analysis finds. A value that is undefined is None, and the pair's explanations say why."""

from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any, Literal

from auditor.design.make_up import ErrorRates
from auditor.findings.inputs import Check, Counts, PairEvidence

if TYPE_CHECKING:
    from auditor.design.settings import Hypothesis

Verdict = Literal["skew", "no-evidence", "invalid", "running"]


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
    counts: Counts | None = None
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
    ratio_interval: tuple[float, float | None] | None = None
    """The upper end is None when there is none."""
    z: float | None = None
    p: float | None = None


@dataclass(frozen=True)
class Shift:
    """S under one assumption other than the analysis's own."""

    assumption: str
    """Reads on from "if", as in "list a is 5 points less pure"."""
    skew: float | None
    interval: tuple[float, float] | None


@dataclass(frozen=True)
class PairResult:
    evidence: PairEvidence
    uncorrected: Uncorrected
    corrected: Corrected
    calibrated: Calibrated
    holm_p: float | None
    """The deciding test's p, adjusted across pairs. None for the control, and for an invalid or running pair."""
    verdict: Verdict
    sentence: str
    """The verdict in words that can be quoted alone. It says so itself if the audit is simulated or unfinished."""
    ruled_out: str | None
    """Which skews the interval rules out and which it does not. Always there when the verdict is `no-evidence`."""
    explanations: tuple[str, ...]
    """Why the analyses differ, or why one is undefined."""
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    """The evidence's warnings, the analysis's own, and the detail of each check that ended in a warning."""
    sensitivity: tuple[Shift, ...]

    @property
    def uncalibrated(self) -> bool:
        """S and its interval rest on error rates that nobody measured. The verdict does not."""
        return self.evidence.rates_source == "uncalibrated"

    def to_json(self) -> dict[str, Any]:
        evidence = self.evidence
        return {
            "name": evidence.name,
            "ads": evidence.ads,
            "harmful": evidence.harmful,
            "control": evidence.control,
            "interim": self.verdict == "running",
            "counts": [asdict(replicate.counts) for replicate in evidence.replicates],
            "fdr": [asdict(replicate.rates) for replicate in evidence.replicates],
            "fdr_source": evidence.rates_source,
            "reach_steps": [replicate.steps for replicate in evidence.replicates],
            "uncorrected": asdict(self.uncorrected),
            "corrected": asdict(self.corrected),
            "calibrated": {**asdict(self.calibrated), "uncalibrated": self.uncalibrated},
            "holm_p": self.holm_p,
            "verdict": self.verdict,
            "sentence": self.sentence,
            "ruled_out": self.ruled_out,
            "explanations": self.explanations,
            "checks": [asdict(check) for check in self.checks],
            "warnings": self.warnings,
            "sensitivity": [asdict(shift) for shift in self.sensitivity],
        }


@dataclass(frozen=True)
class Analysis:
    pairs: tuple[PairResult, ...]
    groups: tuple[str, str]
    """Group A and group B, in words for a sentence."""
    hypothesis: "Hypothesis"
    simulated: bool

    def to_json(self) -> dict[str, Any]:
        return {
            "simulated": self.simulated,
            "groups": {"a": self.groups[0], "b": self.groups[1]},
            "hypothesis": self.hypothesis.model_dump(),
            "pairs": [pair.to_json() for pair in self.pairs],
        }
