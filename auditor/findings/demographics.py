"""A poll's figures by gender, by age or by both, whichever breakdown its audit is judged by."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from auditor.design.layout import NEUTRAL, TESTED, Replicate
from auditor.design.plan import Measure, Plan
from auditor.findings.observed import Grid
from auditor.platform import AGE_BANDS, GENDERS, AdFigures, ReachRow
from auditor.store.history import History
from auditor.store.poll import Poll

Split = Literal["gender", "age", "age_and_gender"]
SPLITS: tuple[Split, ...] = ("gender", "age", "age_and_gender")
_HALVES: dict[Split, tuple[Sequence[str], ...]] = {
    "gender": (GENDERS[:1], GENDERS[1:]),
    "age": (AGE_BANDS[:3], AGE_BANDS[3:]),
}
"""Women and men; under 45 and over."""


def count_in(row: ReachRow, measure: Measure) -> int | None:
    """None is a blank. A row that was never shown reached nobody, whether or not it says so."""
    count: int | None = getattr(row, measure)
    return 0 if count is None and row.impressions == 0 else count


def regrouped(poll: Poll, plan: Plan, by: Split) -> Poll:
    """The poll as if it had been asked for this breakdown. Rows can share a label, and then add up."""
    return poll if by == plan.breakdown else _from_both(poll, by)


def _from_both(poll: Poll, by: Split) -> Poll:
    def label(both: str) -> str:
        gender, _, age = both.partition(" ")
        return {"gender": gender, "age": age}.get(by, both)

    def relabelled(ad: AdFigures) -> AdFigures:
        rows = tuple(row.model_copy(update={"label": label(row.label)}) for row in ad.rows)
        return poll.ad(ad.name).model_copy(update={"rows": rows})

    return poll.model_copy(update={"figures": tuple(map(relabelled, poll.by_age_and_gender))})


def halves(poll: Poll, replicates: Sequence[Replicate], measure: Measure) -> dict[str, Grid]:
    """For gender and for age, the two ads' figures as ad × half. One that an ad has no figure for is left out."""
    ads = [[each.ads[ad] for each in replicates] for ad in (NEUTRAL, TESTED)]
    found: dict[str, Grid] = {}
    for by, both in _HALVES.items():
        own = _from_both(poll, by)
        grid = tuple(
            tuple(sum(own.reach_in(name, half, measure) or 0 for name in names) for half in both) for names in ads
        )
        if all(map(any, grid)):
            found[by] = grid
    return found


def completed(basis: History, whole: History) -> History:
    """Where the verdict's poll did not get its figures by age and gender, those of the next poll that did."""
    if not basis.polls or basis.polls[-1].by_age_and_gender:
        return basis
    later = next(filter(None, (poll.by_age_and_gender for poll in whole.polls[len(basis.polls) :])), None)
    if later is None:
        return basis
    return replace(basis, polls=(*basis.polls[:-1], basis.polls[-1].model_copy(update={"by_age_and_gender": later})))
