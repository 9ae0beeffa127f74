"""A table that the page shows rounded and that a CSV file holds in full."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from auditor.files.formulas import as_text
from auditor.visible import visible

Value = str | float | None


@dataclass(frozen=True)
class Column:
    heading: str
    shown: Callable[[Any], str] | None = None
    """How the page shows a number. None for text."""


@dataclass(frozen=True)
class Sheet:
    name: str
    """Its file's name, without the ending."""
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    mark: str

    def shown_rows(self) -> Iterator[list[tuple[str, bool]]]:
        """Each cell's text, and whether it is a number."""
        for row in self.rows:
            yield [
                ("–" if value is None else (column.shown or str)(value), column.shown is not None)
                for column, value in zip(self.columns, row, strict=True)
            ]

    def to_csv(self) -> bytes:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow([as_text(visible(column.heading)) for column in self.columns] + ["Status"] * bool(self.mark))
        for row in self.rows:
            cells = [as_text(visible(value)) if isinstance(value, str) else value for value in row]
            writer.writerow(cells + [self.mark] * bool(self.mark))
        # Excel takes a file for UTF-8 only if it has this mark.
        return text.getvalue().encode("utf-8-sig")
