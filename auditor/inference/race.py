"""Race from surname and ZIP code (BISG), and from first name as well (BIFSG)."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np
import polars as pl

from auditor.inference.estimate import Estimate
from auditor.inference.reference import ALL_OTHER_NAMES, SMOOTHING, Floats, match_names
from auditor.people.index import Index
from auditor.people.public_data import table
from auditor.platform import RACES


@dataclass(frozen=True)
class _Factor:
    """One table's term in Bayes' rule."""

    index: Index
    values: Floats
    """A row for each key, then a row of ones for a person of whom the table says nothing."""

    def at(self, rows: pl.Series) -> Floats:
        return self.values.take(rows.fill_null(len(self.values) - 1).to_numpy(), axis=0)

    def or_all_other_names(self, rows: pl.Series) -> pl.Series:
        return rows.fill_null(self.index.rows(pl.Series([ALL_OTHER_NAMES])).item())


@cache
def _factor(name: Literal["surnames", "first_names", "zctas"], smoothing: float) -> _Factor:
    """P(race | surname), P(first name | race) or P(ZCTA | race)."""
    counts = table(name).select(RACES).to_numpy(order="c") + smoothing
    shares = counts / counts.sum(axis=1 if name == "surnames" else 0, keepdims=True)
    return _Factor(Index(table(name).to_series()), np.vstack([shares, np.ones(len(RACES))]))


def load_tables(*, first_names: bool) -> None:
    """Those that `race` will need."""
    _factor("surnames", SMOOTHING)
    _factor("zctas", SMOOTHING)
    if first_names:
        _factor("first_names", SMOOTHING)


def race(people: pl.DataFrame, *, first_names: bool, smoothing: float = SMOOTHING) -> Estimate:
    """P(race | surname, ZIP, first name) is proportional to P(race | surname) P(ZIP | race) P(first name | race)."""
    surnames, zctas = _factor("surnames", smoothing), _factor("zctas", smoothing)
    surname, zcta = match_names(people["last_key"], surnames.index), zctas.index.rows(people["zip"])
    joint = surnames.at(surnames.or_all_other_names(surname.rows)) * zctas.at(zcta)
    found = {"surname": surname.whole, "surname_part": surname.rows.is_not_null() & ~surname.whole}
    fallbacks = {
        "surname matched by a part": found["surname_part"],
        "surname not in the table": surname.rows.is_null(),
        "no valid ZIP": people["zip"].is_null(),
        "ZIP without Census counts": people["zip"].is_not_null() & zcta.is_null(),
    }
    if first_names:
        firsts = _factor("first_names", smoothing)
        first = match_names(people["first_key"], firsts.index)
        # An initial is no rare name, and the row for rare names would say that it is.
        given = (people["first_key"].str.len_bytes() > 1).fill_null(False)
        joint *= firsts.at(pl.select(pl.when(given).then(firsts.or_all_other_names(first.rows))).to_series())
        found |= {"first_name": first.whole, "first_name_part": first.rows.is_not_null() & ~first.whole}
        fallbacks |= {
            "first name matched by a part": found["first_name_part"],
            "first name not in the table": given & first.rows.is_null(),
            "no first name": ~given,
        }
    # Column by column, so that a person's sum is rounded alike in a batch of any size.
    joint /= np.asarray(sum(joint.T))[:, None]
    return Estimate(joint, found | {"zip": zcta.is_not_null()}, {"no surname": people["last_key"].is_null()}, fallbacks)
