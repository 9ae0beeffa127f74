"""What a header or a cell means, going by vocabulary.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from importlib.resources import files

from anyascii import anyascii

from auditor.errors import InputError
from auditor.platform import GENDERS, UNKNOWN
from auditor.visible import visible

NAMES = ("campaign", "adset", "ad")
IDS = ("campaign_id", "adset_id", "ad_id")
BREAKDOWNS = ("gender", "age", "region", "market")
SPLITS = ("day", "week", "month", "hour", "placement", "platform", "device", "asset")
"""Breakdowns in which one person can be counted in several rows."""
PERIOD = ("reporting_starts", "reporting_ends")
DATES = ("starts", "ends", *PERIOD, "day")
FIGURES = ("reach", "impressions", "spend", "budget")
SETTINGS = {
    "objective": "objective",
    "result_type": "result type",
    "goal": "performance goal",
    "bid_strategy": "bid strategy",
    "budget": "budget",
    "budget_type": "budget type",
}
"""What must be the same throughout a pair, and its name in a sentence."""

_WORDS = tomllib.loads(files(__package__).joinpath("vocabulary.toml").read_text(encoding="utf-8"))
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u200b\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_AGE = re.compile(
    r"(?:age(?:range)?_?)?(\d\d)(?:(?:-+|_|{to})(\d\d)|(?:{years})?(?:\+|_100|_up|{or_more}))(?:{years})?".format_map(
        {
            key: "|".join(anyascii(word).lower().replace(" ", "") for word in words)
            for key, words in _WORDS["ages"].items()
        }
    )
)


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A header or value without its case, accents, spaces and punctuation."""
    return re.sub(r"[^a-z0-9]", "", anyascii(text).lower())


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """A cell without stray spaces, invisible marks or the apostrophe that keeps it text in a spreadsheet."""
    if not (text.isascii() and text.isprintable()):
        text = visible(" ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", text)).split()))
    return " ".join(text.split()).removeprefix("'")


def _meanings(words: Mapping[str, Sequence[str]]) -> dict[str, str]:
    return {fold(word): meaning for meaning, spellings in words.items() for word in spellings}


ACCENTED_WORDS = tuple(
    word for table in ("headers", "values") for words in _WORDS[table].values() for word in words if not word.isascii()
)
_VALUES = _meanings(_WORDS["values"])
_TABLE_FIELDS = _meanings({field: _WORDS["headers"][field] for field in ("ad", "reach", "impressions")}) | _meanings(
    _WORDS["tables"]
)


@dataclass(frozen=True)
class Dialect:
    """One platform's way of writing a table."""

    name: str
    marks: frozenset[str]
    fields: Mapping[str, str]
    advice: str
    """How to get an export that can be read."""
    unusable: str | None
    """Why none of its exports can be."""

    def field_of(self, header: str) -> str | None:
        """Our name for a column."""
        field = self.fields.get(fold(header))
        if field is None and (noted := self.fields.get(fold(without_note(header)))) in ("spend", "hour", "market"):
            return noted
        return field


*_OTHERS, META = (
    Dialect(
        platform["name"],
        frozenset(map(fold, platform["marks"])),
        _meanings(_WORDS["headers"]) | _meanings(platform.get("headers", {})),
        platform["advice"],
        platform.get("unusable"),
    )
    for platform in _WORDS["platforms"]
)


def table_field(header: str) -> str | None:
    """Our name for a column in a table of counts or of make-up."""
    return _TABLE_FIELDS.get(fold(header))


def dialect_of(cells: Iterable[str]) -> Dialect:
    words = set(map(fold, cells))
    return next((dialect for dialect in _OTHERS if dialect.marks & words), META)


def without_note(header: str) -> str:
    """A header without what it has in brackets, such as the currency."""
    return anyascii(header).partition("(")[0]


def currency_in(header: str) -> str | None:
    found = re.search(r"\(\s*([A-Za-z]{3})\s*\)", anyascii(header))
    return found[1].upper() if found else None


def named_columns(pairs: Sequence[str]) -> dict[str, str]:
    """The header that the user has named for each field."""
    columns = {}
    for pair in pairs:
        name, _, header = pair.partition("=")
        field = name.strip() if name.strip() in _WORDS["headers"] else META.field_of(name)
        if field is None or not fold(header):
            raise InputError(
                f'--column "{pair}" is not FIELD=HEADER with a known field.',
                fix=f"Write it as --column reach=Copertura. The fields are: {', '.join(_WORDS['headers'])}.",
            )
        columns[field] = tidy(header)
    return columns


@lru_cache(maxsize=4096)
def says_total(value: str) -> bool:
    """Whether a cell is a word for all of a column's values, alone or as in Google's "Total: Account"."""
    return _VALUES.get(fold(value)) == "total" or value.lower().startswith("total: ")


@lru_cache(maxsize=4096)
def is_total(value: str) -> bool:
    """A total row can also leave a cell blank, or put a 0 in it."""
    return fold(value) in ("", "0") or says_total(value)


def status_of(value: str) -> str | None:
    return _VALUES.get(fold(value))


def gender_of(value: str) -> str | None:
    return gender if (gender := _VALUES.get(fold(value))) in GENDERS else None


def gender_letters(values: Iterable[str]) -> dict[str, str]:
    """What a column's capitals stand for, if they show it. M is male beside F, and a mujer beside H."""
    pairs = [dict(zip(pair, ("female", "male"), strict=True)) for pair in _WORDS["letters"]["female_and_male"]]
    written = set(map(str.upper, values))
    seen = {letter for pair in pairs for letter in pair if letter in written}
    readings = {tuple((letter, pair[letter]) for letter in seen) for pair in pairs if seen <= pair.keys()}
    return {**dict(readings.pop()), _WORDS["letters"][UNKNOWN]: UNKNOWN} if seen and len(readings) == 1 else {}


@lru_cache(maxsize=4096)
def age_of(value: str) -> str | None:
    """An age range in the platform's spelling. A spreadsheet can drop the plus of "65+"."""
    text = anyascii(value).lower().replace(" ", "")
    if re.fullmatch(r"65(?:[.,]0+)?", text):
        return "65+"
    band = _AGE.fullmatch(text)
    if not band or not band[2]:
        return f"{band[1]}+" if band else None
    return f"{band[1]}-{band[2]}" if band[1] <= band[2] else None


@lru_cache(maxsize=4096)
def label_of(value: str) -> str:
    """A value of a breakdown as the platform's API would report it."""
    return UNKNOWN if _VALUES.get(fold(value)) == UNKNOWN else gender_of(value) or age_of(value) or value
