"""A table that the page and LaTeX show rounded, and that a CSV file holds in full."""

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, BinaryIO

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
    parts: Sequence["Sheet"] = ()
    """The tables that were joined into it, which are saved too."""
    baseline: str = ""
    """The one from which its distances are measured. A CSV file has no caption, so there it is in every row."""

    def shown_rows(self) -> Iterator[list[tuple[str, bool]]]:
        """Each cell's text, and whether it is a number."""
        for row in self.rows:
            yield [
                ("–" if value is None else (column.shown or str)(value), column.shown is not None)
                for column, value in zip(self.columns, row, strict=True)
            ]

    def to_csv(self) -> bytes:
        content = io.BytesIO()
        headings, rows = [column.heading for column in self.columns], self.rows
        if self.baseline:
            headings, rows = [*headings, "Baseline"], [(*row, self.baseline) for row in rows]
        write_csv(content, headings, rows, self.mark)
        return content.getvalue()


def joined(named: Iterable[tuple[str, Sheet]], heading: str) -> list[Sheet]:
    """Tables with one caption and one mark become one, with a first column that says whose each row is."""
    alike: dict[tuple[str, str], list[tuple[str, Sheet]]] = {}
    for name, sheet in named:
        if sheet.rows:
            alike.setdefault((sheet.caption, sheet.mark), []).append((name, sheet))

    def join(group: list[tuple[str, Sheet]]) -> Sheet:
        parts = [sheet for _, sheet in group]
        rows = [(name, *row) for name, sheet in group for row in sheet.rows]
        first = parts[0]
        return Sheet(f"{first.name}-joined", first.caption, [Column(heading), *first.columns], rows, first.mark, parts)

    return list(map(join, alike.values()))


def write_csv(file: BinaryIO, headings: Iterable[str], rows: Iterable[Iterable[Value]], mark: str) -> None:
    """No text in it runs as a formula. A mark is repeated in every row, so that it stays with any part."""
    # Excel takes a file for UTF-8 only if it starts with a byte-order mark.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file))
    writer.writerow([as_text(visible(heading)) for heading in headings] + (["Status"] if mark else []))
    status = [mark] if mark else []
    for row in rows:
        writer.writerow([as_text(visible(value)) if isinstance(value, str) else value for value in row] + status)
