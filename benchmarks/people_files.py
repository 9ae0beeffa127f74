"""Generated people files for the speed benchmark. No row describes a real person."""

from collections.abc import Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import polars as pl

from auditor.files.disk import written_whole
from auditor.inference.generate import generate_people
from tests.people.voter_files import NC_70

_AT_ONCE = 250_000
_RACE_CODES = {"white": "W", "black": "B", "hispanic": "O", "api": "A", "aian": "I", "other": "M"}


def _people(state: str, count: int) -> Iterator[pl.DataFrame]:
    """Numbered people, of whom a few have a hyphen, a suffix, an accent or a ZIP+4, as in a real file."""
    number, last = pl.col("id"), pl.col("last_name")
    for start in range(0, count, _AT_ONCE):
        people = generate_people({state: min(_AT_ONCE, count - start)}, seed=start).with_row_index("id", start)
        yield people.with_columns(
            last_name=pl.when(number % 50 == 1)
            .then(last + "-" + last.shift())
            .when(number % 100 == 2)
            .then(last + " Jr.")
            .when(number % 200 == 3)
            .then(last.str.replace("n", "ñ"))
            .otherwise(last),
            zip=pl.when(number % 20 == 4).then(pl.col("zip") + "-1234").otherwise("zip"),
        )


def write_plain(path: Path, state: str, count: int, columns: list[str]) -> None:
    with written_whole(path) as partial, partial.open("wb") as file:
        for batch, people in enumerate(_people(state, count)):
            people.select(columns).write_csv(file, include_header=not batch)


def write_north_carolina(path: Path, count: int) -> None:
    """A zip in the state's 70-column layout: quoted, tab-separated, Latin-1, about 450 bytes a row."""
    with (
        written_whole(path) as partial,
        ZipFile(partial, "w", ZIP_DEFLATED) as archive,
        archive.open("ncvoter_Statewide.txt", "w", force_zip64=True) as file,
    ):
        for batch, people in enumerate(_people("NC", count)):
            text = _voters(people).write_csv(
                separator="\t", quote_style="always", line_terminator="\r\n", include_header=not batch
            )
            file.write(text.encode("latin-1"))


def write_zip_of_zips(path: Path, count: int) -> None:
    """North Carolina's zip inside another, which is how Colorado packs its own."""
    inner = path.with_suffix(".inner.zip")
    write_north_carolina(inner, count)
    with written_whole(path) as partial, ZipFile(partial, "w", ZIP_DEFLATED) as archive:
        archive.write(inner, "Registered Voters/Part 1.zip")
    inner.unlink()


def write_fixed_widths(path: Path, count: int) -> None:
    """Michigan's lines of 521 characters."""
    fields = [
        (pl.col("last_name").str.to_uppercase(), 35),
        (pl.col("first_name").str.to_uppercase(), 43),
        (pl.col("birth_year"), 4),
        (pl.col("gender").str.head(1).str.to_uppercase(), 109),
        (pl.col("state"), 2),
        (pl.col("zip").str.head(5), 255),
        (pl.col("id"), 69),
        (pl.lit("A"), 4),
    ]
    line = pl.concat_str(value.cast(pl.String).str.pad_end(width) for value, width in fields) + "\r\n"
    with written_whole(path) as partial, partial.open("wb") as file:
        for people in _people("MI", count):
            file.write("".join(people.select(line).to_series()).encode("latin-1"))


def _voters(people: pl.DataFrame) -> pl.DataFrame:
    def drawn(seed: int, below: int) -> pl.Expr:
        return pl.col("id").hash(seed) % below

    def unless(condition: pl.Expr, instead: str, otherwise: pl.Expr) -> pl.Expr:
        return pl.when(condition).then(pl.lit(instead)).otherwise(otherwise)

    removed, confidential = drawn(1, 100) < 9, drawn(2, 1000) < 7
    street = pl.format("{} {} ST", drawn(3, 9000), pl.col("last_name").reverse().str.to_uppercase())
    zip_code = unless(removed | confidential, "", pl.col("zip").str.head(5))
    district = pl.col("zip").str.slice(3, 2)
    filled = {
        "county_id": pl.col("zip").str.slice(1, 2),
        "county_desc": pl.format("COUNTY {}", pl.col("zip").str.head(3)),
        "voter_reg_num": pl.col("id").cast(pl.String).str.zfill(12),
        "ncid": pl.format("AA{}", "id"),
        "last_name": pl.col("last_name").str.to_uppercase(),
        "first_name": pl.col("first_name").str.to_uppercase(),
        "middle_name": pl.col("first_name").reverse().str.to_uppercase(),
        "status_cd": unless(removed, "R", pl.lit("A")),
        "voter_status_desc": unless(removed, "REMOVED", pl.lit("ACTIVE")),
        "reason_cd": pl.lit("AV"),
        "voter_status_reason_desc": pl.lit("VERIFIED"),
        "res_street_address": unless(removed, "REMOVED", street),
        "res_city_desc": pl.format("TOWN {}", district),
        "state_cd": pl.col("state"),
        "zip_code": zip_code,
        "mail_addr1": street,
        "mail_city": pl.format("TOWN {}", district),
        "mail_state": pl.col("state"),
        "mail_zipcode": zip_code,
        "full_phone_number": unless(drawn(4, 10) < 4, "", (drawn(5, 10**7) + 919 * 10**7).cast(pl.String)),
        "confidential_ind": unless(confidential, "Y", pl.lit("N")),
        "registr_dt": pl.format("0{}/{}/{}", drawn(6, 9) + 1, drawn(7, 18) + 10, drawn(8, 40) + 1986),
        "race_code": unless(drawn(9, 10) == 0, "U", pl.col("race").replace_strict(_RACE_CODES)),
        "ethnic_code": unless(pl.col("race") == "hispanic", "HL", unless(drawn(10, 10) < 3, "UN", pl.lit("NL"))),
        "party_cd": pl.lit("UNA"),
        "gender_code": unless(drawn(11, 12) == 0, "U", pl.col("gender").str.head(1).str.to_uppercase()),
        "birth_year": pl.col("birth_year"),
        "age_at_year_end": 2026 - pl.col("birth_year"),
        **dict.fromkeys(("drivers_lic", "ssn", "no_dl_ssn_chkbx", "hava_id_req"), pl.lit("N")),
        **dict.fromkeys(NC_70[37:50], district),
    }
    return people.select(filled.get(name, pl.lit("")).alias(name) for name in NC_70)
