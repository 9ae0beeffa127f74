"""The tables of names, places and births that ship with the package. data/CREDITS.md has their sources."""

import hashlib
from functools import cache
from importlib.resources import files
from typing import Literal, get_args

import polars as pl

TableName = Literal["surnames", "first_names", "zctas", "births", "survival"]


def _stored(name: TableName) -> bytes:
    return files("auditor.people").joinpath(f"data/{name}.parquet").read_bytes()


@cache
def table(name: TableName) -> pl.DataFrame:
    return pl.read_parquet(_stored(name))


@cache
def tables_version() -> str:
    """A digest that changes whenever a table does."""
    return hashlib.sha256(b"".join(map(_stored, get_args(TableName)))).hexdigest()[:12]
