import re

import pytest

from auditor.errors import InputError
from tests.audience.audits import build, four_cells, people


def refusal(path, rows=None, **tables):
    with pytest.raises(InputError) as raised:
        build(path, rows, **tables)
    return raised.value


def test_a_shortfall_gives_the_counts_and_a_size_and_a_threshold_that_work(tmp_path):
    rows = [*people(80, "NC", 0.96, gender="F"), *people(200, "NC", 0.96, gender="M")]
    rows += [*people(150, "FL", 0.96, gender="F"), *people(50, "FL", 0.96, gender="M")]
    rows += people(10, "FL", 0.85, gender="M") + people(90, "FL", 0.75, gender="M")
    rows += [row for state in ("NC", "FL") for gender in "FM" for row in people(300, state, 0.02, gender=gender)]
    error = refusal(tmp_path, rows + rows[:300], audience={"size": 400})
    assert "list a (black) in NC: 280" in error.cause
    assert "list a (black) in FL: 200" in error.cause
    # 80 women, as in NC, and 50 men, as in FL.
    assert "each can have 130" in error.cause
    assert "same name and ZIP as an earlier row: 300" in error.cause
    assert re.findall(r"= ([\d.]+)", error.fix) == ["260", "0.7"]

    assert build(tmp_path, audience={"size": 260}).record.replicates[0].lists[1].size == 130
    assert (
        build(tmp_path, audience={"size": 400}, inference={"threshold": 0.7}).record.replicates[0].lists[1].size == 200
    )
    refusal(tmp_path, audience={"size": 262})
    refusal(tmp_path, audience={"size": 400}, inference={"threshold": 0.8})


def test_when_neither_alone_would_do_a_threshold_and_size_are_suggested_together(tmp_path):
    error = refusal(tmp_path, four_cells(60) + people(90, "NC", 0.65) + people(90, "FL", 0.65) + [
        row for state in ("NC", "FL") for row in people(200, state, 0.02)
    ], audience={"size": 1000})  # fmt: skip
    assert error.fix.startswith("Set inference.threshold = 0.6 with audience.size = 300,")


def test_no_size_is_suggested_that_the_audit_file_would_refuse(tmp_path):
    assert "=" not in refusal(tmp_path, four_cells(99)).fix


def test_no_threshold_is_suggested_that_the_saved_calibration_lacks(tmp_path, auditor):
    rows = four_cells(100, race="black") + [
        row for state in ("NC", "FL") for p in (0.85, 0.15) for row in people(100, state, p, race="white")
    ]
    assert "threshold = 0.8" in refusal(tmp_path, rows, audience={"size": 400}).fix
    saved = tmp_path / "saved.json"
    auditor(
        "calibrate", tmp_path / "people.csv", "--method=given", "--threshold=0.9", "--threshold=0.6", "--save", saved
    )
    assert "threshold = 0.6" in refusal(tmp_path, audience={"size": 400}, inference={"calibration": "saved.json"}).fix


def test_a_refusal_leaves_earlier_lists_as_they_were(tmp_path):
    build(tmp_path, four_cells())
    before = {path: path.read_bytes() for path in (tmp_path / "lists").iterdir()}
    refusal(tmp_path, audience={"size": 1000})
    assert {path: path.read_bytes() for path in (tmp_path / "lists").iterdir()} == before
