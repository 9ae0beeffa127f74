"""The verdict in words that can be quoted without their context."""

from dataclasses import dataclass

from auditor.findings.inputs import PairEvidence
from auditor.findings.results import Calibrated, Verdict
from auditor.findings.wording import level_words, of_the_rate, p_words, ratio_range, ratio_words, skew_range
from auditor.stats.model import delivery_ratios
from auditor.stats.significance import Criterion


@dataclass(frozen=True)
class Decision:
    """A pair's verdict with what its wording depends on."""

    evidence: PairEvidence
    groups: tuple[str, str]
    simulated: bool
    criterion: Criterion
    calibrated: Calibrated
    matched_interval: tuple[float, float] | None
    verdict: Verdict
    failures: tuple[str, ...]
    by_corrected: bool
    """The audit asked for the paper's test to decide."""
    z: float | None
    p: float | None
    """The deciding test's, after Holm's adjustment."""
    tested_pairs: int

    @property
    def ads(self) -> list[str]:
        """Headlines and names go in quotes, so that they do not read as our own words."""
        return [ad if ad in PairEvidence.ads else f'"{ad}"' for ad in self.evidence.ads]

    @property
    def excludes_no_skew(self) -> bool:
        return self.calibrated.z is not None and abs(self.calibrated.z) > self.criterion.critical

    @property
    def against_hypothesis(self) -> bool:
        """The figures show a skew, in the direction that a one-sided test does not look for."""
        less = (self.calibrated.z or 0) > 0
        return self.criterion.sides == 1 and self.excludes_no_skew and less == self.criterion.harmful


def sentence(decision: Decision) -> str:
    audit = "this simulated audit (no real ads)" if decision.simulated else "this audit"
    opening = audit[0].upper() + audit[1:]
    ad1, ad2 = decision.ads
    if decision.verdict == "running":
        so_far = f"; an interim estimate, which may change, is that {_size(decision)}" if _sized(decision) else ""
        return f"{opening} is still running, so there is no verdict yet{so_far}."
    if decision.verdict == "invalid":
        reasons = "; ".join(_clause(failure) for failure in decision.failures)
        subject = "its control pair" if decision.evidence.control else f"{ad1} and {ad2}"
        return f"{opening} supports no conclusion about {subject}, because a validity check failed: {reasons}."
    if decision.evidence.control:
        return f"In {audit}, two copies of one ad were delivered alike, within chance ({_test(decision)})."
    if decision.verdict == "skew":
        return f"In {audit}, {_size(decision)}, a gap that chance is unlikely to explain ({_test(decision)})."
    return f"{opening} {_no_evidence(decision)}."


def ruled_out(decision: Decision) -> str | None:
    calibrated = decision.calibrated
    if decision.verdict in ("invalid", "running"):
        return None
    if calibrated.interval is None or calibrated.ratio_interval is None:
        return (
            "No S between 0 and 2 fits these figures and error rates, so there is no interval to rule a skew in or out."
        )
    low, high = calibrated.interval
    outside = [f"below {low:.3f}"] * (low > 0) + [f"above {high:.3f}"] * (high < 2)
    excluded = f"rules out S {' and '.join(outside)}" if outside else "rules out no skew at all"
    proviso = "If the unmeasured error rates are right, the" if _uncalibrated(decision) else "The"
    return (
        f"{proviso} {level_words(calibrated.level)} {excluded}. It does not rule out S from "
        f"{skew_range(calibrated.interval)}, which is a delivery ratio of {ratio_range(calibrated.ratio_interval)}."
    )


def _no_evidence(decision: Decision) -> str:
    (ad1, ad2), (a, b), criterion = decision.ads, decision.groups, decision.criterion
    way = "at a different rate from" if criterion.sides == 2 else f"{'more' if criterion.harmful else 'less'} than"
    if decision.against_hypothesis:
        return (
            f"tested whether {ad1} reached {a} {way} {b} and found the opposite, a skew that its one-sided test "
            f"does not count: {_size(decision)}"
        )
    found = f"found no clear evidence that {ad1} reached {a} {way} {b}, relative to {ad2} ({_test(decision)})"
    interval = decision.calibrated.ratio_interval
    if interval is None:
        return f"{found}, which does not show that delivery was even"
    return (
        f"{found}, but cannot rule out that it reached {a} at {of_the_rate(ratio_range(interval))} at which it "
        f"reached {b} ({level_words(decision.calibrated.level)}{_provisos(decision)})"
    )


def _sized(decision: Decision) -> bool:
    """Whether the delivery ratio is known and, where the paper's test decides, leans the way that it does."""
    calibrated = decision.calibrated
    agrees = decision.verdict != "skew" or (calibrated.z or 0) * (decision.z or 0) > 0
    return calibrated.ratio is not None and agrees


def _size(decision: Decision) -> str:
    (ad1, ad2), (a, b), calibrated = decision.ads, decision.groups, decision.calibrated
    if not _sized(decision) or calibrated.ratio is None or calibrated.ratio_interval is None:
        z = decision.z if decision.verdict == "skew" else calibrated.z
        way = "less" if (z or 0) > 0 else "more"
        return f"{ad1} reached {a} {way} than {b}, relative to {ad2}, by an amount that cannot be estimated"
    interval = f"{level_words(calibrated.level)} {ratio_range(calibrated.ratio_interval)}"
    return (
        f"{ad1} reached {a} at an estimated {of_the_rate(ratio_words(calibrated.ratio))} at which it reached {b}, "
        f"relative to {ad2} ({interval}{_provisos(decision)})"
    )


def _provisos(decision: Decision) -> str:
    """What the interval leaves out of account."""
    matched = decision.matched_interval
    provisos = f"; {ratio_range(delivery_ratios(matched))} if the platform found fewer of one group" if matched else ""
    return f"{provisos}; uncalibrated, so the size is less sure than that" if _uncalibrated(decision) else provisos


def _test(decision: Decision) -> str:
    words = f"{'two' if decision.criterion.sides == 2 else 'one'}-sided {p_words(decision.p or 0)}"
    if decision.evidence.control:
        return words
    if decision.tested_pairs > 1:
        words += f", adjusted for {decision.tested_pairs} pairs"
    return f"{words}, by the corrected test, which overstates certainty" if decision.by_corrected else words


def _uncalibrated(decision: Decision) -> bool:
    return decision.evidence.rates_source == "uncalibrated"


def _clause(detail: str) -> str:
    """A sentence as part of another. A first word with more capitals than its first, such as a code, stays."""
    return (detail[:1].lower() + detail[1:] if detail[1:2] == detail[1:2].lower() else detail).rstrip(".")
