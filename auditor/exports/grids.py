"""The ways in which a file's bytes can be read as rows of cells. The caller keeps the one that has a header."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from auditor.errors import InputError
from auditor.exports.saved_reply import Reply, is_json
from auditor.exports.vocabulary import ACCENTED_WORDS, tidy
from auditor.files.disk import read_up_to
from auditor.files.encoding import Decoder
from auditor.files.limits import LINE_BYTES
from auditor.files.separators import candidate_separators
from auditor.files.sources import ZIP_MARK
from auditor.files.workbook import read_sheets

LARGEST_FILE = 50_000_000
TITLE_ROWS = 100
MOST_ROWS = 250_000
MOST_COLUMNS = 1_000
_SHEET_WIDTH = 16_384
"""A spreadsheet can pad a row with this many blank cells."""
_SMALLER = "Check that this is the file that you meant, or export only the audit's ads, with fewer columns."
_CODE_PAGES = ("mac-roman", "cp850", "cp1250", "cp1251", "cp1253", "cp1254", "cp932", "gb18030", "big5", "cp949")
_SAMPLE_BYTES = 1_000_000
_TEXT_LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")
_COUNT = re.compile(r"\s*+\d[\d.,'\s]*+")
_AGAIN = "Export the table again, and give the file as it was downloaded."

Line = tuple[int, list[str]]
"""A row's number, as an editor or a spreadsheet shows it, and its cells."""


@dataclass
class Grid:
    path: Path
    lines: Iterator[Line]
    sheet: str | None = None
    hidden: bool = False
    separator: str | None = None
    unterminated: bool = False
    """The text has no final line break, so its last row may be where a download broke off."""
    ends_quoted: bool = False
    quote_open: bool = False
    """The text ran out inside the quotes of the last row that was read."""
    own_warnings: tuple[str, ...] = ()

    def body(self, width: int, *, count_at: int) -> Iterator[Line]:
        """The rows below a header, unless one may have its cells under the wrong columns, hide another or be cut."""
        number, cells, previous = 0, [""] * width, width
        for line in self.lines:
            previous = len(cells)
            number, cells = line
            if self.separator and _encloses_a_row(cells, self.separator, count_at):
                raise InputError(
                    f"a quote in row {number} runs on over a line break and takes in what looks like a row of figures.",
                    fix=f"{_AGAIN} If that cell really has several lines, choose xlsx.",
                    file=self.path,
                )
            if self.separator and any(map(str.strip, cells[width:])):
                raise InputError(
                    f"row {number} has more cells than the header, so they cannot be matched to their columns.",
                    fix=_AGAIN,
                    file=self.path,
                )
            yield number, (cells + [""] * (width - len(cells)))[:width]
        if self.quote_open or (self.unterminated and 1 < len(cells) < min(width, previous)):
            raise InputError(f"is cut short in row {number}.", fix=_AGAIN, file=self.path)

    def warnings(self, number: int, *, ends_in_figure: bool) -> tuple[str, ...]:
        """Nothing shows whether the last figure of a text is whole, unless a quote or a line break follows it."""
        if not self.unterminated or self.ends_quoted or not ends_in_figure:
            return self.own_warnings
        return (
            f"has no line break after its last figure, in row {number}. If it was cut short, that figure is wrong.",
        )


def read_grids(path: Path, *, encoding: str | None, expected: Sequence[str]) -> list[Grid]:
    """A grid for each sheet of a workbook, for each separator that a text might have, or for a saved reply."""
    data = _contents(path)
    if data.startswith(ZIP_MARK):
        sheets = read_sheets(data, file=str(path), hidden=True)
        return [Grid(path, _limited(enumerate(each.rows(), 1), path), each.name, each.hidden) for each in sheets]
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "this is an old .xls workbook, or has a password.", fix="Save it as xlsx or CSV, with none.", file=path
        )
    if is_json(data):
        return [_reply_grid(Reply(_text(data, path, encoding, expected), path))]
    # Looking at the bytes first saves making copies of a file that is one huge line.
    for start in range(0, len(data) - 4 * LINE_BYTES, 4 * LINE_BYTES):
        if all(data.find(end, start, start + 4 * LINE_BYTES) < 0 for end in (b"\n", b"\r")):
            raise _too_wide("a row", path)
    text = _text(data, path, encoding, expected)
    if max(text.count("\n"), text.count("\r")) > MOST_ROWS:
        raise _too_long(path)
    blank = Grid(path, iter(()), unterminated=not text.endswith(("\n", "\r")), ends_quoted=text.endswith('"'))
    grids = [replace(blank, separator=separator) for separator in candidate_separators(text)]
    for grid in grids:
        grid.lines = _limited(_split(text, grid), path)
    return grids


