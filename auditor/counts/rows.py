"""A table of counts, with a row for each replicate, ad and list."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from auditor.counts.plain_table import PlainTable, plain_table
from auditor.design.plan import Measure
from auditor.design.settings import MOST_REPLICATES
from auditor.exports.grids import Line
from auditor.exports.number_forms import NumberColumn
from auditor.exports.roster import nearest
from auditor.exports.vocabulary import label_of, says_total, table_field, tidy

_KEYS = ("replicate", "ad", "list")
_MEASURES: tuple[Measure, ...] = ("reach", "impressions")
_FORM = (
    "Give a row for each replicate, ad and list, under the header replicate,rotation,ad,list,reach. Rotation is "
    "optional, and so are columns of variants and impressions. For a platform's own export, use --export."
)
_PAIRED = "Run one variant of each ad in a replicate, and always the same variant of the comparison ad with it."
Key = tuple[str, str, str]
"""A replicate, an ad and a list, in lower case."""


@dataclass
class CountRows:
    table: PlainTable
    measures: Mapping[Measure, int]
    """The column of each that has figures. The first is the one to test."""
    names: dict[str, dict[str, str]] = field(default_factory=lambda: {key: {} for key in _KEYS})
    """The replicates, ads and lists in the order in which they appear, each as first written, under its key."""
    rotations: dict[str, str] = field(default_factory=dict)
    """By replicate. Empty if the table gives none."""
    variants: dict[tuple[str, str], str] = field(default_factory=dict)
    """By replicate and ad, where the table gives one."""
    lines: dict[Key, Line] = field(default_factory=dict)

    @property
    def replicates(self) -> list[str]:
        """Their keys, with 2 before 10."""
        return sorted(self.names["replicate"], key=lambda name: (len(name), name))

    def variants_of(self, tested: str, neutral: str) -> tuple[dict[str, str], bool]:
        """The tested ad's variant in each replicate, or blanks, and whether all of them met one and the same ad."""
        own, others = (
            {each: self.variants.get((each, ad), "") for each in self.replicates} for ad in (tested, neutral)
        )
        count, opposite, name = len({*own.values()}), len({*others.values()}), self.names["ad"][tested]
        if opposite > 1 and not count == opposite == len({*zip(own.values(), others.values(), strict=True)}):
            raise self.table.error(f'the variants of "{name}" and of the comparison ad do not pair up.', fix=_PAIRED)
        if count > 1 and not all(own.values()):
            raise self.table.error(f'names the variant of "{name}" in some replicates and not in others.')
        return (own if count > 1 else dict.fromkeys(own, "")), count > 1 and opposite == 1

    def find(self, kind: str, typed: str) -> str:
        """The key of an ad or a list."""
        key = _spelled(kind, tidy(str(typed))).casefold()
        if key not in self.names[kind]:
            raise self.table.error(f'has no {kind} "{typed}".', fix=nearest(str(typed), self.names[kind].values()))
        return key

    def count(self, key: Key, measure: Measure) -> int:
        line = self.lines.get(key)
        count = line and self.table.number(line, self.measures[measure], NumberColumn.count)
        if count is None:
            raise self.table.error(
                f"has {f'a blank {measure} in row {line[0]},' if line else 'no row'} for {self.described(key)}. "
                "A missing figure is not a zero.",
                fix="Every ad needs a figure for every list in every replicate. Make the table again from its source.",
            )
        return count

    def described(self, key: Key) -> str:
        replicate, ad, own = (self.names[kind][part] for kind, part in zip(_KEYS, key, strict=True))
        return f'"{ad}" and the list "{own}"' + (f" in replicate {replicate}" if replicate else "")


