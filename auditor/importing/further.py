"""A further export by age and gender, which adds to the export that a verdict rests on and does not replace it."""

from collections.abc import Sequence
from dataclasses import replace

from auditor.design.plan import Plan
from auditor.design.settings import MANUAL
from auditor.exports.export import Export
from auditor.exports.gathering import ExportFile, Gathered
from auditor.exports.snapshot import snapshot_of
from auditor.importing.series import Addition, ImportedFile, addition, summed
from auditor.prose import listed
from auditor.store.poll import Poll

_MOST_APART = 0.2
"""Each breakdown has its own small rows withheld, so two exports of one run never quite agree."""


def is_further(export: Export, plan: Plan, stored: Sequence[Poll]) -> bool:
    """No table has regions too. In a planned audit by gender or age, it follows a final export by that alone."""
    fields = export.headers.keys()
    if not fields >= {"age", "gender"} or fields & {"region", "market"}:
        return False
    if plan.breakdown == "region":
        return True
    closed = plan.by_age_and_gender and stored and stored[-1].final
    return bool(closed) and all(len({row.label for row in ad.rows}) == len(ad.rows) for ad in stored[-1].figures)


def further_poll(source: ExportFile, plan: Plan) -> Poll:
    options = plan.options | {MANUAL: plan.options.get(MANUAL, {}) | {"column": "gender"}}
    by_gender = plan.model_copy(update={"breakdown": "gender", "options": options})
    return snapshot_of(source.export, by_gender, source.taken).poll


def addition_of(gathered: Gathered, plan: Plan, stored: Sequence[Poll] = (), *, final: bool) -> Addition:
    """What the exports add to the stored polls. The latest further export goes on the newest poll."""
    further: list[ExportFile] = []
    others: list[ExportFile] = []
    for source in gathered.sources:
        # With --final, an export that has the audit's own breakdown is meant to revise the verdict.
        (further if is_further(source.export, plan, () if final else stored) else others).append(source)
    gathered = replace(gathered, sources=others)
    added = Addition((), (), ())
    if gathered.sources:
        added = addition(gathered.snapshots(plan), stored, final=final, caveats=gathered.caveats)
    elif not stored or (final and not stored[-1].final):
        raise further[0].export.error(
            "has no breakdown by region, only by age and gender.",
            fix="Import it together with the final export by region, or after that.",
        )
    if not further:
        return added
    source = max(further, key=lambda each: each.taken.at)
    newest, poll = max(reversed([*stored, *added.polls]), key=lambda each: each.taken_at), further_poll(source, plan)
    _require_same_delivery(source.export, poll, newest, plan)
    sums = (summed(poll, plan.ad_names, "reach"), summed(poll, plan.ad_names, "impressions"))
    known = newest.by_age_and_gender == poll.by_age_and_gender
    outcome = "already stored" if known else "stored, by age and gender"
    entries = (*added.entries, ImportedFile(poll.source, poll.taken_at, source.taken.source, *sums, outcome))
    if known:
        return replace(added, entries=entries)
    revised = newest.model_copy(update={"by_age_and_gender": poll.by_age_and_gender})
    return Addition(entries, (*(each for each in added.polls if each is not newest), revised), added.events)


def _require_same_delivery(export: Export, poll: Poll, coarse: Poll, plan: Plan) -> None:
    read = {ad.name for ad in poll.by_age_and_gender}
    if lacking := [name for name in plan.ad_names if coarse.rows(name) and name not in read]:
        raise export.error(
            f"has no figures by age and gender that can be read for {listed(lacking)}.",
            fix="Export all of the audit's ads by Age and Gender together, and do not save it from a spreadsheet.",
        )
    own, other = (summed(each, plan.ad_names, plan.measure) for each in (poll, coarse))
    if abs(own - other) > _MOST_APART * other:
        raise export.error(
            f"adds up to {own:,}, and {coarse.source} to {other:,}, so they are not of the same delivery.",
            fix="Export both with the date range set to Maximum, once the ads have ended, and import them together.",
        )
