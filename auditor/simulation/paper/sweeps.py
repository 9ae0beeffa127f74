"""Each test's Z on expected counts as S varies, and the range of S that inference error hides."""

from dataclasses import dataclass

import numpy as np

from auditor.design.make_up import ErrorRates
from auditor.planning.design import Design
from auditor.stats.calibrated import contrast, last_true
from auditor.stats.model import Array, expected_counts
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
    inferred, true = Design(audience=audience, make_up=(rates.lists,)), Design(audience=audience)
    counts = _expected(inferred, SKEWS)
    corrected = correct(counts, inferred.fdr[..., None], inferred.sizes[..., None], inferred.hypothesis.other)
    z = {
        "true": ztest(_expected(true, SKEWS)[:, 0]),
        "uncorrected": ztest(counts[:, 0]),
        "corrected": ztest(corrected.counts),
        "calibrated": contrast(counts, 1).z,
    }
    hidden = _mildest_detected(inferred), _mildest_detected(true)
    return Sweep(audience, threshold, rates, z, true.criterion.critical, hidden, paper_hidden)


def _expected(design: Design, skews: Array) -> Array:
    return expected_counts(design.rate, skews, design.sizes[..., None], design.shares[..., None])


def _mildest_detected(design: Design) -> float:
    return float(last_true(lambda skew: ztest(_expected(design, skew))[0, 0] > design.criterion.critical, 0, 1))
