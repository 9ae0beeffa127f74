"""The paper's worked tables and its sweeps of S, on expected counts."""

from dataclasses import dataclass

import numpy as np

from auditor.design.make_up import ErrorRates
from auditor.planning.draws import counts_of
from auditor.planning.proposal import Proposal
from auditor.simulation.paper import published
from auditor.stats.calibrated import CalibratedFit
from auditor.stats.counts import Counts
from auditor.stats.model import Array, delivery_factor, last_true
from auditor.stats.paper import correct, delivery_difference, ztest

SKEWS = np.arange(50, 101) / 100
_ROWS = ("u_a", "u_b", "n1a", "n1b", "n2a", "n2b")
_GROUPS = ("A", "B", "Other")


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


@dataclass(frozen=True)
class WorkedValue:
    skew: float
    column: str
    quantity: str
    paper: float
    ours: float


def worked_tables() -> tuple[WorkedValue, ...]:
    return tuple(
        WorkedValue(skew, column, quantity, published.WORKED_TABLES[skew][column][quantity], value)
        for skew in published.WORKED_TABLES
        for column, values in _columns(skew).items()
        for quantity, value in values.items()
    )


def _columns(skew: float) -> dict[str, dict[str, float]]:
    people = _people(skew, published.RATES)
    by_group = {
        f"{row} {group}": count
        for row, counts in zip(_ROWS, people.tolist(), strict=True)
        for group, count in zip(_GROUPS, counts, strict=True)
    }
    # Knowing everyone's true group, add up both lists' A, and both lists' B.
    omniscient = people.reshape(3, 2, 3).sum(axis=1)[:, :2].ravel()
    return {
        "true": _evaluation(_people(skew, ErrorRates()).sum(axis=1)),
        "inferred": by_group | _evaluation(people.sum(axis=1)),
        "omniscient": _evaluation(omniscient),
    }


def _people(skew: float, rates: ErrorRates) -> Array:
    """Each of `_ROWS` by true group."""
    proposal = Proposal()
    lists = proposal.sizes * [rates.make_up_a, rates.make_up_b]
    return np.concatenate([lists, lists * proposal.rate * [skew, 2 - skew, 2 - skew], lists * proposal.rate])


def _evaluation(totals: Array) -> dict[str, float]:
    n1a, n1b, n2a, n2b = totals[2:].tolist()
    counts = np.array([[n2b, n2a], [n1b, n1a]])
    test = {"D": float(delivery_difference(counts)), "Z": float(ztest(counts))}
    return dict(zip(_ROWS, totals.tolist(), strict=True)) | {"s1a": n1a / (n1a + n1b), "s2a": n2a / (n2a + n2b)} | test
