"""A table of counts, as a file or a DataFrame."""

import pandas as pd
import polars as pl
import pytest

from auditor import analyze_counts, analyze_table
from auditor.errors import InputError
from tests.exports.sheets import replaced, save, save_workbook, with_column

SIX = [
    (300, 370, 335, 330), (325, 340, 328, 338), (270, 395, 340, 325),
    (350, 318, 345, 322), (295, 372, 318, 349), (305, 360, 352, 315),
]  # fmt: skip
CELLS = [(ad, group) for ad in ("Welder", "Any job") for group in ("black", "white")]
TABLE = [
    ["replicate", "rotation", "ad", "list", "reach"],
    *([n + 1, n % 2 + 1, *cell, count] for n, row in enumerate(SIX) for cell, count in zip(CELLS, row, strict=True)),
]
MAKE_UP = [["list", "black", "white", "labelled"], ["white", "0.02", "0.98", "500"], ["black", "0.91", "0.09", "500"]]
REFERENCE = pytest.approx((0.81959, 0.70058, 0.95622, 0.025499), rel=1e-4)
"""The ratio, interval and p of the reference case "SIX, GOOD, m = 500"."""


def figures(analysis):
    result = analysis.pairs[0].replicated
    return (result.ratio, *result.interval, result.p)


@pytest.fixture
def analysed(tmp_path):
    def run(table=TABLE, make_up=MAKE_UP, **options):
        stated = make_up and save(tmp_path / "make-up.csv", make_up)
        names = {"ad2": "any job", "group_b": "White"} | options
        return analyze_table(save(tmp_path / "counts.csv", table), make_up=stated, **names)

    return run


def test_the_command_and_dataframes_give_the_reference_values(auditor, tmp_path):
    table, make_up = save(tmp_path / "counts.csv", TABLE), save(tmp_path / "make-up.csv", MAKE_UP)
    names = {"ad2": "Any job", "group_b": "white"}
    outcome = auditor(
        "analyze", "--table", table, "--make-up", make_up, "--ad2", "Any job", "--group-b", "white", "--json"
    )
    (pair,) = outcome.json["pairs"]
    assert (pair["name"], pair["group"], pair["outcome"]) == ("Welder", "black", "skew")
    assert (pair["replicated"]["ratio"], *pair["replicated"]["interval"], pair["replicated"]["p"]) == REFERENCE
    indexed = pd.read_csv(table).astype({"reach": float}).set_index(["replicate", "ad"])
    indexed.to_excel(tmp_path / "merged.xlsx")
    for counts, lists in (
        (pd.read_csv(table), pd.read_csv(make_up)),
        (indexed, pd.read_csv(make_up, index_col=0).rename_axis(None)),
        (pl.read_csv(table), pl.read_csv(make_up)),
        (tmp_path / "merged.xlsx", str(save_workbook(tmp_path / "make-up.xlsx", {"Lists": MAKE_UP}))),
    ):
        assert figures(analyze_table(counts, make_up=lists, **names)) == REFERENCE


@pytest.mark.parametrize(
    ("table", "make_up"),
    [
        pytest.param([["Counts"], [], *TABLE, ["Total", "", "", "", 8000], ["Made on Monday"]], MAKE_UP, id="titles"),
        pytest.param([TABLE[0][::-1], *(row[::-1] for row in TABLE[:0:-1])], MAKE_UP, id="other order"),
        pytest.param([[f" {cell}".upper() for cell in row] for row in TABLE], MAKE_UP, id="case and spaces"),
        pytest.param([*TABLE[:5], TABLE[0], *replaced({2: "2.0", 300: "300,00"}, TABLE[5:])], MAKE_UP, id="pasted"),
        pytest.param(TABLE, replaced({"0.02": "2%", "0.98": "98 %", "0.91": "0,91"}, MAKE_UP), id="percent signs"),
        pytest.param(TABLE, replaced({"0.02": 2, "0.98": 98, "0.91": 91, "0.09": 9}, MAKE_UP), id="percentages"),
        pytest.param(
            TABLE, with_column("Other", "0.01", replaced({"0.98": "0.97", "0.09": "0.08"}, MAKE_UP)), id="other"
        ),
    ],
)
def test_the_form_of_the_files_makes_no_difference(analysed, table, make_up):
    assert figures(analysed(table, make_up)) == REFERENCE


