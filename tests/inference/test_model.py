import polars as pl
import pytest

from auditor.inference.age import living
from auditor.inference.model import Model
from auditor.people.cleaning import clean


def applied(model, **written):
    people = clean(pl.DataFrame(written), model.fields, year=model.year)
    return model.apply(people).select(*model.columns, "basis").rows()


def test_gender_is_the_names_share_and_unknown_for_an_unlisted_name():
    # The Census counts 21 women and 4,099 men named Aaden.
    assert applied(Model("gender"), first_name=["Aaden", "Qqzzyx", None]) == [
        (pytest.approx(21.5 / 4121), pytest.approx(4099.5 / 4121), "first_name"),
        (None, None, "none"),
        (None, None, "none"),
    ]


def test_a_first_name_points_to_its_generation():
    mildred, madison = applied(Model("age", groups=("18-34", "55+")), first_name=["Mildred", "Madison"])
    assert mildred[1] > 0.85
    assert madison[0] > 0.9


def test_age_bands_add_up_to_one_and_to_any_range_made_of_them():
    [(*bands, _)] = applied(Model("age"), first_name=["Maria"])
    [(young, old, _)] = applied(Model("age", groups=("18-34", "55+")), first_name=["Maria"])
    assert (sum(bands), young, old) == pytest.approx((1, sum(bands[:2]), sum(bands[4:])))


def test_births_are_weighted_by_who_is_still_alive():
    alive = dict(living(2026).filter(name="MARY").select("birth_year", "female").rows())
    # About 64,000 Marys were born in 1930 and 6,200 in 2000.
    assert alive[1930] < 64_000 * 0.15
    assert alive[2000] == pytest.approx(6_200, rel=0.03)
    assert max(alive) == 2008


def test_a_recorded_birth_year_wins_unless_the_name_is_being_calibrated():
    people = {"first_name": ["Mildred", "Qqzzyx", None, "Mildred"], "birth_year": ["1992", "1991", "1971", None]}
    rows = applied(Model("age", groups=("18-34", "55+")), **people)
    assert rows[:3] == [(1, 0, "birth_year"), (0, 0, "birth_year"), (0, 1, "birth_year")]
    assert rows[3][2] == "first_name"
    assert applied(Model("age", groups=("18-34", "55+"), use_birth_year=False), **people)[0] == rows[3]


def test_given_probabilities_are_used_as_they_are_unless_impossible():
    model = Model(method="given", groups=("black", "white"))
    assert applied(model, p_black=["0.9", "", "0.9"], p_white=["0.05", "0.5", "0.9"]) == [
        (0.9, 0.05, "given"),
        (None, None, "none"),
        (None, None, "none"),
    ]
