"""What the cells of a column with few distinct values mean."""

from collections.abc import Callable

import polars as pl

from auditor.people.index import Index

Rule = Callable[[pl.Expr], pl.Expr]

_EARLY_ROWS = 2_000
_MOST_VALUES = 100_000
"""More than there are birth dates. Past it, all are forgotten."""


class Codebook:
    """Runs a rule once for each value, however many batches hold it."""

    def __init__(self, rule: Rule) -> None:
        self._rule = rule
        self._values = self._meanings = pl.Series(dtype=pl.String)
        self._index = Index(self._values)

    def meanings(self, cells: pl.Series) -> pl.Series:
        if not 0 < len(self._values) <= _MOST_VALUES:
            # Most values turn up early, and looking up is quicker than grouping.
            self._learn(cells.head(_EARLY_ROWS).extend_constant(None, 1), keep=False)
        rows = self._index.rows(cells)
        if rows.has_nulls():
            self._learn(cells.filter(rows.is_null()), keep=True)
            rows = self._index.rows(cells)
        return self._meanings[rows]

    def _learn(self, cells: pl.Series, *, keep: bool) -> None:
        values = cells.unique()
        meanings = values.to_frame().select(pl.when(pl.first().is_not_null()).then(self._rule(pl.first()))).to_series()
        self._values = pl.concat([self._values, values], rechunk=True) if keep else values
        self._meanings = pl.concat([self._meanings, meanings], rechunk=True) if keep else meanings
        self._index = Index(self._values)
