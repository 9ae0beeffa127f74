"""Whom an ad reaches, person by person, under the paper's R and S."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from adapters.mock.chance import Stream, chance
from adapters.mock.members import GROUP_A, LABELS, OTHER, Members, strangers
from adapters.mock.state import Ad
from auditor.platform import STATES

_IMPRESSIONS_A_PERSON = 1.3
_FEWEST_STRANGERS = 10_000


@dataclass(frozen=True)
class Delivery:
    """Everyone whom an ad would reach with its whole budget."""

    people: Members
    turn: NDArray[np.float64]
    """The share of the budget that is spent when each of them is reached."""
    impressions: NDArray[np.int64]
    sampled: NDArray[np.bool_]
    """A breakdown counts only these, one in each reach step, and scales them up."""


def deliver(ad: Ad, members: Members, seed: int) -> Delivery:
    random = chance(seed, Stream.DELIVERY, ad.number)
    if ad.booking.expanded or not ad.booking.audiences:
        members = np.concatenate([members, strangers(max(len(members), _FEWEST_STRANGERS), random)])
    weight = _weights(ad, members)
    bought = ad.booking.cents / 100 * ad.market.reach_per_dollar / len(members)
    # Nobody can be reached more than surely. R gives way, so that the groups' rates keep the ratio that S sets.
    rate = min(ad.market.rate or bought, 1 / weight.max())
    turn = random.random(len(members)) / (rate * weight)
    reached = turn < 1
    count = int(reached.sum())
    return Delivery(
        people=members[reached],
        turn=turn[reached],
        impressions=random.geometric(1 / _IMPRESSIONS_A_PERSON, count),
        sampled=random.random(count) < 1 / ad.market.reach_step,
    )


def _weights(ad: Ad, members: Members) -> NDArray[np.float64]:
    """Each person's chance of being reached, over R: S on A's side, 2 − S on B's, times the state's popularity."""
    with_a = np.isin(members["group"], (GROUP_A, OTHER) if ad.market.other == "a" else GROUP_A)
    popularity = np.ones(len(LABELS["region"]))
    popularity[: len(STATES)] = [ad.options.popularity.get(state, 1) for state in STATES]
    return np.where(with_a, ad.options.skew, 2.0 - ad.options.skew) * popularity.take(members["region"])
