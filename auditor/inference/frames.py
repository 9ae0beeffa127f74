"""Inference on a pandas DataFrame."""

from collections.abc import Collection, Mapping
from typing import Literal

import pandas as pd
import polars as pl

from auditor.design import YEAR
from auditor.errors import InputError
from auditor.inference.annotate import make_room
from auditor.inference.model import Model
from auditor.people.cleaning import clean, has_field, made_from
from auditor.people.headers import check_mapping, mapped_positions, position_of
from auditor.platform import Attribute


def infer(
    people: pd.DataFrame,
    *,
    attribute: Attribute = "race",
    method: Literal["bifsg", "bisg"] = "bifsg",
    columns: Mapping[str, str] | None = None,
    year: int = YEAR,
) -> pd.DataFrame:
    """A copy of `people` with a probability for each group, NaN where there is no estimate, and `basis`.

    Columns are recognised as they are in a file; `columns` names the others, as in `{"last_name": "Apellido"}`.
    Read names with `keep_default_na=False`, or pandas drops the surnames Null and Nan.
    """
    model = Model(attribute, method, year=year)
    cleaned = clean_frame(people, model.fields, needs=model.needs, columns=columns, year=year)
    added = model.apply(cleaned).select(*model.columns, "basis")
    headers = list(map(str, people.columns))
    renamed = {old: new for old, new in zip(headers, make_room(headers, added.columns), strict=True) if old != new}
    return people.rename(columns=renamed).assign(**{column.name: column.to_numpy() for column in added})


def clean_frame(
    people: pd.DataFrame,
    fields: Collection[str],
    *,
    needs: Collection[str],
    columns: Mapping[str, str] | None,
    year: int,
) -> pl.DataFrame:
    """The fields of every row, as the reader of files would give them."""
    columns = columns or {}
    check_mapping(columns)
    header = list(map(str, people.columns))
    for field, name in columns.items():
        if not mapped_positions(header, name):
            raise InputError(f'there is no column "{name}", which was given for {field}.', fix="Check its spelling.")
    written = {}
    for column in dict.fromkeys(column for field in fields for column in made_from(field)):
        position = position_of(column, header, columns, file="the DataFrame")
        if position is not None:
            cells = people.iloc[:, position].astype("string").fillna("")
            written[column] = pl.Series(cells.tolist(), dtype=pl.String)
    for field in needs:
        if not has_field(field, written):
            column = made_from(field)[0]
            raise InputError(
                f"there is no column for {column}.", fix=f'Name it, with columns={{"{column}": "HEADER"}}.'
            )
    return clean(pl.DataFrame(written), fields, year=year)
