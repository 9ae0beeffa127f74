"""Reading a plan's ads out of one export."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import permutations
from pathlib import Path

from auditor.design.plan import Plan, PlannedPair
from auditor.exports.comparison import campaign_of
from auditor.exports.export import Export, Row
from auditor.exports.figures import cells_of, covers_part_of_run, figures_of, has_status
from auditor.exports.gaps import check_gaps
from auditor.exports.moment import Moment
from auditor.exports.selection import not_found, select
from auditor.progress import Progress
from auditor.store.history import Event
from auditor.store.poll import Poll


@dataclass(frozen=True)
class Snapshot:
    """An export, the rows that it has for each of the plan's ads, and the poll that they make."""

    export: Export
    moment: Moment
    plan: Plan
    rows: dict[str, tuple[Row, ...]]
    poll: Poll

    def require_ads(self, names: Iterable[str]) -> None:
        for name in names:
            if not self.rows[name]:
                raise not_found(self.export, name, campaign_of(self.plan))

    def rejections(self) -> list[Event]:
        return [
            Event(at=self.poll.taken_at, kind="rejected", subject=pair.key, detail=f"Rejected: {', '.join(names)}.")
            for pair in self.plan.pairs
            if (names := [name for name in pair.ad_names if has_status(self.rows[name], "rejected")])
        ]

    def require_complete(self, progress: Progress, *, earlier: Sequence[Poll] = ()) -> None:
        """A verdict is to rest on this export, so it may lack no figure."""
        rejected = {event.subject for event in self.rejections()}
        polls, pairs = (*earlier, self.poll), self.plan.pairs
        # A pair that was called off before it ran must not hold back the others' verdicts.
        ran = [pair for pair in pairs if any(poll.rows(name) for poll in polls for name in pair.ad_names)] or pairs
        for pair in pairs:
            if pair not in ran:
                progress.warn(f'No export has figures for the pair "{pair.name}", so it is invalid.')
            elif pair.key not in rejected:
                self.require_ads(pair.ad_names)
                self._require_figures(pair)
                if not self.export.fetched:
                    self._check_gaps(pair, progress)
        if any(has_status(rows, "active") for rows in self.rows.values()):
            progress.warn(
                f"{self.poll.source} shows the ads as still active. A verdict holds only if this is the end that you "
                "planned: testing again as the figures grow leads to false findings."
            )
        if any(covers_part_of_run(self.export, rows) for rows in self.rows.values()):
            progress.warn(
                f"The date range of {self.poll.source} begins after the ads did, so it covers part of their run. "
                "Export it again with the range set to Maximum."
            )

    def _require_figures(self, pair: PlannedPair) -> None:
        for ad in (pair.ad1, pair.ad2):
            for name, readout in zip(ad.names, self.plan.readouts, strict=True):
                for labels in (readout[1], readout[0]):
                    wanted = {label.casefold() for label in labels}
                    rows = [row for row in self.poll.rows(name) if row.label.casefold() in wanted]
                    blank = [row.label for row in rows if row.reach is None and row.impressions != 0]
                    if blank or self.poll.reach_in(name, labels) is None:
                        raise self.export.error(
                            f'has {"a blank reach" if rows else "no row"} for "{name}" and '
                            f"{', '.join(dict.fromkeys(blank or labels))}. A missing figure is not a zero.",
                            fix="Export the table again with no filter. Meta withholds very small rows, and the reach "
                            "of a breakdown that starts over 13 months ago.",
                        )

    def _check_gaps(self, pair: PlannedPair, progress: Progress) -> None:
        for *names, readout in zip(pair.ad1.names, pair.ad2.names, self.plan.readouts, strict=True):
            for labels in (readout[1], readout[0]):
                cells = {ad: cells_of(self.export, ad, self.rows[ad], self.plan.breakdown, labels) for ad in names}
                for name, other in permutations(names):
                    check_gaps(self.export, name, cells[name], cells[other], progress)


def snapshot_of(export: Export, plan: Plan, moment: Moment) -> Snapshot:
    rows: dict[str, tuple[Row, ...]] = {}
    owners: dict[int, str] = {}
    for name in (name for pair in plan.pairs for name in pair.ad_names):
        selected = select(export, name, campaign_of(plan))
        rows[name] = selected.rows if selected else ()
        if selected:
            if other := owners.get(selected.rows[0].number):
                raise export.error(
                    f'"{other}" and "{name}" are the same ad.', fix="Name two different ads: a pair compares them."
                )
            owners[selected.rows[0].number] = name
    figures = tuple(figures_of(export, name, own, plan.breakdown) for name, own in rows.items())
    return Snapshot(
        export, moment, plan, rows, Poll(taken_at=moment.at, figures=figures, source=Path(export.file).name)
    )
