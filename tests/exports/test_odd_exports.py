"""Bad costs, headers that are not known, genders as letters, shifted cells and blank labels."""

import pytest

from auditor.errors import InputError
from auditor.exports.export_time import time_of_export
from auditor.exports.question import Question, plan_of
from auditor.exports.reader import Reading, read_export
from auditor.exports.snapshot import snapshot_of
from tests.exports.sheets import (
    BY_AGE,
    CLEAN,
    FLAGS,
    HEADER,
    ROWS,
    counts,
    counts_in,
    history_of,
    pair_of,
    replaced,
    save,
    warned,
    with_column,
)

FRENCH = {"Campaign name": "Nom de la campagne", "Ad set name": "Nom de la publicité"}
SHOWINGS = [[*row[:3], row[4]] for row in (HEADER, *ROWS)]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "export.csv"


def line_of(name, text):
    return [line.split()[1:] for line in text.splitlines() if line.split()[:1] == [name]]


@pytest.mark.parametrize("cell", ["#DIV/0!", "#N/A", "######", "-4.5", "free", "1.2E+15"])
def test_a_bad_cost_takes_one_ads_spend_and_leaves_its_reach(file, cell):
    (poll,) = history_of(save(file, replaced({"4.5": cell}))).polls
    assert (poll.reach("Welder"), poll.spend("Welder")) == (1210 + 3875 + 17, None)
    assert str(poll.spend("Café host").amount) == "19.75"
    ((text, ads),) = [(caveat.text, caveat.ads) for caveat in poll.caveats]
    assert ads == ("Welder",)
    assert f'in row 2, Amount spent (USD) is "{cell}"' in text


def test_a_bad_cost_is_told_with_the_results_of_that_ad_alone(auditor, file):
    save(file, [*replaced({"3.3": "#DIV/0!"}), ["Spring", "Florist", "male", "800", "850", "3"]])
    outcome = auditor("analyze", "--export", file, *FLAGS, "--ad1", "Florist", "--json")
    assert counts_in(outcome) == [CLEAN]
    assert [warned(outcome, '"Florist" spent', "#DIV/0!", pair=pair) for pair in (0, 1)] == [False, True]
    overview = auditor("analyze", "--export", file, "--json").json
    assert overview["ads"][1]["by"] == {"gender": {"female": 903, "male": 800}}
    assert "#DIV/0!" in overview["warnings"][0]


def test_a_bad_cost_in_a_row_that_reached_nobody_still_leaves_the_sum_unknown(file):
    (poll,) = history_of(save(file, replaced({"17": "0", "18": "0", "0.07": "#REF!"}))).polls
    assert poll.spend("Welder") is None


def test_a_formulas_error_is_no_different_budget(file):
    rows = with_column("Ad set budget", lambda row: "#REF!" if row[1] == "Welder" else "20")
    assert pair_of(save(file, rows)).outcome == "skew"


@pytest.mark.parametrize(
    ("header", "other"), [("Indikator für Ergebnisse", "Link-Klicks"), ("Wskaźnik wyniku", "actions:link_click")]
)
def test_result_types_are_known_by_their_header_or_their_form(file, header, other):
    assert pair_of(save(file, with_column(header, other))).outcome == "skew"
    rows = with_column(header, lambda row: "reach" if row[1] == "Welder" else other)
    assert pair_of(save(file, rows)).outcome == "invalid"


def test_a_french_frequency_is_read(file):
    assert history_of(save(file, with_column("Répétition", "7,5", SHOWINGS))).plan.frequency == 7.5


@pytest.mark.parametrize(
    "rows",
    [with_column("Mystère", "Clics"), with_column("Mystère", "7,5", SHOWINGS)],
    ids=["may be a setting", "may be the frequency"],
)
def test_in_another_language_a_column_that_may_hold_a_check_is_named_with_the_result(file, rows):
    assert any('not read ("Mystère")' in text for text in pair_of(save(file, replaced(FRENCH, rows))).warnings)


def test_any_other_unread_column_is_named_once_and_is_no_warning(auditor, file):
    outcome = auditor("analyze", "--export", save(file, with_column("Link clicks", "3")), *FLAGS, "--json")
    assert 'not read: "Link clicks"' in outcome.err
    assert not warned(outcome, "Link clicks")


@pytest.mark.parametrize("letters", ["FMU", "fmu", "WMU", "FHU", "MHU"])
def test_genders_can_be_letters(file, letters):
    save(file, replaced(dict(zip(("female", "male", "unknown"), letters, strict=True))))
    assert counts(file) == counts(file, group_a=letters[0], group_b=letters[1]) == CLEAN
    assert [row.label for row in history_of(file).polls[0].rows("Welder")] == ["female", "male", "unknown"]


def test_an_m_that_could_be_either_is_not_guessed(file):
    with pytest.raises(InputError, match='no rows for the gender "male"'):
        counts(save(file, replaced({"female": "X", "male": "M"})))


def test_a_stored_plan_whose_labels_are_letters_still_finds_them(file):
    export = read_export(save(file, replaced({"female": "F", "male": "M"})), Reading())
    plan = plan_of(Question(["Welder"], "Café host", ["F"], "M"), export.with_letters())
    assert plan.readouts == ((("M",), ("F",)),)
    assert snapshot_of(export, plan, time_of_export(file)).poll.reach_in("Welder", ["F"]) == 1210


@pytest.mark.parametrize(
    ("rows", "shifted"),
    [
        ([HEADER, *ROWS], ["Baker", "male", "700", "750", "3", ""]),
        (BY_AGE, ["Baker", "25-34", "700", "750", "3", ""]),
        (replaced({"Gender": "Region", "female": "Ohio", "male": "Iowa"}), ["Baker", "Ohio", "700", "750", "3", ""]),
        ([HEADER, *ROWS], ["Spring", "Baker", "25-34", "male", "700", "750"]),
    ],
)
def test_shifted_cells_are_refused_though_the_row_is_as_long_as_the_others(auditor, file, rows, shifted):
    outcome = auditor("analyze", "--export", save(file, [*rows[:3], shifted, *rows[3:]]))
    assert outcome.status == 2
    assert "cells of row 4 have shifted" in outcome.err


def test_genders_that_are_all_codes_are_no_shift(file):
    save(file, replaced({"female": "2", "male": "1"}))
    assert counts(file, group_a="2", group_b="1") == CLEAN


def test_a_place_may_be_named_like_a_gender(file):
    save(file, replaced({"Gender": "Region", "female": "Addu", "male": "Laamu", "unknown": "Malé"}))
    assert counts(file, group_a="Addu", group_b="Laamu") == CLEAN


def test_a_total_that_is_not_known_is_a_dash_and_gives_no_shares(auditor, file):
    rows = [
        ["Ad name", "Age", "Gender", "Reach"],
        ["Baker", "25-34", "", "420"],
        ["Welder", "25-34", "female", "130"],
        ["Welder", "25-34", "male", ""],
    ]
    shown = auditor("analyze", "--export", save(file, rows)).out
    assert line_of("Baker", shown) == [["–", "–", "–"], ["420", "100%", "420"]]
    assert line_of("Welder", shown)[0] == ["130", "–", "–", "–"]


def test_an_ad_with_no_label_at_all_is_named(auditor, file):
    save(file, [HEADER, *ROWS, ["Spring", "Baker", "", "420", "450", "2"], ["Exported on Monday"]])
    (warning,) = auditor("analyze", "--export", file, "--json").json["warnings"]
    assert 'no gender for "Baker", which' in warning
