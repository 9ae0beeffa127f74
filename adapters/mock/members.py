"""The people in an audience, as the platform knows them: a true group and a profile, and no name."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from auditor.platform import AGE_BANDS, GENDERS, STATES, UNKNOWN

GROUP_A, GROUP_B, OTHER = range(3)
"""The codes of true groups. Any further tested groups follow these."""
LABELS = {"region": (*STATES.values(), UNKNOWN), "gender": (*GENDERS, UNKNOWN), "age": (*AGE_BANDS, UNKNOWN)}
"""A profile holds positions in these."""
MEMBER = np.dtype([(field, np.uint8) for field in ("group", *LABELS)])
Members = NDArray[Any]
Neighbours = NDArray[np.float32]
"""Member × true group: the shares of those who live in each member's ZIP."""
_OTHER_STATES = 3


def tested_codes(count: int) -> list[int]:
    return [GROUP_A, *range(OTHER + 1, OTHER + count)]


def as_profiled(members: Members, random: np.random.Generator, *, outside: float, unknown: float) -> Members:
    """Profiles differ from the people files: a few people are placed elsewhere, or have no gender or age."""
    profiled = members.copy()
    vacant = np.setdiff1d(np.arange(len(STATES)), members["region"])
    elsewhere = np.append(random.permutation(vacant)[:_OTHER_STATES], len(STATES))
    moved = random.random(len(members)) < outside
    profiled["region"][moved] = random.choice(elsewhere, moved.sum())
    for field in ("gender", "age"):
        profiled[field][random.random(len(members)) < unknown] = LABELS[field].index(UNKNOWN)
    return profiled


def strangers(count: int, random: np.random.Generator) -> Members:
    """People from all over the country who are on no list."""
    people = np.empty(count, MEMBER)
    people["group"] = random.choice((GROUP_A, GROUP_B, OTHER), count)
    for field, labels in LABELS.items():
        people[field] = random.integers(len(labels) - 1, size=count)
    return people
