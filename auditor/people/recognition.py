"""Telling from a table's first rows where its people start, and which layout they are in."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from auditor.errors import InputError
from auditor.files.fixed import cut
from auditor.files.records import Row
from auditor.people.choices import Choices
from auditor.people.columns import Columns
from auditor.people.country_signs import POSTCODE_HEADERS
from auditor.people.fit import Fit, fit_of
from auditor.people.headers import KNOWN, header_key, header_score
from auditor.people.layouts import Layout

_TITLE_CELLS = 2
_NUMBER = re.compile(r"\s*[\d/.-]{4,}\s*")
_ADDED = re.compile("p_|input_|basis$")
"""The columns that `infer` writes after a file's own."""


@dataclass(frozen=True)
class Recognised:
    columns: Columns
    skip: int
    """The last line before the people."""
    length: int | None = None
    """The usual length of a line, if they are cut at fixed widths."""
    fault: InputError | None = None
    """Why it cannot be read."""
    distrusted: Fit | None = None
    """A layout that it resembles, but is not read by."""


def find_header(rows: Sequence[Row], choices: Choices) -> tuple[int, int, Sequence[str]]:
    """A score, the header's last line, and the header. Each row comes with the number of its last line."""
    named = (header for header in choices.columns.values() if not header.isdecimal())
    ours = (header for layout in choices.layouts.values() for header in layout.headers)
    known = {*KNOWN, *POSTCODE_HEADERS, *map(header_key, (*named, *ours))} - {""}
    # A title can hold a header's word, but fills fewer cells.
    scored = ((header_score(cells, known), line, cells) for line, cells in rows)
    best = max(scored, key=lambda row: (row[0], _filled(row[2])), default=(0, 0, ()))
    return best if best[0] else (0, 0, ())


def usual_width(rows: Sequence[Row]) -> int:
    return _commonest([len(cells) for _, cells in rows if any(cells)])


def recognise(
    file: str, rows: Sequence[Row], choices: Choices, *, lines: Sequence[str] = (), ragged: bool = False
) -> Recognised:
    """`lines` are the same rows unsplit, for text. `ragged` rows have lost their blanks at the end."""
    score, skip, header = find_header(rows, choices)
    headed = score > 1 and not any(map(_NUMBER.fullmatch, header))
    if not header and choices.by_number:
        header = [f"column_{number + 1}" for number in range(usual_width(rows))]
    plain = Recognised(Columns(file, header, _below(rows, skip), choices), skip)
    return _chosen(plain, list(_readings(plain, rows, lines, headed=headed, ragged=ragged)), headed=headed)


def with_header(file: str, header: Sequence[str], sample: Sequence[list[str]], choices: Choices) -> Recognised:
    """For a table whose header is no row, as in Parquet."""
    plain = Recognised(Columns(file, header, sample, choices), 0)
    return _chosen(plain, list(_readings(plain, (), (), headed=True, ragged=False)), headed=True)


def _readings(
    plain: Recognised, rows: Sequence[Row], lines: Sequence[str], *, headed: bool, ragged: bool
) -> Iterator[Recognised]:
    """The table under each layout whose shape it has, the likeliest first. A named layout is given more room."""
    header, choices = plain.columns.header, plain.columns.choices
    layouts = sorted(choices.layouts.items(), key=lambda item: (not item[1].marks(header), not item[1].by_position))
    for name, layout in layouts:
        found = replace(plain, columns=replace(plain.columns, name=name, layout=layout))
        if not layout.by_position:
            if layout.marks(header) or (choices.layout and header):
                yield found
        elif headed:
            if _has_width(layout, header, named=bool(choices.layout)):
                yield found
        elif layout.length:
            yield from _in_fixed_widths(found, lines)
        else:
            yield from _without_header(found, rows, ragged=ragged)


