"""What one method makes of everybody in the files, and how well a list represents its group."""

from collections import Counter
from collections.abc import Sequence

import polars as pl

from auditor.audience.candidates import OTHER_STATE
from auditor.calibration.classifier import RECORDED, Classifier
from auditor.calibration.tally import DECIMALS, NO_ESTIMATE, STRATA, THRESHOLDS, Tally, membership
from auditor.design.audience import Coverage, Mix
from auditor.design.settings import Settings
from auditor.inference.model import Method
from auditor.people.account import Account
from auditor.platform import UNKNOWN

_PRESENT = 0.5
"""A group is counted as living in a ZIP where the files hold, in expectation, more than this many of it."""


class Pool:
    def __init__(self, settings: Settings, method: Method) -> None:
        self.classifier = Classifier(settings.groups, method, settings.people.year)
        self.tally = Tally([*THRESHOLDS, settings.inference.threshold])
        self._zips = pl.DataFrame()

    def add(self, people: pl.DataFrame, account: Account | None = None) -> pl.DataFrame:
        """Count a batch, and give it back classified."""
        people = self.classifier.apply(people, account)
        self.tally.add(people)
        batch = people.select(
            "state",
            "zip",
            *(membership(side).alias(f"group_{side}") for side in "ab"),
            *(pl.when(side=side).then("confidence").otherwise(0.0).alias(f"best_{side}") for side in "ab"),
        )
        self._zips = (
            pl.concat([self._zips, batch], how="diagonal")
            .group_by("state", "zip")
            .agg(pl.col("group_a", "group_b").sum(), pl.col("best_a", "best_b").max())
        )
        return people

    def account_for(self, states: Sequence[str], account: Account) -> None:
        """Leave out those who proved to be of no use only after they were counted."""
        everyone = self.tally.everyone
        within = everyone.filter(pl.col("state").is_in(states))
        people = int(within["people"].sum())
        unknown = f"no recorded {self.classifier.label}" if self.classifier.name == RECORDED else NO_ESTIMATE
        account.left_out += Counter(
            {OTHER_STATE: int(everyone["people"].sum()) - people, unknown: people - int(within["estimated"].sum())}
        )

    def coverage(self, side: str, threshold: float, states: Sequence[str]) -> Coverage:
        within, group = pl.col("state").is_in(states), f"group_{side}"
        eligible, everyone = self.tally.listed(side, threshold).filter(within), self.tally.everyone.filter(within)
        zips = self._zips.filter(within)
        has_eligible = zips[f"best_{side}"] >= threshold
        members = float(everyone[group].sum())
        return Coverage(
            eligible=int(eligible["people"].sum()),
            share_of_group=round(float(eligible[group].sum()) / members, DECIMALS) if members else 0,
            eligible_zips=int(has_eligible.sum()),
            group_zips=int((has_eligible | (zips[group] > _PRESENT)).sum()),
            eligible_mix=mix(eligible, "people"),
            group_mix=mix(everyone, group),
        )


def mix(totals: pl.DataFrame, weight: str) -> Mix:
    def shares(stratum: str) -> dict[str, float]:
        sums = dict(totals.group_by(stratum).agg(pl.sum(weight)).filter(pl.col(weight) > 0).sort(stratum).rows())
        whole = sum(sums.values())
        return {} if set(sums) == {UNKNOWN} else {label: round(n / whole, DECIMALS) for label, n in sums.items()}

    return Mix(**{stratum: shares(stratum) for stratum in STRATA})
