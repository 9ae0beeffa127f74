"""Splitting delimited text into rows, so that a bad line costs one row and never its neighbours.

Polars parses the lines that are plainly well formed, which is nearly all. The others are read here one by one.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from auditor.errors import InputError
from auditor.people import limits

_LONE_CR = re.compile(rb"\r(?!\n)")
_QUOTED_TEXT = r'[^"]*(?:""[^"]*)*'

Row = tuple[int, list[str]]
"""The number of its first line, and its cells."""


def whole_lines(chunks: Iterable[bytes], file: str) -> Iterator[bytes]:
    """The same text in blocks that end where a line does, with a lone CR turned into LF."""
    rest = b""
    for chunk in chunks:
        data = rest + chunk
        # A CR at the very end may be half of a CRLF.
        end = data.rfind(b"\n") + 1 or data.rfind(b"\r", 0, -1) + 1
        rest = data[end:]
        if end:
            yield _LONE_CR.sub(b"\n", data[:end])
        if len(rest) > limits.LINE_BYTES:
            raise limits.too_large(file, "a line", limits.LINE_BYTES, "bytes")
    # Old DOS programs end a file with Ctrl-Z.
    if last := rest.rstrip(b"\x1a"):
        yield _LONE_CR.sub(b"\n", last + b"\n")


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


@dataclass(frozen=True)
class Dialect:
    file: str
    separator: str
    quoted: bool
    width: int

    def frames(self, blocks: Iterable[bytes], positions: Sequence[int], *, skip: int) -> Iterator[pl.DataFrame]:
        """The rows after the first `skip` lines, without the empty ones, in the form of `rows_frame`."""
        first, held = 1, b""
        for block, last in _with_last(blocks):
            text = held + block
            lines = pl.Series("text", [text]).cast(pl.String).str.split("\n")[0].head(-1)
            table = lines.to_frame("text").with_columns(line=pl.int_range(first, first + len(lines)))
            self._check_lines(table)
            table = table.filter(pl.col("line") > skip)
            irregular, spanned, unfinished = self._irregular_rows(table, last)
            plain = table.filter(~pl.col("line").is_in(spanned), pl.col("line") < unfinished)
            frame = self._parsed(text if len(plain) == len(lines) else _joined(plain["text"]), plain, positions)
            if irregular:
                frame = pl.concat([frame, rows_frame(irregular, self.width, positions)]).sort("line")
            held = _joined(lines.slice(unfinished - first)) if unfinished < first + len(lines) else b""
            first = min(unfinished, first + len(lines))
            yield frame

    def cells(self, line: str) -> list[str]:
        """One line's cells. A quote that opens no field, or is not doubled inside one, is just a character."""
        line = line.removesuffix("\r")
        plain = line.split(self.separator)
        if not self.quoted or '"' not in line:
            return plain
        cells = self._split(line)
        if len(cells) != self.width == len(plain):
            return [self._split(cell)[0] for cell in plain]
        return cells

    def _split(self, record: str) -> list[str]:
        fields = self._field.findall(self.separator + record)
        return [(strict or loose).replace('""', '"') or bare for strict, loose, bare in fields]

    @cached_property
    def _mark(self) -> str:
        """The separator, as both Python's and Polars' patterns take it."""
        return f"\\x{ord(self.separator):02x}"

    @cached_property
    def _field(self) -> re.Pattern[str]:
        mark = self._mark
        end = rf" *(?={mark}|\Z)"
        return re.compile(rf'{mark}(?: *"({_QUOTED_TEXT})"{end}| *"([^{mark}]*(?:{mark}[^"]*)??)"{end}|([^{mark}]*))')

    @cached_property
    def _strict_field(self) -> str:
        return rf'(?:"{_QUOTED_TEXT}"|[^"{self._mark}]*)' if self.quoted else rf"[^{self._mark}]*"

    def _irregular_rows(self, table: pl.DataFrame, last: bool) -> tuple[list[Row], list[int], int]:
        """The rows that Polars cannot be given, the lines that it must not see, and where an unfinished row starts."""
        text, field = pl.col("text"), self._strict_field
        marked = table.select(
            "line",
            "text",
            empty=text.str.contains(rf'^(?:[\s{self._mark}]|"\s*")*$'),
            plain=text.str.contains(rf"^(?:{field}{self._mark}){{{self.width - 1}}}{field}\r?$")
            & (text.str.len_bytes() <= limits.FIELD_CHARACTERS),
        ).with_row_index()
        rows: list[Row] = []
        spanned = marked.filter("empty")["line"].to_list()
        resume, malformed = 0, 0
        for index, line, record in (
            marked.filter(~pl.col("plain"), ~pl.col("empty")).select("index", "line", "text").rows()
        ):
            if index < resume:
                continue
            span = self._span(table["text"], index, last) if self.quoted else [record]
            if span is None:
                return rows, spanned, line
            cells = self.cells("\n".join(span))
            if max(map(len, cells)) > limits.FIELD_CHARACTERS:
                raise limits.too_large(self.file, f"a field in line {line:,}", limits.FIELD_CHARACTERS, "characters")
            rows.append((line, cells))
            spanned.extend(range(line, line + len(span)))
            resume = index + len(span)
            malformed += len(cells) != self.width
            if malformed > limits.MALFORMED_AT_ONCE:
                lines = [str(line) for line, cells in rows if len(cells) != self.width]
                raise too_many_malformed(self.file, f"{malformed:,} rows or more", lines, self.width)
        return rows, spanned, 2**62

    def _span(self, lines: pl.Series, start: int, last: bool) -> list[str] | None:
        """The lines of the row that starts here: more than one if a quoted field holds line breaks."""
        field, mark = self._strict_field, self._mark
        opens = rf'(?:{field}{mark})*+"{_QUOTED_TEXT}'
        span: list[str] = [lines[start]]
        if not re.fullmatch(opens, span[0]):
            return span
        size = len(span[0])
        for index in range(start + 1, len(lines)):
            span.append(line := lines[index])
            size += len(line)
            if size > limits.LINE_BYTES:
                return span[:1]
            if not re.fullmatch(opens, f'"{line}'):
                closes = re.fullmatch(rf"(?:{field}{mark})*+{field}\r?", f'"{line}')
                return span if closes and self._is_one_row(span) else span[:1]
        return span[:1] if last else None

    def _is_one_row(self, span: list[str]) -> bool:
        """Two stray quotes can enclose whole rows, which shows in each line having a full set of fields."""
        if len(self._split("\n".join(span).removesuffix("\r"))) != self.width:
            return False
        full = all(line.count(self.separator) == self.width - 1 for line in span if line.strip())
        opens_in_last_field = span[0].rpartition(self.separator)[2].startswith('"')
        return not full or (len(span) == 2 and opens_in_last_field)

    def _parsed(self, text: bytes, plain: pl.DataFrame, positions: Sequence[int]) -> pl.DataFrame:
        # A header of our own also keeps Polars from taking the first bytes for the mark of a compressed file.
        header = self.separator.join(map(str, range(self.width))).encode() + b"\n"
        frame = pl.read_csv(
            header + text,
            separator=self.separator,
            quote_char='"' if self.quoted else None,
            infer_schema=False,
            columns=list(positions),
        )
        return frame.with_columns(plain["line"], malformed=False)

    def _check_lines(self, table: pl.DataFrame) -> None:
        long = table.filter(pl.col("text").str.len_bytes() > limits.LINE_BYTES)
        if len(long):
            raise limits.too_large(self.file, f"line {long['line'][0]:,}", limits.LINE_BYTES, "bytes")


def too_many_malformed(file: str, count: str, lines: Sequence[str], width: int) -> InputError:
    return InputError(
        f"too many rows are malformed: {count} do not have {width} fields, first at lines {', '.join(lines[:5])}.",
        fix="Look there for a separator inside an unquoted field, or for two tables in one file, and save it again.",
        file=file,
    )


def _joined(lines: pl.Series) -> bytes:
    return (lines + "\n").str.join("").cast(pl.Binary).item() if len(lines) else b""


def _with_last(blocks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    yield from ((block, False) for block in blocks)
    yield b"", True
