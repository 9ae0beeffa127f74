"""The world's random streams."""

from enum import IntEnum

import numpy as np


class Stream(IntEnum):
    """Far from zero, so that none coincides with a stream that the auditor draws from the same seed."""

    ACCOUNTS = 7001
    PROFILES = 7002
    DELIVERY = 7003
    REVISIONS = 7004
    DRIFT = 7005
    LEAN = 7006
    AUCTION = 7007


def chance(seed: int, stream: Stream, *numbers: int) -> np.random.Generator:
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(stream, *numbers)))
