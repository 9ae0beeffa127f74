"""Whether a word is a name, going by the Census tables that inference uses."""

from functools import cache
from importlib.resources import files

import polars as pl

from auditor.people.index import Index


@cache
def _table(name: str) -> tuple[Index, pl.Series]:
    table = pl.read_parquet(files("auditor").joinpath("inference", "data", f"{name}.parquet").read_bytes())
    return Index(table["name"]), table.drop("name").sum_horizontal()


def _bearers(words: pl.Series, table: str) -> pl.Series:
    index, counts = _table(table)
    return counts.gather(index.rows(words)).fill_null(0)


def is_name(words: pl.Series) -> pl.Series:
    """The words are in capitals."""
    return (_bearers(words, "surnames") > 0) | (_bearers(words, "first_names") > 0)


def is_first_name(words: pl.Series) -> pl.Series:
    """More often than it is a surname."""
    return _bearers(words, "first_names") > _bearers(words, "surnames")
