"""The country and the kinds of ad that a user asks about, checked before any file is read."""

from collections.abc import Iterable, Mapping, Sequence

from auditor.errors import InputError
from auditor.library.ad import folded, reported_country
from auditor.library.entry import FieldError
from auditor.visible import one_line

MOST_KINDS = 30
_KIND = "Write each as NAME=WORD,WORD, such as --kind drivers=chauffeur,conducteur."

Kinds = Mapping[str, Sequence[str]]


def country_from(text: str | None) -> str | None:
    try:
        return None if text is None else reported_country(text)
    except FieldError:
        raise InputError(
            f'"{one_line(str(text)[:40])}" is not the code of a country.', fix="Give its two letters, such as FR or DE."
        ) from None


def kinds_from(kinds: Iterable[str] | Mapping[str, str | Sequence[str]]) -> Kinds:
    """Each kind's folded words, from NAME=WORD,WORD or from a notebook's mapping. A lone word names its own kind."""
    if isinstance(kinds, Mapping):
        entries = list(kinds.items())
    else:
        entries = [(kind.partition("=")[0], kind.split("=", 1)[-1]) for kind in kinds]
    if len(entries) > MOST_KINDS:
        raise InputError(f"{len(entries):,} kinds are over the limit of {MOST_KINDS}.", fix="Give fewer.")
    found: dict[str, Sequence[str]] = {}
    for typed, listed in entries:
        name = one_line(typed)[:60]
        words = [folded(word.strip()) for word in (listed.split(",") if isinstance(listed, str) else listed)]
        if not name or not any(words):
            raise InputError("A kind needs a name, and a word to look for.", fix=_KIND)
        if name in found:
            raise InputError(f'The kind "{name}" is there twice.', fix=_KIND)
        found[name] = tuple(filter(None, words))
    return found
