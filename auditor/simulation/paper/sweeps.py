"""Each test's Z on expected counts as S varies, and the range of S that inference error hides."""

from dataclasses import dataclass

import numpy as np

from auditor.design.make_up import ErrorRates
from auditor.planning.draws import counts_of
from auditor.planning.proposal import Proposal
from auditor.stats.calibrated import CalibratedFit
from auditor.stats.counts import Counts
from auditor.stats.model import Array, delivery_factor, last_true
from auditor.stats.paper import correct, ztest

SKEWS = np.arange(50, 101) / 100


@dataclass(frozen=True)
class Sweep:
    audience: int
    threshold: float
    rates: ErrorRates
    z: dict[str, Array]
    """At each of `SKEWS`, with true labels and under each analysis."""
    critical: float
    hidden: tuple[float, float]
    """True labels detect these skews, and the uncorrected test does not."""
    paper_hidden: tuple[float, float]


def sweep(audience: int, threshold: float, rates: ErrorRates, paper_hidden: tuple[float, float]) -> Sweep:
    inferred, true = Proposal(audience=audience, make_up=(rates.lists,)), Proposal(audience=audience)
    counts = _expected(inferred, SKEWS)
    z = {
        "true": ztest(_expected(true, SKEWS).values[0]),
        "uncorrected": ztest(counts.values[0]),
        "corrected": ztest(correct(counts, inferred.truth).totals),
        "calibrated": CalibratedFit.of(counts, inferred.truth, inferred.criterion.critical).z,
    }
    hidden = _mildest_detected(inferred), _mildest_detected(true)
    return Sweep(audience, threshold, rates, z, true.criterion.critical, hidden, paper_hidden)


def _expected(proposal: Proposal, skews: Array) -> Counts:
    """What the platform would report if nothing were left to chance, with an audit for each skew."""
    tested = delivery_factor(skews, proposal.truth.side_shares[:, 0])
    return counts_of(proposal, proposal.list_size * proposal.rate * np.stack([np.ones_like(tested), tested])[None])


def _mildest_detected(proposal: Proposal) -> float:
    critical = proposal.criterion.critical
    return last_true(lambda skew: ztest(_expected(proposal, skew).values[0]) > critical, 0, 1).item()
