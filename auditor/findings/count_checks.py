"""The validity checks that need only the counts and the error rates."""

import numpy as np

from auditor.findings.estimates import Figures
from auditor.findings.inputs import Check
from auditor.stats.model import informative
from auditor.stats.significance import enough_reach, least_reach


def count_checks(figures: Figures | None, *, final: bool) -> tuple[Check, ...]:
    if figures is None:
        return (_thin_reach("No reach has been reported.", final),)
    checks = (_reach(figures, final), _lists(figures), _sampling(figures))
    return (*checks, _within_audience(figures)) if figures.sized else checks


def _reach(figures: Figures, final: bool) -> Check:
    counts = figures.counts
    if enough_reach(counts, figures.steps):
        return Check("Reach in every cell", "passed", f"The smallest cell has a reach of {counts.min():,.0f}.")
    least = least_reach(figures.steps)
    cell, replicate = np.unravel_index((counts / least).argmin(), counts.shape)
    return _thin_reach(
        f"{_reached(figures, int(cell), int(replicate))}, and a test needs at least {least[cell, replicate]:,.0f}.",
        final,
    )


def _thin_reach(detail: str, final: bool) -> Check:
    return Check("Reach in every cell", "failed" if final else "not-checked", detail)


def _within_audience(figures: Figures) -> Check:
    name, sizes = "Reach within the audience", np.tile(figures.sizes, (2, 1))
    if (figures.counts <= sizes).all():
        return Check(name, "passed", "No ad reached more people than a list holds.")
    cell, replicate = np.argwhere(figures.counts > sizes)[0]
    return Check(
        name, "failed", f"{_reached(figures, cell, replicate)}, which holds only {sizes[cell, replicate]:,.0f}."
    )


def _lists(figures: Figures) -> Check:
    name, shares = "Lists tell the groups apart", figures.purity.shares
    share_a, share_b = shares[:, (shares[0] - shares[1]).argmin()]
    who = "Group A with Other" if figures.other == "a" else "Group A"
    mix = f"{who} makes up {share_a:.1%} of list a and {share_b:.1%} of list b"
    if informative(shares):
        return Check(name, "passed", f"{mix}.")
    return Check(name, "failed", f"{mix}, so the lists carry no information about the groups.")


def _sampling(figures: Figures) -> Check:
    name, step = "Reach is counted", figures.steps.max()
    if step == 1:
        return Check(name, "passed", "Nothing shows that reach was sampled.")
    return Check(
        name,
        "warning",
        f"Reach was sampled, in steps of up to {step:,.0f} people. The calibrated test and its wider interval allow "
        "for that; the uncorrected and corrected tests do not.",
    )


def _reached(figures: Figures, cell: int, replicate: int) -> str:
    count = figures.counts[cell, replicate]
    where = f" of replicate {replicate + 1}" if figures.counts.shape[1] > 1 else ""
    people = "1 person" if count == 1 else f"{count:,.10g} people"
    return f"Ad {cell // 2 + 1} reached {people} in list {'ab'[cell % 2]}{where}"
