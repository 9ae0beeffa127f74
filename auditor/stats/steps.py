"""Telling sampled reach from counted reach."""

from collections.abc import Iterable

from scipy.special import bdtrc

FEWEST_VALUES = 8
_DIVISIBLE_PERCENT = 80
_BY_CHANCE = 1e-4


def reach_steps(ad1_values: Iterable[int], ad2_values: Iterable[int]) -> tuple[int, int]:
    """Each ad's reach step, from every reach figure reported for it. An ad with too few borrows the other's."""
    first, second = ({value for value in values if value > 0} for values in (ad1_values, ad2_values))

    def step(own: set[int]) -> int:
        return _largest_step(own if len(own) >= FEWEST_VALUES else first | second)

    return step(first), step(second)


def _largest_step(values: set[int]) -> int:
    found, step = 1, 2
    while len(values) >= FEWEST_VALUES:
        divisible = sum(value % step == 0 for value in values)
        if 100 * divisible < _DIVISIBLE_PERCENT * len(values):
            break
        if bdtrc(divisible - 1, len(values), 1 / step) < _BY_CHANCE:
            found = step
        step *= 2
    return found
