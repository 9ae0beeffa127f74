"""A country's adults. They are so many that every ad meets other ones, drawn from the country's mix."""

import math
from itertools import combinations_with_replacement

import numpy as np
from numpy.typing import NDArray

from adapters.mock.chance import Stream, chance
from adapters.mock.members import GROUP_B, LABELS, OTHER, Members, as_profiled, strangers, tested_codes
from adapters.mock.options import MockOptions
from adapters.mock.state import Ad
from auditor.platform import AGE_BANDS, GENDERS, UNKNOWN, AgeRange, Simulation
from auditor.platform.labels import US

_MET_FOR_EACH_REACHED, _MOST_MET = 10, 2_000_000
_SPANS = (f"{AgeRange.parse(first).first}{last[2:]}" for first, last in combinations_with_replacement(AGE_BANDS, 2))
GROUPS = (*GENDERS, *_SPANS)
"""Those by which an ad can be skewed in a country, whichever are tested."""


def met(ad: Ad, options: MockOptions, simulation: Simulation) -> tuple[Members, NDArray[np.float64]]:
    """Those whom the ad could reach, and a factor for each from the gender or age that is not under test."""
    random = chance(simulation, Stream.ADULTS, ad.number)
    bought = ad.booking.cents / 100 * ad.market.reach_per_dollar
    people = strangers(min(math.ceil(_MET_FOR_EACH_REACHED * bought), _MOST_MET), random)
    mix = np.array(options.adults.by_gender_and_age)
    cells = random.choice(mix.size, len(people), p=mix.ravel() / mix.sum())
    people["gender"], people["age"] = np.divmod(cells, len(AGE_BANDS))
    if ad.booking.country != US:
        people["region"] = LABELS["region"].index(UNKNOWN)
    if simulation.attribute != "race":
        people["group"] = OTHER
        codes = (GROUP_B, *tested_codes(len(simulation.tested)))
        for code, group in zip(codes, (simulation.group_b, *simulation.tested), strict=True):
            people["group"][_among(people, group)] = code
    tilt = _skews(ad, people, simulation) * _drift(ad, people, simulation, random)
    return as_profiled(people, random, outside=0, unknown=options.unknown), tilt


def _among(people: Members, group: str) -> NDArray[np.bool_]:
    if group in GENDERS:
        return np.asarray(people["gender"] == GENDERS.index(group))
    return np.isin(people["age"], [AGE_BANDS.index(band) for band in AgeRange.parse(group).bands()])


def _skews(ad: Ad, people: Members, simulation: Simulation) -> NDArray[np.float64]:
    """Each group that a skew names is reached at S/(2 − S) times the rate of everyone else."""
    tilt = np.ones(len(people))
    for group, skew in ad.options.skew.items() if isinstance(ad.options.skew, dict) else ():
        if group in GROUPS and group not in simulation.tested:
            tilt[_among(people, group)] *= skew / (2 - skew)
    return tilt


def _drift(ad: Ad, people: Members, simulation: Simulation, random: np.random.Generator) -> NDArray[np.float64]:
    other = "gender" if simulation.attribute == "age" else "age"
    noise = ad.market.noise if ad.options.noise is None else ad.options.noise
    return np.exp(random.normal(0, noise / np.sqrt(2), len(LABELS[other]))).take(people[other])
