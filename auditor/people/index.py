"""Finding text in a fixed list of keys."""

import numpy as np
import polars as pl

_BUCKETS_PER_KEY_BITS = 2
_FEWEST_BITS = 12


class Index:
    """Built once. A join would build its table again for every batch, and take ten times as long.

    Keys are compared by 64-bit hash, so about one stranger in 10^14 is taken for one of the Census's surnames.
    """

    def __init__(self, keys: pl.Series) -> None:
        hashes = keys.hash().to_numpy()
        order = np.argsort(hashes)
        # The last entry ends every search.
        self._hashes = np.append(hashes[order], np.uint64(2**64 - 1))
        self._rows = np.append(order, 0).astype(np.uint32)
        bits = max(len(keys).bit_length() + _BUCKETS_PER_KEY_BITS, _FEWEST_BITS)
        self._shift = np.uint64(64 - bits)
        sizes = np.bincount((hashes >> self._shift).astype(np.intp), minlength=2**bits)
        self._starts = (sizes.cumsum() - sizes).astype(np.int32)

    def rows(self, keys: pl.Series) -> pl.Series:
        """Each key's position in the list, or null."""
        hashes = keys.hash().to_numpy()
        # `take` with NumPy's own index type is several times as fast as brackets with another.
        at = self._starts.take((hashes >> self._shift).view(np.int64)).astype(np.intp)
        others = behind = np.flatnonzero(self._hashes.take(at) != hashes)
        while len(behind := behind[self._hashes.take(at.take(behind)) < hashes.take(behind)]):
            at[behind] += 1
        rows, absent = pl.Series(self._rows.take(at)), others[self._hashes.take(at.take(others)) != hashes.take(others)]
        return rows.scatter(pl.Series(absent.astype(np.uint32)), None) if len(absent) else rows
