"""A pair's figures in one poll, by replicate, ad and list, and what is missing from them."""

from collections.abc import Container
from dataclasses import dataclass, field

from auditor.design.plan import Measure, Plan, PlannedPair
from auditor.design.shape import Cell
from auditor.findings.inputs import Grid
from auditor.platform import AdFigures
from auditor.store.poll import Poll

NEAR_ZERO, NEAR_ZERO_SHARE = 10, 0.02
"""What an ad's total may hold beyond its rows for a withheld row to count as 0: whichever is more."""


@dataclass
class Cells:
    counts: dict[int, Grid] = field(default_factory=dict)
    """By replicate. Empty if anything that the analysis needs is missing: a figure that was not given is not a zero."""
    impressions: dict[int, Grid] = field(default_factory=dict)
    """Of the replicates that have them all, beside reach."""
    lost: tuple[int, ...] = ()
    """The replicates that are left out. That never depends on who was reached."""
    withheld: list[Cell] = field(default_factory=list)
    """Without a row, and counted as 0."""
    missing: list[Cell] = field(default_factory=list)
    partial: list[Cell] = field(default_factory=list)
    """With only some of their rows. Each holds the labels that it lacks."""


def read_cells(poll: Poll, plan: Plan, pair: PlannedPair, rejected: Container[str] = ()) -> Cells:
    lost = pair.replicates_of({name for name in pair.ad_names if name in rejected or not poll.rows(name)})
    cells = Cells(lost=lost if plan.can_spare(lost) else ())
    by_replicate: dict[int, list[list[Cell]]] = {}
    for ad, planned in enumerate((pair.ad2, pair.ad1)):
        for cell in plan.shape.cells(planned.names):
            if cell.replicate not in cells.lost:
                by_replicate.setdefault(cell.replicate, [[], []])[ad].append(cell)
                _note_gap(cells, cell, poll, plan)

    def grid(ads: list[list[Cell]], measure: Measure) -> Grid:
        return tuple(tuple(poll.reach_in(cell.ad_name, cell.labels, measure) or 0 for cell in ad) for ad in ads)

    for replicate, ads in by_replicate.items() if not cells.missing else ():
        cells.counts[replicate] = grid(ads, plan.measure)
        rows = [row for ad in ads for row in poll.rows(ad[0].ad_name) if row.reach]
        if plan.measure == "reach" and rows and all(row.impressions is not None for row in rows):
            cells.impressions[replicate] = grid(ads, "impressions")
    return cells


def _note_gap(cells: Cells, cell: Cell, poll: Poll, plan: Plan) -> None:
    lacking = tuple(label for label in cell.labels if poll.reach_in(cell.ad_name, [label], plan.measure) is None)
    if lacking == cell.labels:
        near_zero = plan.hypothesis.verdict == "replicated" and nothing_left(poll.ad(cell.ad_name), plan.measure)
        (cells.withheld if near_zero else cells.missing).append(cell)
    elif lacking:
        cells.partial.append(Cell(cell.ad_name, cell.replicate, cell.list, lacking))


def nothing_left(ad: AdFigures, measure: Measure) -> bool:
    """Whether the rows hold nearly all of the ad's own total. Impressions add up exactly, so they are asked first."""
    counted = [row for row in ad.rows if getattr(row, measure) is not None]
    for figure in ("impressions", measure):
        total, rows = getattr(ad.total, figure, None), [getattr(row, figure) for row in counted]
        if total is not None and rows and None not in rows:
            return bool(total - sum(rows) <= max(NEAR_ZERO, NEAR_ZERO_SHARE * total))
    return False
