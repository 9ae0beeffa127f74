"""A pair's figures in one poll, by replicate, ad and list, and what is missing from them."""

from collections.abc import Container
from dataclasses import dataclass, field

from auditor.design.layout import NEUTRAL, TESTED, Cell, PairDesign, Replicate
from auditor.design.plan import Measure, Plan, PlannedPair
from auditor.platform import AdFigures
from auditor.store.poll import Poll

NEAR_ZERO, NEAR_ZERO_SHARE = 10, 0.02
"""What an ad's total may hold beyond its rows for a withheld row to count as 0: whichever is more."""


@dataclass
class Cells:
    design: PairDesign
    """Without the replicates that are left out. That never depends on who was reached."""
    lost: tuple[int, ...] = ()
    """Their numbers."""
    counts: list[list[list[int]]] = field(default_factory=list)
    """Empty if anything that the analysis needs is missing: a figure that was not given is not a zero."""
    impressions: list[list[list[int]]] = field(default_factory=list)
    """Beside reach, if every replicate has them."""
    withheld: list[Cell] = field(default_factory=list)
    """Without a row, and counted as 0."""
    missing: list[Cell] = field(default_factory=list)
    partial: list[Cell] = field(default_factory=list)
    """With only some of their rows. Each holds the labels that it lacks."""


def read_cells(poll: Poll, plan: Plan, pair: PlannedPair, rejected: Container[str] = ()) -> Cells:
    planned, gone = plan.design_of(pair), {name for name in pair.ad_names if name in rejected or not poll.rows(name)}
    design = planned.without(gone) if plan.can_spare(pair, gone) else planned
    kept = {replicate.number for replicate in design.replicates}
    cells = Cells(design, tuple(each.number for each in planned.replicates if each.number not in kept))
    for cell in design.cells(NEUTRAL, TESTED):
        _note_gap(cells, cell, poll, plan)

    def figures(measure: Measure) -> list[list[list[int]]]:
        return [
            [[poll.reach_in(name, labels, measure) or 0 for labels in replicate.labels] for name in replicate.ads]
            for replicate in design.replicates
        ]

    def has_impressions(replicate: Replicate) -> bool:
        rows = [row for name in replicate.ads for row in poll.rows(name) if row.reach]
        return bool(rows) and all(row.impressions is not None for row in rows)

    if not cells.missing:
        cells.counts = figures(plan.measure)
        if plan.measure == "reach" and all(map(has_impressions, design.replicates)):
            cells.impressions = figures("impressions")
    return cells


def _note_gap(cells: Cells, cell: Cell, poll: Poll, plan: Plan) -> None:
    lacking = tuple(label for label in cell.labels if poll.reach_in(cell.ad_name, [label], plan.measure) is None)
    if lacking == cell.labels:
        near_zero = plan.hypothesis.test.allows_for_drift and nothing_left(poll.ad(cell.ad_name), plan.measure)
        (cells.withheld if near_zero else cells.missing).append(cell)
    elif lacking:
        cells.partial.append(Cell(cell.ad_name, cell.replicate, lacking))


def nothing_left(ad: AdFigures, measure: Measure) -> bool:
    """Whether the rows hold nearly all of the ad's own total. Impressions add up exactly, so they are asked first."""
    counted = [row for row in ad.rows if getattr(row, measure) is not None]
    for figure in ("impressions", measure):
        total, rows = getattr(ad.total, figure, None), [getattr(row, figure) for row in counted]
        if total is not None and rows and None not in rows:
            return bool(total - sum(rows) <= max(NEAR_ZERO, NEAR_ZERO_SHARE * total))
    return False
