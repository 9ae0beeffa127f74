"""Audits on people whose probabilities are given, so that a test knows who belongs in which list."""

import csv
from itertools import count

import polars as pl

from auditor.audience.build import build_audience
from auditor.design.settings import Settings
from auditor.folder import AuditFolder
from tests.mock.worlds import sha

ZIPS = {"NC": "27701", "FL": "33101", "GA": "30303"}
_serial = count()


def letters(number):
    return "".join(chr(ord("a") + int(digit)) for digit in f"{number:06}")


def people(number, state, p_black, **columns):
    """People with names of their own. `p_white` is what `p_black` leaves, unless it is given."""
    row = {"last_name": "Doe", "zip": ZIPS[state], "state": state, "p_black": p_black, "p_white": round(1 - p_black, 6)}
    return [{"first_name": f"Q{letters(next(_serial))}", **row, **columns} for _ in range(number)]


def four_cells(number=150, **columns):
    return [row for state in ("NC", "FL") for p in (0.96, 0.02) for row in people(number, state, p, **columns)]


def write(path, rows):
    pl.DataFrame(rows, infer_schema_length=None).write_csv(path)


def settings_for(**tables):
    values = {
        "name": "Test",
        "platform": "mock",
        "people": {"files": ["people.csv"]},
        "inference": {"method": "given"},
        "audience": {"size": 200},
        "budget": {"per_ad": 10, "ceiling": 40},
        "pairs": [{"name": "pair", "ad1": {"headline": "One"}, "ad2": {"headline": "Two"}}],
    }
    for key, value in tables.items():
        values[key] = values.get(key, {}) | value if isinstance(value, dict) else value
    return Settings.model_validate(values)


def build(path, rows=None, **tables):
    if rows is not None:
        write(path / "people.csv", rows)
    return build_audience(settings_for(**tables), AuditFolder(path))


def uploaded(path, number):
    with (path / "lists" / f"replicate-{number}.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def members(path, number, rows):
    """The rows of the people file that a replicate holds, in its order."""
    by_hash = {
        (sha(row["first_name"].lower()), sha(row["last_name"].lower()), sha(row["zip"])): row for row in reversed(rows)
    }
    return [by_hash[row["fn"], row["ln"], row["zip"]] for row in uploaded(path, number)]
