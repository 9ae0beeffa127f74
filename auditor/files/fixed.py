"""Splitting lines of text at fixed places."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import polars as pl

from auditor.errors import InputError

_FILLER = "\0"


def cut(line: str, starts: Sequence[int]) -> list[str]:
    return [line[start:end].strip() for start, end in pairwise([*starts, len(line)])]


def too_many_uneven(file: str, count: str, lines: Sequence[int], length: int) -> InputError:
    return InputError(
        f"too many rows are malformed: {count} do not have {length} characters. "
        f"Some are in lines {', '.join(map(str, lines[:5]))}.",
        fix="Use the file as it was delivered, or give every line that length.",
        file=file,
    )


def fixed_frames(
    blocks: Iterable[bytes], starts: Sequence[int], positions: Sequence[int], *, length: int, shortest: int
) -> Iterator[pl.DataFrame]:
    """The lines that are not empty, in the form of `rows_frame`.

    A line of another length may have its columns elsewhere, and is malformed unless it merely lacks spaces at its end.
    """
    text, size, first = pl.col("text"), pl.col("text").str.len_chars(), 1
    trimmed = (size >= shortest) & ~text.str.ends_with(" ")
    sizes = [*(end - start for start, end in pairwise(starts)), None]
    cells = [text.str.slice(starts[at], sizes[at]).str.strip_chars(f" {_FILLER}").alias(str(at)) for at in positions]
    for block in blocks:
        lines = pl.Series("text", block.decode().split("\n")[:-1]).str.strip_suffix("\r")
        frame = _in_bytes(lines, length).to_frame().with_columns(line=pl.int_range(first, first + len(lines)))
        first += len(lines)
        yield (
            frame.filter(text.str.contains(r"\S"))
            .select(*cells, "line", malformed=(size != length) & ~trimmed)
            .with_columns(pl.col(pl.String).str.replace_all(_FILLER, "", literal=True).replace("", None))
        )


def _in_bytes(lines: pl.Series, length: int) -> pl.Series:
    """Where the widths count the bytes of UTF-8, a letter of several bytes is filled out to as many places."""
    short = ((lines.str.len_bytes() == length) & (lines.str.len_chars() < length)).arg_true()
    filled = lines.gather(short)
    for wide in (r"[^\x00-\x7f]", r"[^\x00-\u07ff]", r"[^\x00-\uffff]"):
        filled = filled.str.replace_all(wide, f"${{0}}{_FILLER}")
    return lines.scatter(short, filled)
