"""Which column of one table holds what: by the user's word, then the layout's, then the usual headers."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from auditor.errors import InputError
from auditor.people import headers
from auditor.people.choices import Choices
from auditor.people.cleaning import Codebooks, clean, has_field, made_from
from auditor.people.layouts import NO_LAYOUT, PLAIN, Layout
from auditor.people.zips import written_in_full, zip_and_state

_ELECTION = re.compile("election(?:date|id|type|name|desc)?")
_MOSTLY_ZIPS = 0.8
_NAMES = ("first_name", "last_name")
_ZIP_PLUS_FOUR = r"^(\d{7,9}(\.0)?|\d{3,4}-\d{4})$"
"""Nine digits, less the zeros that a spreadsheet drops."""


@dataclass(frozen=True)
class Columns:
    file: str
    header: Sequence[str]
    """Empty if none was recognised."""
    sample: Sequence[Sequence[str]]
    """The first rows of people."""
    choices: Choices
    name: str = PLAIN
    layout: Layout = NO_LAYOUT

    @property
    def state(self) -> str | None:
        return self.choices.state or self.layout.state

    def has(self, field: str) -> bool:
        return has_field(field, self.positions([field]))

    def positions(self, fields: Collection[str]) -> dict[str, int]:
        """The columns that some fields are made from."""
        found = {column: self.position(column) for field in fields for column in made_from(field)}
        if "barred" in fields and found["status"] is not None and not self.layout.state:
            # What a status means can depend on the state.
            state = self.if_clear("state")
            stated = state is not None and len(self.values(state)) == len(self.sample)
            found = {column: self.if_clear(column) for column in (["state"] if stated else made_from("zip"))} | found
        return {column: position for column, position in found.items() if position is not None}

    def position(self, column: str) -> int | None:
        if column not in self._found:
            found = self._candidates(column)
            if len(found) > 1:
                raise self._unclear(column, found)
            self._found[column] = found[0] if found else None
        return self._found[column]

    def if_clear(self, column: str) -> int | None:
        """For a column that is not needed enough to ask which of several it is."""
        found = self._candidates(column)
        return found[0] if len(found) == 1 else None

    @cached_property
    def repeats_people(self) -> bool:
        """Whether its first rows repeat voter ids, or name elections. One id that repeats may stand for none."""
        if (position := self.if_clear("voter_id")) is None:
            return False
        elections = (self.values(at) for at, key in enumerate(self.keys) if _ELECTION.fullmatch(key))
        ids = self.values(position)
        return ids.filter(ids.is_duplicated()).n_unique() > 1 or any(map(len, elections))

    def other_zips(self) -> list[int]:
        """The columns that hold ZIP codes and are not those of the mail."""

        def holds_zips(at: int) -> bool:
            cells = self.values(at)
            whole = cells.filter(cells.str.contains(r"\d{5}")) if "zip" not in self.keys[at] else cells
            return zip_and_state(whole, whole.clear(len(whole)))[0].count() > _MOSTLY_ZIPS * len(cells)

        others = (at for at, key in self._free.items() if key not in headers.MAIL_ZIP and "mail" not in key)
        return [at for at in others if at != self.if_clear("voter_id") and holds_zips(at)]

    def values(self, position: int) -> pl.Series:
        """The sample's cells that are not blank."""
        cells = (row[position].strip() for row in self.sample if position < len(row))
        return pl.Series([cell for cell in cells if cell not in ("", "*")], dtype=pl.String)

    def cleaned(
        self, written: pl.DataFrame, fields: Collection[str], year: int, codebooks: Codebooks | None = None
    ) -> pl.DataFrame:
        return clean(written, fields, year=year, codes=self.layout.codes, state=self.state, codebooks=codebooks)

    def label(self, position: int) -> str:
        """For a message. A cell that we do not know as a header is never shown, since it may be a person's name."""
        if self.layout.length and self.header == self.layout.header(len(self.layout.starts)):
            start, *later = self.layout.starts[position:]
            return f"characters {start + 1}-{later[0] if later else 'end'}"
        known = {*headers.KNOWN, *map(headers.header_key, (*self.layout.headers, *self.choices.columns.values()))}
        if self.layout.by_position or self.keys[position] not in known - {""}:
            return f"column {position + 1}"
        return f'"{" ".join(self.header[position].split())}" (column {position + 1})'

    @cached_property
    def _found(self) -> dict[str, int | None]:
        return {}

    @cached_property
    def keys(self) -> list[str]:
        return list(map(headers.header_key, self.header))

    @cached_property
    def _chosen(self) -> dict[str, list[int]]:
        found = {name: headers.mapped_positions(self.header, header) for name, header in self.choices.columns.items()}
        whole = [[at] for at, key in enumerate(self.keys) if key in headers.ranks("full_name")[0]]
        # Whole names are split, even where they were given for one of their parts.
        return {"full_name" if name in _NAMES and at in whole else name: at for name, at in found.items() if at}

    @cached_property
    def _free(self) -> dict[int, str]:
        taken = {position for positions in self._chosen.values() for position in positions}
        return {position: key for position, key in enumerate(self.keys) if position not in taken}

    def _candidates(self, column: str) -> list[int]:
        if column in self._chosen:
            return self._chosen[column]
        # A name is either whole or in parts.
        if column in _NAMES and "full_name" in self._chosen:
            return []
        if column == "full_name" and self._candidates("last_name"):
            return []
        if column in self.layout.positions:
            return [at for at in [self.layout.positions[column]] if at in self._free]
        if self.layout.columns.get(column) == ():
            return []
        own = self._first([[headers.header_key(header)] for header in self.layout.columns.get(column, ())])
        if column == "zip":
            return own or self._zip()
        found = own or self._first(headers.ranks(column))
        if column == "country" and (len(found) > 1 or self.layout.state):
            return []  # One of two is that of the mail, and a state's own voters have their homes in it.
        # Beside "white", "hispanic" is another tool's probability and no label.
        if column == "ethnicity" and "white" in self._free.values():
            return [at for at in found if self.keys[at] != "hispanic"]
        return found

    def _first(self, ranks: Sequence[Collection[str]]) -> list[int]:
        found = ([at for at, key in self._free.items() if key in rank] for rank in ranks)
        return next(filter(None, found), [])

    def _zip(self) -> list[int]:
        def holding(rank: Collection[str]) -> list[int]:
            return [at for at in self._first([rank]) if self.keys[at] not in headers.MAYBE_ZIP or self._has_zips(at)]

        found = next(filter(None, map(holding, headers.ranks("zip"))), [])
        if len(found) == 1 and self.keys[found[0]] in headers.BARE_ZIP:
            # A ZIP that differs from the one in the home address may be that of the mail.
            return found + [at for at in holding(headers.HOME_ADDRESS) if self._differ(found[0], at)]
        return found

    def _has_zips(self, position: int) -> bool:
        values = self.values(position)
        full = values.to_frame().select(written_in_full(pl.first())).to_series().is_not_null()
        return 2 * (full | values.str.contains(_ZIP_PLUS_FOUR)).sum() > len(values)

    def _differ(self, *positions: int) -> bool:
        rows = [[row[at] for at in positions] for row in self.sample if max(positions) < len(row)]
        cells = pl.DataFrame(rows, schema=dict.fromkeys("ab", pl.String), orient="row")
        return bool(cells.select((written_in_full(pl.col("a")) != written_in_full(pl.col("b"))).any()).item())

    def _unclear(self, column: str, found: list[int]) -> InputError:
        return InputError(
            f"it is unclear which column holds {column}: {' and '.join(map(self.label, found[:5]))}.",
            fix=f"Choose one by its number, as with {self.choices.how(None, **{column: str(found[0] + 1)})}.",
            file=self.file,
        )
