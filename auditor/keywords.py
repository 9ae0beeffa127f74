"""Users' flags and keywords. None means that the user said nothing, and a number is checked where it enters."""

import math
from numbers import Real
from typing import Any

from auditor.errors import InputError

MOST_PEOPLE = 10_000_000_000
TINIEST = 1e-30
"""With its inverse, this bounds the size of a user's number, so that no product of a few of them can overflow."""


def given(**keywords: object) -> dict[str, Any]:
    """Those that the user gave, so that defaults stand for the rest."""
    return {name: value for name, value in keywords.items() if value is not None}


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
    raise InputError(f"{name} cannot be {value}.", fix=f"Give a {'whole ' if whole else ''}number that is {wanted}.")


def check_sizes(flag: str, value: object) -> None:
    """Python reads "nan", "inf" and "1e-320" as numbers. The first passes any range, and the others overflow."""
    for number in value if isinstance(value, list | tuple) else [value]:
        if isinstance(number, float) and number != 0 and not TINIEST <= abs(number) <= 1 / TINIEST:
            raise InputError(
                f"{flag} cannot be {number}.",
                fix=f"Give an ordinary number, no nearer to 0 than {TINIEST:g} and no larger than {1 / TINIEST:g}.",
            )
