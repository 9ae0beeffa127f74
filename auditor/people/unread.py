"""Counting the values that are there but cannot be read."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

import polars as pl

from auditor.people import labels
from auditor.people.account import Account
from auditor.people.codebook import Codebook
from auditor.people.columns import Columns

# A column, the field that is made from it, and what it should hold.
_FORMS = {
    "race": ("race", "white, black, hispanic, asian, native or other"),
    "gender": ("gender", "female or male"),
    "birth_year": ("birth_year", "the year with four digits"),
    "age": ("birth_year", "whole years"),
    "zip": ("zip", "five digits, alone or at the end of an address"),
    "full_name": ("last_key", '"First Last" or "Last, First"'),
    "phone": ("phone", "ten digits"),
    "email": ("email", "one address"),
}
_ONLY_FOR_MATCHING = ("phone", "email")
_MANY = 0.1
_MOST_CODES = 10
_CODE = re.compile(r"[A-Za-z0-9_-]{1,16}")
_SHORT_CODE = 2
UNSHOWN = "(others)"


@dataclass
class UnreadValues:
    """Those of one file, folder or zip."""

    name: str
    rows: int = 0
    unread: Counter[str] = field(default_factory=Counter)
    first: dict[str, str] = field(default_factory=dict)
    """Where each column was first not understood."""
    statuses: Counter[str] = field(default_factory=Counter)
    """The codes that are not known."""
    _says_something: Codebook = field(default_factory=lambda: Codebook(lambda cell: ~labels.is_unrecorded(cell)))
    _unknown: dict[str, Codebook] = field(default_factory=dict)
    """For each layout, which statuses it does not know."""

    def add(self, columns: Columns, written: pl.DataFrame, people: pl.DataFrame) -> None:
        self.rows += len(written)
        for column, (made, _) in _FORMS.items():
            if column in written and made in people and people[made].has_nulls():
                lost = people[made].is_null()
                cells = written[column].filter(lost)
                if (unread := self._says_something.meanings(cells)).any():
                    self._count(columns, column, written["line"].filter(lost).filter(unread))
        if "status" in written:
            self._add_statuses(columns, written)

    def report(self, account: Account, how: str) -> None:
        account.unread += self.unread
        account.unknown_statuses += self.statuses
        for column, count in self.unread.items():
            if column == "status":
                codes = ", ".join(f"{code} ({number:,})" for code, number in self.statuses.most_common())
                account.warn(
                    f"{self.name} has {count:,} rows with a status that is not known, and they are not barred: {codes}."
                )
                account.note(
                    f"The first unknown status is in {self.first[column]}. To bar a code, list it in a layout of your "
                    f"own and name that with {how}."
                )
                continue
            account.note(
                f"{count:,} values of {column} were not understood and count as unrecorded, "
                f"first in {self.first[column]}. Write {_FORMS[column][1]}."
            )
            if count > _MANY * self.rows and column not in _ONLY_FOR_MATCHING:
                account.warn(f"In {self.name}, {column} could not be read in {count / self.rows:.0%} of the rows.")

    def _count(self, columns: Columns, column: str, lines: pl.Series) -> None:
        self.unread[column] += len(lines)
        self.first.setdefault(column, f"{columns.file}, line {lines[0]}")

    def _add_statuses(self, columns: Columns, written: pl.DataFrame) -> None:
        cell = pl.col("status")
        if columns.name not in self._unknown:
            self._unknown[columns.name] = Codebook(partial(_is_unknown_status, columns))
        if (unknown := self._unknown[columns.name].meanings(written["status"])).any():
            cells = written.select("line", cell).filter(unknown)
            self._count(columns, "status", cells["line"])
            counts = cells.group_by(cell.str.strip_chars(), maintain_order=True).len().rows()
            shown = _may_be_shown([code for code, _ in counts], few=2 * len(cells) <= written["status"].count())
            for code, count in counts:
                room = code in self.statuses or len(self.statuses) < _MOST_CODES
                self.statuses[code if shown and room and _CODE.fullmatch(code) else UNSHOWN] += count


def _is_unknown_status(columns: Columns, cell: pl.Expr) -> pl.Expr:
    return labels.status(labels.decoded(cell, "status", columns.layout.codes)).is_null() & cell.str.contains(r"[^\s*]")


def _may_be_shown(codes: Sequence[str], *, few: bool) -> bool:
    """A column that holds mostly unknown words may be the wrong one, and hold names."""
    return few or all(len(code) <= _SHORT_CODE for code in codes)
