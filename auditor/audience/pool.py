"""What one method makes of everybody in the files, and how well a list represents its group."""

from collections import Counter
from collections.abc import Sequence

import polars as pl

from auditor.audience.candidates import OTHER_STATE
from auditor.calibration.classifier import GENDER, GUESSED, RECORDED, Classifier
from auditor.calibration.tally import DECIMALS, NO_ESTIMATE, STRATA, THRESHOLDS, Running, Tally, membership
from auditor.design.audience import AgeAndGender, Coverage
from auditor.design.settings import Settings
from auditor.inference.gender import gender
from auditor.inference.model import Method
from auditor.people.account import RowAccount
from auditor.platform import GENDERS, UNKNOWN

_PRESENT = 0.5
"""A group is counted as living in a ZIP where the files hold, in expectation, more than this many of it."""
_SURE_OF_GENDER = 0.8
"""A first name that leans less than this leaves a gender unknown."""
_BY_ZIP = ("state", "zip", *STRATA, "side", "reached")


class Pool:
    def __init__(self, settings: Settings, method: Method) -> None:
        self.classifier = Classifier(settings.groups, method, settings.people.year)
        self.tally = Tally(self.classifier.sides, [*THRESHOLDS, settings.inference.threshold])
        self._zips = Running(("state", "zip"), [pl.col("^group_.*$").sum(), pl.col("^best_.*$").max()])
        self._by_zip = Running(_BY_ZIP, pl.sum("people")) if settings.audience.match else None

    def classified(self, people: pl.DataFrame, account: RowAccount | None = None) -> pl.DataFrame:
        people = self.classifier.apply(people, account)
        return people if self.classifier.groups.attribute == "gender" else _with_guessed_genders(people)

    def add(self, people: pl.DataFrame, account: RowAccount | None = None) -> pl.DataFrame:
        """Count a batch, and give it back classified."""
        people, sides = self.classified(people, account), self.classifier.sides
        self.tally.add(people)
        parts = people.select(
            "state",
            "zip",
            *(membership(side).alias(f"group_{side}") for side in sides),
            *(pl.when(side=side).then("confidence").otherwise(0.0).alias(f"best_{side}") for side in sides),
        )
        self._zips.add(parts.group_by("state", "zip").agg(pl.col("^group_.*$").sum(), pl.col("^best_.*$").max()))
        if self._by_zip:
            listed = people.with_columns(self.tally.reached).select(_BY_ZIP).filter(pl.col("reached") > 0)
            self._by_zip.add(listed.group_by(_BY_ZIP).agg(people=pl.len().cast(pl.Int64)))
        return people

    @property
    def by_zip(self) -> pl.DataFrame:
        """The people who could be in a list, by ZIP too. Counted only for an audit that matches on it."""
        return self._by_zip.rows if self._by_zip else pl.DataFrame()

    def account_for(self, states: Sequence[str], account: RowAccount) -> None:
        """Leave out those who proved to be of no use only after they were counted."""
        everyone = self.tally.everyone
        within = everyone.filter(pl.col("state").is_in(states))
        people = int(within["people"].sum())
        unknown = f"no recorded {self.classifier.label}" if self.classifier.name == RECORDED else NO_ESTIMATE
        account.left_out += Counter(
            {OTHER_STATE: int(everyone["people"].sum()) - people, unknown: people - int(within["estimated"].sum())}
        )

    def coverage(self, side: str, threshold: float, states: Sequence[str], gender: pl.Expr) -> Coverage:
        within, group = pl.col("state").is_in(states), f"group_{side}"
        eligible, everyone = self.tally.listed(side, threshold).filter(within), self.tally.everyone.filter(within)
        zips = self._zips.rows.filter(within)
        has_eligible = zips[f"best_{side}"] >= threshold
        members = float(everyone[group].sum())
        return Coverage(
            eligible=int(eligible["people"].sum()),
            share_of_group=round(float(eligible[group].sum()) / members, DECIMALS) if members else 0,
            eligible_zips=int(has_eligible.sum()),
            group_zips=int((has_eligible | (zips[group] > _PRESENT)).sum()),
            eligible_mix=mix(eligible.with_columns(gender), "people"),
            group_mix=mix(everyone.with_columns(gender), group),
        )


def mix(totals: pl.DataFrame, weight: str) -> AgeAndGender:
    def shares(stratum: str) -> dict[str, float]:
        sums = dict(totals.group_by(stratum).agg(pl.sum(weight)).filter(pl.col(weight) > 0).sort(stratum).rows())
        whole = sum(sums.values())
        return {} if set(sums) == {UNKNOWN} else {label: round(n / whole, DECIMALS) for label, n in sums.items()}

    return AgeAndGender(**{stratum: shares(stratum) for stratum in STRATA})


def _with_guessed_genders(people: pl.DataFrame) -> pl.DataFrame:
    """Whether the guesses count is decided later, when it is known how much the files record."""
    gaps = (people["gender"] == UNKNOWN).arg_true()
    if gaps.is_empty():
        return people
    chances = gender(people.select("first_key")[gaps]).frame(GENDERS)
    sure = (pl.when(pl.col(each) >= _SURE_OF_GENDER).then(pl.lit(GUESSED[each], GENDER)) for each in GENDERS)
    guesses = chances.select(pl.coalesce(*sure, pl.lit(UNKNOWN, GENDER))).to_series()
    return people.with_columns(people["gender"].clone().scatter(gaps, guesses))
