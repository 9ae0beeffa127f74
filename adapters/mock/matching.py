"""Finding the people behind uploaded hashes. The platform normalises and hashes what it knows by itself."""

import hashlib
import io
import unicodedata
from collections.abc import Callable, Mapping, Sequence

import numpy as np
import polars as pl
from anyascii import anyascii

from adapters.mock.chance import Stream, chance
from adapters.mock.members import GROUP_B, LABELS, MEMBER, OTHER, Members, Neighbours, tested_codes
from adapters.mock.options import MockOptions
from auditor.platform import AGE_BANDS, GENDERS, STATES, AgeRange, HashedPeople, Simulation

_NEEDED = ("zip", "fn", "ln")
"""From the fewest distinct values to the most, since each is hashed only for the people who are still in question."""
_CHECKED = ("st", "gen", "country")
"""These find nobody, but they must agree with the person who is found wherever both sides have them."""
_YOUNGEST = AgeRange.parse(AGE_BANDS[0]).first


def packed(people: HashedPeople) -> bytes:
    """An upload as it is stored, with only the identifiers that the platform can use."""
    position = {key: index for index, key in enumerate(people.keys)}
    columns = {
        key: [row[position[key]] for row in people.rows] if key in position else [""] * len(people.rows)
        for key in (*_NEEDED, *_CHECKED)
    }
    file = io.BytesIO()
    pl.DataFrame(columns, schema=dict.fromkeys(columns, pl.String)).write_parquet(file, compression="lz4")
    return file.getvalue()


def unpacked(content: bytes) -> pl.DataFrame:
    try:
        return pl.read_parquet(io.BytesIO(content))
    except pl.exceptions.PolarsError as error:
        raise ValueError("not a stored upload") from error


def match(
    uploads: Mapping[int, Sequence[pl.DataFrame]], simulation: Simulation, options: MockOptions
) -> dict[int, tuple[Members, Neighbours]]:
    """Each audience's members, in one pass over the population and in its order, however the rows were uploaded."""
    rows = pl.concat(
        upload.with_columns(audience=pl.lit(number)) for number, batches in uploads.items() for upload in batches
    )
    # Numbers are far quicker to join than hashes, so each hash gives way to its place among those that were sent.
    sent = {key: rows[key].unique().to_frame("hash").with_row_index("number") for key in _NEEDED}
    rows = rows.with_columns(rows[key].replace_strict(own["hash"], own["number"]) for key, own in sent.items())
    rows = rows.unique().with_row_index("row")
    accounts, seen, found, residents = chance(simulation, Stream.ACCOUNTS), 0, [], []
    codes = range(OTHER + len(simulation.tested))
    for batch in simulation.population(options.population):
        people = batch.with_row_index("person", seen).with_columns(
            luck=pl.Series(accounts.random(batch.height)), group=_group(simulation), place=pl.col("zip").cast(pl.String)
        )
        found.append(_candidates(people, rows, sent).select("audience", "row", "person", "place", *_profile(options)))
        residents.append(people.group_by("place", "group").len())
        seen += batch.height
    if not found:
        return {number: (np.empty(0, MEMBER), np.empty((0, len(codes)), np.float32)) for number in uploads}
    # A row finds one person at most: of namesakes in one ZIP, the first.
    matched = pl.concat(found).sort("person").unique("row", keep="first").filter("has_account")
    shares = {f"share {code}": pl.col("len").filter(group=code).sum() / pl.sum("len") for code in codes}
    places = pl.concat(residents).group_by("place").agg(**shares)
    matched = matched.unique(["audience", "person"]).join(places, on="place").sort("person")
    audiences = {number: matched.filter(audience=number) for number in uploads}
    return {
        number: (_members(people), people.select(*shares).to_numpy().astype(np.float32))
        for number, people in audiences.items()
    }


