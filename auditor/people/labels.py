"""What a file records about a person: race, gender, birth year, and whether they may be in an audience."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from auditor.platform.labels import OLDEST

_RACES = {
    "white": "w wh white caucasian european",
    "black": "b bl black africanamerican blackorafricanamerican blackafricanamerican",
    "hispanic": "h hl hispanic latino latina latinx latine hispanicorlatino hispaniclatino hispanicorlatinx",
    "api": "a p api aapi nhpi asian pacificislander asianpacificislander asianorpacificislander asianamerican "
    "nativehawaiian nativehawaiianorpacificislander nativehawaiianorotherpacificislander",
    "aian": "i aian native nativeamerican americanindian alaskanative alaskannative americanindianoralaskanative "
    "americanindianalaskanative americanindianoralaskannative indianamericanoralaskanative",
    "other": "o m other otherrace someotherrace multiracial multiple multi mixed biracial twoormore twoormoreraces",
}
_GENDERS = {"female": "f female woman women w", "male": "m male man men"}
_HISPANIC = f"{_RACES['hispanic']} y yes true"
_NOT_HISPANIC = (
    r"^(?:non|not|nh)(?:hispanic)?(white|black|asian|api|aian|other)|(?:non|not)(?:of)?hispanic.*$|alone|nh$"
)
REGISTERED = "registered"
_STATUSES = {
    REGISTERED: "registered active act ina confirmation temporary",
    "removed": "removed cancelled canceled purged deceased notregistered unregistered",
    "denied": "denied rejected noteligible ineligible",
    "pre-registered": "pre prereg preregistered preregistration",
}
NOT_KNOWN = "not known"
BY_STATE = {
    "suspense": ({"TX": REGISTERED, "AZ": "denied"}, NOT_KNOWN),
    "inactive": ({"WI": "removed"}, REGISTERED),
}
"""Statuses whose meaning depends on the state: what each means in some, and then in the rest."""
_STATUS_LETTERS = {REGISTERED: ["A", "I"], "removed": ["R"], "denied": ["D"]}
"""Where no layout gives the codes."""
MEANINGS = {"status": tuple(_STATUSES), "race": tuple(_RACES), "gender": tuple(_GENDERS)}

Codes = Mapping[Any, Mapping[str, Sequence[str]]]
"""For a column in `MEANINGS`, a layout's codes by their meaning."""

_DAYS_1900_TO_1970 = 25_569
_UNRECORDED = (
    r"^(?:|u|un|unk|unknown|undesignated|na|nan|none|null|x+|0+|9|(?:declined|prefernot|notgiven|notstated).*)$"
)
_YES = ("y", "yes", "true", "t", "1", "10", "x", "confidential", "exempt")
"""With "10" for the 1.0 of a spreadsheet."""


def _key(cell: pl.Expr) -> pl.Expr:
    return cell.str.to_lowercase().str.replace_all("[^a-z0-9]", "")


def _label(key: pl.Expr, spellings: Mapping[str, str]) -> pl.Expr:
    labels = {spelling: label for label, words in spellings.items() for spelling in words.split()}
    return key.replace_strict(labels, default=None, return_dtype=pl.String)


def decoded(cell: pl.Expr, column: str, codes: Codes) -> pl.Expr:
    """The meaning of a cell that is one of a layout's codes or starts with one, and otherwise the cell.

    A status such as "P*" stands for all that start so, other than words of known meaning.
    """
    own = codes.get(column, _STATUS_LETTERS if column == "status" else {})
    spellings = {meaning: " ".join(re.sub("[^a-z0-9]", "", code.lower()) for code in own[meaning]) for meaning in own}
    if not any(map(str.strip, spellings.values())):
        return cell
    meanings = [_label(_key(cell.str.replace(r"\.0\s*$", "")), spellings)]
    if column == "status":
        meanings.append(_label(_key(cell.str.extract(r"^\s*([A-Za-z]{3,})\b")), spellings))
        meanings += [
            pl.when(_key(cell).str.starts_with(start) & status(cell).is_null()).then(pl.lit(meaning))
            for meaning in own
            for code in own[meaning]
            if code.endswith("*") and (start := re.sub("[^a-z0-9]", "", code.lower()))
        ]
    return pl.coalesce(*meanings, cell)


def race(cell: pl.Expr) -> pl.Expr:
    """Null where it is undesignated or unknown, which is never "other"."""
    key = _key(cell).str.replace_all(_NOT_HISPANIC, "$1")
    return pl.when(key.str.contains("hispanic|latin[oaxe]")).then(pl.lit("hispanic")).otherwise(_label(key, _RACES))


def is_hispanic(ethnicity: pl.Expr) -> pl.Expr:
    return _key(ethnicity).is_in(_HISPANIC.split())


def gender(cell: pl.Expr) -> pl.Expr:
    return _label(_key(cell), _GENDERS)


def birth_year(cell: pl.Expr, year: int) -> pl.Expr:
    """From a year, or from a date in any order that has all four digits of its year."""
    found = pl.coalesce(
        cell.str.extract(r"(?:^|\D)((?:19|20)\d\d)(?:\D|$)"),
        cell.str.extract(r"^\s*((?:19|20)\d\d)[01]\d[0-3]\d\s*$"),
        cell.str.extract(r"^\s*[0-3]?\d[0-3]\d((?:19|20)\d\d)\s*$"),
        # A spreadsheet's date that lost its format is a count of days.
        (cell.str.extract(r"^\s*(\d{5})(?:\.0+)?\s*$").cast(pl.Int32, strict=False) - _DAYS_1900_TO_1970)
        .cast(pl.Date)
        .dt.year(),
    ).cast(pl.Int16, strict=False)
    return pl.when(found.is_between(year - OLDEST, year)).then(found)


def birth_year_from_age(cell: pl.Expr, year: int) -> pl.Expr:
    age = cell.str.extract(r"^\s*(\d{1,3})(?:[.,]\d+)?\s*$").cast(pl.Int16, strict=False)
    return pl.when(age.is_between(1, OLDEST)).then(year - age).cast(pl.Int16)


def is_unrecorded(cell: pl.Expr) -> pl.Expr:
    """Whether a cell is blank or says that nothing is known, as opposed to holding what we cannot read."""
    return _key(cell).str.contains(_UNRECORDED).fill_null(True)


def status(cell: pl.Expr) -> pl.Expr:
    """One of `MEANINGS` or `BY_STATE`, or null. Any meaning but `REGISTERED` bars a person."""
    return _label(_key(cell), _STATUSES | {word: word for word in BY_STATE})


def status_in_state(word: pl.Expr, state: pl.Expr) -> pl.Expr:
    """What the words of `BY_STATE` mean."""
    return pl.coalesce(
        *(
            pl.when((word == each) & state.is_not_null()).then(state.replace_strict(some, default=rest))
            for each, (some, rest) in BY_STATE.items()
        ),
        pl.lit(NOT_KNOWN),
    )


def is_set(flag: pl.Expr) -> pl.Expr:
    return _key(flag).is_in(_YES)
