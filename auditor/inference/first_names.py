"""An estimate that is simply a first name's row in a table of shares."""

import polars as pl

from auditor.inference.estimate import Estimate
from auditor.inference.reference import Floats, match_names
from auditor.people.index import Index


def by_first_name(keys: pl.Series, index: Index, shares: Floats) -> Estimate:
    """A name that the table lacks gets no estimate, since rare names are too unlike each other to pool."""
    match = match_names(keys, index)
    by_part = match.rows.is_not_null() & ~match.whole
    return Estimate(
        shares.take(match.rows.fill_null(0).to_numpy(), axis=0),
        found={"first_name": match.whole, "first_name_part": by_part},
        missing={
            "no first name": keys.is_null(),
            "first name not in the table": keys.is_not_null() & match.rows.is_null(),
        },
        fallbacks={"first name matched by a part": by_part},
    )
