"""Streaming the people in any number of files as cleaned frames."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import polars as pl

from auditor.design import YEAR
from auditor.errors import InputError
from auditor.files.ahead import ahead
from auditor.files.fixed import too_many_uneven
from auditor.files.records import too_many_malformed
from auditor.people.account import LayoutUsed, RowAccount, tally
from auditor.people.bundle import Bundle
from auditor.people.cleaning import Codebooks
from auditor.people.repeats import TOLD_APART_BY, SeenPeople, with_repeats_barred
from auditor.people.summary import advice_on, layout_used, warnings_on
from auditor.people.tables import PeopleTable, batch_rows
from auditor.people.unread import UnreadValues
from auditor.progress import SILENT, Progress

TOLERATED_MALFORMED = 5
TOLERATED_MALFORMED_SHARE = 0.02
_BATCH_BYTES = 32_000_000


@dataclass(frozen=True)
class Batch:
    table: PeopleTable
    cells: pl.DataFrame
    """`line` and `malformed`, and if every column was asked for, the cells as written, under their positions."""
    people: pl.DataFrame
    """The same rows cleaned, with `barred`. A malformed row is all null."""


class PeopleReader:
    """The tables of people in some bundles.

    A bundle that holds no table with the fields in `needs` is refused. `year` is the one in which ages are counted.
    """

    def __init__(
        self,
        bundles: Iterable[Bundle],
        *,
        needs: Collection[str] = (),
        year: int = YEAR,
        progress: Progress = SILENT,
    ) -> None:
        self._year = year
        self._progress = progress
        self._said: set[str] = set()
        self._parts = [(bundle, *bundle.with_people(needs)) for bundle in bundles]
        self.paths = {table.source.path for bundle, _, _ in self._parts for table in bundle.tables}
        """Every file on disk that was looked at, the skipped ones too."""
        self.tables = [table for _, tables, _ in self._parts for table in tables]

    @property
    def names(self) -> list[str]:
        """The files on disk that are read, without their folders."""
        return list(dict.fromkeys(table.source.path.name for table in self.tables))

    def has(self, field: str) -> bool:
        """Whether any table has a column for a field."""
        return any(table.columns.has(field) for table in self.tables)

    def batches(
        self, fields: Collection[str], account: RowAccount | None = None, *, task: str = "Reading people"
    ) -> Iterator[pl.DataFrame]:
        """The people who may enter an audience, in order. Repeats are sought only where a table shows some."""
        account = RowAccount() if account is None else account
        repeating, seen = any(table.columns.repeats_people for table in self.tables), SeenPeople()
        extra = [field for field in TOLD_APART_BY if repeating and field not in fields]
        for batch in self.every_row([*fields, *extra], account, task=task):
            people = with_repeats_barred(batch.people, seen) if repeating else batch.people
            account.left_out += tally(people["barred"])
            yield people.filter(pl.col("barred").is_null() & ~batch.cells["malformed"]).drop("barred", *extra)

    def every_row(
        self, fields: Collection[str], account: RowAccount, *, task: str, every_column: bool = False
    ) -> Iterator[Batch]:
        """Barred and malformed rows too. The account gets the rows read and the malformed ones."""
        wanted = list(dict.fromkeys([*fields, "barred"]))
        self._describe(wanted, account)
        unread = [UnreadValues(bundle.name) for bundle, _, _ in self._parts]
        with self._progress.task(task, total=sum(table.source.size for table in self.tables)) as report:
            yield from _accounted(ahead(self._all_batches(wanted, every_column, unread, report)), account)
        for (bundle, _, _), found in zip(self._parts, unread, strict=True):
            found.report(account, bundle.choices.how("FILE.toml"))
        for table in self.tables:
            if table.doubtful:
                account.note(
                    f"Quoted text of several lines was read as one field, though it may hold other rows: {table.name}, "
                    f"from line {', '.join(map(str, sorted(table.doubtful)))}. If those quotes are strays, remove them."
                )
        if any(table.decoder and table.decoder.assumed_western for table in self.tables):
            account.note("Text that is not UTF-8 was read as Windows-1252 (Latin-1). For another, give its encoding.")

    def _describe(self, fields: Collection[str], account: RowAccount) -> None:
        """Before the long wait, so that a wrong column can be put right."""
        for bundle, tables, skipped in self._parts:
            readings: list[LayoutUsed] = []
            for table in tables:
                reading = layout_used(table.columns, fields, bundle.name)
                for warning in warnings_on(table.found, reading):
                    account.warn(warning)
                if reading not in readings:
                    readings.append(reading)
                    self._say(self._progress.note, str(reading))
                    for advice in advice_on(table.columns, reading):
                        self._say(self._progress.warn, advice)
            account.readings += readings
            for note in skipped:
                account.note(note)

    def _say(self, say: Callable[[str], None], message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            say(message)

    def _all_batches(
        self, fields: list[str], every_column: bool, unread: list[UnreadValues], report: Callable[[float], None]
    ) -> Iterator[Batch]:
        done = 0
        for (_, tables, _), found in zip(self._parts, unread, strict=True):
            for table in tables:
                yield from self._read(table, fields, every_column, found, partial(_report_after, report, done))
                done += table.source.size

    def _read(
        self,
        table: PeopleTable,
        fields: list[str],
        every_column: bool,
        unread: UnreadValues,
        report: Callable[[int], None],
    ) -> Iterator[Batch]:
        found = table.columns.positions(fields)
        positions = range(len(table.header)) if every_column else sorted({0, *found.values()})
        codebooks: Codebooks = {}
        for frame in ahead(_regrouped(table.frames(positions, report))):
            cells = _without_headers(frame, table.header, positions) if len(found) > 1 else frame
            if cells.is_empty():
                continue
            written = pl.DataFrame({"line": cells["line"]} | {column: cells[str(at)] for column, at in found.items()})
            if cells["malformed"].any():
                written = written.select("line", pl.when(~cells["malformed"]).then(pl.exclude("line")).name.keep())
            people = table.columns.cleaned(written, [*fields, "status"], self._year, codebooks)
            _check_probabilities(table, people, cells["line"])
            unread.add(table.columns, written, people)
            yield Batch(table, cells if every_column else cells.select("line", "malformed"), people.drop("status"))


def _without_headers(cells: pl.DataFrame, header: Sequence[str], positions: Sequence[int]) -> pl.DataFrame:
    """Files that were joined end to end repeat their header."""
    if header[0] and not (cells["0"] == header[0]).any():
        return cells
    return cells.filter(~pl.all_horizontal(pl.col(str(at)).fill_null("") == header[at] for at in positions))


def _regrouped(frames: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """A block of a wide file has few rows, and each batch has a fixed cost in every later stage."""
    held: list[pl.DataFrame] = []
    for frame in frames:
        held.append(frame)
        rows_with_next = sum(map(len, held)) + len(frame)
        if rows_with_next > batch_rows(frame.width) or sum(f.estimated_size() for f in held) > _BATCH_BYTES:
            # Neither the parts nor the batch stay alive here while the batch is in use.
            held = [pl.concat(held, rechunk=True)]
            yield held.pop()
    if held:
        yield pl.concat(held, rechunk=True)


def _report_after(report: Callable[[float], None], done: int, more: int) -> None:
    report(done + more)


def _accounted(batches: Iterator[Batch], account: RowAccount) -> Iterator[Batch]:
    read = malformed = 0
    for batch in batches:
        lines = batch.cells.filter("malformed")["line"]
        read += len(batch.cells)
        malformed += len(lines)
        if malformed > TOLERATED_MALFORMED + TOLERATED_MALFORMED_SHARE * read:
            table, count = batch.table, f"{malformed:,} of the first {read:,}"
            if table.found.length:
                raise too_many_uneven(table.name, count, lines.to_list(), table.found.length)
            raise too_many_malformed(table.name, count, lines.to_list(), len(table.header))
        account.read += len(batch.cells)
        account.locate_malformed(batch.table.name, lines)
        yield batch


def _check_probabilities(table: PeopleTable, people: pl.DataFrame, lines: pl.Series) -> None:
    for column in people.select(pl.col("^p_.*$")):
        outside = lines.filter(~column.is_between(0, 1))
        if len(outside):
            raise InputError(
                f"{column.name} is not between 0 and 1 in line {outside[0]:,}.",
                fix="If the column holds percentages, divide it by 100.",
                file=table.name,
            )
