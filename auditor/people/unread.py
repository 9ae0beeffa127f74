"""Counting the values that are there but cannot be read."""

from collections import Counter
from dataclasses import dataclass, field

import polars as pl

from auditor.people import labels
from auditor.people.account import RowAccount
from auditor.people.codebook import Codebook
from auditor.people.columns import Columns
from auditor.people.known_names import is_first_name, is_name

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
_CODE = r"^[A-Za-z0-9_-]{1,16}(?:[ /-]+[A-Za-z]{1,16}){0,4}$"
_SHORT_CODE = 2
_ROWS_FOR_A_CODE = 5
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

    def add(self, columns: Columns, written: pl.DataFrame, people: pl.DataFrame) -> None:
        self.rows += len(written)
        for column, (made, _) in _FORMS.items():
            if column in written and made in people and people[made].has_nulls():
                lost = people[made].is_null()
                cells = written[column].filter(lost)
                if (unread := self._says_something.meanings(cells)).any():
                    self._count(columns, column, written["line"].filter(lost).filter(unread))
        if "status" in written and (unknown := people["status"] == labels.NOT_KNOWN).any():
            rows = written.select("line", "status").filter(unknown)
            self._count(columns, "status", rows["line"])
            self._add_statuses(rows["status"], few=2 * len(rows) <= written["status"].count())

    def report(self, account: RowAccount, how: str) -> None:
        account.unread += self.unread
        account.unknown_statuses += self.statuses
        for column, count in self.unread.items():
            if column == "status":
                codes = ", ".join(f"{code} ({number:,})" for code, number in self.statuses.most_common())
                account.warn(
                    f"{self.name} has {count:,} rows with a status that is not known, and they are not barred: {codes}."
                )
                for code in (code for code in self.statuses if code.lower() in labels.BY_STATE):
                    meanings = labels.BY_STATE[code.lower()][0].items()
                    known = " and ".join(f"{meaning} in {state}" for state, meaning in meanings)
                    account.note(f"What {code} means depends on the state. It is read as {known}.")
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

    def _add_statuses(self, cells: pl.Series, *, few: bool) -> None:
        counts = cells.str.strip_chars().to_frame().group_by("status", maintain_order=True).len()
        shown = _may_be_shown(counts["status"], few=few, repeated=len(cells) >= _ROWS_FOR_A_CODE * len(counts))
        for (code, count), may in zip(counts.rows(), shown, strict=True):
            room = code in self.statuses or len(self.statuses) < _MOST_CODES
            self.statuses[code if may and room else UNSHOWN] += count


def _may_be_shown(codes: pl.Series, *, few: bool, repeated: bool) -> pl.Series:
    """A column that holds mostly unknown words may be the wrong one, and hold names. So may a row that has shifted."""
    words = codes.str.to_uppercase().str.extract_all("[A-Z]+").to_frame().with_row_index().explode("status")
    named = (is_first_name if few else is_name)(words["status"]) & (words["status"].str.len_bytes() > _SHORT_CODE)
    nameless = ~pl.int_range(len(codes), dtype=pl.UInt32, eager=True).is_in(words["index"].filter(named).implode())
    likely = few or repeated or (codes.str.len_bytes() <= _SHORT_CODE).all()
    return (nameless & likely & codes.str.contains(_CODE)) | codes.str.to_lowercase().is_in(list(labels.BY_STATE))
