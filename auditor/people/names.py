"""Names in the form that the Census tables spell them."""

from typing import TypeVar

import polars as pl
from anyascii import anyascii

from auditor.people.credentials import LISTED, without_credentials

_Keys = TypeVar("_Keys", pl.Series, pl.Expr)

_EARLY_ROWS = 100
"""If these are in capitals, the few later names that are not can take the slow way."""
_SUFFIXES = rf"(?:[ -](?:{LISTED}|V|VI|VII|VIII)| [B-DF-HJ-NP-TV-XZ]{{3,}})+$"
# What clerks and systems write for a name that they lack. Null, None and Na are real names.
_ONE_WORD_STAND_IN = "^(?:[LF]NU|N[LF]N|UNK|UNKNOWN|NO(?:LAST|FIRST|SUR)?NAME|NOTPROVIDED|REDACTED|CONFIDENTIAL|XXX+)?$"
_STAND_IN = (
    rf"{_ONE_WORD_STAND_IN}|\b(?:DID NOT|NOT (?:PROVIDED|GIVEN|AVAILABLE|APPLICABLE|KNOWN|LISTED|ON FILE))\b"
    r"|^N A$|^(?:NO|UNKNOWN|MISSING) (?:LAST|FIRST|GIVEN|FAMILY)? ?(?:SUR)?NAME\b|NAME (?:UNKNOWN|MISSING|WITHHELD)$"
)
_TITLES = r"^(?:(?:MR|MRS|MS|MISS|DR|REV|PROF) )+"
# Alone, these would be taken for the Asian surnames that many of them also are.
_PARTICLES = r"\b(ABU|AL|BIN|D[AEIOU]|D[AO]S|DEL|DELL?A|DE[NR]|EL|L[AE]|L[AO]S|MA?C|O|SAINT|SAN|ST|TE[NR]|UL|V[AO]N) "
_BEFORE_A_SURNAME = r"(?:ABU|BIN|D[AEIOU]|D[AO]S|DEL|DELL?A|DE[NR]|EL|LA|L[AO]S|MA?C|SAINT|SAN|ST\.?|TE[NR]|V[AO]N) "
_AFTER_A_NAME = rf"(?:{LISTED}|PH\.D|M\.D)\.?"
_HYPHENATED_PARTICLES = ("ABU", "AL", "DE", "EL", "MC", "SAINT", "ST", "UL")


def name_key(names: pl.Series, *, first: bool = False) -> pl.Series:
    """Words of A to Z, between spaces or hyphens, with no suffix or title. Null for a stand-in, or no letter."""
    keys = names.clone() if names.head(_EARLY_ROWS).str.contains("^[^a-z]*$").all() else names.str.to_uppercase()
    unusual = keys.str.contains(f"^[A-Z]*[^A-Z]|{_ONE_WORD_STAND_IN}").arg_true()
    if len(unusual):
        keys = keys.scatter(unusual, _words(names.gather(unusual), first))
    return keys


def _words(names: pl.Series, first: bool) -> pl.Series:
    foreign = names.filter(names.str.contains(r"[^\x00-\x7f]")).unique()
    # A symbol or an emoji would be spelled out as a word.
    latin = pl.Series(map(anyascii, foreign.str.replace_all(r"\p{So}", "")), dtype=pl.String)
    words = (
        pl.first()
        .replace(foreign, latin)
        .str.to_uppercase()
        .str.replace_all(r"['`?]|\b\d+(?:ST|ND|RD|TH)\b", "")
        .str.replace_all(r"[^A-Z-]+", " ")
        .str.replace_all(r" ?-[ -]*", "-")
        .str.strip_chars(" -")
        .str.replace(_SUFFIXES, "")
    )
    if first:
        words = words.str.replace(_TITLES, "")
    keys = names.to_frame().select(words).to_series()
    return keys.scatter(keys.str.contains(_STAND_IN).arg_true(), None)


def split_names(whole: pl.Series) -> pl.DataFrame:
    """`first_name` and `last_name` from "First Middle Last" or "Last, First Middle". One word is no surname.

    The nameparser library takes a quarter of a millisecond a name, which is over half an hour for a large state.
    """
    name = (
        pl.first()
        .cast(pl.String)
        .str.replace_all(r'\([^)]*\)|"[^"]*"|“[^”]*”|[^\S ]', " ")
        .str.replace_all("  +", " ")
        .str.strip_chars(" ,")
        .str.replace(r"(?i)^(?:(?:MR|MRS|MS|MISS|DR|REV|PROF)\.? )+", "")
    )
    names = without_credentials(whole.to_frame().select(name).to_series(), lone_surname=rf"(?:{_BEFORE_A_SURNAME})+\S+")
    inverted = pl.first().str.contains(",", literal=True)
    given = pl.first().str.extract(rf"(?i),(?: ?{_AFTER_A_NAME},)? ?(?:(?:MR|MRS|MS|DR)\.? )?([^ ,]+)")
    surname = pl.first().str.extract(rf"(?i) ((?:{_BEFORE_A_SURNAME})*[^ ]+)(?: V)?$")
    return names.to_frame().select(
        first_name=pl.when(inverted).then(given).otherwise(pl.first().str.extract("^([^ ]+)")),
        last_name=pl.when(inverted).then(pl.first().str.extract("^([^,]+)")).otherwise(surname),
    )


def joined(keys: _Keys) -> _Keys:
    """Each key as one word, which is how the tables list a name of several."""
    return keys.str.replace_all("[ -]", "")


def parts(names: pl.DataFrame) -> pl.DataFrame:
    """For each `key` of several words, the keys to try in order if it has no row of its own, one a row."""
    key = pl.col("key")
    halves = names.with_columns(key.str.split("-")).explode("key").filter(~key.is_in(_HYPHENATED_PARTICLES))
    with_particles, without = key.str.replace_all(_PARTICLES, "$1"), key.str.replace_all(_PARTICLES, "")
    tries = pl.concat_str(key.str.replace_all(" ", "", literal=True), with_particles, without, separator=" ")
    # Most halves are one word, which needs none of that.
    spaced = halves["key"].str.contains(" ", literal=True).arg_true()
    if not len(spaced):
        return halves
    keys = halves["key"].scatter(spaced, halves[spaced].select(tries).to_series())
    return halves.with_columns(keys.str.split(" ")).explode("key")
