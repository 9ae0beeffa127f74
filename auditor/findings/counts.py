"""Analysing totals that a user already has."""

from collections.abc import Sequence
from numbers import Real
from typing import Literal, cast

from auditor.errors import InputError
from auditor.findings.analyze import analyze
from auditor.findings.inputs import PURITY_ERROR, Counts, PairEvidence, Replicate
from auditor.findings.results import Analysis
from auditor.findings.stated import MOST_PEOPLE, check_number, check_replicate, stated_hypothesis, stated_rates

MOST_REPLICATES = 1_000


def analyze_counts(
    *,
    counts: Sequence[float] | Sequence[Sequence[float]],
    audience: int | None = None,
    fdr: Sequence[float] | None = None,
    calibration_size: int | None = None,
    reach_step: int = 1,
    harmful: bool = False,
    alpha: float = 0.05,
    sides: Literal[1, 2] = 1,
    other: Literal["a", "b"] = "b",
    verdict: Literal["calibrated", "corrected"] = "calibrated",
    purity_error: float = PURITY_ERROR,
    groups: tuple[str, str] = ("group A", "group B"),
) -> Analysis:
    """The three analyses and the verdict of one pair.

    `counts` is n1a, n1b, n2a, n2b, or one such row for each replicate. `audience` is the size of one replicate's
    audience. `fdr` is BA, OA, AB, OB, measured on `calibration_size` people in each list; without it the groups are
    taken as exact.
    """
    rows = cast(Sequence[Sequence[float]], [counts] if len(counts) and isinstance(counts[0], Real) else counts)
    if not 1 <= len(rows) <= MOST_REPLICATES or any(len(row) != 4 for row in rows):
        raise InputError(
            f"Counts come four to a replicate, for 1 to {MOST_REPLICATES:,} replicates.",
            fix="Give n1a, n1b, n2a, n2b: ad 1's reach in list a and in list b, then ad 2's.",
        )
    if audience is not None:
        check_number("The audience", audience, at_least=2, at_most=MOST_PEOPLE, whole=True)
    rates, sizes = stated_rates(fdr, calibration_size), (audience / 2, audience / 2) if audience else None
    for row in rows:
        check_replicate(Replicate(Counts(*row)))
        if sizes and max(row) > sizes[0]:
            raise InputError(
                f"A count of {max(row):,.10g} is more than the {sizes[0]:,.10g} people in one list.",
                fix="Give reach, not impressions, and as the audience both lists of one replicate together.",
            )
    evidence = PairEvidence(
        name="counts",
        replicates=tuple(Replicate(Counts(*map(_plain, row)), rates, sizes, (reach_step, reach_step)) for row in rows),
        harmful=harmful,
        rates_source="exact" if fdr is None else "stated",
    )
    hypothesis = stated_hypothesis(alpha=alpha, sides=sides, other=other, verdict=verdict)
    return analyze([evidence], groups=groups, hypothesis=hypothesis, simulated=False, purity_error=purity_error)


def _plain(count: float) -> float:
    """JSON cannot hold NumPy's integers, and should show whole counts as whole."""
    return float(count) if count % 1 else int(count)
