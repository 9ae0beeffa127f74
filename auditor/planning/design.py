"""The numbers on which an audit's power depends."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np

from auditor.design.make_up import ErrorRates, fdr_of
from auditor.design.settings import MOST_PAIRS, Hypothesis
from auditor.findings.stated import check_number, stated_hypothesis, stated_rates
from auditor.keywords import given
from auditor.stats.model import Array, side_shares
from auditor.stats.significance import Criterion

MOST_AUDIENCE = 1_000_000_000
MOST_STEP = 4096


@dataclass(frozen=True)
class Design:
    """By default the paper's setting, with exact lists."""

    audience: int = 30_000
    """People in one replicate."""
    rate: float = 0.065
    """R, among the people whom the platform matched."""
    rates: tuple[ErrorRates, ...] = (ErrorRates(),)
    """One for each replicate. A second replicate is flipped."""
    independent_rates: bool = False
    match: tuple[float, float] = (1, 1)
    """The shares of a and of b that the platform finds."""
    reach_step: int = 1
    pairs: int = 1
    control: bool = False
    harmful: bool = False
    hypothesis: Hypothesis = field(default_factory=Hypothesis)

    def __post_init__(self) -> None:
        check_number("The audience", self.audience, at_least=2, at_most=MOST_AUDIENCE, whole=True)
        for share in self.match:
            check_number("The match rate", share, above=0, at_most=1)
        check_number("The rate R", self.rate, above=0, at_most=1)
        check_number("The reach step", self.reach_step, at_least=1, at_most=MOST_STEP, whole=True)
        check_number("The number of pairs", self.pairs, at_least=1, at_most=MOST_PAIRS, whole=True)

    @property
    def flipped(self) -> bool:
        return len(self.rates) > 1

    @property
    def ad_count(self) -> int:
        return 2 * len(self.rates) * (self.pairs + self.control)

    @property
    def fdr(self) -> Array:
        return fdr_of(self.rates)

    @property
    def shares(self) -> Array:
        return side_shares(self.fdr, self.hypothesis.other)

    @property
    def sizes(self) -> Array:
        return np.full((2, len(self.rates)), float(self.audience // 2))

    @property
    def matched(self) -> float:
        """The people whom the platform finds in one replicate."""
        return self.audience // 2 * sum(self.match)

    @property
    def criterion(self) -> Criterion:
        return Criterion(self.hypothesis.alpha, self.hypothesis.sides, self.harmful)

    def revised(
        self,
        *,
        fdr: Sequence[float] | None = None,
        calibration_size: int | None = None,
        flip: bool | None = None,
        alpha: float | None = None,
        sides: int | None = None,
        other: str | None = None,
        **fields: Any,
    ) -> "Design":
        """This design with a user's choices in it. A choice that is None changes nothing."""
        rates, independent = self.rates, self.independent_rates
        if fdr is not None or (calibration_size is not None and not self.fdr.any()):
            rates, independent = (stated_rates(fdr, calibration_size),) * len(rates), False
        elif calibration_size is not None:
            rates = tuple(stated_rates(column, calibration_size) for column in self.fdr.T.tolist())
        if flip is not None:
            rates = (rates[0], rates[-1]) if flip else rates[:1]
        test = self.hypothesis.model_dump() | given(alpha=alpha, sides=sides, other=other)
        hypothesis = stated_hypothesis(**test)
        return replace(self, rates=rates, independent_rates=independent, hypothesis=hypothesis, **given(**fields))

    def to_json(self) -> dict[str, Any]:
        fields = asdict(self) | {"hypothesis": self.hypothesis.model_dump()}
        return {"replicates": len(self.rates), "fdr": fields.pop("rates"), **fields}