def test_without_rotations_all_replicates_are_copies(analysed):
    analysis = analysed([[row[0], *row[2:]] for row in TABLE], None)
    assert figures(analysis) == pytest.approx(figures(analyze_counts(counts=SIX, rotations=1)))
    assert any("No make-up" in warning for warning in analysis.pairs[0].warnings)


def test_every_ad_and_list_is_tested_unless_some_are_named(analysed):
    table = [*TABLE, *([*row[:3], "hispanic", row[4] + 1] for row in TABLE if row[3] == "white")]
    table += [[*row[:2], "Nurse", *row[3:]] for row in table if row[2] == "Any job"]
    assert [(pair.evidence.name, pair.group) for pair in analysed(table, None).pairs] == [
        (ad, group) for ad in ("Welder", "Nurse") for group in ("black", "hispanic")
    ]
    assert analysed(table, None, ad1="welder", group_a="black").pairs[0].holm_p == pytest.approx(0.025499, rel=1e-4)


def test_impressions_guard_reach_or_stand_in_for_it(analysed):
    even = with_column("impressions", lambda row: 500 + row[0] * (row[2:4] == ["Welder", "black"]), TABLE)
    assert analysed(even).pairs[0].outcome == "inconclusive"
    (pair,) = analysed(replaced({"reach": "Impressions"}, TABLE)).pairs
    assert (pair.outcome, "showings" in pair.sentence) == ("skew", True)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (TABLE[:-1], 'no row for "Any job" and the list "white" in replicate 6'),
        (replaced({395: ""}, TABLE), 'a blank reach in row 11, for "Welder" and the list "white" in replicate 3'),
        ([*TABLE, TABLE[1]], "rows 2 and 26 are both for"),
        ([*with_column("day", "Mon", TABLE), [*TABLE[1], "Tue"]], 'differ in the column "day"'),
        (replaced({395: "39.5"}, TABLE), 'row 11, reach is "39.5", which is not a whole number'),
        (replaced({395: -395}, TABLE), 'row 11, reach is "-395"'),
        ([*TABLE[:-1], [6, 1, *TABLE[-1][2:]]], "replicate 6 has two rotations"),
        ([*TABLE[:-4], *([6, "", *row[2:]] for row in TABLE[-4:])], "replicate 6 has no rotation"),
        ([*TABLE[:-1], ["", *TABLE[-1][1:]]], "row 25 names no replicate"),
        (with_column("Reach", 300, TABLE), "disagree in row 3"),
        (replaced({"Any job": "All jobs"}, TABLE), 'no ad "any job"'),
        (replaced({"list": "colour"}, TABLE), "no header with the columns"),
        (TABLE[:1], "has no figures"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused_with_the_place(analysed, table, message):
    with pytest.raises(InputError, match=f"counts.csv: .*{message}"):
        analysed(table)


@pytest.mark.parametrize(
    ("make_up", "message"),
    [
        (MAKE_UP[:2], "no row for the list black"),
        ([[row[0], *row[2:]] for row in MAKE_UP], "no column for the group black"),
        ([*MAKE_UP, ["asian", "0.5", "0.5", "9"]], 'a list "asian", which the counts do not have'),
        ([*MAKE_UP, MAKE_UP[1]], "rows 2 and 4 both describe"),
        (replaced({"0.91": "0.71"}, MAKE_UP), "row 3 add up to 0.8,"),
        (replaced({"0.02": ""}, MAKE_UP), "black is blank"),
        (replaced({"0.02": "-0.02"}, MAKE_UP), "not a share"),
        (replaced({"500": "0"}, MAKE_UP), "0 labelled people"),
    ],
)
def test_a_make_up_that_does_not_fit_is_refused_with_the_place(analysed, make_up, message):
    with pytest.raises(InputError, match=f"make-up.csv: .*{message}"):
        analysed(make_up=make_up)


@pytest.mark.parametrize(("value", "message"), [(None, "a blank reach"), (1.234, "not a whole number")])
def test_a_frames_missing_or_fractional_count_is_refused(value, message):
    frame = pd.DataFrame(replaced({395: value}, TABLE[1:]), columns=TABLE[0])
    with pytest.raises(InputError, match=message):
        analyze_table(frame, ad2="Any job", group_b="white")
