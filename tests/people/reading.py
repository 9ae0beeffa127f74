"""Reading a file in one go, for tests."""

import polars as pl

from auditor.people.account import RowAccount
from auditor.people.bundle import opened
from auditor.people.choices import Choices
from auditor.people.reader import PeopleReader

NAMED = ("first_name", "last_name", "zip")


def read(path, fields=NAMED, **options):
    """The rows as tuples, and their account."""
    account = RowAccount()
    frames = list(PeopleReader(opened([path], Choices(**options)), needs=["last_name"]).batches(fields, account))
    return (pl.concat(frames).select(fields).rows() if frames else []), account


def saved(folder, content, name="people.csv"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
