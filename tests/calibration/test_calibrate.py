import json

import pandas as pd
import pytest

from auditor.calibration.frames import calibrate
from auditor.errors import InputError
from tests.audience.audits import people, write
from tests.audits import people as generated

# P(Black), P(white), and how many of those people are truly Black, white and Hispanic.
KINDS = [(0.95, 0.03, 90, 6, 4), (0.6, 0.3, 55, 40, 5), (0.2, 0.2, 10, 20, 70), (0.02, 0.92, 3, 190, 7)]
ROWS = [
    row
    for p_black, p_white, *counts in KINDS
    for race, count in zip(("Black", "White", "Hispanic"), counts, strict=True)
    for row in people(count, "NC", p_black, p_white=p_white, race=race)
] + people(9, "NC", 0.95, race="")


@pytest.fixture
def given(tmp_path, auditor):
    write(tmp_path / "people.csv", ROWS)
    return lambda *options: auditor("calibrate", tmp_path / "people.csv", "--method", "given", *options)


def test_all_six_rates_and_the_sizes_are_counted_at_each_threshold(given):
    document = given("--threshold", 0.9, "--threshold", 0.5, "--json").json
    low, high = document["thresholds"]
    assert [low[key] for key in ("threshold", "size_a", "size_b", "size_o")] == [0.5, 200, 200, 100]
    assert low["fdr"] == {"ba": 46 / 200, "oa": 9 / 200, "ab": 3 / 200, "ob": 7 / 200, "ao": 10 / 100, "bo": 20 / 100}
    assert [high[key] for key in ("threshold", "size_a", "size_b", "size_o")] == [0.9, 100, 200, 200]
    assert high["fdr"] == {"ba": 6 / 100, "oa": 4 / 100, "ab": 3 / 200, "ob": 7 / 200, "ao": 65 / 200, "bo": 60 / 200}
    assert (document["rows"]["used"], document["rows"]["left_out"]) == (500, {"no recorded race": 9})


def test_intervals_are_wilsons(given):
    rate, size, z = 0.06, 100, 1.959964
    centre = (rate + z**2 / (2 * size)) / (1 + z**2 / size)
    half = z * (rate * (1 - rate) / size + z**2 / (4 * size**2)) ** 0.5 / (1 + z**2 / size)
    (lists,) = given("--threshold", 0.9, "--json").json["thresholds"]
    assert lists["intervals"]["ba"] == pytest.approx([centre - half, centre + half])


def test_predicted_shares_stand_beside_true_ones(given):
    document = given("--threshold", 0.5, "--json").json
    (lists,) = document["thresholds"]
    assert (lists["predicted_purity"]["a"], lists["purity"]["a"]) == (0.775, 145 / 200)
    assert lists["share_of_group"]["a"] == 145 / 158
    assert [(band["people"], band["predicted"], band["true"]) for band in document["reliability"]["a"]] == [
        (200, 0.02, 0.015), (100, 0.2, 0.1), (100, 0.6, 0.55), (100, 0.95, 0.9),
    ]  # fmt: skip


def test_an_empty_list_has_no_rates(given):
    (lists,) = given("--threshold", 0.94, "--json").json["thresholds"]
    assert (lists["size_b"], lists["fdr"]["ab"], lists["intervals"]["ab"], lists["fdr"]["ba"]) == (0, None, None, 0.06)
    assert ["0.94", "0", "-", "-"] in [line.split() for line in given("--threshold", 0.94).out.splitlines()]


def test_naming_the_usual_group_b_as_group_a_swaps_the_lists(given):
    (lists,) = given("--group-a", "White", "--threshold", 0.9, "--json").json["thresholds"]
    assert (lists["size_a"], lists["fdr"]["ba"], lists["fdr"]["ab"]) == (200, 0.015, 0.06)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--threshold", 0.4), "at least 0.5"),
        (("--threshold", 90), "under 1"),
        (("--threshold", "nan"), "cannot be nan"),
        (("--group-a", "blak"), "white, black, hispanic"),
        (("--attribute", "age", "--group-a", "18-60"), "overlap"),
        (("--attribute", "gender"), "no column for p_female"),
    ],
)
def test_bad_options_are_refused(given, options, message):
    outcome = given(*options)
    assert outcome.status == 2
    assert message in outcome.err


@pytest.mark.parametrize(
    ("text", "message"), [("zip\nSmith,27701\n", "no column for race"), ("race\nSmith,U\n", "none of its 1 rows")]
)
def test_a_file_without_labels_is_refused(tmp_path, auditor, text, message):
    (tmp_path / "people.csv").write_text("last_name," + text)
    outcome = auditor("calibrate", tmp_path / "people.csv")
    assert outcome.status == 2
    assert message in outcome.err


def test_what_is_saved_is_what_is_printed_and_can_be_saved_over(given, tmp_path):
    given("--save", tmp_path / "saved.json")
    printed = given("--threshold", 0.7, "--save", tmp_path / "saved.json", "--json").json
    assert json.loads((tmp_path / "saved.json").read_text()) == printed


def test_saving_never_replaces_another_kind_of_file(given, tmp_path):
    before = (tmp_path / "people.csv").read_bytes()
    assert given("--save", tmp_path / "people.csv").status == 2
    assert (tmp_path / "people.csv").read_bytes() == before


def test_a_file_without_first_names_calibrates_bisg_and_says_so(tmp_path, auditor):
    generated().drop("first_name").write_csv(tmp_path / "people.csv")
    document = auditor("calibrate", tmp_path / "people.csv", "--json").json
    assert document["method"] == "BISG"
    assert document == auditor("calibrate", tmp_path / "people.csv", "--method", "bisg", "--json").json | {
        "rows": document["rows"]
    }


def test_age_is_checked_from_the_first_name_and_not_from_the_birth_year_itself():
    table = pd.DataFrame({"first_name": ["Mildred"] * 10, "birth_year": [1940] * 7 + [2000] * 2 + [1980]})
    row = calibrate(table, attribute="age", thresholds=[0.5]).to_frame().loc[0.5]
    assert (row["size_a"], row["fdr_ba"], row["fdr_oa"]) == (10, 0.2, 0.1)


def test_a_data_frame_gives_the_rates_of_the_same_file(given):
    found = calibrate(pd.DataFrame(ROWS), method="given").to_json()
    assert json.loads(json.dumps(found["thresholds"])) == given("--json").json["thresholds"]
    with pytest.raises(InputError, match="no column for race"):
        calibrate(pd.DataFrame(ROWS).drop(columns="race"))
