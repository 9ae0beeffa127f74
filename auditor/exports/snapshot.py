"""Reading a plan's ads out of one export."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from auditor.design.plan import Plan
from auditor.errors import InputError
from auditor.exports.export import Export, Row, UnsuitedError
from auditor.exports.export_time import ExportTime
from auditor.exports.figures import ExportedFigures, breakdown_field, figures_of
from auditor.exports.question import MOST_TESTED, campaign_of, column_of
from auditor.exports.roster import ExportedAd, Roster
from auditor.exports.running import covered_days, has_status, misses_part_of_run
from auditor.platform import AdFigures
from auditor.store.history import Event
from auditor.store.poll import Aliases, Caveat, Poll

_MOST_REACH = 1.5
"""Times the impressions. Reach is an estimate and can pass them, but not by so much."""
_FEW = 100


@dataclass(frozen=True)
class Snapshot:
    """An export, what it has for each of the plan's ads, and the poll that they make."""

    roster: Roster
    taken: ExportTime
    plan: Plan
    rows: Mapping[str, list[Row]]
    figures_by_ad: Mapping[str, ExportedFigures]
    unreadable: Mapping[str, InputError]
    """Why some ads have no figures, though they have rows."""
    poll: Poll

    def rejections(self) -> list[Event]:
        rejected = (name for name, rows in self.rows.items() if has_status(rows, "rejected"))
        return [Event(at=self.poll.taken_at, kind="rejected", subject=n, detail=f"Rejected: {n}.") for n in rejected]


def snapshot_of(export: Export, plan: Plan, taken: ExportTime) -> Snapshot:
    """An ad that cannot be read stops the import only if no comparison is left without it."""
    if plan.groups.b.upper() in export.letters:
        export = export.with_letters()  # A stored plan can have the letters themselves as its labels.
    column, roster = _column(export, plan), Roster(export, campaign_of(plan))
    rows: dict[str, list[Row]] = {}
    owners: dict[ExportedAd, str] = {}
    figures_by_ad, unreadable = {}, {}
    for name in plan.ad_names:
        rows[name], figures_by_ad[name] = [], ExportedFigures(AdFigures(name=name, rows=()), {})
        try:
            if ad := roster.find(name):
                if (other := owners.setdefault(ad, name)) != name:
                    raise export.error(f'"{other}" and "{name}" are the same ad.', fix="Give each a name of its own.")
                rows[name], figures_by_ad[name] = ad.rows, figures_of(export, name, ad.rows, column, plan.measure)
        except InputError as error:
            unreadable[name] = error
    needed = [*(pair.ad_names for pair in plan.pairs), *(ad.names for ad in plan.unpaired)]
    if unreadable and (not plan.imported or all(unreadable.keys() & names for names in needed)):
        raise next(iter(unreadable.values()))
    source = Path(export.file).name
    rest = islice(_rest_of_campaigns(roster, plan, owners, column), MOST_TESTED if plan.imported else 0)
    ads = [*figures_by_ad.values(), *rest]
    poll = Poll(
        taken_at=taken.at,
        figures=tuple(ad.figures for ad in ads),
        by_age_and_gender=tuple(ad.by_age_and_gender for ad in ads if ad.by_age_and_gender),
        source=source,
        covers=covered_days(export, [row for own in rows.values() for row in own]),
        caveats=(
            *(Caveat(text=f"{source} {warning}") for warning in export.warnings),
            *_caveats(export, source, plan, rows, figures_by_ad),
            # A pair says for itself why it cannot be tested.
            *(Caveat(text=f"{source}: {error.cause}") for error in unreadable.values() if plan.unpaired),
        ),
        aliases={name: _aliases(roster, ad) for ad, name in owners.items()},
    )
    return Snapshot(roster, taken, plan, rows, figures_by_ad, unreadable, poll)


def far_more_reach(reach: float, impressions: float) -> bool:
    return reach > _MOST_REACH * impressions + _FEW


def _aliases(roster: Roster, ad: ExportedAd) -> Aliases:
    own = roster.own_names(ad)
    return Aliases(
        names=tuple(name for name in own if name not in ad.ids), ids=tuple(name for name in own if name in ad.ids)
    )


def _rest_of_campaigns(
    roster: Roster, plan: Plan, compared: Collection[ExportedAd], column: str
) -> Iterator[ExportedFigures]:
    """The ads that ran beside the compared ones, so that a reader sees what was not chosen."""
    campaigns, taken = {ad.campaign for ad in compared}, set(plan.ad_names)
    for ad in roster.ads:
        if ad.campaign in campaigns and ad not in compared and (name := roster.name_of(ad)) not in taken:
            taken.add(name)
            with suppress(InputError):
                yield figures_of(roster.export, name, ad.rows, column, plan.measure)


def _column(export: Export, plan: Plan) -> str:
    """The field that has the plan's labels, in an export that counts what the plan does."""
    column = breakdown_field(export, plan.breakdown)
    if (planned := column_of(plan) or column) not in export.headers:
        cause = (
            f"has rows by {column}, and the audit's are by {planned}. The two can share a name, but not their people."
        )
        raise UnsuitedError(cause, fix=export.dialect.advice, file=export.file)
    if not export.fetched and (plan.measure not in export.headers or export.measure not in (plan.measure, "reach")):
        cause = f"has no figures under {plan.measure.capitalize()}, which is what this audit counts."
        raise UnsuitedError(cause, fix=export.dialect.advice, file=export.file)
    return planned


def _caveats(
    export: Export, source: str, plan: Plan, rows: Mapping[str, list[Row]], figures_by_ad: Mapping[str, ExportedFigures]
) -> Iterator[Caveat]:
    def swapped(ad: AdFigures) -> bool:
        return any(far_more_reach(row.reach or 0, row.impressions) for row in ad.rows if row.impressions)

    doubted = {
        f"The date range of {source} is shorter than the ads' schedule, so it covers part of their run.": (
            name for name, own in rows.items() if misses_part_of_run(export, own)
        ),
        f"{source} gives far more reach than impressions, so a spreadsheet may have changed its numbers.": (
            name for name, delivery in figures_by_ad.items() if swapped(delivery.figures)
        ),
        f"{source} gives a higher frequency than the {plan.frequency} that the test counts on.": (
            name for name, own in figures_by_ad.items() if plan.frequency and (own.frequency or 0) > plan.frequency
        ),
    }
    for text, names in doubted.items():
        if ads := tuple(names):
            yield Caveat(text=text, ads=ads)
    for name, own in figures_by_ad.items():
        if own.warning:
            yield Caveat(text=f"{source} {own.warning}", ads=(name,))
