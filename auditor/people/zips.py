"""ZIP codes and states."""

from functools import cache
from importlib.resources import files

import polars as pl

from auditor.platform import STATES

_TERRITORIES = ("PR", "VI", "GU", "AS", "MP", "FM", "MH", "PW", "AA", "AE", "AP")
_STATE_SPELLINGS = (
    {code.lower(): code for code in (*STATES, *_TERRITORIES)}
    | {"".join(filter(str.isalpha, name.lower())): code for code, name in STATES.items()}
    | {"districtofcolumbia": "DC", "washingtondc": "DC", "puertorico": "PR"}
)
# Five digits or ZIP+4, less the zeros that a spreadsheet drops, and with what it adds to a number or to text.
_FORM = r"""^[\s'="]*(\d{3,5})(?:\s*[-–—\s]\s*\d{0,4}|\d{4})??(?:[.,]0{1,2})?["\s]*$"""


@cache
def zip_states() -> pl.DataFrame:
    """Every ZIP code and its state."""
    return pl.read_parquet(files("auditor.people").joinpath("data/zips.parquet").read_bytes())


@cache
def _known_zips() -> pl.Enum:
    return pl.Enum(zip_states()["zip"])


def state_code(state: pl.Expr) -> pl.Expr:
    key = state.str.to_lowercase().str.replace_all("[^a-z]", "")
    return key.replace_strict(_STATE_SPELLINGS, default=None, return_dtype=pl.String)


def zip_and_state(written: pl.Series, states: pl.Series) -> tuple[pl.Series, pl.Series]:
    """Known five-digit ZIP codes or null, and the states with their gaps filled from those."""
    digits = written.clone()
    unusual = (~written.str.contains(r"^[0-9]{5}$")).arg_true()
    if len(unusual):
        digits.scatter(unusual, written.gather(unusual).str.replace(r"^(\d\d?),(\d{3})$", "$1$2").str.extract(_FORM))
    zips = digits.str.zfill(5)
    home = zip_states()["state"].gather(zips.cast(_known_zips(), strict=False).to_physical())
    # Padding is a guess, so it must agree with the state. A ZIP that was written in full stands.
    valid = pl.col("home").is_not_null() & ~(pl.col("padded") & (pl.col("home") != pl.col("state")).fill_null(False))
    cleaned = pl.DataFrame({"zip": zips, "home": home, "state": states, "padded": digits.str.len_bytes() < 5}).select(
        zip=pl.when(valid).then("zip"), state=pl.coalesce("state", "home")
    )
    return cleaned["zip"], cleaned["state"]
