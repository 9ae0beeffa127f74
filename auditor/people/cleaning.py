"""From cells as they were written to the fields that inference and audiences use."""

from collections.abc import Collection
from functools import cached_property, partial, reduce
from operator import add

import polars as pl

from auditor.people import country_signs, labels
from auditor.people.codebook import Codebook, Rule
from auditor.people.headers import probability_column
from auditor.people.names import name_key, split_names
from auditor.people.zips import state_code, zip_and_state
from auditor.platform import AgeRange
from auditor.platform.labels import US

Codebooks = dict[tuple[str, str], Codebook]
"""By a column and what is read from it."""

_TOTALS = ("TOTAL", "TOTALS", "SUBTOTAL", "GRAND TOTAL")
_MADE_FROM = {
    "first_key": ("first_name", "full_name"),
    "last_key": ("last_name", "full_name"),
    "first_name": ("first_name", "full_name"),
    "last_name": ("last_name", "full_name"),
    "zip": ("zip", "state", "country"),
    "state": ("state", "zip"),
    "phone": ("phone", "area_code"),
    "race": ("race", "ethnicity"),
    "birth_year": ("birth_year", "age"),
    "barred": ("status", "confidential", "exempt"),
}


def made_from(field: str) -> tuple[str, ...]:
    """The file's columns that a field is made from, the chief one first."""
    return _MADE_FROM.get(field) or (field, *_age_bands(field))


def has_field(field: str, columns: Collection[str]) -> bool:
    chief, *others = made_from(field)
    if field.startswith("p_"):
        return chief in columns or (bool(others) and set(others) <= set(columns))
    # A state gives no ZIP, and an area code no phone number.
    return chief in columns or (field not in ("zip", "phone") and not set(others).isdisjoint(columns))


def _age_bands(field: str) -> list[str]:
    """The probabilities of the platforms' age bands that add up to that of a wider range, if they do."""
    try:
        bands = AgeRange.parse(field.removeprefix("p_").replace("_plus", "+").replace("_", "-")).bands()
    except ValueError:
        return []
    return [probability_column(band) for band in bands] if len(bands) > 1 else []


def clean(
    written: pl.DataFrame,
    fields: Collection[str],
    *,
    year: int,
    codes: labels.Codes | None = None,
    state: str | None = None,
    codebooks: Codebooks | None = None,
) -> pl.DataFrame:
    """The fields, from a frame whose columns bear our names. What it lacks comes out null.

    `barred` is the reason why a person may not enter an audience, and `year` turns an age into a birth year.
    `status` is such a reason too, or `NOT_KNOWN`.
    `codes` are a layout's, and `state` is that of the people who have none. `codebooks` fills with what the
    cells meant, and spares that work in the next batch of the same table and year.
    """
    if "full_name" in written:
        written = written.with_columns(part for part in split_names(written["full_name"]) if part.name not in written)
    cells = _Cells(written, year, codes or {}, state, {} if codebooks is None else codebooks)
    return pl.DataFrame([cells.field(field).alias(field) for field in fields])


