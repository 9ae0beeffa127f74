"""Telling people apart, and putting them in a seeded order that depends on nothing but who they are."""

from itertools import pairwise

import numpy as np
import polars as pl
from numpy.typing import NDArray

Keys = NDArray[np.uint64]

_LETTERS_IN_64_BITS = 12
_UNLIKE = 8
"""Merging is cheap beside searching one more run."""
_SIEVE_BITS = 25


def scramble(keys: Keys) -> Keys:
    """One step of SplitMix64. It is one-to-one and, unlike a library's hash, the same in every version."""
    keys = keys + np.uint64(0x9E3779B97F4A7C15)
    keys = (keys ^ (keys >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    keys = (keys ^ (keys >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return keys ^ (keys >> np.uint64(31))


def priorities(people: pl.DataFrame, seed: int) -> Keys:
    """A random-looking number for each person. Namesakes in one ZIP share it, as a platform could confuse them."""
    starts = pl.col("fn", "ln", "zip").str.head(_LETTERS_IN_64_BITS)
    ends = pl.col("fn", "ln").str.tail(_LETTERS_IN_64_BITS).name.suffix("_end")
    parts = people.select(text.str.to_integer(base=36, dtype=pl.UInt64) for text in (starts, ends))
    keys = scramble(np.full(len(people), seed, dtype=np.uint64))
    for part in parts:
        keys = scramble(keys ^ part.to_numpy())
    return keys


class Seen:
    """A set of keys at eight bytes each: sorted runs in one array, merged in place when two are of like length."""

    def __init__(self) -> None:
        self._keys = np.zeros(0, np.uint64)
        self._edges = [0]
        self._sieve = np.zeros(2**_SIEVE_BITS // 8, np.uint8)
        """A bit for each value of a key's first bits, which spares most new keys the search."""

    def repeats(self, keys: Keys) -> NDArray[np.bool_]:
        """Which keys came earlier, in this call or another."""
        ordered = np.sort(keys)
        twice = np.zeros(len(keys), dtype=np.bool_)
        twice[1:] = ordered[1:] == ordered[:-1]
        earlier = np.zeros(len(keys), dtype=np.bool_)
        hole = (ordered >> np.uint64(64 - _SIEVE_BITS)).view(np.int64)
        byte, bit = hole >> 3, 1 << (hole.astype(np.uint8) & 7)
        suspects = np.flatnonzero(self._sieve.take(byte) & bit)
        np.bitwise_or.at(self._sieve, byte, bit)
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
