"""The world's random streams."""

from enum import IntEnum

import numpy as np

from auditor.platform import Simulation


class Stream(IntEnum):
    """Far from zero, so that none coincides with a stream that the auditor draws from the same seed."""

    ACCOUNTS = 7001
    PROFILES = 7002
    DELIVERY = 7003
    REVISIONS = 7004
    DRIFT = 7005
    LEAN = 7006
    AUCTION = 7007
    ADULTS = 7008


_LASTING = (Stream.ACCOUNTS, Stream.LEAN)
"""The same in every audit of a study."""


def chance(simulation: Simulation, stream: Stream, *numbers: int) -> np.random.Generator:
    later = (simulation.earlier_audits,) if simulation.earlier_audits and stream not in _LASTING else ()
    return np.random.default_rng(np.random.SeedSequence(simulation.seed, spawn_key=(stream, *numbers, *later)))
