import csv

import pytest

from auditor.files.formulas import as_text

RUN = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\t=1", " =1", "-1+cmd|' /C calc'!A0", "+1 919 555 0100\n=1", "-A1"]
LEFT = ["-78.9", "+5", "-1e-5", "-", "+1 (919) 555-0100", "+19195550100", "a=b", "O'Brien"]


@pytest.mark.parametrize("cell", RUN)
def test_a_formula_goes_behind_an_apostrophe(cell):
    assert as_text(cell) == f"'{cell}"


@pytest.mark.parametrize("cell", LEFT)
def test_numbers_and_phone_numbers_are_left_alone(cell):
    assert as_text(cell) == cell


def test_infer_guards_headers_and_cells_alike(auditor, tmp_path):
    with (tmp_path / "in.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["surname", "=note"], *(["Lee", cell] for cell in RUN + LEFT)])
    auditor("infer", tmp_path / "in.csv", "--out", tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(newline="") as file:
        assert [row[1] for row in csv.reader(file)] == [f"'{cell}" for cell in ["=note", *RUN]] + LEFT
