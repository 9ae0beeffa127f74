"""From the people of an audience to the mixed, hashed rows that a platform matches."""

import hashlib
from collections.abc import Sequence

import polars as pl

from auditor.audience.identity import scramble
from auditor.people.names import joined
from auditor.platform import Attribute, HashedPeople

CONTACTS = ("phone", "email")
UPLOADED_FROM = ("fn", "ln", "zip", "birth_year", "gender", *CONTACTS)

# State and city are never sent: the ZIP says as much to a platform, and one filter on them would split the lists.
_NORMAL_FORMS = {
    "fn": joined(pl.col("fn")).str.to_lowercase(),
    "ln": joined(pl.col("ln")).str.to_lowercase(),
    "zip": pl.col("zip"),
    "country": pl.repeat("us", pl.len()),
    "doby": pl.when(pl.col("birth_year") >= 1900).then(pl.col("birth_year").cast(pl.String)),
    "gen": pl.col("gender").cast(pl.String).replace_strict({"female": "f", "male": "m"}, default=None),
    "phone": "1" + pl.col("phone"),
    "email": pl.col("email").str.to_lowercase(),
}
_TELLS = {"age": "doby", "gender": "gen"}
_LEAST_EVEN = 0.5


def identifiers(members: pl.DataFrame, attribute: Attribute) -> tuple[str, ...]:
    """What to upload: all that helps a match, unless its value, or its being blank, would mark out a list."""
    known = members.select("replicate", "side", **_NORMAL_FORMS).group_by("replicate", "side").agg(pl.all().count())
    evenly = known.select(pl.min(key) > _LEAST_EVEN * pl.max(key) for key in _NORMAL_FORMS).row(0, named=True)
    return tuple(key for key in _NORMAL_FORMS if key != _TELLS.get(attribute) and evenly[key])


def hashed(people: pl.DataFrame, keys: Sequence[str]) -> HashedPeople:
    # Priorities run higher in the cell that had fewer people to choose from, so they are no shuffle as they are.
    shuffled = people[scramble(people["priority"].to_numpy()).argsort()]
    columns = []
    for values in shuffled.select(_NORMAL_FORMS[key].alias(key) for key in keys):
        digests = {value: hashlib.sha256(value.encode()).hexdigest() for value in values.unique().to_list() if value}
        columns.append([digests.get(value, "") for value in values.to_list()])
    return HashedPeople(tuple(keys), list(zip(*columns, strict=True)))
