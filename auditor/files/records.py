"""Splitting delimited text into rows, so that a bad line costs one row and never its neighbours.

Polars parses the lines that are plainly well formed, which is nearly all. The others are read here one by one.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.errors import InputError
from auditor.files import limits
from auditor.files.ahead import ahead
from auditor.files.lines import Flags, Lines

_MOST_DOUBTFUL = 5
_QUOTED_TEXT = r'[^"]*+(?:""[^"]*+)*+'

Row = tuple[int, list[str]]
"""The number of its line, and its cells."""


def rows_frame(rows: Sequence[Row], width: int, positions: Sequence[int]) -> pl.DataFrame:
    """The wanted cells, under their positions. What overflows a malformed row stays in its last cell."""

    def cell(cells: list[str], position: int) -> str:
        return ",".join(cells[position : position + 1 if position < width - 1 else None])

    return pl.DataFrame(
        [
            *(pl.Series(str(at), [cell(cells, at) or None for _, cells in rows], pl.String) for at in positions),
            pl.Series("line", [line for line, _ in rows], pl.Int64),
            pl.Series("malformed", [len(cells) != width for _, cells in rows], pl.Boolean),
        ]
    )


def too_many_malformed(file: str, count: str, lines: Sequence[int], width: int) -> InputError:
    return InputError(
        f"too many rows are malformed: {count} do not have {width} fields. "
        f"Some are in lines {', '.join(map(str, lines[:5]))}.",
        fix="Look there for a separator inside an unquoted field, or for two tables in one file, and save it again.",
        file=file,
    )


class RowFormat:
    """How one file's rows are written."""

    def __init__(self, file: str, separator: str, *, quoted: bool, width: int) -> None:
        self._file, self._separator, self._quoted, self._width = file, separator, quoted, width
        self.doubtful: set[int] = set()
        """The first few lines where a field of several lines was read that could also be rows between stray quotes."""
        mark = re.escape(separator)
        end = rf" *+(?={mark}|\Z)"
        # Quoted by the rules, quoted with undoubled quotes inside, or bare.
        self._field = re.compile(
            rf'{mark}(?: *+"({_QUOTED_TEXT})"{end}| *+"([^{mark}]*(?:{mark}[^"]*+)?)"{end}|([^{mark}]*))'
        )
        field = rf'(?:"{_QUOTED_TEXT}"|(?!")[^{mark}]*+)'
        self._ends_open = re.compile(rf'(?:{field}{mark})*+"{_QUOTED_TEXT}')
        self._ends_closed = re.compile(rf"(?:{field}{mark})*+{field}\r?")

    def frames(self, blocks: Iterable[bytes], positions: Sequence[int], *, skip: int) -> Iterator[pl.DataFrame]:
        """The rows after the first `skip` lines, without the empty ones, in the form of `rows_frame`."""
        for text, numbers, rows in ahead(self._sorted_out(blocks, skip)):
            frame = self._parsed(text, positions)
            frame = frame.hstack([pl.Series("line", numbers), pl.Series("malformed", np.zeros(len(numbers), np.bool_))])
            yield pl.concat([frame, rows_frame(rows, self._width, positions)]).sort("line") if rows else frame

    def _sorted_out(self, blocks: Iterable[bytes], skip: int) -> Iterator[tuple[bytes, NDArray[np.int64], list[Row]]]:
        """For each block, its plain lines under a header, their numbers, and its other rows."""
        # A header of our own also keeps Polars from taking the first bytes for the mark of a compressed file.
        header = self._separator.join(map(str, range(self._width))).encode() + b"\n"
        first, held = 1, b""
        for block in chain(blocks, [b""]):
            lines = Lines(held + block)
            numbers = np.arange(first, first + len(lines))
            if len(long := numbers[lines.sizes > limits.LINE_BYTES]):
                raise limits.too_large(self._file, f"line {long[0]}", limits.LINE_BYTES, "bytes")
            plain, empty = lines.sort_out(self._separator, self._width, quoted=self._quoted)
            wanted = ~empty & (numbers > skip)
            plain &= wanted & (lines.sizes <= limits.FIELD_CHARACTERS)
            rows, done = self._irregular_rows(lines, wanted & ~plain, plain, first, last=not block)
            yield b"".join([header, *lines.joined(plain)]), numbers[plain], rows
            first += done
            held = b"".join(lines.joined(numbers >= first))

    def _irregular_rows(
        self, lines: Lines, irregular: Flags, plain: Flags, first: int, *, last: bool
    ) -> tuple[list[Row], int]:
        """The rows that start on irregular lines, and how many lines are done with. `plain` loses those they span."""
        rows: list[Row] = []
        malformed: list[int] = []
        resume = 0
        for index in np.flatnonzero(irregular).tolist():
            if index < resume:
                continue
            span = self._span(lines, index, last=last)
            if span is None:
                plain[index:] = False
                return rows, index
            resume = index + len(span)
            plain[index:resume] = False
            line, cells = first + index, self._cells("\n".join(span).removesuffix("\r"))
            rows.append((line, cells))
            if len(span) > 1 and len(self.doubtful) < _MOST_DOUBTFUL:
                full = self._full(span)
                if sum(full) > 1 or any(full[1:-1]):
                    self.doubtful.add(line)
            if max(map(len, cells)) > limits.FIELD_CHARACTERS:
                raise limits.too_large(self._file, f"a field in line {line}", limits.FIELD_CHARACTERS, "characters")
            if len(cells) != self._width:
                malformed.append(line)
            if len(malformed) >= limits.MALFORMED_AT_ONCE:
                raise too_many_malformed(self._file, f"{len(malformed):,} or more", malformed, self._width)
        return rows, len(lines)

    def _span(self, lines: Lines, start: int, *, last: bool) -> list[str] | None:
        """The lines of the row that starts here, or None if a quoted field runs on into the next block."""
        span = [lines[start]]
        if not self._quoted or not self._ends_open.fullmatch(span[0]):
            return span
        size, fields = len(span[0]), 0
        for index in range(start + 1, len(lines)):
            span.append(line := lines[index])
            size += len(line) + 1
            # Without this count, lines that each close a quote and open another would all be searched from each.
            fields += '"' in line.replace('""', "")
            if size > limits.LINE_BYTES or fields > self._width:
                return span[:1]
            if not self._ends_open.fullmatch(f'"{line}'):
                return span if self._ends_closed.fullmatch(f'"{line}') and self._is_one_row(span) else span[:1]
        return span[:1] if last else None

    def _is_one_row(self, span: list[str]) -> bool:
        """Two stray quotes can enclose whole rows, which shows in the lines having a full set of fields each."""
        if len(self._split("\n".join(span).removesuffix("\r"))) != self._width:
            return False
        full = self._full(span)
        inside = full[1:-1]
        if self._width > 1 and sum(inside) > max(1, len(inside) / 2):
            return False
        # A last field that holds one line break leaves the first line full in any case, so that proves less.
        weak = len(span) == 2 and span[0].rpartition(self._separator)[2].startswith('"')
        return weak or self._width == 1 or not (full[0] and full[-1] and sum(full) > len(full) / 2)

    def _full(self, span: list[str]) -> list[bool]:
        return [line.count(self._separator) == self._width - 1 for line in span]

    def _cells(self, record: str) -> list[str]:
        """A quote that opens no field, or is not doubled inside one, is just a character."""
        plain = record.split(self._separator)
        if not self._quoted or '"' not in record:
            return plain
        cells = self._split(record)
        if len(cells) != self._width == len(plain) and not self._ends_closed.fullmatch(record):
            return [self._split(cell)[0] for cell in plain]
        return cells

    def _split(self, record: str) -> list[str]:
        fields = self._field.findall(self._separator + record)
        return [(strict or loose).replace('""', '"') or bare for strict, loose, bare in fields]

    def _parsed(self, text: bytes, positions: Sequence[int]) -> pl.DataFrame:
        return pl.read_csv(
            text,
            separator=self._separator,
            quote_char='"' if self._quoted else None,
            schema=dict.fromkeys(map(str, range(self._width)), pl.String),
            columns=list(positions),
        )
