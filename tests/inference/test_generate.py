import polars as pl
import pytest

from auditor.calibration.calibrate import blind_classifier, calibrate_files
from auditor.errors import InputError
from auditor.inference.generate import generate_people
from tests.audits import people


def test_the_same_seed_gives_the_same_people_in_the_states_asked_for():
    first, again, other = (generate_people({"NC": 30, "MA": 20}, seed=seed) for seed in (1, 1, 2))
    assert first.equals(again)
    assert not first.equals(other)
    assert first["state"].to_list() == ["NC"] * 30 + ["MA"] * 20
    assert first["zip"].str.contains(r"^(2[78]|0[12])\d{3}$").all()


def test_generated_people_are_adults_in_about_the_shares_of_the_census():
    table = people().with_columns(age=2026 - pl.col("birth_year"))
    assert (table.filter(state="NC")["race"] == "black").mean() == pytest.approx(0.2, abs=0.02)
    assert (table.filter(state="FL")["race"] == "hispanic").mean() == pytest.approx(0.25, abs=0.02)
    assert (table["age"].min(), table["age"].median()) == (18, pytest.approx(47, abs=3))
    assert (table.filter(first_name="Mary")["gender"] == "female").mean() > 0.97
    assert (
        table.filter(first_name="Barbara")["age"].median()
        > 60
        > 35
        > table.filter(first_name="Madison")["age"].median()
    )


@pytest.mark.parametrize("attribute", ["race", "gender", "age"])
def test_generated_people_bear_out_the_probabilities_inferred_for_them(tmp_path, attribute):
    people().write_csv(tmp_path / "people.csv")
    classifier = blind_classifier(attribute, None, None, method="bifsg")
    lists = calibrate_files([tmp_path / "people.csv"], classifier, thresholds=[0.6]).thresholds[0]
    assert {side: lists.purity(side).value for side in "ab"} == pytest.approx(lists.predicted, abs=0.025)


def test_an_unknown_state_is_refused():
    with pytest.raises(InputError, match="XX"):
        generate_people({"XX": 1}, seed=1)


def test_people_can_be_kept_to_a_few_zip_codes_where_the_groups_live_together():
    anywhere, mixed = (generate_people({"FL": 4_000}, seed=1, mixed_zips=zips) for zips in (None, 60))
    assert mixed["zip"].n_unique() == 60 < anywhere["zip"].n_unique() / 10
    assert (mixed["race"] == "black").mean() > 0.25 > (anywhere["race"] == "black").mean()
