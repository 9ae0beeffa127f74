"""What format 1 stored must open in every release. Never write these files again: add a folder for a new format."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from auditor import open_audit

STORED = Path(__file__).parent / "format-1"
PLAN_HASH = "fa2ba3a2e7962ba69d826bd5e4833c15b8ec20aeb7627a8ef62d7f20195ea56b"
# The Florida and North Carolina rows of the last poll in audit.sql.
COUNTS = [{"n1a": 186, "n1b": 347, "n2a": 252, "n2b": 270}, {"n1a": 185, "n1b": 365, "n2a": 274, "n2b": 292}]


@pytest.fixture
def stored(tmp_path):
    shutil.copy(STORED / "audit.toml", tmp_path)
    with closing(sqlite3.connect(tmp_path / "audit.db")) as connection:
        connection.executescript((STORED / "audit.sql").read_text(encoding="utf-8"))
    return tmp_path


def test_a_stored_audit_opens_with_its_plan_and_every_poll(stored):
    audit = open_audit(stored)
    assert (audit.plan_hash, audit.polls["taken_at"].nunique()) == (PLAN_HASH, 3)


def test_a_stored_audit_gives_its_verdict_and_report(auditor, stored):
    [pair] = auditor("analyze", stored, "--json").json["pairs"]
    assert (pair["counts"], pair["verdict"]) == (COUNTS, "skew")
    assert auditor("report", stored).status == 0
    assert PLAN_HASH in (stored / "report.html").read_text(encoding="utf-8")


def test_a_stored_audit_file_still_means_what_was_frozen(auditor, stored):
    assert auditor("analyze", stored, "--json").json["changes"] == []
