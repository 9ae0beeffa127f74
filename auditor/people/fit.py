"""Whether the values in a table's first rows are what a layout says they are."""

from dataclasses import dataclass

import polars as pl

from auditor.errors import InputError
from auditor.people import labels
from auditor.people.columns import Columns
from auditor.people.layouts import PLAIN
from auditor.people.zips import zip_and_state

_NAME = r"^[^\d@]*\p{L}[^\d@]*\p{L}[^\d@]*$"
_TELLING = ("zip", "status")
"""Almost any text passes for a name, so only these can show that a table has a layout."""


@dataclass(frozen=True)
class Misfit:
    column: str
    position: int
    why: str
    elsewhere: bool = False
    """The values would do in a table from another source."""


@dataclass(frozen=True)
class Fit:
    columns: Columns
    misfits: list[Misfit]

    @property
    def resembles(self) -> bool:
        return not set(_TELLING) <= {misfit.column for misfit in self.misfits}

    @property
    def cause(self) -> str:
        """It quotes no value, since a wrong column may hold names."""
        wrong = (f"{self.columns.label(m.position)}, taken for {m.column}, {m.why}" for m in self.misfits)
        return f"does not fit the layout {self.columns.name} ({self.columns.layout.title}): {'; '.join(wrong)}."

    @property
    def error(self) -> InputError:
        columns, how = self.columns, self.columns.choices.how
        moved = how(columns.name, **{misfit.column: "NUMBER" for misfit in self.misfits})
        fixes = [
            *([f"If the column has moved, give its number with {moved}."] if not columns.layout.length else []),
            f"For other columns, codes or another state, write a layout and name it with {how('FILE.toml')}.",
            *([f"To read it by its headers alone, go on with {how(PLAIN)}."] if not columns.layout.by_position else []),
        ]
        return InputError(f"it {self.cause}", fix=" ".join(fixes), file=columns.file)


def fit_of(columns: Columns) -> Fit:
    misfits = []
    for column in ("last_name", "first_name", "full_name", *_TELLING):
        position = columns.position(column)
        if position is not None and columns.sample and (found := _wrong(columns, column, columns.values(position))):
            misfits.append(Misfit(column, position, *found))
    return Fit(columns, misfits)


def _wrong(columns: Columns, column: str, values: pl.Series) -> tuple[str, bool] | None:
    def mostly(good: pl.Series) -> bool:
        return 2 * good.sum() >= len(values)

    if values.is_empty():
        # Under a header, a blank column is merely blank. Without one, it is where a moved column used to be.
        return ("is empty", False) if columns.layout.by_position else None
    if column == "status":
        known = labels.status(labels.decoded(pl.first(), "status", columns.layout.codes)).is_not_null()
        return None if mostly(values.to_frame().select(known).to_series()) else ("holds no known status codes", True)
    if column != "zip":
        return None if mostly(values.str.contains(_NAME)) else ("does not hold names", False)
    zips, states = zip_and_state(values, values.clear(len(values)))
    if not mostly(zips.is_not_null()):
        return "does not hold ZIP codes", False
    if columns.state and not mostly(states == columns.state):
        return f"holds ZIP codes outside {columns.state}", True
    return None