class _Cells:
    def __init__(
        self, written: pl.DataFrame, year: int, codes: labels.Codes, state: str | None, codebooks: Codebooks
    ) -> None:
        self._written = written
        self._year = year
        self._codes = codes
        self._state = state
        self._codebooks = codebooks

    def field(self, field: str) -> pl.Series:
        if field.startswith("p_"):
            return self._probability(field)
        makers = {
            "first_key": lambda: name_key(self._text("first_name"), first=True),
            "last_key": self._last_key,
            "zip": lambda: self._place[0],
            "state": lambda: self._place[1],
            "status": lambda: self._status,
            "race": self._race,
            "gender": lambda: self._coded("gender", labels.gender),
            "birth_year": self._birth_year,
            "phone": self._phone,
            "email": lambda: self._each("email", _email),
            "barred": self._barred,
        }
        return makers[field]() if field in makers else self._each(field, _trimmed)

    @cached_property
    def _place(self) -> tuple[pl.Series, pl.Series]:
        zips, states = self._text("zip"), self._coded("state", state_code)
        if "country" in self._written:
            # An overseas voter's postcode can be a ZIP code too.
            zips = zips.clone().scatter((self._coded("country", _is_abroad) & states.is_null()).arg_true(), None)
        return zip_and_state(zips, states.fill_null(self._state) if self._state else states)

    @cached_property
    def _status(self) -> pl.Series:
        statuses = self._coded("status", _unless_registered)
        unusual = statuses.is_not_null().arg_true()
        rows = unusual.filter(statuses[unusual].is_in(list(labels.BY_STATE)))
        if rows.is_empty():
            return statuses
        places = self._written.select(column for column in ("status", *made_from("zip")) if column in self._written)
        states = _Cells(places[rows], self._year, self._codes, self._state, self._codebooks).field("state")
        meanings = pl.select(labels.status_in_state(pl.lit(statuses[rows]), pl.lit(states))).to_series()
        return statuses.scatter(rows, meanings.replace(labels.REGISTERED, None))

    def _last_key(self) -> pl.Series:
        """A spreadsheet's row of totals has no surname."""
        keys = name_key(self._text("last_name"))
        alone = (self._text("first_name").is_null() & self._text("zip").is_null()).arg_true()
        return keys.scatter(alone.filter(keys.gather(alone).is_in(_TOTALS)), None)

    def _probability(self, field: str) -> pl.Series:
        columns = [field] if field in self._written else _age_bands(field) or [field]
        parts = [self._each(column, _share) for column in columns]
        # Rounded parts can add up to a hair over 1.
        return parts[0] if len(parts) == 1 else reduce(add, parts).round(5)

    def _race(self) -> pl.Series:
        # A file with no column for race often keeps it under "ethnicity".
        recorded = self._coded("race" if "race" in self._written else "ethnicity", labels.race, reads="race")
        hispanic = self._coded("ethnicity", labels.is_hispanic)
        return recorded.scatter(hispanic.arg_true(), "hispanic")

    def _birth_year(self) -> pl.Series:
        recorded = self._coded("birth_year", partial(labels.birth_year, year=self._year))
        if not recorded.has_nulls():
            return recorded
        return recorded.fill_null(self._coded("age", partial(labels.birth_year_from_age, year=self._year)))

    def _phone(self) -> pl.Series:
        """Ten digits, or null."""
        cells = self._text("phone")
        unusual = (~cells.str.contains("^[2-9][0-9]{9}$") & (cells != "")).arg_true()
        parts = pl.DataFrame({"area": self._text("area_code"), "number": cells})[unusual].select(_digits(pl.all()))
        number = (
            pl.when(pl.col("number").str.len_bytes() == 7).then(pl.col("area") + pl.col("number")).otherwise("number")
        )
        found = parts.select(number.str.extract("^1?([2-9][0-9]{9})$")).to_series()
        return cells.replace("", None).scatter(unusual, found)

    def _barred(self) -> pl.Series:
        reasons = self._status.clone().scatter((self._status == labels.NOT_KNOWN).arg_true(), None)
        for flag in ("exempt", "confidential"):
            if flag in self._written:
                reasons.scatter(self._coded(flag, labels.is_set).arg_true(), flag)
        return reasons

    def _text(self, column: str) -> pl.Series:
        if column in self._written:
            return self._written[column].cast(pl.String)
        return pl.Series(column, dtype=pl.String).clear(len(self._written))

    def _each(self, column: str, rule: Rule) -> pl.Series:
        return self._text(column).to_frame().select(rule(pl.first())).to_series()

    def _coded(self, column: str, rule: Rule, *, reads: str = "") -> pl.Series:
        """As `_each`, for a column with few distinct values."""
        if (column, reads) not in self._codebooks:
            codes = self._codes
            self._codebooks[column, reads] = Codebook(lambda cell: rule(labels.decoded(cell, column, codes)))
        codebook = self._codebooks[column, reads]
        if column in self._written:
            return codebook.meanings(self._text(column))
        return codebook.meanings(pl.Series(dtype=pl.String)).clear(len(self._written))


def _unless_registered(cell: pl.Expr) -> pl.Expr:
    unknown = pl.when(cell.str.contains(r"[^\s*]")).then(pl.lit(labels.NOT_KNOWN))
    return labels.status(cell).fill_null(unknown).replace(labels.REGISTERED, None)


def _is_abroad(cell: pl.Expr) -> pl.Expr:
    def abroad(cells: pl.Series) -> pl.Series:
        return pl.Series([country_signs.named(cell or "") not in (None, US) for cell in cells], dtype=pl.Boolean)

    return cell.map_batches(abroad, pl.Boolean)


def _trimmed(cell: pl.Expr) -> pl.Expr:
    trimmed = cell.str.strip_chars()
    return pl.when(~trimmed.is_in(["", "*"])).then(trimmed)


def _digits(cell: pl.Expr) -> pl.Expr:
    return cell.str.replace_all(r"\.0$|[^0-9]", "")


def _email(cell: pl.Expr) -> pl.Expr:
    return pl.when(cell.str.contains("@", literal=True)).then(cell.str.strip_chars())


def _share(cell: pl.Expr) -> pl.Expr:
    text = cell.str.strip_chars().str.replace(",", ".", literal=True)
    number = text.str.strip_chars_end("% ").cast(pl.Float64, strict=False).fill_nan(None)
    return pl.when(text.str.ends_with("%")).then(number / 100).otherwise(number)