def _has_width(layout: Layout, header: Sequence[str], *, named: bool) -> bool:
    own = len(list(takewhile(lambda cell: not _ADDED.match(cell), header)))
    as_written = any(list(header[:width]) == layout.header(width) for width in layout.widths)
    return as_written or (
        not layout.length and (own in layout.fields or (named and own > max(layout.positions.values())))
    )


def _without_header(found: Recognised, rows: Sequence[Row], *, ragged: bool) -> Iterator[Recognised]:
    layout = found.columns.layout
    title = min(_TITLE_CELLS, len(layout.positions) // 2)
    skip = max((line for line, _ in takewhile(lambda row: _filled(row[1]) <= title, rows)), default=0)
    sample = _below(rows, skip)
    width = max(map(len, sample), default=0) if ragged else _commonest(list(map(len, sample)))
    if ragged and width > max(layout.positions.values()) // 2:
        width = max(width, min(layout.fields))
    padded = width > max(layout.fields) and not any("".join(row[max(layout.fields) :]).strip() for row in sample)
    if width in layout.fields or padded or (found.columns.choices.layout and width > max(layout.positions.values())):
        header = layout.header(max(layout.fields) if padded else width)
        yield Recognised(replace(found.columns, header=header, sample=sample), skip)


def _in_fixed_widths(found: Recognised, lines: Sequence[str]) -> Iterator[Recognised]:
    layout = found.columns.layout
    texts = [line.removesuffix("\r") for line in lines if line.strip()]
    length = _commonest(list(map(len, texts)))
    if length >= layout.shortest and (found.columns.choices.layout or length <= (layout.length or 0)):
        sample = [cut(text, layout.starts) for text in texts]
        yield Recognised(replace(found.columns, header=layout.header(len(layout.starts)), sample=sample), 0, length)


def _chosen(plain: Recognised, readings: list[Recognised], *, headed: bool) -> Recognised:
    choices, fits = plain.columns.choices, []
    for found in readings:
        columns = found.columns
        if columns.layout.by_position and not choices.layout:
            # With the user's columns in place of its own, a table would fit any layout of its width.
            columns = replace(columns, choices=replace(choices, columns={}))
        try:
            tried = fit_of(columns)
        except InputError:
            # An unclear column is refused later, and only if it is needed.
            return found
        if not tried.misfits:
            return found
        fits.append((tried, found))
    fit, found = min(fits, key=lambda each: len(each[0].misfits), default=(None, plain))
    if fit and (fit.resembles or not fit.columns.layout.by_position):
        if not choices.layout and _stands_alone(plain.columns, fit, headed=headed):
            return replace(plain, distrusted=fit)
        return replace(found, fault=fit.error)
    if choices.layout and choices.layouts:
        return Recognised(replace(plain.columns, header=()), 0, fault=fit.error if fit else _misshapen(plain.columns))
    return plain


def _stands_alone(plain: Columns, fit: Fit, *, headed: bool) -> bool:
    """Whether a table that resembles a layout makes sense without it."""
    if not fit.columns.layout.by_position:
        return all(misfit.elsewhere for misfit in fit.misfits)
    return headed or (plain.choices.by_number and "last_name" in plain.choices.columns)


def _misshapen(columns: Columns) -> InputError:
    def shape(layout: Layout) -> str:
        if layout.length:
            return f"lines of at least {layout.shortest} characters"
        return f"{layout.fields[0]} fields" if layout.fields else "a header"

    shapes = " or ".join(dict.fromkeys(map(shape, columns.choices.layouts.values())))
    return InputError(
        f"it does not fit the layout {columns.choices.layout}, which has {shapes}.",
        fix="Name another layout, or none.",
        file=columns.file,
    )


def _below(rows: Sequence[Row], skip: int) -> list[list[str]]:
    return [cells for line, cells in rows if line > skip and any(cells)]


def _filled(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _commonest(numbers: list[int]) -> int:
    counts = Counter(numbers)
    return max(counts, key=lambda number: (counts[number], number), default=0)
