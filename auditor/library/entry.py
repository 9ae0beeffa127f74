"""The fields of the API's replies that are read. Every other field is skipped."""

import re
from typing import Annotated, Any

import msgspec

BREAKDOWN = "age_country_gender_reach_breakdown"
LISTS = (BREAKDOWN, "ad_creative_link_titles", "ad_creative_bodies", "target_ages")
MOST_REACH = 1_000_000_000

Count = Annotated[int, msgspec.Meta(ge=0, le=MOST_REACH)] | None
Texts = list[str | None] | str | None


class FieldError(ValueError):
    """Says what is wrong with a field. It never quotes the file, which may hold a token."""


class AgeRow(msgspec.Struct, gc=False, forbid_unknown_fields=True):
    """Meta leaves out a key whose count is zero, so one that is misspelt must not pass for that."""

    age_range: str | None = None
    female: Count = 0
    male: Count = 0
    unknown: Count = 0


class CountryRows(msgspec.Struct, gc=False):
    country: str
    age_gender_breakdowns: list[AgeRow]


class Entry(msgspec.Struct, gc=False):
    """An ad, or a reply that has a page of ads or an error."""

    id: str | int | None = None
    stored_id: Any = msgspec.field(name="_id", default=None)
    page_id: str | int | None = None
    page_name: str | int | None = None
    ad_creative_link_titles: Texts = None
    ad_creative_bodies: Texts = None
    ad_delivery_start_time: str | None = None
    target_gender: str | None = None
    target_ages: list[int] | None = None
    breakdown: list[CountryRows] | None = msgspec.field(name=BREAKDOWN, default=None)
    simulated: bool | None = None
    """A rehearsal adds this to each ad that it saves."""
    data: "list[Entry] | None" = None
    error: Any = None

    @property
    def titles(self) -> list[str]:
        return _texts(self.ad_creative_link_titles)

    @property
    def bodies(self) -> list[str]:
        return _texts(self.ad_creative_bodies)


_LIST = msgspec.json.Decoder(list[Entry], strict=False)
_LINES = msgspec.json.Decoder(Entry, strict=False)


def entries_in(text: str, *, listed: bool) -> list[Entry]:
    """From JSON values with commas between them if they are `listed`, or else spaces. Empty if any is amiss."""
    try:
        return _LIST.decode(f"[{text}]") if listed else _LINES.decode_lines(text)
    except (msgspec.MsgspecError, ValueError, RecursionError):
        return []


def entry_from(fields: dict[str, Any]) -> Entry:
    """A count may have been saved again as text or as 12.0."""
    try:
        return msgspec.convert(fields, Entry, strict=False)
    except (msgspec.ValidationError, UnicodeError, RecursionError) as error:
        found = re.search(r" - at `\$\.([\w.\[\]]+)`$", str(error))
        raise FieldError(f"{found[1] if found else 'a field'} is not as Meta gives it") from None


def _texts(texts: Texts) -> list[str]:
    return [texts] if isinstance(texts, str) else [*filter(None, texts or ())]
