"""What each way of inferring gives back."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress, product

import polars as pl

from auditor.inference.reference import Floats

NO_ESTIMATE = "none"
NOTHING_FOUND = "prior"


@dataclass(frozen=True)
class Estimate:
    probabilities: Floats
    """A row for each person and a column for each group."""
    found: Mapping[str, pl.Series]
    """For each piece of evidence, whose estimate rests on it."""
    missing: Mapping[str, pl.Series]
    """For each reason, who has no estimate."""
    fallbacks: Mapping[str, pl.Series]
    """For each fallback, whose estimate needed it."""

    @cached_property
    def exists(self) -> pl.Series:
        return ~pl.DataFrame(dict(self.missing)).select(pl.any_horizontal(pl.all())).to_series()

    def count_fallbacks(self) -> Counter[str]:
        return +Counter({reason: int((people & self.exists).sum()) for reason, people in self.fallbacks.items()})

    def frame(self, columns: Sequence[str]) -> pl.DataFrame:
        """The probabilities under these names, null where there is no estimate, and `basis`."""
        probabilities = pl.DataFrame(dict(zip(columns, self.probabilities.T, strict=True)))
        return probabilities.select(pl.when(self.exists).then(pl.all()).name.keep()).with_columns(self._basis())

    def _basis(self) -> pl.Series:
        """The evidence in words, such as "surname+zip"."""
        combinations = product((False, True), repeat=len(self.found))
        words = pl.Series(["+".join(compress(self.found, used)) or NOTHING_FOUND for used in combinations])
        code = pl.lit(0, pl.UInt32)
        for used in self.found.values():
            code = code * 2 + used.cast(pl.UInt32)
        chosen = pl.when(self.exists).then(pl.lit(words).gather(code)).otherwise(pl.lit(NO_ESTIMATE))
        return pl.select(basis=chosen).to_series()