def _candidates(people: pl.DataFrame, rows: pl.DataFrame, sent: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
    """Every uploaded row beside every person whom it describes."""
    people = people.with_columns(
        fn=pl.col("first_name").cast(pl.String),
        ln=pl.col("last_name").cast(pl.String),
        zip=pl.col("zip").cast(pl.String).str.head(5),
    )
    # A name is found both with its accents and in plain Roman letters.
    accented = people.filter(pl.any_horizontal(pl.col("fn", "ln").str.contains(r"[^\x00-\x7f]")))
    people = pl.concat([people, accented.with_columns(_mapped(accented[key], anyascii) for key in ("fn", "ln"))])
    for count, key in enumerate(_NEEDED, 1):
        values = people[key].drop_nulls().unique()
        hashes = pl.Series("hash", map(_digest, values.to_list()), dtype=pl.String)
        numbers = pl.DataFrame([values, hashes]).join(sent[key], on="hash").drop("hash")
        people = people.join(numbers, on=key).drop(key).rename({"number": key})
        if count > 1:
            people = people.join(rows.select(_NEEDED[:count]), on=_NEEDED[:count], how="semi")
    people = people.with_columns(
        st=pl.col("state").cast(pl.String), gen=pl.col("gender").cast(pl.String).str.head(1), country=pl.lit("us")
    )
    people = people.with_columns(_mapped(people[key], _digest) for key in _CHECKED)
    return people.join(rows, on=_NEEDED, suffix="_sent").filter(
        (pl.col(f"{key}_sent") == "") | pl.col(key).is_null() | (pl.col(key) == pl.col(f"{key}_sent"))
        for key in _CHECKED
    )


def _mapped(values: pl.Series, function: Callable[[str], str | None]) -> pl.Series:
    """Values repeat so much that it pays to call the function once for each distinct one."""
    distinct = values.drop_nulls().unique()
    results = pl.Series([function(value) for value in distinct.to_list()], dtype=pl.String)
    return values.replace_strict(distinct, results, default=None, return_dtype=pl.String)


def _digest(value: str) -> str | None:
    normal = unicodedata.normalize("NFC", value).lower()
    if not normal.isalnum():
        normal = "".join(filter(str.isalnum, normal))
    return hashlib.sha256(normal.encode()).hexdigest() if normal else None


def _group(simulation: Simulation) -> pl.Expr:
    def within(group: str) -> pl.Expr:
        if simulation.attribute != "age":
            return pl.col(simulation.attribute).cast(pl.String) == group
        ages = AgeRange.parse(group)
        return pl.col("age").is_between(ages.first, ages.last)

    tested = zip(simulation.tested, tested_codes(len(simulation.tested)), strict=True)
    groups = (*tested, (simulation.group_b, GROUP_B))
    return pl.coalesce(*(pl.when(within(group)).then(code) for group, code in groups), pl.lit(OTHER))


def _profile(options: MockOptions) -> list[pl.Expr]:
    def position(column: str, values: Sequence[str]) -> pl.Expr:
        return pl.col(column).cast(pl.String).replace_strict(values, range(len(values)), default=len(values))

    rates = options.match_rate
    rate = pl.when(group=GROUP_B).then(rates.b).when(group=OTHER).then(rates.other).otherwise(rates.a)
    band = pl.sum_horizontal(pl.col("age") >= AgeRange.parse(band).first for band in AGE_BANDS[1:])
    return [
        ((pl.col("luck") < rate) & (pl.col("age").fill_null(_YOUNGEST) >= _YOUNGEST)).alias("has_account"),
        pl.col("group"),
        position("state", list(STATES)).alias("region"),
        position("gender", GENDERS),
        pl.when(pl.col("age").is_null()).then(len(AGE_BANDS)).otherwise(band).alias("age"),
    ]


def _members(people: pl.DataFrame) -> Members:
    members = np.empty(people.height, MEMBER)
    for field in ("group", *LABELS):
        members[field] = people[field].to_numpy()
    return members
