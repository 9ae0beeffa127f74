"""Refusing numbers that no audit could produce, where they enter."""

import math
from collections.abc import Sequence
from numbers import Real
from typing import Any

from pydantic import ValidationError

from auditor.design.make_up import ErrorRates
from auditor.design.settings import Hypothesis
from auditor.errors import InputError
from auditor.findings.inputs import Observed
from auditor.keywords import TINIEST

MOST_PEOPLE = 10_000_000_000
_FDR_FIX = "Give BA, OA, AB, OB as shares, such as 0.4727,0.030,0.144,0.032."


def check_number(
    name: str,
    value: object,
    *,
    at_least: float | None = None,
    above: float | None = None,
    at_most: float | None = None,
    below: float | None = None,
    whole: bool = False,
) -> None:
    bounds = {"at least": at_least, "above": above, "at most": at_most, "below": below}
    if isinstance(value, Real) and -math.inf < value < math.inf:  # type: ignore[operator]
        number: Any = value
        low = (at_least is None or number >= at_least) and (above is None or number > above)
        high = (at_most is None or number <= at_most) and (below is None or number < below)
        if low and high and not (whole and number % 1):
            if above == 0 and number < TINIEST:
                raise InputError(f"{name} cannot be {value}, which is too near 0 to work with.", fix="Correct it.")
            return
    wanted = " and ".join(f"{words} {bound:,}" for words, bound in bounds.items() if bound is not None)
    raise InputError(f"{name} cannot be {value}.", fix=f"Give a {'whole ' * whole}number that is {wanted}.")


def check_observed(observed: Observed) -> None:
    for row in (*observed.counts, *(observed.impressions or ())):
        for count in row:
            check_number("A count", count, at_least=0, at_most=MOST_PEOPLE)
    for size in observed.sizes or ():
        check_number("A list's size", size, above=0, at_most=MOST_PEOPLE)
    for step in observed.steps or ():
        check_number("The reach step", step, at_least=1, at_most=MOST_PEOPLE, whole=True)


def stated_rates(fdr: Sequence[float] | None, calibration_size: int | None) -> ErrorRates:
    """The rates that a user typed, measured on `calibration_size` people in each list. None means exact groups."""
    if fdr is None:
        if calibration_size is not None:
            raise InputError("A calibration size describes error rates, and none were given.", fix=_FDR_FIX)
        return ErrorRates()
    if len(fdr) != 4:
        raise InputError(f"There are four error rates, not {len(fdr)}.", fix=_FDR_FIX)
    for name, rate in zip(("BA", "OA", "AB", "OB"), fdr, strict=True):
        check_number(f"The error rate {name}", rate, at_least=0, at_most=1)
    ba, oa, ab, ob = map(float, fdr)
    if round(max(ba + oa, ab + ob), 12) > 1:
        raise InputError("A list's two error rates add up to more than 1.", fix=_FDR_FIX)
    if calibration_size is not None:
        check_number("The calibration size", calibration_size, at_least=1, at_most=MOST_PEOPLE, whole=True)
    return ErrorRates(ba, oa, ab, ob, calibration_size, calibration_size)


def stated_hypothesis(**choices: object) -> Hypothesis:
    """A hypothesis from flags or keywords. With no plan to say otherwise, the replicated test decides."""
    try:
        given = {key: value for key, value in choices.items() if value is not None}
        return Hypothesis.model_validate({"verdict": "replicated", **given})
    except ValidationError as error:
        mistake = error.errors()[0]
        key = str(mistake["loc"][0])
        raise InputError(f"{key} cannot be {choices[key]}.", fix=f"{mistake['msg'].replace('Input', 'It')}.") from None
