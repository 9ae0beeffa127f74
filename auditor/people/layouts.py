"""Descriptions of voter files: those that ship in layouts.toml, and a user's own."""

import re
import tomllib
from collections.abc import Sequence
from functools import cache, cached_property
from importlib.resources import files
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from auditor.design.load import read_document
from auditor.design.mistakes import mistakes_in, nearest
from auditor.design.settings import Name, State
from auditor.errors import InputError
from auditor.files import limits
from auditor.files.paths import user_path
from auditor.people.headers import FIELDS, header_key
from auditor.people.labels import MEANINGS
from auditor.platform import Frozen

ELECTION = "election"
"""A column that is filled only in a table of vote history, where that repeats the voters' own columns."""
_SPAN = re.compile(r"([1-9][0-9]{0,5})-([1-9][0-9]{0,5})")


def _listed(value: object) -> list[str]:
    values = value if isinstance(value, list) else [value]
    if not all(type(each) in (str, int) for each in values):
        raise ValueError("must be text in quotes, a whole number, or a list of them")
    return list(map(str, values))


Texts = Annotated[tuple[str, ...], BeforeValidator(_listed)]


class Layout(Frozen):
    title: Name
    state: State | None = None
    known_by: Texts = ()
    """Headers that together mark a file as having this layout."""
    fields: tuple[Annotated[int, Field(ge=1, le=limits.COLUMNS)], ...] = ()
    """For a file with no header, the numbers of fields that its rows can have."""
    length: int | None = Field(default=None, ge=1, le=limits.LINE_BYTES)
    """For a file in fixed widths, the most characters in a line."""
    columns: dict[str, Texts] = {}
    """A header or several to try, or with `fields` a number, or with `length` a span such as "1-35". [] means none.

    What is not given here is looked for under its usual headers.
    """
    codes: dict[Literal["status", "race", "gender"], dict[str, Texts]] = {}
    """For each meaning, the file's codes. The status "P*" is any that starts with P."""
    names: Texts = ()
    """Headers for `infer` to write, where the file has none."""
    quoted: bool = True
    """If false, a quote at the start of a field is part of it."""
    skip: Texts = ()
    """Patterns for the names of files that come with this one and hold no voters."""
    note: str = ""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.fields and self.length:
            raise ValueError("give fields or length, and not both")
        for field, places in self.columns.items():
            if field not in (*FIELDS, ELECTION):
                raise ValueError(f'columns: "{field}" cannot be named. {nearest(field, FIELDS)}')
            if self.by_position and (len(places) > 1 or not all(map(self._is_place, places))):
                form = 'a span such as "1-35", within length' if self.length else "a number from 1 to that of fields"
                raise ValueError(f"columns.{field} must be {form}")
        if self.by_position and not any(self.columns.get(field) for field in ("last_name", "first_name", "full_name")):
            raise ValueError("columns must give last_name, first_name or full_name")
        if any(end > start for (_, end), (start, _) in pairwise(sorted(self._spans.values()))):
            raise ValueError("columns has spans that overlap")
        for field, codes in self.codes.items():
            for meaning in codes.keys() - MEANINGS[field]:
                raise ValueError(f'codes.{field}: "{meaning}" is no meaning. {nearest(meaning, MEANINGS[field])}')
        return self

    def _is_place(self, place: str) -> bool:
        if self.length:
            span = _SPAN.fullmatch(place)
            return span is not None and int(span[1]) <= int(span[2]) <= self.length
        return place in map(str, range(1, min(self.fields) + 1))

    @property
    def by_position(self) -> bool:
        return bool(self.fields or self.length)

    @cached_property
    def _spans(self) -> dict[str, tuple[int, int]]:
        ends = {field: places[0].split("-") for field, places in self.columns.items() if places and self.length}
        return {field: (int(first) - 1, int(last)) for field, (first, last) in ends.items()}

    @cached_property
    def starts(self) -> list[int]:
        """Where a line of fixed widths is cut, from 0. What lies between the spans makes columns too."""
        return sorted({0, *(edge for span in self._spans.values() for edge in span)})

    @property
    def shortest(self) -> int:
        """The length of a line that just reaches the last of a voter's spans."""
        return max(start for field, (start, _) in self._spans.items() if field != ELECTION) + 1

    @property
    def widths(self) -> tuple[int, ...]:
        return (len(self.starts),) if self.length else self.fields

    @cached_property
    def positions(self) -> dict[str, int]:
        """From 0. Empty for a layout that goes by headers."""
        if self.length:
            return {field: self.starts.index(start) for field, (start, _) in self._spans.items()}
        return {field: int(places[0]) - 1 for field, places in self.columns.items() if places and self.fields}

    def header(self, width: int) -> list[str]:
        own = dict(enumerate(self.names)) or {position: field for field, position in self.positions.items()}
        return [own.get(position, f"column_{position + 1}") for position in range(width)]

    def marks(self, header: Sequence[str]) -> bool:
        return bool(self.known_by) and set(map(header_key, self.known_by)) <= set(map(header_key, header))

    @property
    def headers(self) -> list[str]:
        """All that it mentions."""
        named = () if self.by_position else self.columns.values()
        return [*self.known_by, *(header for headers in named for header in headers)]


PLAIN = "plain"
"""The name for no layout: columns are found by their usual headers."""
NO_LAYOUT = Layout(title="a plain table")


@cache
def shipped() -> dict[str, Layout]:
    entries = tomllib.loads(files("auditor.people").joinpath("layouts.toml").read_text(encoding="utf-8"))
    return {name: Layout.model_validate(entry) for name, entry in entries.items()}


def layouts_named(name: str, within: Path = Path()) -> dict[str, Layout]:
    """Every form of a shipped layout, or the one in a file, whose relative name starts at `within`."""
    if name.lower().endswith(".toml"):
        return {name: _own(user_path(name, within))}
    forms = {key: layout for key, layout in shipped().items() if name.lower() in (key, key.partition("-")[0])}
    if not forms and name.lower() != PLAIN:
        raise InputError(
            f'there is no layout "{name}".',
            fix=f"Use one of {', '.join(shipped())}; or {PLAIN}; or a file of your own whose name ends in .toml.",
        )
    return forms


def _own(path: Path) -> Layout:
    if not path.is_file():
        raise InputError("there is no such layout file.", fix="Check its name and folder.", file=path)
    document = {"title": "your own", **read_document(path)}
    if mistakes := mistakes_in(Layout, document):
        raise InputError(
            " ".join(mistakes[:10]), fix="Correct the layout. docs/people-files.md has an example.", file=path
        )
    return Layout.model_validate(document)
