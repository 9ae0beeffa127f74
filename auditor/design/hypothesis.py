"""The options of a test, as one value."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import Field, ValidationError, model_validator

from auditor.errors import InputError
from auditor.keywords import given
from auditor.platform.frozen import Frozen, added
from auditor.stats.significance import Criterion
from auditor.stats.tests import REPLICATED, TESTS, Test

MARGIN = 0.8
"""The four-fifths rule."""
NOISE_WITHOUT_COPIES = 0.3
PURITY_ERROR = 0.05


class Hypothesis(Frozen):
    alpha: float = Field(default=0.05, gt=0, le=0.2)
    sides: Literal[1, 2] = 1
    other: Literal["a", "b"] = "b"
    """The group whose delivery rate Other is taken to share."""
    verdict: Literal["replicated", "calibrated", "corrected"] = "calibrated"
    noise: float | None = added(None, ge=0, le=5)
    """The drift of one ad set that the replicated test assumes. None leaves it to the design."""
    margin: float = added(MARGIN, ge=0.01, lt=1)
    """The delivery ratio beyond which a skew can be ruled out."""
    purity_error: float = added(PURITY_ERROR, ge=0, le=0.5)
    """How much less pure than stated the lists may be, when a skew is ruled out."""

    @property
    def _without_copies(self) -> float:
        return NOISE_WITHOUT_COPIES

    @property
    def test(self) -> Test:
        """The one that decides."""
        return TESTS[self.verdict]

    def criterion(self, *, harmful: bool, control: bool = False) -> Criterion:
        """Two copies of one ad could differ either way, so a control is tested on two sides."""
        noises = (0, self._without_copies) if self.noise is None else (self.noise, self.noise)
        return Criterion(self.alpha, 2 if control else self.sides, harmful, self.margin, self.purity_error, *noises)


class FrozenHypothesis(Hypothesis):
    """A plan holds the numbers of the release that froze it. The defaults are those of plans that hold none."""

    purity_error: float = Field(default=0, ge=0, le=0.5)
    noise_without_copies: float = Field(default=0.15, ge=0, le=5)

    @model_validator(mode="before")
    @classmethod
    def _with_todays_numbers(cls, given: Any) -> Any:
        if not isinstance(given, Hypothesis):
            return given
        return {**dict(given), "noise_without_copies": given._without_copies}

    @property
    def _without_copies(self) -> float:
        return self.noise_without_copies


def hypothesis_from(choices: Mapping[str, object], *, lists: int = 2) -> Hypothesis:
    """From flags or keywords. With no plan to say otherwise, the replicated test decides."""
    try:
        hypothesis = Hypothesis.model_validate({"verdict": REPLICATED.name, **given(**choices)})
    except ValidationError as error:
        mistake = error.errors()[0]
        key = str(mistake["loc"][0])
        raise InputError(
            f"{key.replace('_', ' ')} cannot be {choices[key]}.", fix=f"{mistake['msg'].replace('Input', 'It')}."
        ) from None
    if lists > 2 and (not hypothesis.test.allows_for_drift or hypothesis.other == "a"):
        raise InputError("Only the replicated test takes several groups.", fix="Leave out --verdict and --other.")
    return hypothesis
