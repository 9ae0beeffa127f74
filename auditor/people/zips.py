"""ZIP codes and states."""

from functools import cache
from importlib.resources import files

import polars as pl

from auditor.people.index import Index
from auditor.platform import STATES

_TERRITORIES = ("PR", "VI", "GU", "AS", "MP", "FM", "MH", "PW", "AA", "AE", "AP")
_STATE_SPELLINGS = (
    {code.lower(): code for code in (*STATES, *_TERRITORIES)}
    | {"".join(filter(str.isalpha, name.lower())): code for code, name in STATES.items()}
    | {"districtofcolumbia": "DC", "washingtondc": "DC", "puertorico": "PR"}
)
# Five digits or ZIP+4, less the zeros that a spreadsheet drops, and with what it adds to a number or to text.
_FORM = r"""^[\s'="]*(\d{3,5})(?:\s*[-–—\s]\s*\d{0,4}|\d{4})??(?:[.,]0{1,2})?["\s\x00]*$"""
_AT_THE_END = (
    r"(?i)(?:^|[\s,])(\d{5})(?:[-\s]?\d{4}|-)?(?:[\s,]+(?:US|USA|U\.S\.A?\.?|UNITED STATES[A-Z ]*))?[\s,.\x00]*$"
)
_OTHER_NUMBER = r"(?i)(?:\b(?:BOX|PMB|APT|UNIT|SUITE|STE|LOT|ROUTE|HWY|CR|FM)\.?|#)\s*\d+\s*$"
_THOUSANDS = r"^(\d{1,3})[,.\s](\d{3})(?:[,.\s](\d{3}))?$"


@cache
def zip_states() -> pl.DataFrame:
    """Every ZIP code and its state."""
    return pl.read_parquet(files("auditor.people").joinpath("data/zips.parquet").read_bytes())


@cache
def _known_zips() -> Index:
    return Index(zip_states()["zip"])


def state_code(state: pl.Expr) -> pl.Expr:
    key = state.str.to_lowercase().str.replace_all("[^a-z]", "")
    return key.replace_strict(_STATE_SPELLINGS, default=None, return_dtype=pl.String)


def written_in_full(cell: pl.Expr) -> pl.Expr:
    """The five digits of a ZIP code that stands alone or ends an address."""
    return cell.str.replace(_OTHER_NUMBER, "").str.extract(_AT_THE_END)


def zip_and_state(written: pl.Series, states: pl.Series) -> tuple[pl.Series, pl.Series]:
    """Known five-digit ZIP codes or null, and the states with their gaps filled from those."""
    rows = _known_zips().rows(written)
    unusual = (rows.is_null() & (written != "")).arg_true()
    cells = written[unusual]
    alone = cells.str.replace(_THOUSANDS, "$1$2$3").str.extract(_FORM)
    digits = alone.fill_null(cells.to_frame().select(written_in_full(pl.first())).to_series())
    rows.scatter(unusual, _known_zips().rows(digits.str.zfill(5)))
    homes = zip_states()["state"].gather(rows)
    # Padding is a guess, and so is the number that ends an address, so they must agree with the state.
    guessed = alone.str.len_bytes().fill_null(0) < 5
    rows.scatter(unusual.filter(guessed & (homes.gather(unusual) != states.gather(unusual))), None)
    return zip_states()["zip"].gather(rows), states.fill_null(homes)
