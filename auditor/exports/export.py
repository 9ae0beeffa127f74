"""An export as rows of the cells that an audit uses, under our names for them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from auditor.design.plan import Measure
from auditor.errors import InputError
from auditor.exports.date_forms import read_dates
from auditor.exports.number_forms import NumberColumn
from auditor.exports.vocabulary import BREAKDOWNS, DATES, FIGURES, META, NAMES, PERIOD, Dialect, is_total, label_of
from auditor.platform import AdFigures


class UnsuitedError(InputError):
    """The file is no export, or not of the kind that is wanted. In a folder, such a file is passed over."""


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: dict[str, str]

    def __getitem__(self, field: str) -> str:
        return self.cells.get(field, "")


@dataclass(frozen=True)
class Export:
    file: str
    headers: Mapping[str, str]
    """Each field that it has, in the order of its columns, with the header as written."""
    rows: tuple[Row, ...]
    dialect: Dialect = META
    unread: Mapping[str, str] = field(default_factory=dict)
    """The headers that mean nothing to us, by the key under which a row has any such cell that is not a number."""
    nested: tuple[str, ...] = ()
    """The keys of those among them that have subtotals."""
    letters: Mapping[str, str] = field(default_factory=dict)
    """Where the file gives genders as letters, the word that its rows now have for each capital."""
    period: tuple[date, date] | None = None
    """The first and last day, where a title gives them."""
    warnings: tuple[str, ...] = ()
    """What may be wrong with the file as a whole. Each reads on from its name."""
    fetched: Mapping[str, AdFigures] | None = None
    """By ad id, when the platform itself gave the figures. The rows then only name the ads and labels."""

    def values(self, field: str) -> list[str]:
        """A column's different values, in the order in which they appear."""
        return list(dict.fromkeys(row[field] for row in self.rows))

    def spelled_out(self, group: str) -> str:
        return self.letters.get(group.strip().upper(), group)

    def with_letters(self) -> "Export":
        letters = {word: letter for letter, word in self.letters.items()}
        rows = (Row(row.number, row.cells | {"gender": letters.get(row["gender"], row["gender"])}) for row in self.rows)
        return replace(self, rows=tuple(rows), letters={})

    @cached_property
    def labels(self) -> dict[str, dict[str, str]]:
        """Of each breakdown, under their lower case, so that each is there once."""
        return {
            field: {
                label_of(value).casefold(): label_of(value)
                for value in self.values(field)
                if not is_total(value) and value != self.headers[field]
            }
            for field in BREAKDOWNS
            if field in self.headers
        }

    @cached_property
    def numbers(self) -> dict[str, NumberColumn]:
        return {field: NumberColumn(self.values(field)) for field in FIGURES if field in self.headers}

    @cached_property
    def dates(self) -> dict[str, set[date]]:
        return read_dates(value for field in DATES if field in self.headers for value in self.values(field))

    @cached_property
    def ranges(self) -> set[tuple[str, ...]]:
        """The different date ranges that its rows cover."""
        ranges = {tuple(row[field] for field in (*PERIOD, "day")) for row in self.rows}
        return {cells for cells in ranges if any(self.dates.get(cell) for cell in cells)}

    @cached_property
    def measure(self) -> Measure:
        """Meta leaves the reach of an old breakdown blank, and Google gives none."""
        if "impressions" not in self.headers or ("reach" in self.headers and not self.rows):
            return "reach"
        return "reach" if "reach" in self.headers and not self.numbers["reach"].blank else "impressions"

    @cached_property
    def has_blank_totals(self) -> bool:
        """Whether it is this export's habit to give an ad's total in a row with no label."""
        labels = [field for field in BREAKDOWNS if field in self.headers]
        names = {tuple(row[level] for level in NAMES) for row in self.rows if not any(map(row.__getitem__, labels))}
        return sum(not all(map(is_total, path)) for path in names) > 1

    def error(self, cause: str, *, fix: str | None = None) -> InputError:
        return InputError(cause, fix=fix or self.dialect.advice, file=self.file)
