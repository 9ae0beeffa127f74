"""The reference tables that ship with the package, and looking people up in them."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Literal

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.people.names import joined, parts

ALL_OTHER_NAMES = "ALL OTHER NAMES"
SMOOTHING = 0.5
"""Added to every count, so that no posterior is exactly 0, or 0/0."""

Floats = NDArray[np.float64]


@cache
def table(name: Literal["surnames", "first_names", "zctas", "births", "survival"]) -> pl.DataFrame:
    return pl.read_parquet(files("auditor.inference").joinpath(f"data/{name}.parquet").read_bytes())


@dataclass(frozen=True)
class Match:
    rows: pl.Series
    """Each person's row in the table, or null."""
    whole: pl.Series
    """False where there is no row, or only a part of the name has one."""


class Index:
    """Finds keys in a table's column."""

    def __init__(self, keys: pl.Series) -> None:
        self._keys = pl.Enum(keys)

    def rows(self, keys: pl.Series) -> pl.Series:
        return keys.cast(self._keys, strict=False).to_physical().cast(pl.UInt32)

    def names(self, keys: pl.Series) -> Match:
        """A name's own row, or else that of the first of its parts that has one."""
        several = keys.str.contains_any([" ", "-"]).arg_true()
        if several.is_empty():
            rows = self.rows(keys)
            return Match(rows, rows.is_not_null())
        rows = self.rows(keys.clone().scatter(several, joined(keys.gather(several))))
        whole = rows.is_not_null()
        unmatched = several.filter(~whole.gather(several))
        if len(unmatched):
            rows.scatter(unmatched, self._first_parts(keys.gather(unmatched)))
        return Match(rows, whole)

    def _first_parts(self, keys: pl.Series) -> pl.Series:
        pairs = [(key, part) for key in keys.unique() for part in parts(key)]
        tried = pl.DataFrame(pairs, schema={"key": pl.String, "part": pl.String}, orient="row")
        found = tried.with_columns(row=self.rows(tried["part"])).drop_nulls().unique("key", keep="first")
        return keys.replace_strict(found["key"], found["row"], default=None, return_dtype=pl.UInt32)
