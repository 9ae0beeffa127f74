"""Looking people up in the reference tables."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.people.index import Index
from auditor.people.names import joined, parts

ALL_OTHER_NAMES = "ALL OTHER NAMES"
SMOOTHING = 0.5
"""Added to every count, so that no posterior is exactly 0, or 0/0."""

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Match:
    rows: pl.Series
    """Each person's row in the table, or null."""
    whole: pl.Series
    """False where there is no row, or only a part of the name has one."""


def match_names(keys: pl.Series, index: Index) -> Match:
    """A name's own row, or else that of the first of its parts that has one."""
    rows = index.rows(keys)
    unmatched = rows.is_null().arg_true()
    several = unmatched.filter(keys[unmatched].str.contains("[ -]"))
    if len(several):
        rows.scatter(several, index.rows(joined(keys[several])))
    whole = rows.is_not_null()
    if not len(several := several.filter(~whole[several])):
        return Match(rows, whole)
    tried = parts(pl.DataFrame({"person": several, "key": keys[several]}))
    found = (
        tried.with_columns(row=index.rows(tried["key"]))
        .drop_nulls()
        .unique("person", keep="first", maintain_order=True)
    )
    return Match(rows.scatter(found["person"], found["row"]), whole)