def read_count_rows(source: object, *, encoding: str | None, expected: Sequence[str]) -> CountRows:
    table = plain_table(source, name="table", form=_FORM, figures_at=_figures_at, encoding=encoding, expected=expected)
    at = {
        name: column
        for name in (*_KEYS, "rotation", "variant", *_MEASURES)
        if (column := table.column(lambda text, name=name: table_field(text) == name)) is not None  # type: ignore[misc]
    }
    rows = CountRows(table, {each: at[each] for each in _MEASURES if each in at and not table.numbers[at[each]].blank})
    for line, names in _named_lines(table, at):
        replicate, ad, own = (names[kind].casefold() for kind in _KEYS)
        for kind, part in zip(_KEYS, (replicate, ad, own), strict=True):
            rows.names[kind].setdefault(part, names[kind])
        if (first := rows.lines.setdefault((replicate, ad, own), line)) is not line:
            raise _repeated(rows, (replicate, ad, own), first, line, set(at.values()))
        if (rotation := names["rotation"].casefold()) and rows.rotations.setdefault(replicate, rotation) != rotation:
            both = f"{rows.rotations[replicate]} and, in row {line[0]}, {rotation}"
            raise table.error(f"replicate {names['replicate'] or 1} has two rotations: {both}.")
        if (variant := names["variant"].casefold()) and rows.variants.setdefault((replicate, ad), variant) != variant:
            both = f"{rows.variants[replicate, ad]} and, in row {line[0]}, {variant}"
            raise table.error(f'"{names["ad"]}" has two variants in one replicate: {both}.', fix=_PAIRED)
    if not (rows.lines and rows.measures):
        raise table.error("has no figures.")
    if len(rows.names["replicate"]) > MOST_REPLICATES:
        raise table.error(f"is over the limit of {MOST_REPLICATES:,} replicates.")
    for key, name in rows.names["replicate"].items() if rows.rotations else ():
        if key not in rows.rotations:
            raise table.error(f"replicate {name} has no rotation, though others have.")
    return rows


def _figures_at(header: Sequence[str]) -> int | None:
    fields = [table_field(text) for text in header]
    figures = [index for index, name in enumerate(fields) if name in _MEASURES]
    return figures[0] if figures and {"ad", "list"} <= set(fields) else None


def _spelled(kind: str, text: str) -> str:
    """A spreadsheet writes replicate 1 as 1.0 or 01, and a gender or an age band in its own way."""
    if kind in ("replicate", "rotation", "variant") and (
        whole := re.fullmatch(r"0{0,9}(\d{1,9})(?:[.,]0{1,9})?", text)
    ):
        return whole[1]
    return label_of(text) if kind == "list" else text


def _named_lines(table: PlainTable, at: Mapping[str, int]) -> Iterator[tuple[Line, dict[str, str]]]:
    """Without the totals. Cells that are merged down, as pandas writes an index, are filled in."""
    named = [
        (
            line,
            {kind: _spelled(kind, line[1][at[kind]]) if kind in at else "" for kind in (*_KEYS, "rotation", "variant")},
        )
        for line in table.rows
    ]
    named = [(line, names) for line, names in named if names["list"] and not any(map(says_total, names.values()))]
    for kind in (kind for kind in ("replicate", "ad", "variant") if kind in at):
        above, previous, merged = "", "", at[kind] < at["list"]
        # Where a name is written in two rows running, the table does not merge, and a blank is a gap.
        for _, names in named:
            merged = merged and not (names[kind] and names[kind] == previous)
            previous = names[kind]
        for line, names in named:
            above = names[kind] = names[kind] or (above if merged else "")
            if not above and kind != "variant":
                raise table.error(f"row {line[0]} names no {kind}.")
    return iter(named)


def _repeated(rows: CountRows, key: Key, first: Line, second: Line, read: set[int]) -> Exception:
    cells = enumerate(zip(rows.table.header, first[1], second[1], strict=True))
    differing = [f'"{header}"' for index, (header, one, two) in cells if header and one != two and index not in read]
    return rows.table.error(
        f"rows {first[0]} and {second[0]} are both for {rows.described(key)}"
        + (f", and differ in the column {differing[0]}." if differing else "."),
        fix="Give each once, over the whole run. Rows are never added up, since one person can be in several. "
        "Copies of an ad each need a replicate of their own.",
    )
