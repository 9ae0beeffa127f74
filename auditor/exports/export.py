"""An export as rows of the cells that an audit uses, under our names for them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from auditor.errors import InputError
from auditor.exports.date_forms import read_dates
from auditor.exports.number_forms import NumberColumn
from auditor.platform import AdFigures

HOW_TO_EXPORT = (
    "In Ads Manager, set the date range to Maximum, choose one breakdown (Gender, Age or Region) and none by time or "
    "placement, show the Reach column, and export the table."
)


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
    fetched: Mapping[str, AdFigures] | None = None
    """By ad id, when the platform itself gave the figures. The rows then only name the ads and labels."""

    def values(self, field: str) -> list[str]:
        """A column's different values, in the order in which they appear."""
        return list(dict.fromkeys(row[field] for row in self.rows))

    @cached_property
    def numbers(self) -> dict[str, NumberColumn]:
        return {field: NumberColumn(self.values(field)) for field in ("reach", "impressions", "spend")}

    @cached_property
    def dates(self) -> dict[str, set[date]]:
        fields = ("starts", "ends", "reporting_starts", "reporting_ends")
        return read_dates(value for field in fields for value in self.values(field))

    def error(self, cause: str, *, fix: str = HOW_TO_EXPORT) -> InputError:
        return InputError(cause, fix=fix, file=self.file)
