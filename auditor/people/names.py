"""Names in the form that the Census tables spell them."""

import polars as pl
from anyascii import anyascii

_SUFFIXES = r"(?:[ -](?:JR|JNR|SR|SNR|II|III|IV|V|VI|VII|VIII|ESQ|PHD|MD|DDS))+$"
_TITLES = r"^(?:(?:MR|MRS|MS|MISS|DR|REV|PROF) )+"
# Alone, these would be taken for the Asian surnames that many of them also are.
_PARTICLES = frozenset(
    ("ABU", "AL", "BIN", "DA", "DAS", "DE", "DEL", "DELA", "DELLA", "DEN", "DER", "DI", "DO", "DOS", "DU", "EL", "LA",
     "LAS", "LE", "LOS", "MAC", "MC", "O", "SAINT", "SAN", "ST", "TEN", "TER", "UL", "VAN", "VON")
)  # fmt: skip
_HYPHENATED_PARTICLES = frozenset(("ABU", "AL", "DE", "EL", "MC", "SAINT", "ST", "UL"))


def name_key(names: pl.Series, *, first: bool = False) -> pl.Series:
    """Words of A to Z, between spaces or hyphens, with no suffix or title. Null for a name with no letter."""
    keys = names.str.to_uppercase()
    unusual = (~keys.str.contains("^[A-Z]+$")).arg_true()
    if len(unusual):
        keys = keys.scatter(unusual, _words(names.gather(unusual), first))
    return keys


def _words(names: pl.Series, first: bool) -> pl.Series:
    foreign = names.filter(names.str.contains(r"[^\x00-\x7f]")).unique()
    words = (
        pl.first()
        .replace(foreign, pl.Series([anyascii(name) for name in foreign], dtype=pl.String))
        .str.to_uppercase()
        .str.replace_all(r"['`?]|\b\d+(?:ST|ND|RD|TH)\b", "")
        .str.replace_all(r"[^A-Z-]+", " ")
        .str.replace_all(r" ?-[ -]*", "-")
        .str.strip_chars(" -")
        .str.replace(_SUFFIXES, "")
    )
    if first:
        words = words.str.replace(_TITLES, "")
    return names.to_frame().select(words.replace("", None)).to_series()


def joined(keys: pl.Series) -> pl.Series:
    """Each key as one word, which is how the tables list a name of several."""
    return keys.str.replace_all("[ -]", "")


def parts(key: str) -> list[str]:
    """What to look up, in order, for a name of several words that has no row of its own."""
    found = []
    for part in key.split("-"):
        if part not in _HYPHENATED_PARTICLES:
            found.append(part.replace(" ", ""))
        particles = ""
        for word in part.split():
            if word in _PARTICLES:
                particles += word
            else:
                found += [particles + word, word]
                particles = ""
    return found
