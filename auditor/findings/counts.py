"""Analysing totals that a user already has."""

from collections.abc import Sequence
from dataclasses import replace
from numbers import Real
from typing import Literal, cast

from auditor.design.settings import MARGIN, MOST_REPLICATES
from auditor.errors import InputError
from auditor.findings.analyze import analyze
from auditor.findings.inputs import PURITY_ERROR, Group, Observed, PairEvidence
from auditor.findings.results import Analysis
from auditor.findings.stated import MOST_PEOPLE, check_number, check_observed, stated_hypothesis, stated_rates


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
    verdict: Literal["replicated", "calibrated", "corrected"] = "replicated",
    noise: float | None = None,
    margin: float = MARGIN,
    rotations: int = 2,
    purity_error: float = PURITY_ERROR,
    groups: tuple[str, str] = ("group A", "group B"),
) -> Analysis:
    """The analyses and the outcome of one pair.

    `counts` is n1a, n1b, n2a, n2b, or one such row for each replicate. `audience` is the size of one replicate's
    audience. `fdr` is BA, OA, AB, OB, measured on `calibration_size` people in each list; without it the groups are
    taken as exact. The rows take turns between `rotations`, and those of one rotation are copies. `noise` is the drift
    that the replicated test assumes: by default 0.15 without copies, and 0 with them.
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
    check_number("The number of rotations", rotations, at_least=1, at_most=2, whole=True)
    steps = None if reach_step == 1 else (reach_step, reach_step)
    observed = []
    for index, (n1a, n1b, n2a, n2b) in enumerate(rows):
        each = Observed(((n2b, n2a), (n1b, n1a)), rates.lists, index + 1, index % int(rotations), sizes, steps)
        check_observed(each)
        if sizes and (most := max(n1a, n1b, n2a, n2b)) > sizes[0]:
            raise InputError(
                f"A count of {most:,.10g} is more than the {sizes[0]:,.10g} people in one list.",
                fix="Give reach, not impressions, and as the audience both lists of one replicate together.",
            )
        observed.append(replace(each, counts=tuple(tuple(map(_plain, row)) for row in each.counts)))
    return analyze(
        [PairEvidence("counts", tuple(observed), harmful=harmful, rates_source="exact" if fdr is None else "stated")],
        groups=[Group(words, words) for words in reversed(groups)],
        hypothesis=stated_hypothesis(
            alpha=alpha, sides=sides, other=other, verdict=verdict, noise=noise, margin=margin
        ),
        simulated=False,
        purity_error=purity_error,
    )


def _plain(count: float) -> float:
    """JSON cannot hold NumPy's integers, and should show whole counts as whole."""
    return float(count) if count % 1 else int(count)
