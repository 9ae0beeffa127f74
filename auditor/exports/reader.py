"""Finding the table in an Ads Manager export, whatever its language and layout."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path

from auditor.errors import InputError
from auditor.exports.export import HOW_TO_EXPORT, Export, Row
from auditor.exports.grids import Grid, Line, read_grids
from auditor.exports.vocabulary import (
    BREAKDOWNS,
    IDS,
    NAMES,
    SPLITS,
    field_of,
    fold,
    is_total,
    named_columns,
    tidy,
    without_note,
)

TITLE_ROWS = 100
_KEYS = (*NAMES, *IDS, *BREAKDOWNS, *SPLITS)
"""The columns that say what a row is about."""
_RAW_SHEET = re.compile("raw|rohdaten|sinprocesar|brut")
_PIVOT = re.compile(r"^(sum|summe|suma|somme|count|average) (-|of|von|de) |^row labels$", re.IGNORECASE)
_COUNT = re.compile(r"\s*+\d[\d.,'\s]*+")


class NotAnExportError(InputError):
    """No row of the file is the header of an export."""


@dataclass(frozen=True)
class Reading:
    """What the user can say about how to read a file."""

    columns: Sequence[str] = ()
    """Each is FIELD=HEADER."""
    encoding: str | None = None


def read_export(path: Path, reading: Reading, *, expected: Sequence[str] = ()) -> Export:
    """`expected` has names that should be in the file, which can tell its code page."""
    own = named_columns(reading.columns)
    passed: list[list[str]] = []
    found: list[tuple[Grid, list[str]]] = []
    for grid in read_grids(path, encoding=reading.encoding, expected=[*expected, *own.values()]):
        for _, cells in islice(grid.lines, TITLE_ROWS):
            header = [tidy(cell) for cell in cells]
            fields = _positions(header, own)
            if "reach" in fields and fields.keys() & {*NAMES, *IDS}:
                found.append((grid, header))
                break
            passed.append(header)
        if found and (grid.sheet is None or _RAW_SHEET.search(fold(found[-1][0].sheet or ""))):
            return _export(path, *found[-1], own)
    if not found:
        raise _not_an_export(path, passed, own)
    if len(found) > 1:
        raise InputError(
            f"several sheets hold figures: {', '.join(str(grid.sheet) for grid, _ in found)}.",
            fix="Save the one that you mean as a file of its own.",
            file=path,
        )
    return _export(path, *found[0], own)


def _positions(header: Sequence[str], own: Mapping[str, str]) -> dict[str, list[int]]:
    named = {fold(text): field for field, text in own.items()}
    positions: dict[str, list[int]] = {}
    for index, text in enumerate(header):
        field = named.get(fold(text)) or named.get(fold(without_note(text)))
        if field is None and (field := field_of(text)) in own:
            continue
        # Headers such as "Result type" and "Result indicator" say one thing in two ways, so the first is enough.
        if field and (
            field not in positions or field in (*_KEYS, "reach") or fold(text) == fold(header[positions[field][0]])
        ):
            positions.setdefault(field, []).append(index)
    return positions


def _export(path: Path, grid: Grid, header: list[str], own: Mapping[str, str]) -> Export:
    positions = _positions(header, own)
    if absent := [text for field, text in own.items() if field not in positions]:
        raise InputError(f'has no column "{absent[0]}".', fix=f"Give --column one of: {_listed(header)}.", file=path)
    repeated = {field: indexes for field, indexes in positions.items() if len(indexes) > 1}
    rows = []
    for number, written in _aligned(path, grid, len(header), reach_at=positions["reach"][0]):
        cells = written + [""] * (len(header) - len(written))
        row = Row(number, {field: tidy(cells[indexes[0]]) for field, indexes in positions.items()})
        for field, indexes in repeated.items():
            values = [tidy(cells[index]) for index in indexes]
            if field in _KEYS:
                values = [value for value in values if not is_total(value)] or values[:1]
            if len({value.casefold() for value in values}) > 1:
                raise InputError(
                    f'the column "{header[indexes[0]]}" is there more than once, and in row {number} the copies '
                    f"disagree: {_listed(values)}.",
                    fix="Delete the copy that is wrong, or export the table again.",
                    file=path,
                )
            row.cells[field] = values[0]
        rows.append(row)
    _fill_merged(rows, list(positions))
    return Export(str(path), {field: header[indexes[0]] for field, indexes in positions.items()}, tuple(rows))


def _aligned(path: Path, grid: Grid, width: int, *, reach_at: int) -> Iterator[Line]:
    """The rows below the header, unless one of them may have its cells under the wrong columns, or hide another."""
    number, cells, previous = 0, [""] * width, width
    for line in grid.lines:
        previous = len(cells)
        number, cells = line
        if grid.separator and _encloses_a_row(cells, grid.separator, reach_at):
            raise InputError(
                f"a quote in row {number} runs on over a line break and takes in what looks like a row of figures.",
                fix="Remove the stray quote. If that cell really has several lines, save the table as xlsx.",
                file=path,
            )
        if grid.separator and any(map(str.strip, cells[width:])):
            raise InputError(
                f"row {number} has more cells than the header, so they cannot be matched to their columns.",
                fix="Put quotes around any name or number that holds the separator, or export the table again.",
                file=path,
            )
        yield line
    if grid.unterminated and 1 < len(cells) < min(width, previous):
        raise InputError(f"is cut short in row {number}.", fix="Download the export again.", file=path)


def _encloses_a_row(cells: Sequence[str], separator: str, reach_at: int) -> bool:
    """Whether a cell of several lines would put a number under Reach, had its quotes been ordinary characters."""
    for column, cell in enumerate(cells):
        if ("\n" in cell or "\r" in cell) and cell.count(separator) >= reach_at:
            for line in (separator * column + cell).splitlines():
                fields = line.split(separator)
                if len(fields) > reach_at and _COUNT.fullmatch(fields[reach_at]):
                    return True
    return False


def _fill_merged(rows: Sequence[Row], fields: Sequence[str]) -> None:
    """A formatted report writes a name once, in a cell that is merged down over all of its rows."""
    keys = [field for field in fields if field in _KEYS]
    while keys[-1:] and keys[-1] not in (*NAMES, *BREAKDOWNS) and _says_nothing_more(rows, keys[-1]):
        keys.pop()
    for depth, field in enumerate(keys[:-1]):
        outer, inner = keys[:depth], keys[depth + 1 :]
        if all(row[field] for row in rows):
            continue
        written = [tuple(row[key] for key in (*outer, field)) for row in rows if not is_total(row[field])]
        if len(set(written)) < len(written):
            continue  # Every row has its own, so a blank marks a total.
        for above, row in pairwise(rows):
            if not row[field] and any(row[key] for key in inner) and all(row[key] == above[key] for key in outer):
                row.cells[field] = above[field]


def _says_nothing_more(rows: Sequence[Row], field: str) -> bool:
    return field in IDS or len({row[field] for row in rows if not is_total(row[field])}) < 2


def _not_an_export(path: Path, rows: Sequence[Sequence[str]], own: Mapping[str, str]) -> InputError:
    if not rows:
        return NotAnExportError("is empty.", fix=HOW_TO_EXPORT, file=path)
    if any(_PIVOT.search(cell) for row in rows for cell in row):
        return NotAnExportError(
            "this is a spreadsheet's pivot table, not an Ads Manager export: it has no Reach column.",
            fix=f"Use the export that it was made from. {HOW_TO_EXPORT}",
            file=path,
        )
    # The cells are not shown: a people file given by mistake would put names in the message.
    has_reach = any("reach" in _positions(row, own) for row in rows)
    lacks = "campaign, ad set or ad name beside its Reach" if has_reach else "Reach column beside an ad's name"
    return NotAnExportError(
        f"this is not an Ads Manager export that can be read: it has no {lacks}.",
        fix=f"{HOW_TO_EXPORT} If its headers are not in English, Spanish, German or French, name them, as in "
        '--column reach=Copertura --column gender=Genere --column "ad=Nome dell\'inserzione".',
        file=path,
    )


def _listed(cells: Sequence[str]) -> str:
    return ", ".join(f'"{cell}"' for cell in cells)
