from dataclasses import astuple

import pytest

from auditor.design.make_up import ErrorRates
from auditor.errors import InputError
from tests.audience.audits import build, four_cells, members, people, write


def labelled(state, p_black, *, black=0, white=0, hispanic=0, **columns):
    counts = {"black": black, "white": white, "hispanic": hispanic}
    return [row for race, count in counts.items() for row in people(count, state, p_black, race=race, **columns)]


NC = labelled("NC", 0.96, black=170, white=20, hispanic=10) + labelled("NC", 0.02, black=2, white=94, hispanic=4)
FL = labelled("FL", 0.96, black=75, white=5, hispanic=20) + labelled("FL", 0.02, black=15, white=255, hispanic=30)
NC_RATES = (0.1, 0.05, 0.02, 0.04, 200, 100)


def rates(built):
    return [pytest.approx(astuple(ErrorRates.of(replicate.make_up))) for replicate in built.record.replicates]


def test_without_labels_the_rates_are_mean_probabilities_and_marked_uncalibrated(tmp_path):
    rows = people(100, "FL", 0.92, p_white=0.05) + people(100, "NC", 0.01, p_white=0.95)
    rows += people(50, "NC", 0.9, p_white=0.1) + people(50, "NC", 1.0) + people(100, "FL", 0.03, p_white=0.91)
    built = build(tmp_path, rows)
    assert rates(built) == [(0.05, 0.03, 0.01, 0.04, None, None), (0.05, 0, 0.03, 0.06, None, None)]
    assert built.record.rates_source == "uncalibrated"
    assert "not checked against people whose race is known" in built.record.warnings[0]


@pytest.mark.parametrize("inference", [{}, {"labelled_files": ["people.csv"]}])
def test_labels_in_the_people_file_give_the_rates_of_the_very_people_drawn(tmp_path, inference):
    record = build(tmp_path, NC + FL, inference=inference).record
    for number, replicate in enumerate(record.replicates, 1):
        drawn = [(row["p_black"] > 0.5, row["race"]) for row in members(tmp_path, number, NC + FL)]
        kinds = [(True, "white"), (True, "hispanic"), (False, "black"), (False, "hispanic")]
        assert astuple(ErrorRates.of(replicate.make_up)) == pytest.approx(
            (*(drawn.count(kind) / 100 for kind in kinds), 100, 100)
        )
    assert (record.rates_source, record.independent_rates) == ("labelled", True)


def test_a_labelled_file_gives_each_cell_the_rates_of_its_state(tmp_path):
    write(tmp_path / "labelled.csv", NC + FL)
    built = build(tmp_path, four_cells(), inference={"labelled_files": [str(tmp_path / "labelled.csv")]})
    assert rates(built) == [(0.05, 0.2, 0.02, 0.04, 100, 100), (0.1, 0.05, 0.05, 0.1, 200, 300)]
    assert built.record.independent_rates
    assert " labelled.csv" in built.record.rates_origin


def test_one_labelled_state_serves_both_and_is_not_counted_twice(tmp_path):
    write(tmp_path / "labelled.csv", NC)
    built = build(tmp_path, four_cells(), inference={"labelled_files": ["labelled.csv"]})
    assert rates(built) == [NC_RATES] * 2
    assert not built.record.independent_rates
    assert (
        "borrowed from NC: the labelled people in labelled.csv. They were not checked in FL" in built.record.warnings[0]
    )


def test_labelled_people_are_weighted_to_the_mix_of_the_cells(tmp_path):
    women, men = labelled("NC", 0.96, black=300, gender="F"), labelled("NC", 0.96, black=60, white=40, gender="M")
    write(tmp_path / "labelled.csv", women + men + labelled("NC", 0.02, white=100))
    rows = four_cells(50, gender="F") + four_cells(50, gender="M")
    found = ErrorRates.of(
        build(tmp_path, rows, inference={"labelled_files": ["labelled.csv"]}).record.replicates[0].make_up
    )
    # Half of a cell is men, of whom 40% are wrong. Kish's size is 1 / (0.5² / 300 + 0.5² / 100).
    assert (found.ba, found.labelled_a, found.labelled_b) == (pytest.approx(0.2), 300, 100)


