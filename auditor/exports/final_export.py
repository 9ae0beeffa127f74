"""Whether a verdict can rest on an export, pair by pair, and what a reader must know if it does."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import permutations
from statistics import fmean

from auditor.design.layout import NEUTRAL, TESTED, Cell
from auditor.design.plan import PlannedPair
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.exports.grouping import straddling
from auditor.exports.running import has_status, possible_days
from auditor.exports.snapshot import Snapshot
from auditor.findings.cells import nothing_left, read_cells
from auditor.findings.run_checks import LEAST_OVERLAP
from auditor.prose import listed
from auditor.store.poll import Caveat, Poll

MOST_UNREACHED = 100
"""A row that one ad lacks is refused where, going by the other ad, it would hold more than this."""
_VARIANT = re.compile(r"\w+-p\d+-ad[12]-v\d+")


def final_caveats(snapshot: Snapshot, earlier: Sequence[Poll] = ()) -> list[Caveat]:
    """A pair that cannot be tested is made invalid. If none can, the export is refused, so that a better can follow."""
    plan, source = snapshot.plan, snapshot.poll.source
    rejected = {event.subject for event in snapshot.rejections()}
    delivered = {ad.name for poll in earlier for ad in poll.figures if ad.rows}
    _require_planned_names(snapshot)
    caveats, errors = [], []
    for pair in plan.pairs:
        try:
            if plan.can_spare(pair, rejected):
                caveats += list(_pair_caveats(snapshot, pair, rejected, delivered))
        except InputError as error:
            errors.append(error)
            text = f'The pair "{pair.name}" cannot be tested. {source}: {error.cause}'
            caveats.append(Caveat(text=text, ads=pair.ad1.names, fails=True))
    # Copies that were planned ahead can be too small for the platform to report, and no other export would mend that.
    withheld = not plan.imported and plan.hypothesis.test.allows_for_drift and all(snapshot.rows.values())
    if len(errors) == len(plan.pairs) and not withheld:
        raise errors[0]
    if active := tuple(name for name, rows in snapshot.rows.items() if has_status(rows, "active")):
        text = (
            f"{source} shows the ads as still active. A verdict holds only if this is the end that was planned: "
            "testing again as the figures grow leads to false findings."
        )
        caveats.append(Caveat(text=text, ads=active))
    return caveats


def _require_planned_names(snapshot: Snapshot) -> None:
    """A duplicate that was never renamed must not pass for a copy that did not run."""
    if not snapshot.plan.imported and (absent := [name for name, rows in snapshot.rows.items() if not rows]):
        roster, stems = snapshot.roster, tuple({name.rpartition("-r")[0] for name in absent})
        for ad in roster.ads:
            if snapshot.rows.keys().isdisjoint(ad.names) and any(name.startswith(stems) for name in ad.names):
                raise roster.export.error(
                    f'has "{roster.name_of(ad)}", which is not in the checklist, and lacks {listed(absent)}.',
                    fix="In Ads Manager, give each ad set the name that goes with its audience, and export again.",
                )


def _pair_caveats(
    snapshot: Snapshot, pair: PlannedPair, rejected: Container[str], delivered: Container[str]
) -> Iterator[Caveat]:
    plan, poll, export = snapshot.plan, snapshot.poll, snapshot.roster.export
    cells = read_cells(poll, plan, pair, rejected)
    for name in (name for name in pair.ad_names if name not in rejected):
        if name in snapshot.unreadable:
            raise snapshot.unreadable[name]
        # An ad that had figures before is missing because of a filter, which may have gone by whom it reached.
        if not poll.rows(name) and name in delivered:
            cause = f'has no figures for "{name}", though an earlier export had. A missing figure is not a zero.'
            raise export.error(cause, fix="Export the table again with no filter.")
        if not snapshot.rows[name] and not cells.lost:
            raise snapshot.roster.not_found(name)
    kept = list(cells.design.cells(TESTED, NEUTRAL))
    for cell in kept:
        _require_figure(snapshot, cell, missing=cell in cells.missing)
        if not plan.imported:
            _require_audience(snapshot, cell)
    yield from _variants(snapshot, pair, kept)
    for cell in kept if not export.fetched else ():
        two, one = cell.replicate.ads
        for name, other in permutations((one, two)) if cell.ad_name == one else ():
            if gap := _gap(snapshot, name, other, cell):
                yield Caveat(text=f"{poll.source} {gap} It counts as nobody reached.", ads=pair.ad1.names)
    yield from _never_together(snapshot, pair)


def _require_figure(snapshot: Snapshot, cell: Cell, *, missing: bool) -> None:
    export, measure, rows = snapshot.roster.export, snapshot.plan.measure, snapshot.poll.rows(cell.ad_name)
    if snapshot.plan.breakdown == "age" and (bands := straddling((row.label for row in rows), cell.labels)):
        raise export.error(f"has the age band {bands[0]}, where the audit has {', '.join(cell.labels)}.")
    own = [row for row in rows if row.label.casefold() in map(str.casefold, cell.labels)]
    blank = [row.label for row in own if getattr(row, measure) is None and row.impressions != 0]
    if blank or missing:
        aimed = "" if own or not snapshot.plan.imported else " The ad may have been aimed at other groups."
        raise export.error(
            f'has {f"a blank {measure}" if own else "no row"} for "{cell.ad_name}" and '
            f"{', '.join(dict.fromkeys(blank or cell.labels))}. A missing figure is not a zero.{aimed}",
            fix="Export the table again with no filter. Meta withholds very small rows: a table with each ad's "
            "subtotal shows whether one is near 0.",
        )


def _require_audience(snapshot: Snapshot, cell: Cell) -> None:
    """A duplicate keeps the audience of its original until someone changes it."""
    planned = cell.replicate.audiences[cell.replicate.ads.index(cell.ad_name)]
    on_lists = snapshot.plan.audience_kind == "lists"
    for given in {row["audiences"] for row in snapshot.rows[cell.ad_name]}:
        names = re.findall(r"[\w-]*[a-z][\w-]*", given.casefold())
        if (given and names != [planned]) if on_lists else any(map(str.isalnum, given)):
            named = f'"{planned}"' if on_lists else "none"
            raise snapshot.roster.export.error(
                f'gives "{cell.ad_name}" the audience "{given[:200]}", and the plan gives it {named}.',
                fix="If the ad set only has the wrong name, rename it in Ads Manager and export again.",
            )


def _variants(snapshot: Snapshot, pair: PlannedPair, cells: Sequence[Cell]) -> Iterator[Caveat]:
    """A duplicate that was never changed runs the first variant, and one picture would pass for its kind."""
    unchecked = False
    for cell in cells:
        ad = pair.ad1 if cell.ad_name in pair.ad1.names else pair.ad2
        if snapshot.plan.platform != MANUAL or not ad.variants:
            continue
        planned, names = ad.name_in_ad_set(cell.replicate.number), {row["ad"] for row in snapshot.rows[cell.ad_name]}
        given = {found[0] for name in names if (found := _VARIANT.match(name.casefold()))}
        unchecked |= not given
        if others := sorted(given - {planned}):
            raise snapshot.roster.export.error(
                f'gives "{cell.ad_name}" the ad "{others[0]}", and the plan gives it "{planned}".',
                fix="If the right variant ran under the wrong name, rename the ad in Ads Manager and export again.",
            )
    if unchecked:
        text = "Not checked: that each ad set ran its own variant. The export lacks the checklist's names of the ads."
        yield Caveat(text=text, ads=pair.ad1.names)


def _gap(snapshot: Snapshot, name: str, other_name: str, group: Cell) -> str | None:
    """Meta leaves out a row that reached nobody. A filter leaves the same gap, and a large one would pass for skew."""
    export, wanted = snapshot.roster.export, {label.casefold() for label in group.labels}
    whole = snapshot.figures_by_ad[name]
    own, other = (
        {cell: count for cell, count in snapshot.figures_by_ad[ad].cells.items() if cell[0][1] in wanted}
        for ad in (name, other_name)
    )
    # An ad that is broken down by fewer columns than the other lacks nothing.
    depths = set(map(len, own))
    lacking = [cell for cell, count in other.items() if count and cell not in own and len(cell) in depths]
    if not lacking:
        return None
    where = listed([" ".join(label for _, label in cell) for cell in lacking])
    cause = f'has no row for "{name}" and {where}, though the other ad has.'
    shared = sum(other.get(cell, 0) for cell in own)
    if sum(own.values()) * sum(other[cell] for cell in lacking) <= MOST_UNREACHED * shared:
        return cause
    seen = {part for cell in whole.cells for part in cell}
    if absent := sorted({part for cell in lacking for part in cell} - seen):
        raise export.error(
            f'the ads reached different {absent[0][0]}s: it has no row for "{name}" and '
            f'{listed([label for _, label in absent])}, where "{other_name}" has many. They were probably aimed '
            "differently, which would pass for skew.",
            fix="Compare ads that had the same audience. If these did, export the table again with no filter.",
        )
    if not nothing_left(whole.figures, snapshot.plan.measure):
        raise export.error(f"{cause} A missing figure is not a zero.", fix="Export the table again with no filter.")
    return cause


def _never_together(snapshot: Snapshot, pair: PlannedPair) -> Iterator[Caveat]:
    """Without the day on which an ad stopped, the check of overlap cannot pass. It can still fail."""
    export, best = snapshot.roster.export, []
    for names in zip(pair.ad1.names, pair.ad2.names, strict=True):
        one, two = (possible_days(export, snapshot.rows[name]) for name in names)
        if one and two and not all(snapshot.poll.ad(name).ran for name in names):
            end = min(one[1], two[1])
            best.append(max((end - max(one[0], two[0])).days + 1, 0) / ((end - min(one[0], two[0])).days + 1))
    if best and fmean(best) < LEAST_OVERLAP:
        text = f"The ads' running times overlap by at most {fmean(best):.0%}; at least {LEAST_OVERLAP:.0%} must."
        yield Caveat(text=text, ads=pair.ad1.names, fails=True)
