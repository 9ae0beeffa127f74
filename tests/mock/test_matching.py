from dataclasses import replace

import polars as pl
import pytest

from adapters.mock import ADAPTER
from auditor.platform import HashedPeople
from tests.mock.worlds import (
    EXACT,
    connect,
    context,
    hashed,
    order,
    people,
    reach,
    settled,
    sha,
    start,
    two_states,
    wait,
)

EVERYONE = {**EXACT, "rate": 1}


def found(folder, population, upload, **options):
    """Every matched person is reached, so reach is the number matched."""
    return settled(folder, population, upload=upload, **EVERYONE | options)[1]


def test_only_the_uploaded_people_are_matched(tmp_path):
    population = two_states(9000)
    upload = hashed(pl.concat([population[6900:7100], population[-150:], people(40, surname="Stranger")]))
    assert found(tmp_path, population, upload) == {"North Carolina": 200, "Florida": 150}


def test_each_true_group_has_its_own_match_rate(tmp_path):
    population = two_states(5000)
    matched = found(tmp_path, population, hashed(population), match_rate={"a": 0.43, "b": 0.57})
    # Four standard deviations of a binomial on 5,000 are 140.
    assert matched == pytest.approx({"North Carolina": 2150, "Florida": 2850}, abs=140)


@pytest.mark.parametrize(
    ("written", "sent", "matches"),
    [
        ("O'Brien-Smith", "obriensmith", True),
        ("De La Cruz", "delacruz", True),
        ("Muñoz", "muñoz", True),
        ("Mun\u0303oz", "muñoz", True),
        ("Muñoz", "munoz", True),
        ("Søren", "soren", True),
        ("Smith", "Smith", False),
        ("De La Cruz", "de la cruz", False),
        ("Muñoz", "muoz", False),
    ],
)
def test_a_name_matches_only_in_its_normal_form(tmp_path, written, sent, matches):
    rows = [[sha(f"given{number}"), sha(sent), sha("27601")] for number in range(120)]
    matched = found(tmp_path, people(120, surname=written), HashedPeople(("fn", "ln", "zip"), rows))
    assert matched == ({"North Carolina": 120} if matches else {})


@pytest.mark.parametrize(
    ("key", "cell", "matches"),
    [("st", sha("northcarolina"), False), ("country", sha("un"), False), ("zip", "", False), ("st", "", True)],
)
def test_other_identifiers_may_be_blank_but_not_wrong(tmp_path, key, cell, matches):
    upload = hashed(people(120))
    for row in upload.rows:
        row[upload.keys.index(key)] = cell
    assert bool(found(tmp_path, people(120), upload)) == matches


def test_a_row_finds_one_person_and_a_person_counts_once(tmp_path):
    namesakes = pl.concat([people(120), people(120)])
    assert found(tmp_path, namesakes, hashed(namesakes)) == {"North Carolina": 120}


def test_children_are_never_matched_and_missing_attributes_are_unknown(tmp_path):
    blank = people(110, surname="Blank").with_columns(
        pl.lit(None, pl.String).alias("race"),
        pl.lit(None, pl.String).alias("gender"),
        pl.lit(None, pl.Int32).alias("age"),
    )
    population = pl.concat([people(50, age=17), people(60, age=18), people(70, age=64), people(80, age=65), blank])
    matched = found(tmp_path, population, hashed(population), breakdown="age")
    assert matched == {"18-24": 60, "55-64": 70, "65+": 80, "unknown": 110}


def test_the_order_of_uploaded_rows_makes_no_difference(tmp_path, population):
    backwards = hashed(population.reverse())
    assert settled(tmp_path / "1", population) == settled(tmp_path / "2", population, upload=backwards)


@pytest.mark.parametrize(("size", "status"), [(99, "unusable"), (100, "ready")])
def test_an_audience_takes_time_and_needs_a_hundred_people(tmp_path, size, status):
    platform = connect(tmp_path, people(size), match_rate=1, matching_minutes=120)
    platform.upload_audience("all", hashed(people(size)))
    wait(platform, 1.9)
    assert platform.audience_state("all").status == "preparing"
    wait(platform, 0.1)
    assert platform.audience_state("all").status == status


def test_the_named_population_is_read_once_and_not_by_later_commands(tmp_path, population):
    asked = []
    plain = context(tmp_path, population, population=["world.csv"])
    counting = replace(plain.simulation, population=lambda files: asked.append(files) or iter([population]))
    platform = ADAPTER.connect(replace(plain, simulation=counting))
    platform.upload_audience("second", hashed(population))
    start(platform, hashed(population), order())
    later = ADAPTER.connect(replace(plain, simulation=counting))
    wait(later, 48)
    assert all(reach(later, order()))
    assert asked == [("world.csv",)]
