"""The ways in which a file's bytes can be read as rows of cells. The caller keeps the one that has a header."""

import csv
import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from auditor.errors import InputError
from auditor.exports.vocabulary import ACCENTED_WORDS, tidy
from auditor.files.disk import read_up_to
from auditor.files.encoding import Decoder
from auditor.files.separators import candidate_separators
from auditor.files.sources import ZIP_MARK
from auditor.files.workbook import read_sheets

LARGEST_FILE = 50_000_000
MOST_ROWS = 250_000
MOST_COLUMNS = 1_000
_SMALLER = "Export only the audit's ads, with fewer columns."
_CODE_PAGES = ("mac-roman", "cp850", "cp1250", "cp1251", "cp1253", "cp1254", "cp932", "gb18030", "big5", "cp949")
_SAMPLE_BYTES = 1_000_000

Line = tuple[int, list[str]]
"""A row's number, as an editor or a spreadsheet shows it, and its cells."""


@dataclass(frozen=True)
class Grid:
    lines: Iterator[Line]
    sheet: str | None = None
    separator: str | None = None
    unterminated: bool = False
    """The text has no final line break, so a short last row may be where a download broke off."""


def read_grids(path: Path, *, encoding: str | None, expected: Sequence[str]) -> list[Grid]:
    """A grid for each sheet of a workbook, or for each separator that a text might have."""
    data = _contents(path)
    if data.startswith(ZIP_MARK):
        sheets = read_sheets(data, file=str(path))
        return [Grid(_limited(enumerate(sheet.rows(), 1), path), sheet.name) for sheet in sheets]
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "this is an old .xls workbook, or has a password.", fix="Save it as xlsx or CSV, with none.", file=path
        )
    text = _text(data, path, encoding, expected)
    if text.count("\n") > MOST_ROWS:
        raise _too_long(path)
    unterminated = not text.endswith(("\n", "\r"))
    return [
        Grid(_limited(_split(text, separator, path), path), separator=separator, unterminated=unterminated)
        for separator in candidate_separators(text)
    ]


def _contents(path: Path) -> bytes:
    if path.is_dir():
        raise InputError(
            "this is a folder, not an export.", fix="Name one file, or give the folder to `auditor replay`.", file=path
        )
    data = read_up_to(path, LARGEST_FILE, fix="Check the file's name.")
    if data is None:
        raise InputError(f"is over the limit of {LARGEST_FILE // 10**6} MB for an export.", fix=_SMALLER, file=path)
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


def _split(text: str, separator: str, path: Path) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=separator != " ")
    number = 1
    try:
        for cells in reader:
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f"row {number} has a cell of over {csv.field_size_limit():,} characters, or a quote that is never closed.",
            fix="Export it again from Ads Manager, as CSV or xlsx.",
            file=path,
        ) from None


def _limited(lines: Iterator[Line], path: Path) -> Iterator[Line]:
    for count, (number, cells) in enumerate(lines, 1):
        if count > MOST_ROWS:
            raise _too_long(path)
        if any(cells[MOST_COLUMNS:]):
            raise InputError(f"row {number} is over the limit of {MOST_COLUMNS:,} columns.", fix=_SMALLER, file=path)
        if any(map(str.strip, cells[:MOST_COLUMNS])):
            yield number, cells[:MOST_COLUMNS]


def _too_long(path: Path) -> InputError:
    return InputError(f"is over the limit of {MOST_ROWS:,} rows for an export.", fix=_SMALLER, file=path)