def test_stated_rates_come_before_labels_in_the_people_file(tmp_path):
    built = build(tmp_path, NC + FL, inference={"fdr": [0.07, 0.02, 0.01, 0.03], "calibration_size": 500})
    assert rates(built) == [(0.07, 0.02, 0.01, 0.03, 500, 500)] * 2
    assert (built.record.rates_source, built.record.independent_rates) == ("stated", False)


def test_rates_by_which_the_lists_say_nothing_are_refused_before_any_list_is_written(tmp_path):
    with pytest.raises(InputError, match="black people are 30% of list a and 40% of list b"):
        build(tmp_path, four_cells(), inference={"fdr": [0.6, 0.1, 0.4, 0]})
    assert not (tmp_path / "lists").exists()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (NC[:200], "one list has nobody"),
        (four_cells(race=""), "one list has nobody"),
        (four_cells(), "no column for race"),
    ],
)
def test_labelled_files_that_cannot_measure_both_lists_are_refused(tmp_path, rows, message):
    write(tmp_path / "labelled.csv", rows)
    with pytest.raises(InputError, match=message):
        build(tmp_path, four_cells(), inference={"labelled_files": ["labelled.csv"]})


@pytest.fixture
def saved(tmp_path, auditor):
    write(tmp_path / "nc.csv", NC)
    options = ("--method", "given", "--threshold", 0.9, "--threshold", 0.97, "--save", tmp_path / "saved.json")
    assert auditor("calibrate", tmp_path / "nc.csv", *options).status == 0
    write(tmp_path / "people.csv", four_cells(p_hispanic=0))
    return {"calibration": "saved.json"}


def test_a_saved_calibration_serves_unlabelled_people_and_is_named_as_the_source(tmp_path, saved):
    built = build(tmp_path, inference=saved)
    assert rates(built) == [NC_RATES] * 2
    assert (built.record.rates_source, built.record.independent_rates) == ("labelled", False)
    assert "saved.json" in built.record.rates_origin
    assert "nc.csv" in built.record.rates_origin
    assert str(tmp_path) not in built.record.rates_origin


@pytest.mark.parametrize(
    ("inference", "groups", "message"),
    [
        ({"method": "bisg"}, {}, "measured for race from given probabilities .* uses race from BISG"),
        ({"threshold": 0.8}, {}, "threshold 0.8. The thresholds that have them all: 0.9."),
        ({"threshold": 0.97}, {}, "lacks the rates of a list at threshold 0.97"),
        ({}, {"a": "hispanic"}, "a = black .* a = hispanic"),
        ({}, {"a": ["black", "hispanic"]}, "--group-a black --group-a hispanic --group-b white"),
    ],
)
def test_a_calibration_saved_for_something_else_is_refused(tmp_path, saved, inference, groups, message):
    with pytest.raises(InputError, match=message):
        build(tmp_path, inference=saved | inference, groups=groups)


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2}', "[" * 100_000, " " * 1_000_001], ids=range(5))
def test_a_file_that_is_no_calibration_is_refused(tmp_path, saved, text):
    (tmp_path / "saved.json").write_text(text)
    with pytest.raises(InputError, match="calibrate FILE --save"):
        build(tmp_path, inference=saved)


def test_a_column_mapping_need_fit_only_the_people_or_only_the_labelled_files(tmp_path):
    def renamed(rows, old, new):
        return [{new if key == old else key: value for key, value in row.items()} for row in rows]

    write(tmp_path / "labelled.csv", renamed(NC, "race", "Gruppe"))
    write(tmp_path / "people.csv", renamed(four_cells(), "last_name", "Sippe"))
    inference, columns = {"labelled_files": ["labelled.csv"]}, {"race": "Gruppe", "last_name": "Sippe"}
    assert rates(build(tmp_path, inference=inference, people={"columns": columns})) == [NC_RATES] * 2
    with pytest.raises(InputError, match='no column "Sex"'):
        build(tmp_path, inference=inference, people={"columns": columns | {"gender": "Sex"}})
