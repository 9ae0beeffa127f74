"""Finding the table in an export, whatever its platform, language and layout."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path

from auditor.errors import InputError
from auditor.exports.contents import holds_result_types, require_in_place, unread_warnings
from auditor.exports.date_forms import read_period
from auditor.exports.export import Export, Row, UnsuitedError
from auditor.exports.grids import TITLE_ROWS, Grid, read_grids
from auditor.exports.number_forms import is_number
from auditor.exports.vocabulary import (
    BREAKDOWNS,
    DATES,
    FIGURES,
    IDS,
    NAMES,
    SPLITS,
    age_of,
    dialect_of,
    fold,
    gender_letters,
    gender_of,
    is_total,
    named_columns,
    says_total,
    tidy,
    without_note,
)

_KEYS = (*NAMES, *IDS, *BREAKDOWNS, *SPLITS)
"""The columns that say what a row is about."""
_MEASURES = ("reach", "impressions")
_RAW_SHEET = re.compile("raw|rohdaten|sinprocesar|brut")
_ENGLISH = re.compile("(?:campaign|ad|adset|adgroup)s?(?:name|id)?")
_PIVOT = re.compile(r"^(sum|summe|suma|somme|soma|count|average) (-|of|von|de) |^row labels$", re.IGNORECASE)

_Rows = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Reading:
    """What the user can say about how to read a file."""

    columns: Sequence[str] = ()
    """Each is FIELD=HEADER."""
    encoding: str | None = None

    def flags(self) -> list[str]:
        """The options that would ask for this again."""
        options = [*(("--column", column) for column in self.columns), ("--encoding", self.encoding)]
        return [word for flag, value in options if value for word in (flag, value)]


def read_export(path: Path, reading: Reading, *, expected: Sequence[str] = ()) -> Export:
    """`expected` has names that should be in the file, which can tell its code page."""
    own = named_columns(reading.columns)
    passed: list[Sequence[str]] = []
    found: list[tuple[Grid, _Rows]] = []
    for grid in read_grids(path, encoding=reading.encoding, expected=[*expected, *own.values()]):
        raw = _RAW_SHEET.search(fold(grid.sheet or ""))
        top = []
        for _, cells in islice(grid.lines, TITLE_ROWS if raw or not grid.hidden else 0):
            top.append([tidy(cell) for cell in cells])
            fields = _positions(top[-1], own).keys()
            if fields & {*_MEASURES} and fields & {*NAMES, *IDS}:
                if raw or grid.sheet is None:
                    return _export(grid, top, own, passed)
                found.append((grid, top))
                break
        passed += top
    if not found:
        raise _not_an_export(path, passed, own)
    if len(found) > 1:
        raise InputError(
            f"several sheets hold figures: {', '.join(str(grid.sheet) for grid, _ in found)}.",
            fix="Save the one that you mean as a file of its own.",
            file=path,
        )
    return _export(*found[0], own, ())


def _positions(header: Sequence[str], own: Mapping[str, str]) -> dict[str, list[int]]:
    named, dialect = {fold(text): field for field, text in own.items()}, dialect_of(header)
    positions: dict[str, list[int]] = {}
    for index, text in enumerate(header):
        field = named.get(fold(text)) or named.get(fold(without_note(text)))
        if field is None and (field := dialect.field_of(text)) in own:
            continue
        # Headers such as "Result type" and "Result indicator" say one thing in two ways, so the first is enough.
        if field and (
            field not in positions or field in (*_KEYS, "reach") or fold(text) == fold(header[positions[field][0]])
        ):
            positions.setdefault(field, []).append(index)
    return positions


def _export(grid: Grid, top: _Rows, own: Mapping[str, str], earlier: _Rows) -> Export:
    """`top` has the titles, and then the header. The dates can be in the title of an `earlier` sheet."""
    *titles, header = (*(earlier if grid.sheet else ()), *top)
    positions = _positions(header, own)
    if absent := [text for field, text in own.items() if field not in positions]:
        raise UnsuitedError(
            f'has no column "{absent[0]}".', fix=f"Give --column one of: {_listed(header)}.", file=grid.path
        )
    read = {index for indexes in positions.values() for index in indexes}
    unread = {f"column {index}": index for index, text in enumerate(header) if text and index not in read}
    count_at = min(positions[field][0] for field in _MEASURES if field in positions)
    rows, cells = [], header
    for number, cells in grid.body(len(header), count_at=count_at):
        row = Row(number, {field: _agreed(grid, number, field, header, cells, at) for field, at in positions.items()})
        row.cells.update((key, cell) for key, at in unread.items() if not is_number(cell := tidy(cells[at])))
        rows.append(row)
    genders = {row["gender"] for row in rows}
    if "age" not in positions and any(map(age_of, genders)) and not any(map(gender_of, genders)):
        # A script's report from Google has one header for whichever breakdown was asked for.
        positions = {"age" if field == "gender" else field: indexes for field, indexes in positions.items()}
        for row in rows:
            row.cells["age"] = row.cells.pop("gender")
    typed = (key for key in unread if holds_result_types({row[key] for row in rows}))
    if "result_type" not in positions and (key := next(typed, None)):
        positions["result_type"] = [unread.pop(key)]
        for row in rows:
            row.cells["result_type"] = row.cells.pop(key, "")
    letters = gender_letters(genders)
    for row in rows if letters else ():
        row.cells["gender"] = letters.get(row["gender"].upper(), row["gender"])
    headers = {field: header[indexes[0]] for field, indexes in positions.items()}
    require_in_place(rows, headers, grid.path)
    nested = {key: at for key, at in unread.items() if at < count_at and _has_subtotals(rows, key)}
    keys = {field: indexes[0] for field, indexes in positions.items() if field in _KEYS} | nested
    _fill_merged(rows, sorted(keys, key=keys.__getitem__))
    last = max((index for index, cell in enumerate(cells) if cell), default=0)
    ends_in_figure = bool(rows) and any(last in positions.get(field, ()) for field in (*FIGURES, *DATES, "frequency"))
    unread_headers = {key: header[at] for key, at in unread.items()}
    foreign = bool(own) or not all(_ENGLISH.fullmatch(fold(headers[key])) for key in headers.keys() & {*NAMES, *IDS})
    return Export(
        file=str(grid.path),
        headers=headers,
        rows=tuple(rows),
        dialect=dialect_of(header),
        unread=unread_headers,
        nested=tuple(nested),
        letters=letters,
        period=next(filter(None, (read_period(cell) for title in titles for cell in title)), None),
        warnings=(
            *grid.warnings(rows[-1].number if rows else 0, ends_in_figure=ends_in_figure),
            *unread_warnings(rows, unread_headers, positions, foreign=foreign),
        ),
    )


def _agreed(grid: Grid, number: int, field: str, header: Sequence[str], cells: Sequence[str], at: Sequence[int]) -> str:
    """The cell of a column that may be there more than once."""
    if len(at) == 1:
        return tidy(cells[at[0]])
    values = [tidy(cells[index]) for index in at]
    if field in _KEYS:
        values = [value for value in values if not is_total(value)] or values[:1]
    if len({value.casefold() for value in values}) > 1:
        raise InputError(
            f'the column "{header[at[0]]}" is there more than once, and in row {number} the copies disagree: '
            f"{_listed(values)}.",
            fix="Export the table again, with that column once.",
            file=grid.path,
        )
    return values[0]


def _has_subtotals(rows: Sequence[Row], field: str) -> bool:
    values = {row[field] for row in rows}
    return any(map(says_total, values)) and not all(map(is_total, values))


def _fill_merged(rows: Sequence[Row], keys: list[str]) -> None:
    """A formatted report writes a name once, in a cell that is merged down over all of its rows."""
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
    several = len({row[field] for row in rows if not is_total(row[field])}) > 1
    return field in IDS or not (several or _has_subtotals(rows, field))


def _not_an_export(path: Path, rows: _Rows, own: Mapping[str, str]) -> InputError:
    dialect = dialect_of(cell for row in rows for cell in row)
    if not rows:
        return UnsuitedError("is empty.", fix=dialect.advice, file=path)
    if dialect.unusable:
        cause = f"this is a report from {dialect.name}, which cannot be used: {dialect.unusable}."
        return UnsuitedError(cause, fix=dialect.advice, file=path)
    if any(_PIVOT.search(cell) for row in rows for cell in row):
        return UnsuitedError(
            "this is a spreadsheet's pivot table, not an export: it has no Reach column.",
            fix=f"Use the export that it was made from. {dialect.advice}",
            file=path,
        )
    # The cells are not shown: a people file given by mistake would put names in the message.
    counted = any(_positions(row, own).keys() & {*_MEASURES} for row in rows)
    lacks = "campaign, ad set or ad name beside its figures" if counted else "Reach column, nor one of Impressions"
    return UnsuitedError(
        f"this is not an export that can be read: it has no {lacks}.",
        fix=f"{dialect.advice} If its headers are not in English, Spanish, German, French or Portuguese, name them, as "
        'in --column reach=Copertura --column gender=Genere --column "ad=Nome dell\'inserzione".',
        file=path,
    )


def _listed(cells: Sequence[str]) -> str:
    return ", ".join(f'"{cell}"' for cell in cells)
