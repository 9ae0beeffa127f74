"""One ad of the Library, from the fields that the API gives it."""

import re
import unicodedata
from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from auditor.library.entry import MOST_REACH, CountryRows, Entry, FieldError
from auditor.library.tokens import without_tokens
from auditor.platform import AGE_BANDS, GENDERS, UNKNOWN
from auditor.platform.labels import OLDEST

AGES = ("13-17", *AGE_BANDS, UNKNOWN)
REPORTED_GENDERS = (*GENDERS, UNKNOWN)
ADULT, TOP_AGE = 18, 65
"""An ad that is aimed at the top age is aimed at everyone older too."""
EXCERPT = 150
"""Characters of an ad's title and text that are kept. Words are looked for in all of it."""

Aim = Literal["all", "women", "men"]
_AIMS: dict[str, Aim] = {"all": "all", "women": "women", "men": "men"}
_NOBODY = [0] * (len(AGES) * len(REPORTED_GENDERS))
_ID = re.compile(r"ad_([0-9]+)_[a-z0-9_]+|((?=.*[0-9])[A-Za-z0-9_-]{1,40})")
_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


@dataclass(slots=True)
class LibraryAd:
    """Text that the file does not give is empty."""

    id: str
    page: str
    page_name: str
    packed_excerpt: bytes
    """As text, a single emoji would make it take four bytes for each character."""
    started: str
    """As in 2026-03-02."""
    aimed_at: Aim | None
    ages: tuple[int, int] | None
    countries: tuple[str, ...]
    """Where it was seen, from the most reach down. Empty if it has no breakdown."""
    counts: "array[int]"
    """Reach by age and then gender, in the countries that are kept."""
    kinds: tuple[str, ...]
    simulated: bool

    @property
    def excerpt(self) -> str:
        return self.packed_excerpt.decode()

    @property
    def link(self) -> str:
        return f"https://www.facebook.com/ads/library/?id={self.id}"

    @property
    def one_gender(self) -> bool:
        return self.aimed_at in ("women", "men")

    @property
    def narrow_ages(self) -> bool:
        return self.ages is not None and (self.ages[0] > ADULT or self.ages[1] < TOP_AGE)

    def merged(self, other: "LibraryAd") -> "LibraryAd":
        """Reach only grows, so the larger of two downloads is the later. The other fills in what it lacks."""
        earlier, later = sorted((self, other), key=lambda ad: (sum(ad.counts), len(ad.countries)))
        for name in ("page", "page_name", "packed_excerpt", "started", "aimed_at", "ages", "simulated"):
            setattr(later, name, getattr(later, name) or getattr(earlier, name))
        later.kinds = tuple(sorted({*later.kinds, *earlier.kinds}))
        return later


def ad_from(entry: Entry, country: str | None, kinds: Mapping[str, Sequence[str]]) -> LibraryAd:
    """`kinds` has the `folded` words of each kind."""
    titles, bodies = entry.titles, entry.bodies
    own: tuple[str, ...] = ()
    if kinds:
        text = folded("\n".join({*titles, *bodies}))
        own = tuple([name for name, words in kinds.items() if any(map(text.__contains__, words))])
    return LibraryAd(
        _id("id", entry.stored_id if entry.id is None else entry.id),
        *_advertiser(entry.page_id, entry.page_name),
        without_tokens(" | ".join(titles[:1] + bodies[:1]))[:EXCERPT].encode(errors="replace"),
        _day(entry.ad_delivery_start_time),
        _aim(entry.target_gender) if entry.target_gender else None,
        _ages(*entry.target_ages) if entry.target_ages else None,
        *_reach(entry.breakdown or (), country),
        own,
        bool(entry.simulated),
    )


def folded(text: str) -> str:
    """The same in any case, and however its accents or its bold letters were typed."""
    return unicodedata.normalize("NFKC", text).casefold()


@lru_cache(maxsize=1_000)
def reported_country(text: str) -> str:
    code = text.strip().upper()
    if not re.fullmatch("[A-Z]{2}|UNKNOWN", code):
        raise FieldError("a country is not a code of two letters")
    return "GB" if code == "UK" else code


def _id(key: str, value: object) -> str:
    text = str(value).strip() if type(value) in (str, int) else ""
    if text.isascii() and text.isdigit() and len(text) <= 40:
        return text
    if not (found := _ID.fullmatch(text)):
        raise FieldError(f"{key} is missing, or is not an id")
    return found[1] or found[2]


@lru_cache(maxsize=10_000)
def _advertiser(page: str | int | None, name: str | int | None) -> tuple[str, str]:
    return _id("page_id", page) if page else "", without_tokens(str(name or ""))[:EXCERPT]


@lru_cache(maxsize=10_000)
def _day(time: str | None) -> str:
    found = _DAY.match(time or "")
    return found[0] if found else ""


@lru_cache(maxsize=100)
def _aim(gender: str) -> Aim:
    if (aim := _AIMS.get(gender.strip().lower())) is None:
        raise FieldError("target_gender is not All, Women or Men")
    return aim


@lru_cache(maxsize=1_000)
def _ages(*ages: int) -> tuple[int, int]:
    if len(ages) != 2 or not 0 < ages[0] <= ages[1] <= OLDEST:
        raise FieldError("target_ages is not a lowest and a highest age")
    return ages[0], ages[1]


def _reach(breakdown: Sequence[CountryRows], kept: str | None) -> tuple[tuple[str, ...], "array[int]"]:
    counts, before = _NOBODY.copy(), 0
    reached: dict[str, int] = {}
    for place in breakdown:
        country, rows = reported_country(place.country), place.age_gender_breakdowns
        for row in rows if kept is None or country == kept else ():
            at = _place(row.age_range)
            counts[at] += row.female or 0
            counts[at + 1] += row.male or 0
            counts[at + 2] += row.unknown or 0
        if rows:
            total = sum(counts)
            reached[country], before = reached.get(country, 0) + total - before, total
    if before > MOST_REACH:
        raise FieldError(f"the reach is over the limit of {MOST_REACH:,}")
    return tuple(sorted(reached, key=reached.__getitem__, reverse=True)), array("i", counts)


@lru_cache(maxsize=100)
def _place(age_range: str | None) -> int:
    """Of a band's first count."""
    age = (age_range or UNKNOWN).strip().lower()
    if age not in AGES:
        raise FieldError(f"an age_range is not one of {', '.join(AGES)}")
    return AGES.index(age) * len(REPORTED_GENDERS)
