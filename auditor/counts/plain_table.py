"""A small table that a user has made, from a file or a DataFrame, as text."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import islice
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar

from auditor.errors import InputError
from auditor.exports.grids import MOST_COLUMNS, MOST_ROWS, TITLE_ROWS, Line, read_grids
from auditor.exports.number_forms import NumberColumn, is_number
from auditor.exports.vocabulary import tidy

Number = TypeVar("Number")


@dataclass(frozen=True)
class PlainTable:
    file: str
    form: str
    """What such a table should look like, as the fix of an error."""
    header: Sequence[str]
    rows: Sequence[Line]
    warnings: tuple[str, ...] = ()

    def error(self, cause: str, *, fix: str | None = None) -> InputError:
        return InputError(cause, fix=fix or self.form, file=self.file)

    def column(self, fits: Callable[[str], bool]) -> int | None:
        """The one with such a header. It may be there twice, if the copies agree."""
        first, *copies = [index for index, text in enumerate(self.header) if fits(text)] or [-1]
        for number, cells in self.rows if copies else ():
            if any(cells[copy].casefold() != cells[first].casefold() for copy in copies):
                both = " and ".join(f'"{self.header[index]}"' for index in (first, *copies))
                raise self.error(f"the columns {both} disagree in row {number}.", fix="Keep only one of them.")
        return None if first < 0 else first

    def number(self, line: Line, column: int, read: Callable[[NumberColumn, str], Number | None]) -> Number | None:
        """None is a blank."""
        number, cells = line
        try:
            return read(self.numbers[column], cells[column])
        except ValueError as error:
            raise self.error(
                f'in row {number}, {self.header[column]} is "{cells[column][:40]}", which {error}.'
            ) from None

    @cached_property
    def numbers(self) -> list[NumberColumn]:
        return [NumberColumn({cells[index] for _, cells in self.rows}) for index in range(len(self.header))]


def plain_table(
    source: object,
    *,
    name: str,
    form: str,
    figures_at: Callable[[Sequence[str]], int | None],
    encoding: str | None = None,
    expected: Sequence[str] = (),
) -> PlainTable:
    """`figures_at` gives a column of figures for a row that is the header, and None for any other."""
    if not isinstance(source, str | PathLike):
        table = _of_frame(source, name, form)
        if figures_at(table.header) is None:
            raise table.error("lacks a column that it needs.")
        return table
    path, found = Path(source), []
    for grid in read_grids(path, encoding=encoding, expected=expected):
        for _, cells in islice(grid.lines, 0 if grid.hidden else TITLE_ROWS):
            header = [tidy(cell) for cell in cells]
            if (at := figures_at(header)) is not None:
                rows = _tidied(grid.body(len(header), count_at=at), header)
                last = next((cell for cell in reversed(rows[-1][1]) if cell), "") if rows else ""
                warnings = grid.warnings(rows[-1][0], ends_in_figure=is_number(last)) if last else ()
                found.append((grid.sheet, PlainTable(str(path), form, header, rows, warnings)))
                break
        if found and grid.sheet is None:
            break
    if len(found) > 1:
        cause = f"several sheets hold such a table: {', '.join(str(sheet) for sheet, _ in found)}."
        raise InputError(cause, fix="Save the one that you mean as a file of its own.", file=path)
    if not found:
        raise InputError("has no header with the columns that it needs.", fix=form, file=path)
    return found[0][1]


def _tidied(lines: Iterable[Line], header: Sequence[str]) -> list[Line]:
    """Tables that were pasted together repeat their header."""
    rows = ((number, [tidy(cell) for cell in cells]) for number, cells in lines)
    return [(number, cells) for number, cells in rows if any(cells) and cells != header]


def _of_frame(frame: Any, name: str, form: str) -> PlainTable:
    if not hasattr(frame, "columns"):
        raise InputError(f"is a {type(frame).__name__}, not a DataFrame or a file's name.", fix=form, file=name)
    if len(frame) > MOST_ROWS or len(frame.columns) > MOST_COLUMNS:
        raise InputError(f"is over the limit of {MOST_ROWS:,} rows or {MOST_COLUMNS:,} columns.", fix=form, file=name)
    if hasattr(frame, "iter_rows"):
        rows = frame.iter_rows()
    else:
        if any(frame.index.names) or frame.index.inferred_type == "string":
            frame = frame.reset_index(allow_duplicates=True)
        rows = frame.astype(object).where(frame.notna(), None).itertuples(index=False, name=None)
    header = [tidy(_text(column)) for column in frame.columns]
    return PlainTable(name, form, header, _tidied(enumerate(([*map(_text, row)] for row in rows), 1), header))


def _text(value: Any) -> str:
    """A fraction gets more decimals than a thousands separator could leave, so that it has one reading."""
    if isinstance(value, Real | Decimal) and not isinstance(value, bool | int):
        number = float(value)
        return "" if math.isnan(number) else f"{number:.0f}" if number.is_integer() else f"{number:.12f}"
    return "" if value is None else str(value)
