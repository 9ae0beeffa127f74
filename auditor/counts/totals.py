"""Analysing totals that a user already has."""

from collections.abc import Sequence
from numbers import Real
from typing import Literal, cast

from auditor.design.hypothesis import MARGIN, PURITY_ERROR, hypothesis_from
from auditor.design.layout import Role, lay_out
from auditor.design.make_up import error_rates_from, make_up_of
from auditor.design.settings import MOST_REPLICATES
from auditor.errors import InputError
from auditor.findings.analyze import analyze
from auditor.findings.evidence import Group, PairEvidence, checked_counts
from auditor.findings.results import Analysis
from auditor.keywords import MOST_PEOPLE, check_number


def analyze_counts(
    *,
    counts: Sequence[float] | Sequence[Sequence[float]],
    audience: int | None = None,
    fdr: Sequence[float] | None = None,
    calibration_size: int | None = None,
    reach_step: int | None = None,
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
    that the replicated test assumes: by default 0.3 without copies, and 0 with them. Without `reach_step`, it is
    told from the counts. A skew is ruled out only if it would be in lists that are `purity_error` less pure.
    """
    rows = cast(Sequence[Sequence[float]], [counts] if len(counts) and isinstance(counts[0], Real) else counts)
    if not 1 <= len(rows) <= MOST_REPLICATES or any(len(row) != 4 for row in rows):
        raise InputError(
            f"Counts come four to a replicate, for 1 to {MOST_REPLICATES:,} replicates.",
            fix="Give n1a, n1b, n2a, n2b: ad 1's reach in list a and in list b, then ad 2's.",
        )
    if audience is not None:
        check_number("The audience", audience, at_least=2, at_most=MOST_PEOPLE, whole=True)
    rates, sizes = error_rates_from(fdr, calibration_size), [(audience / 2, audience / 2)] if audience else []
    check_number("The number of rotations", rotations, at_least=1, at_most=2, whole=True)
    steps = [] if reach_step is None else [(reach_step, reach_step)]
    figures = checked_counts([((n2b, n2a), (n1b, n1a)) for n1a, n1b, n2a, n2b in rows], steps=steps, sizes=sizes)
    if audience and (most := figures.values.max()) > audience / 2:
        raise InputError(
            f"A count of {most:,.10g} is more than the {audience / 2:,.10g} people in one list.",
            fix="Give reach, not impressions, and as the audience both lists of one replicate together.",
        )
    (design,) = lay_out((Role(False, harmful),), replicates=len(rows), rotations=int(rotations)).pairs
    make_up = make_up_of([rates.lists] * len(rows))
    return analyze(
        [PairEvidence("counts", design, figures, make_up, rates_source="exact" if fdr is None else "stated")],
        groups=[Group(words, words) for words in reversed(groups)],
        hypothesis=hypothesis_from(
            {"alpha": alpha, "sides": sides, "other": other, "verdict": verdict, "noise": noise, "margin": margin}
            | {"purity_error": purity_error}
        ),
        simulated=False,
    )
