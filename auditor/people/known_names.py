"""Whether a word is a name, going by the Census tables."""

from functools import cache

import polars as pl

from auditor.people.index import Index
from auditor.people.public_data import TableName, table


@cache
def _totals(name: TableName) -> tuple[Index, pl.Series]:
    return Index(table(name)["name"]), table(name).drop("name").sum_horizontal()


def _bearers(words: pl.Series, name: TableName) -> pl.Series:
    index, counts = _totals(name)
    return counts.gather(index.rows(words)).fill_null(0)


def is_name(words: pl.Series) -> pl.Series:
    """The words are in capitals."""
    return (_bearers(words, "surnames") > 0) | (_bearers(words, "first_names") > 0)


def is_first_name(words: pl.Series) -> pl.Series:
    """More often than it is a surname."""
    return _bearers(words, "first_names") > _bearers(words, "surnames")
