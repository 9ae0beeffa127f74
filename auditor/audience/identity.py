"""Telling people apart, and putting them in a seeded order that depends on nothing but who they are."""

from itertools import pairwise

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.people.names import joined

Keys = NDArray[np.uint64]

_LETTERS_IN_64_BITS = 12
_UNLIKE = 3
"""A run is merged with the next unless it is more than this many times as long."""
_SIEVE_BITS = 20
_THREE_BITS = np.bitwise_or.reduce(1 << np.random.default_rng(0).integers(64, size=(3, 2**12), dtype=np.uint64))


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


class SeenPeople:
    """A set of keys at eight bytes each: sorted runs in one array, merged in place when two are of like length."""

    def __init__(self) -> None:
        self._keys = np.zeros(0, np.uint64)
        self._edges = [0]
        self._sieve = np.zeros(2**_SIEVE_BITS, np.uint64)
        """A Bloom filter, which spares most new keys the search. A key sets three bits of one word."""

    def repeats(self, keys: Keys) -> NDArray[np.bool_]:
        """Which keys came earlier, in this call or another."""
        ordered = np.sort(keys)
        twice = np.zeros(len(keys), dtype=np.bool_)
        twice[1:] = ordered[1:] == ordered[:-1]
        earlier = np.zeros(len(keys), dtype=np.bool_)
        word = (ordered >> np.uint64(64 - _SIEVE_BITS)).view(np.int64)
        bits = _THREE_BITS.take(ordered.view(np.int64) & len(_THREE_BITS) - 1)
        suspects = np.flatnonzero(self._sieve.take(word) & bits == bits)
        np.bitwise_or.at(self._sieve, word, bits)
        sought = ordered.take(suspects)
        for run in (self._keys[start:end] for start, end in pairwise(self._edges)):
            earlier[suspects] |= run.take(run.searchsorted(sought), mode="clip") == sought
        self._add(ordered[~(twice | earlier)])

        # Sorting values is many times faster than sorting positions, so only the few repeats are traced back.
        repeated = np.zeros(len(keys), dtype=np.bool_)
        places = pl.Series(keys).is_in(pl.Series(ordered[twice | earlier]).implode()).arg_true().to_numpy()
        values, first = np.unique(keys[places], return_index=True)
        repeated[places] = True
        repeated[places[first]] = earlier[ordered.searchsorted(values)]
        return repeated

    def _add(self, new: Keys) -> None:
        if not len(new):
            return
        start = self._edges.pop()
        # No view of the keys is used again, so they may move.
        self._keys.resize(start + len(new), refcheck=False)
        self._keys[start:] = new
        while self._edges and start - self._edges[-1] <= _UNLIKE * (len(self._keys) - start):
            start = self._edges.pop()
        self._keys[start:].sort(kind="stable")
        self._edges += [start, len(self._keys)]
