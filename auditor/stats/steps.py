"""Telling sampled reach from counted reach."""

from collections.abc import Iterable

FEWEST_VALUES = 8
_DIVISIBLE_PERCENT = 80


def reach_steps(ad1_values: Iterable[int], ad2_values: Iterable[int]) -> tuple[int, int]:
    """Each ad's reach step, from every reach figure reported for it. An ad with too few borrows the other's."""
    first, second = ({value for value in values if value > 0} for values in (ad1_values, ad2_values))

    def step(own: set[int]) -> int:
        return _largest_step(own if len(own) >= FEWEST_VALUES else first | second)

    return step(first), step(second)


def _largest_step(values: set[int]) -> int:
    if len(values) < FEWEST_VALUES:
        return 1
    step = 1
    while 100 * sum(value % (2 * step) == 0 for value in values) >= _DIVISIBLE_PERCENT * len(values):
        step *= 2
    return step
