from auditor.stats.counts import reach_steps

ODD = range(1, 21, 2)


def multiples(step, count):
    return [step * odd for odd in ODD[:count]]


def test_each_ad_has_the_largest_power_of_two_that_divides_its_values():
    assert reach_steps(multiples(32, 8), multiples(64, 10)) == (32, 64)


def test_four_values_in_five_are_enough():
    assert reach_steps([*multiples(32, 8), 5, 7], [*multiples(32, 7), 5, 7]) == (32, 1)


def test_zeros_and_repeats_are_not_evidence():
    assert reach_steps([0, 0, *[64] * 20], multiples(64, 7)) == (1, 1)


def test_an_ad_with_few_values_pools_them_with_the_others():
    assert reach_steps([160, 320], multiples(64, 8)) == (64, 64)
    assert reach_steps(multiples(32, 4), multiples(64, 4)) == (32, 32)
