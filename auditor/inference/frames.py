"""Inference on a pandas DataFrame."""

import warnings
from collections.abc import Mapping
from typing import Literal

import pandas as pd

from auditor.design import YEAR
from auditor.inference.annotate import make_room
from auditor.inference.model import Model
from auditor.people.account import RowAccount
from auditor.people.data_frame import read_frame
from auditor.platform import Attribute


def infer(
    people: pd.DataFrame,
    *,
    attribute: Attribute = "race",
    method: Literal["bifsg", "bisg"] = "bifsg",
    columns: Mapping[str, str] | None = None,
    layout: str | None = None,
    year: int = YEAR,
) -> pd.DataFrame:
    """A copy of `people` with a probability for each group, NaN where there is no estimate, and `basis`.

    Columns are recognised as they are in a file; `columns` names the others, as in `{"last_name": "Apellido"}`.
    `layout` is as the flag --layout.
    Read names with `keep_default_na=False`, or pandas drops the surnames Null and Nan.
    """
    model = Model(attribute, method, year=year)
    account = RowAccount()
    cleaned = read_frame(people, model.fields, account, needs=model.needs, columns=columns, layout=layout, year=year)
    for warning in account.warnings:
        warnings.warn(warning, stacklevel=2)
    added = model.apply(cleaned).select(*model.columns, "basis")
    headers = list(map(str, people.columns))
    renamed = {old: new for old, new in zip(headers, make_room(headers, added.columns), strict=True) if old != new}
    return people.rename(columns=renamed).assign(**{column.name: column.to_numpy() for column in added})
