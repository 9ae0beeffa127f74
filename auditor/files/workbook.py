"""The sheets of an xlsx workbook as rows of text."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, time
from typing import Any
from zipfile import ZipFile

from auditor.errors import InputError
from auditor.files import limits


@dataclass(frozen=True)
class Worksheet:
    file: str
    name: str
    hidden: bool
    _worksheet: Any

    def rows(self) -> Iterator[list[str]]:
        """Every row from the first, without its trailing blanks. A formula gives the value that was saved with it."""
        cells = 0
        with _explained(self.file):
            for number, values in enumerate(self._worksheet.iter_rows(values_only=True), start=1):
                cells += len(values)
                if number > limits.SHEET_ROWS:
                    raise limits.too_large(self.file, "a sheet", limits.SHEET_ROWS, "rows")
                if cells > limits.SHEET_CELLS:
                    raise limits.too_large(self.file, "a sheet", limits.SHEET_CELLS, "cells")
                row = [_text(value) for value in values]
                while row and not row[-1]:
                    row.pop()
                if max(map(len, row), default=0) > limits.FIELD_CHARACTERS:
                    raise limits.too_large(self.file, f"a field in row {number}", limits.FIELD_CHARACTERS, "characters")
                yield row


def is_workbook(archive: ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist()


def read_sheets(data: bytes, *, file: str, hidden: bool = False) -> list[Worksheet]:
    """The visible sheets, in order, or with `hidden` all of them."""
    import openpyxl  # Slow to import, and most runs meet no workbook.

    # It warns of every style and extension that it does not keep, none of which holds a value.
    warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
    with _explained(file):
        with ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        limits.check_expansion(file, packed=len(data), unpacked=unpacked, most=limits.WORKBOOK_BYTES)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets: list[Any] = [sheet for sheet in book.worksheets if hidden or sheet.sheet_state == "visible"]
    for sheet in sheets:
        # Some programs state a sheet's size wrongly, which would cut it short.
        sheet.reset_dimensions()
    return [Worksheet(file, sheet.title, sheet.sheet_state != "visible", sheet) for sheet in sheets]


@contextmanager
def _explained(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for damage: it lets out whatever the zip or the XML raised.
        raise InputError(
            "this workbook is damaged, or is not an xlsx file.",
            fix="Open it in a spreadsheet and save it again, as xlsx or CSV.",
            file=file,
        ) from None


def _text(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).upper()
        case float() if value.is_integer():
            return str(int(value))
        case datetime() if value.time() == time.min:
            return value.date().isoformat()
    return str(value)
