import csv
import os

import pytest

from tests.people.reading import saved
from tests.people.voter_files import florida

ADDED = ["p_white", "p_black", "p_hispanic", "p_api", "p_aian", "p_other", "basis"]


@pytest.fixture
def infer(auditor, tmp_path):
    def run(source, *options):
        result = auditor("infer", source, "--out", tmp_path / "out.csv", "--json", *options).json
        with (tmp_path / "out.csv").open(newline="", encoding="utf-8") as file:
            return list(csv.reader(file)), result

    return run


def test_every_row_is_written_in_order_with_its_own_cells_untouched(infer, tmp_path):
    own = [
        ["id", "First Name", "Surname", "zip", "note", "note", ""],
        ["007", "Mary", "Smith", "27701", "NA", "1.50", "x"],
        ["008", "Mary", "Smith", "27701", ' a "b",\r\nc ', "TRUE", ""],
        ["009", "", "NULL", "", "None", "", ""],
        ["010", "José", "", "2134", "", "1e5", ""],
    ]
    with (tmp_path / "in.csv").open("w", newline="", encoding="cp1252") as file:
        csv.writer(file, delimiter=";").writerows(own)
    rows, result = infer(tmp_path / "in.csv")
    assert [row[:7] for row in rows] == own
    assert rows[0][7:] == ADDED
    assert [float(cell) for cell in rows[1][7:10]] == pytest.approx([0.550, 0.419, 0.008], abs=0.001)
    assert rows[2][7:] == rows[1][7:]
    assert rows[3][-1] == "surname"
    assert rows[4][7:] == [""] * 6 + ["none"]
    assert (result["rows"]["read"], result["rows"]["used"], result["rows"]["left_out"]) == (4, 3, {"no surname": 1})
    assert result["rows"]["fallbacks"] == {"no first name": 1, "no valid ZIP": 1}


def test_a_malformed_row_keeps_its_place_and_its_text_but_gets_no_estimate(infer, tmp_path):
    rows, result = infer(saved(tmp_path, "surname,zip\nSmith,Jr,27701\nLee\nRay,27701\n"))
    assert [(*row[:2], bool(row[2]), row[-1]) for row in rows[1:]] == [
        ("Smith", "Jr,27701", False, "malformed"),
        ("Lee", "", False, "malformed"),
        ("Ray", "27701", True, "surname+zip"),
    ]
    assert [place["line"] for place in result["rows"]["malformed"]] == [2, 3]


def test_barred_voters_are_counted_by_reason(infer, tmp_path):
    _, result = infer(saved(tmp_path, florida({}, {"exempt": "Y", "last": "*"}, {"status": "PRE"})))
    assert (result["rows"]["left_out"], result["barred"]) == ({"exempt": 1}, {"pre-registered": 1})


def test_columns_of_an_earlier_run_are_kept_under_another_name(infer, tmp_path):
    rows, _ = infer(saved(tmp_path, "first_name,P_Male,basis,input_basis\nMary,0.3,a,b\n"), "--attribute", "gender")
    assert rows[0] == ["first_name", "input_P_Male", "input_input_basis", "input_basis", "p_female", "p_male", "basis"]
    assert rows[1][:4] == ["Mary", "0.3", "a", "b"]


def test_files_with_different_columns_are_lined_up_by_header(infer, tmp_path):
    saved(tmp_path, "surname,zip\nLee,27701\n", "in/a.csv")
    saved(tmp_path, "zip,id,surname\n27705,7,Ray\n", "in/b.csv")
    rows, _ = infer(tmp_path / "in")
    assert [row[:3] for row in rows] == [["surname", "zip", "id"], ["Lee", "27701", ""], ["Ray", "27705", "7"]]


def test_a_file_of_only_a_header_gives_only_a_header(infer, tmp_path):
    assert infer(saved(tmp_path, "surname,zip\n"))[0] == [["surname", "zip", *ADDED]]


def test_age_is_written_in_the_platforms_bands(infer, tmp_path):
    rows, _ = infer(saved(tmp_path, "first_name,yob\nMary,1966\n"), "--attribute", "age", "--year", "2031")
    assert rows[0][2:] == ["p_18_24", "p_25_34", "p_35_44", "p_45_54", "p_55_64", "p_65_plus", "basis"]
    assert rows[1][-2:] == ["1.0", "birth_year"]


def test_the_terminal_shows_the_account_and_warns_of_a_missing_zip_column(auditor, tmp_path):
    path = saved(tmp_path, "first,last,where\nZelda,Quux,27701\nZelda\n")
    outcome = auditor("infer", path, "--out", tmp_path / "out.csv")
    assert " ".join(outcome.out.split()).count("Rows read 2 Used 1") == 1
    assert f"{path}, line 3" in outcome.out
    assert '--column "zip=HEADER"' in outcome.err
    assert "Zelda" not in outcome.out + outcome.err


def test_the_input_is_never_overwritten_even_under_another_name(auditor, tmp_path):
    path = saved(tmp_path, "surname\nLee\n")
    os.link(path, tmp_path / "alias.csv")
    for out in (path, tmp_path / "alias.csv"):
        assert auditor("infer", path, "--out", out).status == 2
    assert path.read_text() == "surname\nLee\n"


def test_a_run_that_fails_leaves_the_earlier_output_and_nothing_else(auditor, tmp_path):
    path, out = saved(tmp_path, "surname,zip\n" + "Lee,27701\nRay\n" * 50), saved(tmp_path, "earlier", "out.csv")
    assert auditor("infer", path, "--out", out).status == 2
    assert out.read_text() == "earlier"
    assert set(tmp_path.iterdir()) == {path, out}
