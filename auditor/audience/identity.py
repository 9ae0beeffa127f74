"""Telling people apart, and putting them in a seeded order that depends on nothing but who they are."""

import numpy as np
import polars as pl

from auditor.people.names import joined
from auditor.people.repeats import Keys

_LETTERS_IN_64_BITS = 12


def scramble(keys: Keys) -> Keys:
    """One step of SplitMix64. It is one-to-one and, unlike a library's hash, the same in every version."""
    keys = keys + np.uint64(0x9E3779B97F4A7C15)
    keys = (keys ^ (keys >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    keys = (keys ^ (keys >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return keys ^ (keys >> np.uint64(31))


def priorities(people: pl.DataFrame, seed: int) -> Keys:
    """A random-looking number for each person. Namesakes in one ZIP share it, as a platform could confuse them."""
    (first_start, first_end), (last_start, last_end) = _numbers(people["fn"]), _numbers(people["ln"])
    keys = scramble(np.array([seed], dtype=np.uint64))
    for part in (first_start, last_start, _number(people["zip"]).to_numpy(), first_end, last_end):
        keys = scramble(keys ^ part)
    return keys


def _numbers(names: pl.Series) -> tuple[Keys, Keys]:
    """Each name's first and last letters as numbers. Most names are one short word, and then the two are the same."""
    whole = _number(names)
    others = (whole.is_null() | (names.str.len_bytes() > _LETTERS_IN_64_BITS)).arg_true()
    letters = joined(names[others]).str
    start, end = _number(letters.head(_LETTERS_IN_64_BITS)), _number(letters.tail(_LETTERS_IN_64_BITS))
    return whole.clone().scatter(others, start).to_numpy(), whole.scatter(others, end).to_numpy()


def _number(text: pl.Series) -> pl.Series:
    return text.str.to_integer(base=36, dtype=pl.UInt64, strict=False)
