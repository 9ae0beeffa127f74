"""Streaming the people in any number of files as cleaned frames."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from dataclasses import field as default
from functools import partial
from pathlib import Path

import polars as pl

from auditor.design import YEAR
from auditor.errors import InputError
from auditor.files.ahead import ahead
from auditor.files.records import too_many_malformed
from auditor.files.sources import find_sources
from auditor.people import florida
from auditor.people.account import Account, tally
from auditor.people.cleaning import clean, has_field, made_from
from auditor.people.headers import check_mapping, mapped_positions, mapping_fix, position_of
from auditor.people.labels import is_unrecorded
from auditor.people.tables import HEADER_WITHIN_LINES, Table, batch_rows, open_tables
from auditor.progress import SILENT, Progress

TOLERATED_MALFORMED = 5
TOLERATED_MALFORMED_SHARE = 0.02
_BATCH_BYTES = 32_000_000
_LABEL_FORMS = {
    "race": "white, black, hispanic, asian, native or other",
    "gender": "female or male",
    "birth_year": "the year with four digits",
}


@dataclass(frozen=True)
class PeopleFile:
    """A file, folder or zip, with the settings that are its own."""

    path: Path
    layout: str | None = None
    state: str | None = None
    columns: Mapping[str, str] = default(default_factory=dict)
    encoding: str | None = None


@dataclass(frozen=True)
class Batch:
    table: Table
    cells: pl.DataFrame
    """As written, under their positions, with `line` and `malformed`."""
    people: pl.DataFrame
    """The same rows cleaned, with `barred`. A malformed row is all null."""


class People:
    """The tables of people under some paths. Opening reads only their headers.

    A path that holds no table with the fields in `needs` is refused. `columns` maps our name for a column to the
    file's header; without `check_columns` it may name headers that none of these files has. `year` is the one in
    which ages are counted.
    """

    def __init__(
        self,
        paths: Iterable[Path | PeopleFile],
        *,
        needs: Collection[str] = (),
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        layout: str | None = None,
        check_columns: bool = True,
        year: int = YEAR,
        progress: Progress = SILENT,
    ) -> None:
        self._columns = columns or {}
        self._year = year
        self._progress = progress
        self._notes: dict[str, str] = {}
        check_mapping(self._columns)
        found = [
            [
                t
                for source in find_sources(file.path)
                for t in open_tables(source, self._columns, file.encoding or encoding)
            ]
            for file in (path if isinstance(path, PeopleFile) else PeopleFile(path, layout) for path in paths)
        ]
        opened = [table for tables in found for table in tables]
        if check_columns:
            self._check_mapped_headers(opened)
        self.paths = {table.source.path for table in opened}
        """Every file on disk that was looked at, the skipped ones too."""
        self.tables = [table for tables in found for table in self._with_people(tables, needs)]

    @property
    def names(self) -> list[str]:
        """The files on disk that are read, without their folders."""
        return list(dict.fromkeys(table.source.path.name for table in self.tables))

    def has(self, field: str) -> bool:
        """Whether any table has a column for a field."""
        return any(self._has(table, field) for table in self.tables)

    def lacking(self, field: str) -> list[str]:
        """Those of `names` that have a table with no column for a field."""
        return list(dict.fromkeys(table.source.path.name for table in self.tables if not self._has(table, field)))

    def batches(
        self, fields: Collection[str], account: Account | None = None, *, task: str = "Reading people"
    ) -> Iterator[pl.DataFrame]:
        """The people who may enter an audience, in order."""
        account = Account() if account is None else account
        for batch in self.every_row(fields, account, task=task):
            account.left_out += tally(batch.people["barred"])
            yield batch.people.filter(pl.col("barred").is_null() & ~batch.cells["malformed"]).drop("barred")

    def every_row(
        self, fields: Collection[str], account: Account, *, task: str, every_column: bool = False
    ) -> Iterator[Batch]:
        """Barred and malformed rows too. The account gets the rows read and the malformed ones."""
        wanted = list(dict.fromkeys([*fields, "barred"]))
        self._warn_of_gaps(wanted)
        with self._progress.task(task, total=sum(table.source.size for table in self.tables)) as report:
            yield from _accounted(ahead(self._all_batches(wanted, every_column, report)), account)
        for note in self._notes.values():
            account.note(note)
        if any(table.decoder and table.decoder.assumed_western for table in self.tables):
            account.note("Text that is not UTF-8 was read as Windows-1252 (Latin-1). For another, give its encoding.")

    def _warn_of_gaps(self, fields: Collection[str]) -> None:
        """A header that went unrecognised would otherwise show only as poorer estimates."""
        for field in ("first_key", "zip"):
            lacking = [table for table in self.tables if field in fields and not self._has(table, field)]
            if lacking:
                column = made_from(field)[0]
                self._progress.warn(
                    f"{lacking[0].name} has no known header for {column}. "
                    f"If there is such a column, name it with {mapping_fix(column)}."
                )

    def _all_batches(self, fields: list[str], every_column: bool, report: Callable[[float], None]) -> Iterator[Batch]:
        done = 0
        for table in self.tables:
            yield from self._read(table, fields, every_column, partial(_report_after, report, done))
            done += table.source.size

    def _read(
        self, table: Table, fields: list[str], every_column: bool, report: Callable[[int], None]
    ) -> Iterator[Batch]:
        found = self._positions(table, fields)
        positions = range(len(table.header)) if every_column else sorted({0, *found.values()})
        for frame in ahead(_regrouped(table.frames(positions, report))):
            # Files that were joined end to end repeat their header.
            repeats = pl.all_horizontal(pl.col(str(at)).fill_null("") == table.header[at] for at in positions)
            cells = frame.filter(~repeats) if len(found) > 1 else frame
            if cells.is_empty():
                continue
            written = cells.select(
                "line", *(pl.when(~pl.col("malformed")).then(str(at)).alias(column) for column, at in found.items())
            )
            if florida.has_layout(table.header):
                written = florida.decoded(written)
            people = clean(written, fields, year=self._year)
            _check_probabilities(table, people, cells["line"])
            self._note_unread_labels(table, written, people)
            yield Batch(table, cells, people)
        self._note_doubtful_quotes(table)

    def _note_doubtful_quotes(self, table: Table) -> None:
        if table.doubtful:
            self._notes[f"quotes in {table.name}"] = (
                f"Quoted text of several lines was read as one field, though it may hold other rows: {table.name}, "
                f"from line {', '.join(map(str, sorted(table.doubtful)))}. If those quotes are strays, remove them."
            )

    def _note_unread_labels(self, table: Table, written: pl.DataFrame, people: pl.DataFrame) -> None:
        for field, forms in _LABEL_FORMS.items():
            if field in people and field in written and field not in self._notes:
                empty = written.select("line", field).filter(people[field].is_null()).unique(field, keep="first")
                if line := empty.filter(~is_unrecorded(pl.col(field))).select(pl.min("line")).item():
                    self._notes[field] = (
                        f"Some values of {field} were not understood and count as unrecorded, "
                        f"first in {table.name}, line {line}. Write {forms}."
                    )

    def _positions(self, table: Table, fields: Collection[str]) -> dict[str, int]:
        columns = (column for field in fields for column in made_from(field))
        positions = {column: position_of(column, table.header, self._columns, file=table.name) for column in columns}
        return {column: position for column, position in positions.items() if position is not None}

    def _has(self, table: Table, field: str) -> bool:
        return has_field(field, self._positions(table, [field]))

    def _check_mapped_headers(self, tables: list[Table]) -> None:
        """A mapping may be meant for only some of the files, but one that fits none is a mistake."""
        for field, header in self._columns.items():
            if any(table.header for table in tables) and not any(mapped_positions(t.header, header) for t in tables):
                raise InputError(
                    f'there is no column "{header}", which was given for {field}.',
                    fix="Give the header as the file spells it, or the column's number.",
                    file=tables[0].name,
                )

    def _with_people(self, tables: list[Table], needs: Collection[str]) -> list[Table]:
        usable, refusals = [], []
        for table in tables:
            missing = [made_from(field)[0] for field in needs if not self._has(table, field)]
            if table.header and not missing:
                usable.append(table)
            else:
                refusals.append(_lacking(table, missing[0] if missing else "last_name"))
        if refusals and not usable:
            raise refusals[0]
        self._notes |= {str(refusal.file): f"Skipped {refusal.file}: {refusal.cause}" for refusal in refusals}
        return usable


def _regrouped(frames: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """A block of a wide file has few rows, and each batch has a fixed cost in every later stage."""
    held: list[pl.DataFrame] = []
    for frame in frames:
        held.append(frame)
        if sum(map(len, held)) >= batch_rows(frame.width) or sum(f.estimated_size() for f in held) > _BATCH_BYTES:
            yield pl.concat(held, rechunk=True)
            held = []
    if held:
        yield pl.concat(held, rechunk=True)


def _report_after(report: Callable[[float], None], done: int, more: int) -> None:
    report(done + more)


def _lacking(table: Table, column: str) -> InputError:
    # The first row is not quoted, since it may be a person.
    if table.header:
        cause = f"there is no column for {column}."
    else:
        cause = f"it is empty, or has no known header such as {column} in its first {HEADER_WITHIN_LINES} lines."
    return InputError(
        cause, fix=f"Name the column by its header or number, with {mapping_fix(column)}.", file=table.name
    )


def _accounted(batches: Iterator[Batch], account: Account) -> Iterator[Batch]:
    read = malformed = 0
    for batch in batches:
        lines = batch.cells.filter("malformed")["line"]
        read += len(batch.cells)
        malformed += len(lines)
        if malformed > TOLERATED_MALFORMED + TOLERATED_MALFORMED_SHARE * read:
            count = f"{malformed:,} of the first {read:,}"
            raise too_many_malformed(batch.table.name, count, lines.to_list(), len(batch.table.header))
        account.read += len(batch.cells)
        account.locate_malformed(batch.table.name, lines)
        yield batch


def _check_probabilities(table: Table, people: pl.DataFrame, lines: pl.Series) -> None:
    for column in people.select(pl.col("^p_.*$")):
        outside = lines.filter(~column.is_between(0, 1))
        if len(outside):
            raise InputError(
                f"{column.name} is not between 0 and 1 in line {outside[0]:,}.",
                fix="If the column holds percentages, divide it by 100.",
                file=table.name,
            )
