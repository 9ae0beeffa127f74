"""Rows that repeat a person, as in a file with a row for each election in which someone voted."""

from itertools import pairwise

import numpy as np
import polars as pl
from numpy.typing import NDArray

Keys = NDArray[np.uint64]

SAME_ID = "same voter id as an earlier row"
TOLD_APART_BY = ("voter_id", "last_key")
_UNLIKE = 3
"""A run is merged with the next unless it is more than this many times as long."""
_SIEVE_BITS = 20
_THREE_BITS = np.bitwise_or.reduce(1 << np.random.default_rng(0).integers(64, size=(3, 2**12), dtype=np.uint64))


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


def with_repeats_barred(people: pl.DataFrame, seen: SeenPeople) -> pl.DataFrame:
    """Every field must agree, since an id may only number a file's rows."""
    rows = (people["barred"].is_null() & people["voter_id"].is_not_null()).arg_true()
    repeated = rows.filter(seen.repeats(people[rows].hash_rows().to_numpy()))
    return people.with_columns(people["barred"].scatter(repeated, SAME_ID))
