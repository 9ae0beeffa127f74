"""Text, workbooks and Parquet files as tables of text under a header."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from zipfile import BadZipFile, ZipFile

import polars as pl

from auditor.errors import InputError
from auditor.files import limits
from auditor.files.ahead import ahead
from auditor.files.encoding import Decoder
from auditor.files.fixed import fixed_frames
from auditor.files.lines import whole_lines
from auditor.files.records import Row, RowFormat, rows_frame
from auditor.files.separators import candidate_separators
from auditor.files.sources import ZIP_MARK, Source
from auditor.files.workbook import Worksheet, is_workbook, read_sheets
from auditor.people.choices import Choices
from auditor.people.columns import Columns
from auditor.people.recognition import Recognised, find_header, recognise, usual_width, with_header

HEADER_WITHIN_LINES = 200
_MANY_COLUMNS = 20
_HEAD_BYTES = 65_536
_BATCH_ROWS = 100_000
_BATCH_CELLS = 1_100_000
_UNREADABLE = re.compile(
    rb"\xd0\xcf\x11\xe0|%PDF-|7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{257}ustar", re.S
)

Report = Callable[[int], None]


@dataclass(frozen=True)
class PeopleTable:
    source: Source
    found: Recognised
    header: Sequence[str]
    """At the width of the rows. Empty if none was recognised."""
    frames: Callable[[Sequence[int], Report], Iterator[pl.DataFrame]]
    """The columns at some positions, in the form of `rows_frame`."""
    decoder: Decoder | None = None
    doubtful: Collection[int] = ()
    """As in `RowFormat`. It fills as the frames are read."""

    @property
    def columns(self) -> Columns:
        return self.found.columns

    @property
    def name(self) -> str:
        return self.columns.file


def batch_rows(width: int) -> int:
    return min(_BATCH_ROWS, _BATCH_CELLS // width)


def open_tables(source: Source, choices: Choices) -> list[PeopleTable]:
    """The tables in a file, which is told by its content and not its name."""
    start = next(source.chunks(size=_HEAD_BYTES), b"")
    if start.startswith(b"PAR1"):
        tables = [_parquet_table(source, choices)]
    elif start.startswith(ZIP_MARK):
        tables = [_sheet_table(source, sheet, choices) for sheet in _sheets(source)]
    elif _UNREADABLE.match(start):
        raise InputError(
            "this kind of file cannot be read: it is an old or locked workbook, a PDF, or an archive that is no zip.",
            fix="Unpack it, or save it as CSV or xlsx.",
            file=source.name,
        )
    else:
        tables = [_text_table(source, choices)]
    if any(len(table.header) > limits.COLUMNS for table in tables):
        raise limits.too_large(source.name, "the table", limits.COLUMNS, "columns")
    return tables


def _text_table(source: Source, choices: Choices) -> PeopleTable:
    decoder = Decoder(source.name, choices.encoding)
    lines: list[str] = []
    for block in whole_lines(decoder.utf8(source.chunks(size=_HEAD_BYTES)), source.name):
        lines += block.decode().split("\n")[:-1]
        if len(lines) >= HEADER_WITHIN_LINES or sum(map(len, lines)) > limits.LINE_BYTES:
            break
    del lines[HEADER_WITHIN_LINES:]
    readings = {separator: _head_rows(lines, separator) for separator in candidate_separators("\n".join(lines[:2]))}
    separator = max(readings, key=lambda separator: (*_promise(readings[separator], choices), separator == "\t"))
    found = recognise(source.name, readings[separator], choices, lines=lines)
    layout, header = found.columns.layout, _fitted(found.columns.header, found.columns.sample)
    # Whoever saves such a file again, with commas or in quotes, quotes it by the rules.
    quoted = layout.quoted or separator in ",;" or any(line.startswith('"') for line in lines[found.skip :][:1])
    row_format = RowFormat(source.name, separator, quoted=quoted, width=len(header))

    def frames(positions: Sequence[int], report: Report) -> Iterator[pl.DataFrame]:
        blocks = whole_lines(decoder.utf8(source.chunks(report)), source.name)
        if found.length:
            return fixed_frames(ahead(blocks), layout.starts, positions, length=found.length, shortest=layout.shortest)
        return row_format.frames(blocks, positions, skip=found.skip)

    return PeopleTable(source, found, header, frames, decoder, row_format.doubtful)


def _promise(rows: Sequence[Row], choices: Choices) -> tuple[int, ...]:
    """How well a separator splits a file. One cell that looks like a header says less than many columns do."""
    score, _, header = find_header(rows, choices)
    width = usual_width(rows)
    return score if score > 1 else 0, width >= _MANY_COLUMNS, score, len(header) or width


def _head_rows(lines: Sequence[str], separator: str) -> list[Row]:
    rows, done = [], 0
    while done < len(lines):
        reader = csv.reader((f"{line}\n" for line in lines[done:]), delimiter=separator, strict=True)
        try:
            cells, done = next(reader), done + reader.line_num
        except csv.Error:
            cells, done = [cell.strip('"\r') for cell in lines[done].split(separator)], done + 1
        rows.append((done, cells))
    return rows


def _fitted(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Sequence[str]:
    """The header at the width of most rows, if the two differ only by separators at the end of a line."""
    if not header or not rows:
        return header
    width, count = Counter(map(len, rows)).most_common(1)[0]
    beyond = [*header[width:], *(cell for cells in rows if len(cells) == width for cell in cells[len(header) :])]
    if count <= len(rows) / 2 or "".join(beyond).strip():
        return header
    return [*header[:width], *[""] * (width - len(header))]


def _sheets(source: Source) -> list[Worksheet]:
    data = _whole(source)
    with suppress(BadZipFile), ZipFile(io.BytesIO(data)) as archive:
        if not is_workbook(archive):
            raise InputError(
                "this zip lies too deep in other archives.", fix="Unpack the outer one first.", file=source.name
            )
    return read_sheets(data, file=source.name)


def _sheet_table(source: Source, sheet: Worksheet, choices: Choices) -> PeopleTable:
    head = list(enumerate(islice(sheet.rows(), HEADER_WITHIN_LINES), start=1))
    found = recognise(f"{source.name}, sheet {sheet.name}", head, choices, ragged=True)
    header, skip = found.columns.header, found.skip
    width = max([len(header), *map(len, found.columns.sample)]) if header else 0

    def frames(positions: Sequence[int], _: Report) -> Iterator[pl.DataFrame]:
        rows = (
            (line, cells + [""] * (width - len(cells)))
            for line, cells in enumerate(sheet.rows(), start=1)
            if line > skip and "".join(cells).strip()
        )
        while batch := list(islice(rows, batch_rows(width))):
            yield rows_frame(batch, width, positions)

    return PeopleTable(source, found, [*header, *[""] * (width - len(header))], frames)


def _parquet_table(source: Source, choices: Choices) -> PeopleTable:
    content: Path | bytes = source.path if source.is_plain() else _whole(source)
    with _parquet_explained(source):
        scan = pl.scan_parquet(content, glob=False, hive_partitioning=False)
        schema = scan.collect_schema()
        count = scan.select(pl.len()).collect().item()
        head = scan.head(HEADER_WITHIN_LINES).select(_as_string(pl.nth(at), t) for at, t in enumerate(schema.dtypes()))
        sample = list(map(list, head.collect().fill_null("").rows()))

    def frames(positions: Sequence[int], report: Report) -> Iterator[pl.DataFrame]:
        cells = scan.select(_as_string(pl.nth(at), schema.dtypes()[at]).alias(str(at)) for at in positions)
        done = 0
        with _parquet_explained(source):
            for frame in cells.collect_batches(chunk_size=batch_rows(len(positions))):
                longest = frame.select(pl.max_horizontal(pl.all().str.len_chars().max())).item() or 0
                if longest > limits.FIELD_CHARACTERS:
                    raise limits.too_large(source.name, "a field", limits.FIELD_CHARACTERS, "characters")
                yield frame.with_columns(line=pl.int_range(done + 1, done + len(frame) + 1), malformed=False)
                done += len(frame)
                report(source.size * done // max(count, 1))

    return PeopleTable(source, with_header(source.name, schema.names(), sample, choices), schema.names(), frames)


def _as_string(column: pl.Expr, dtype: pl.DataType) -> pl.Expr:
    if dtype == pl.Binary:
        return column.map_batches(lambda cells: pl.Series(map(_text, cells), dtype=pl.String), pl.String)
    if dtype.is_nested() or dtype == pl.Duration:
        return column.map_batches(lambda cells: pl.Series(map(str, cells.to_list()), dtype=pl.String), pl.String)
    return (column.fill_nan(None) if dtype.is_float() else column).cast(pl.String)


def _text(cell: bytes | None) -> str | None:
    return None if cell is None else cell.decode(errors="replace")


@contextmanager
def _parquet_explained(source: Source) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise InputError(
            "this Parquet file is damaged, or has a column that is not text, numbers or dates.",
            fix="Copy it again, or write it again with plain columns.",
            file=source.name,
        ) from None


def _whole(source: Source) -> bytes:
    """For the formats that cannot be streamed out of an archive."""
    data = bytearray()
    for chunk in source.chunks():
        data += chunk
        limits.check_expansion(source.name, packed=len(data), unpacked=len(data), most=limits.WORKBOOK_BYTES)
    return bytes(data)
