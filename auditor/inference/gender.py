"""Gender from first name. The Census records sex, as female or male."""

from functools import cache

import polars as pl

from auditor.inference.estimate import Estimate
from auditor.inference.first_names import by_first_name
from auditor.inference.reference import SMOOTHING, Floats
from auditor.people.index import Index
from auditor.people.public_data import table
from auditor.platform import GENDERS


@cache
def _shares() -> tuple[Index, Floats]:
    counts = table("first_names").select(GENDERS).to_numpy(order="c") + SMOOTHING
    return Index(table("first_names")["name"]), counts / counts.sum(axis=1, keepdims=True)


def gender(people: pl.DataFrame) -> Estimate:
    return by_first_name(people["first_key"], *_shares())