def _reply_grid(reply: Reply) -> Grid:
    """Its keys are the header, and its rows count from 1."""
    records = list(islice(reply.records(), MOST_ROWS + 1))
    if len(records) > MOST_ROWS:
        raise _too_long(reply.path)
    keys = list(dict.fromkeys(chain.from_iterable(records)))
    # Rows that each have keys of their own would make a small file into a huge table.
    if len(keys) > MOST_COLUMNS or len(keys) * len(records) > LARGEST_FILE:
        cause = f"is over the limit of {MOST_COLUMNS:,} keys or {LARGEST_FILE:,} cells for a table."
        raise InputError(cause, fix=_SMALLER, file=reply.path)
    rows = chain([keys] if keys else [], ([record.get(key, "") for key in keys] for record in records))
    return Grid(reply.path, enumerate(rows), own_warnings=tuple(reply.warnings()))


def _contents(path: Path) -> bytes:
    data = read_up_to(path, LARGEST_FILE, fix="Check the file's name.")
    if data is None:
        raise InputError(f"is over the limit of {LARGEST_FILE // 10**6} MB for a table.", fix=_SMALLER, file=path)
    return data


def _text(data: bytes, path: Path, encoding: str | None, expected: Sequence[str]) -> str:
    """A code page leaves no mark, so take the one that spells the most of the words that should be there."""
    decoder = Decoder(str(path), encoding)
    text = b"".join(decoder.utf8([data])).decode()
    if not decoder.assumed_western:
        return text
    words = {tidy(word).casefold() for word in (*ACCENTED_WORDS, *expected) if not word.isascii()}

    def spelled(candidate: str) -> int:
        sample = candidate[:_SAMPLE_BYTES].casefold()
        return sum(word in sample for word in words)

    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            text = max(text, data.decode(page), key=spelled)
    return text


def _split(text: str, grid: Grid) -> Iterator[Line]:
    number, start, exhausted = 1, 0, False

    def lines() -> Iterator[str]:
        nonlocal start, exhausted
        for count, line in enumerate(_TEXT_LINE.finditer(text), 1):
            start = line.start() if count == number else start
            if line.end() - start > LINE_BYTES:
                raise _too_wide(f"row {number}", grid.path)
            yield line[0]
        exhausted = True

    reader = csv.reader(lines(), delimiter=grid.separator or ",", skipinitialspace=grid.separator != " ")
    try:
        for cells in reader:
            grid.quote_open = exhausted
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f"row {number} has a cell of over {csv.field_size_limit():,} characters, or a quote that is never closed.",
            fix=_AGAIN,
            file=grid.path,
        ) from None


def _encloses_a_row(cells: Sequence[str], separator: str, count_at: int) -> bool:
    """Whether a cell of several lines would put a number under the counts, had its quotes been ordinary characters."""
    for column, cell in enumerate(cells):
        if ("\n" in cell or "\r" in cell) and cell.count(separator) >= count_at:
            for line in (separator * column + cell).splitlines():
                fields = line.split(separator)
                if len(fields) > count_at and _COUNT.fullmatch(fields[count_at]):
                    return True
    return False


def _limited(lines: Iterator[Line], path: Path) -> Iterator[Line]:
    for count, (number, cells) in enumerate(lines, 1):
        if count > MOST_ROWS:
            raise _too_long(path)
        if len(cells) > _SHEET_WIDTH or any(cells[MOST_COLUMNS:]):
            raise InputError(f"row {number} is over the limit of {MOST_COLUMNS:,} columns.", fix=_SMALLER, file=path)
        if "".join(cells[:MOST_COLUMNS]).strip():
            yield number, cells[:MOST_COLUMNS]


def _too_long(path: Path) -> InputError:
    return InputError(f"is over the limit of {MOST_ROWS:,} rows for a table.", fix=_SMALLER, file=path)


def _too_wide(row: str, path: Path) -> InputError:
    return InputError(f"{row} is over the limit of {LINE_BYTES:,} characters.", fix=_SMALLER, file=path)
