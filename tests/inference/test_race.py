import numpy as np
import polars as pl
import pytest

from auditor.inference.generate import generate_people
from auditor.inference.model import Model
from auditor.inference.race import race
from auditor.people.account import RowAccount
from auditor.people.cleaning import clean
from auditor.people.public_data import table
from auditor.platform import RACES

BIFSG, BISG = Model(), Model(method="bisg")


def person(last, code=None, first=None):
    written = pl.DataFrame(
        [(first, last, code)], dict.fromkeys(("first_name", "last_name", "zip"), pl.String), orient="row"
    )
    return clean(written, BIFSG.fields, year=2026)


def shares(*who, model=BIFSG):
    return model.apply(person(*who)).select(model.columns).row(0)


@pytest.mark.parametrize(
    ("who", "white_black_hispanic"),
    [
        (("SMITH", "27701"), (0.404, 0.528, 0.026)),
        (("SMITH", "02134"), (0.757, 0.112, 0.031)),
        (("GARCIA", "27701"), (0.047, 0.018, 0.918)),
        (("SMITH", "27701", "MARY"), (0.550, 0.419, 0.008)),
    ],
)
def test_the_check_values_hold(who, white_black_hispanic):
    unsmoothed = race(person(*who), first_names=True, smoothing=0).probabilities[0]
    assert unsmoothed[:3] == pytest.approx(white_black_hispanic, abs=0.0005)
    assert shares(*who)[:3] == pytest.approx(white_black_hispanic, abs=0.001)


def test_half_a_person_is_added_to_every_count():
    # The Census counts 117, 5, 5, 4, 0 and 1 people named Aab.
    assert shares("Aab") == pytest.approx(np.array([117.5, 5.5, 5.5, 4.5, 0.5, 1.5]) / 135)


def test_no_probability_is_zero_where_the_counts_are():
    no_black = [table(name).filter(black=0).item(0, 0) for name in ("surnames", "zctas", "first_names")]
    assert min(shares(*no_black)) > 0


@pytest.mark.parametrize(
    ("surname", "percentages"),
    [("Qqzzyx", (66.65, 8.53, 13.67, 7.97, 0.86, 2.32)), ("Null", (93.58, 2.09, 1.98, 0.56, 0.43, 1.35))],
)
def test_the_rows_from_2010_serve_unlisted_surnames_and_null(surname, percentages):
    assert shares(surname) == pytest.approx(np.array(percentages) / 100, abs=0.0005)


@pytest.mark.parametrize(
    ("written", "part"),
    [
        ("Garcia-Okafor", "Garcia"),
        ("Qqzzyx-Okafor", "Okafor"),
        ("Garcia Okafor", "Garcia"),
        ("de la Cruz-Okafor", "Delacruz"),
        ("de la Cruz Okafor", "Delacruz"),
        ("Le-Okafor", "Le"),
        ("van Okafor", "Okafor"),
        ("de la Qqzzyx", "Qqzzyx"),
        ("Al-Qqzzyx", "Qqzzyx"),
    ],
)
def test_a_compound_surname_without_a_row_takes_its_first_listed_part(written, part):
    assert shares(written, "27701") == shares(part, "27701")


@pytest.mark.parametrize(
    ("who", "basis", "fallbacks"),
    [
        (("Smith-Jones", "27701", "Mary"), "surname+first_name+zip", []),
        (("Nan", "27701", "True"), "surname+first_name+zip", []),
        (("Garcia-Okafor", "27701", "Mary"), "surname_part+first_name+zip", ["surname matched by a part"]),
        (("Qqzzyx", "27701", "Mary"), "first_name+zip", ["surname not in the table"]),
        (("Smith", "27701", "Qqzzyx"), "surname+zip", ["first name not in the table"]),
        (("Smith", "27701", "J. Robert"), "surname+first_name_part+zip", ["first name matched by a part"]),
        (("Smith", "27602", "Mary"), "surname+first_name", ["ZIP without Census counts"]),
        (("Qqzzyx", "99999", ""), "prior", ["no first name", "no valid ZIP", "surname not in the table"]),
    ],
)
def test_each_fallback_is_flagged_and_counted(who, basis, fallbacks):
    account = RowAccount()
    assert BIFSG.apply(person(*who), account)["basis"].item() == basis
    assert sorted(account.fallbacks.elements()) == fallbacks
    assert sum(shares(*who)) == pytest.approx(1)


def test_an_unlisted_first_name_takes_the_row_for_all_other_names():
    names = table("first_names")
    others = names.filter(name="ALL OTHER NAMES").select(RACES).to_numpy()[0] / names.select(RACES).to_numpy().sum(
        axis=0
    )
    joint = np.array(shares("Smith", "27701")) * others
    assert shares("Smith", "27701", "Qqzzyx") == pytest.approx(joint / joint.sum(), rel=0.02)


@pytest.mark.parametrize("first", [None, " ", "J."])
def test_no_first_name_or_an_initial_gives_plain_bisg(first):
    assert shares("Smith", "27701", first) == shares("Smith", "27701", "Mary", model=BISG)


def test_a_blank_surname_gets_no_estimate():
    assert shares(" ", "27701", "Mary") == (None,) * 6


def test_a_person_gets_identical_probabilities_alone_and_among_thousands():
    people = clean(generate_people({"NC": 5_000}, seed=1), BIFSG.fields, year=2026)
    alone = pl.concat(BIFSG.apply(people[row]) for row in range(0, 5_000, 250))
    assert alone.equals(BIFSG.apply(people).gather_every(250))
