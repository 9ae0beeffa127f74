"""A further export by age and gender, for an audit by region. No platform gives all three in one table."""

from collections.abc import Sequence
from dataclasses import replace

from auditor.design.plan import Plan
from auditor.design.settings import MANUAL
from auditor.exports.export import Export
from auditor.exports.gathering import ExportFile, Gathered
from auditor.exports.snapshot import snapshot_of
from auditor.findings.words.terms import listed
from auditor.importing.series import Addition, Entry, addition, summed
from auditor.store.poll import Poll

_MOST_APART = 0.2
"""Each breakdown has its own small rows withheld, so two exports of one run never quite agree."""


def is_further(export: Export, plan: Plan) -> bool:
    fields = export.headers.keys()
    return plan.breakdown == "region" and fields >= {"age", "gender"} and not fields & {"region", "market"}


def further_poll(source: ExportFile, plan: Plan) -> Poll:
    options = plan.options | {MANUAL: plan.options.get(MANUAL, {}) | {"column": "gender"}}
    by_gender = plan.model_copy(update={"breakdown": "gender", "options": options})
    return snapshot_of(source.export, by_gender, source.taken).poll


def addition_of(gathered: Gathered, plan: Plan, stored: Sequence[Poll] = (), *, final: bool) -> Addition:
    """What the exports add to the stored polls. The latest further export goes on the newest poll."""
    further = [source for source in gathered.sources if is_further(source.export, plan)]
    gathered = replace(gathered, sources=[source for source in gathered.sources if not is_further(source.export, plan)])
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
    entries = (*added.entries, Entry(poll.source, poll.taken_at, source.taken.source, *sums, outcome))
    if known:
        return replace(added, entries=entries)
    revised = newest.model_copy(update={"by_age_and_gender": poll.by_age_and_gender})
    return Addition(entries, (*(each for each in added.polls if each is not newest), revised), added.events)


def _require_same_delivery(export: Export, poll: Poll, by_region: Poll, plan: Plan) -> None:
    read = {ad.name for ad in poll.by_age_and_gender}
    if lacking := [name for name in plan.ad_names if by_region.rows(name) and name not in read]:
        raise export.error(
            f"has no figures by age and gender that can be read for {listed(lacking)}.",
            fix="Export all of the audit's ads by Age and Gender together, and do not save it from a spreadsheet.",
        )
    own, other = (summed(each, plan.ad_names, plan.measure) for each in (poll, by_region))
    if abs(own - other) > _MOST_APART * other:
        raise export.error(
            f"adds up to {own:,}, and {by_region.source} to {other:,}, so they are not of the same delivery.",
            fix="Export both with the date range set to Maximum, once the ads have ended, and import them together.",
        )
