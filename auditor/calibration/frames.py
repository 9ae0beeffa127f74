"""Calibration on a pandas DataFrame."""

from collections.abc import Mapping, Sequence

import pandas as pd
import polars as pl

from auditor.calibration.calibrate import blind_classifier, calibrate_batches
from auditor.calibration.results import Calibration
from auditor.calibration.tally import THRESHOLDS
from auditor.design import YEAR
from auditor.inference.model import Method
from auditor.people.account import RowAccount, tally
from auditor.people.data_frame import read_frame
from auditor.platform import Attribute


def calibrate(
    people: pd.DataFrame,
    *,
    attribute: Attribute = "race",
    group_a: str | Sequence[str] | None = None,
    group_b: str | None = None,
    method: Method = "bifsg",
    thresholds: Sequence[float] = THRESHOLDS,
    columns: Mapping[str, str] | None = None,
    layout: str | None = None,
    year: int = YEAR,
) -> Calibration:
    """The lists' sizes and false discovery rates at each threshold, on people whose attribute is recorded.

    The groups default to black and white, female and male, or 55+ and 18-34; `group_a` may be several. The result has
    `to_frame()` and `make_up(threshold)` for tables, and `save(path)` for a file that an audit can name.
    """
    classifier = blind_classifier(attribute, group_a, group_b, method=method, year=year)
    account, fields = RowAccount(read=len(people)), [*classifier.fields, "barred"]
    cleaned = read_frame(people, fields, account, needs=classifier.needs, columns=columns, layout=layout, year=year)
    account.left_out += tally(cleaned["barred"])
    return calibrate_batches([cleaned.filter(pl.col("barred").is_null())], classifier, thresholds, account, files=())
