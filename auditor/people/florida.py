"""Florida's county files, which have no header and number their races."""

import re
from collections.abc import Sequence

import polars as pl

HEADER = (
    "county_code", "voter_id", "last_name", "name_suffix", "first_name", "middle_name", "exempt", "address_1",
    "address_2", "city", "state", "zip", "mail_address_1", "mail_address_2", "mail_address_3", "mail_city",
    "mail_state", "mail_zip", "mail_country", "gender", "race", "birth_date", "registration_date", "party", "precinct",
    "precinct_group", "precinct_split", "precinct_suffix", "status", "congressional_district", "house_district",
    "senate_district", "county_commission_district", "school_board_district", "area_code", "phone", "phone_extension",
    "email",
)  # fmt: skip
_RACE_CODES = {"1": "aian", "2": "api", "3": "black", "4": "hispanic", "5": "white", "6": "other", "7": "other"}


def is_voter(cells: Sequence[str]) -> bool:
    """Whether a row has Florida's fields, starting with a county code and a voter's number."""
    if len(cells) < len(HEADER) or "".join(cells[len(HEADER) :]).strip():
        return False
    return re.fullmatch(r"\W*[A-Z]{3}\W+\d[\d.,Ee+]*\W*", f"{cells[0]} {cells[1]}") is not None


def has_layout(header: Sequence[str]) -> bool:
    """True also of what `infer` writes for a Florida file."""
    return tuple(header[: len(HEADER)]) == HEADER


def decoded(written: pl.DataFrame) -> pl.DataFrame:
    """With races in words, and with the state, which the files leave blank."""
    races = [pl.col("race").str.strip_chars().replace(_RACE_CODES)] if "race" in written else []
    return written.with_columns(*races, state=pl.lit("FL"))
