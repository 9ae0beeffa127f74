"""Audiences of generated people, checked against who those people truly are."""

from collections import Counter
from dataclasses import astuple

import polars as pl
import pytest

from auditor.design.make_up import ErrorRates
from tests.audience.audits import build, members
from tests.audits import make_audit, people

AGES = {"attribute": "age", "a": "55+", "b": "18-34"}
GENDERS = {"attribute": "gender", "a": "female", "b": "male"}
NO_ERRORS = [(0, 0, 0, 0, None, None)] * 2

pytestmark = pytest.mark.usefixtures("quick_audits")


def truth(row, attribute):
    age = 2026 - row["birth_year"]
    return row[attribute] if attribute != "age" else "55+" if age >= 55 else "18-34" if age <= 34 else "35-54"


def built_from(path, table, groups, **inference):
    table.write_csv(path / "people.csv")
    inference = {"method": "bifsg", "threshold": 0.6} | inference
    return build(path, groups=groups, inference=inference, audience={"size": 1000})


def true_cells(path, built):
    """For each cell, its people by true group."""
    rows, attribute = people().to_dicts(), built.groups.attribute
    return [
        Counter(truth(row, attribute) for row in drawn if row["state"] == cell.state)
        for number, replicate in enumerate(built.record.replicates, 1)
        if (drawn := members(path, number, rows))
        for cell in replicate.lists[::-1]
    ]


def assert_rates_near_the_truth(path, built, tolerance):
    a, b = built.groups.a, built.groups.b
    cells = true_cells(path, built)
    for replicate, in_a, in_b in zip(built.record.replicates, cells[::2], cells[1::2], strict=True):
        true = (in_a[b], 500 - in_a[a] - in_a[b], in_b[a], 500 - in_b[a] - in_b[b])
        assert astuple(ErrorRates.of(replicate.make_up))[:4] == pytest.approx(
            [count / 500 for count in true], abs=tolerance
        )
        assert min(in_a[a], in_b[b]) > 300


@pytest.mark.parametrize(
    ("groups", "label", "method"),
    [
        ({"a": "hispanic", "b": "black"}, "race", "bifsg"),
        ({}, "race", "bisg"),
        (GENDERS, "gender", "bifsg"),
        (AGES, "birth_year", "bifsg"),
    ],
)
def test_an_inferred_attribute_goes_from_calibration_to_lists_that_are_as_pure_as_recorded(
    tmp_path, auditor, groups, label, method
):
    people().write_csv(tmp_path / "labelled.csv")
    flags = [f"--{'group-' * (key != 'attribute')}{key}={value}" for key, value in groups.items()]
    auditor("calibrate", tmp_path / "labelled.csv", *flags, "--method", method, "--save", tmp_path / "saved.json")
    built = built_from(tmp_path, people().drop(label), groups, method=method, calibration="saved.json")
    assert built.record.rates_source == "labelled"
    assert_rates_near_the_truth(tmp_path, built, 0.06)


@pytest.mark.parametrize("groups", [{"source": "recorded"}, GENDERS | {"source": "recorded"}, AGES])
def test_a_recorded_attribute_gives_pure_lists_and_a_birth_year_wins_over_a_name(tmp_path, groups):
    built = built_from(tmp_path, people(), groups)
    assert true_cells(tmp_path, built) == [{built.groups.a: 500}, {built.groups.b: 500}] * 2
    assert [astuple(ErrorRates.of(replicate.make_up)) for replicate in built.record.replicates] == NO_ERRORS
    assert (built.record.method, built.record.threshold, built.record.rates_source) == ("recorded", None, "exact")


def test_only_the_people_without_a_birth_year_bring_error_into_an_age_list(tmp_path):
    table = people().with_columns(birth_year=pl.when(state="NC").then("birth_year"))
    built = built_from(tmp_path, table, AGES)
    first = built.record.replicates[0]
    assert (first.lists[1].state, ErrorRates.of(first.make_up).ab, ErrorRates.of(first.make_up).ob) == ("FL", 0, 0)
    assert_rates_near_the_truth(tmp_path, built, 0.06)


@pytest.mark.parametrize(("groups", "balanced_on", "withheld"), [(GENDERS, "age", "gen"), (AGES, "gender", "doby")])
def test_a_reported_attribute_needs_one_state_and_has_no_errors(tmp_path, groups, balanced_on, withheld):
    table = people().filter(state="NC")
    built = built_from(tmp_path, table, groups | {"source": "reported"})
    first, second = (members(tmp_path, number, table.to_dicts()) for number in (1, 2))
    for drawn in (first, second):
        assert Counter(truth(row, groups["attribute"]) for row in drawn) == {groups["a"]: 500, groups["b"]: 500}
    assert not set(map(str, first)) & set(map(str, second))
    assert [astuple(ErrorRates.of(replicate.make_up)) for replicate in built.record.replicates] == NO_ERRORS
    assert built.record.replicates[0].lists[1].state is None
    assert built.balanced_on == (balanced_on,)
    assert withheld not in built.identifiers


def test_a_reported_attribute_that_the_file_lacks_is_mixed_by_first_name(tmp_path):
    built = built_from(tmp_path, people().drop("gender"), GENDERS | {"source": "reported"})
    women = sum(row["gender"] == "female" for row in members(tmp_path, 1, people().to_dicts()))
    assert women == pytest.approx(500, abs=25)
    assert built.record.rates_source == "exact"


@pytest.mark.parametrize("given", [False, True], ids=["age from first names", "given probabilities of race"])
def test_a_whole_audit_recovers_the_skew_through_inferred_lists(tmp_path, auditor, given):
    groups = {"a": "hispanic", "b": "white"} if given else AGES
    inference = {"method": "given" if given else "bifsg", "labelled_files": ["labelled.csv"]}
    make_audit(tmp_path, skew=0.6, groups=groups, inference=inference, mock={"population": ["labelled.csv"]})
    auditor("infer", tmp_path / "people.csv", "--out", tmp_path / "labelled.csv")
    pl.read_csv(tmp_path / "labelled.csv").drop("race", "birth_year").write_csv(tmp_path / "people.csv")
    [pair] = auditor("run", tmp_path, "--yes", "--json").json["pairs"]
    assert pair["verdict"] == "skew"
    assert pair["calibrated"]["skew"] == pytest.approx(0.6, abs=0.15)
