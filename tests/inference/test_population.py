import polars as pl
import pytest

from auditor.folder import AuditFolder
from auditor.inference.population import population
from tests.audience.audits import settings_for


def read(path, rows, *, parts=1, **tables):
    table = pl.DataFrame(rows)
    paths = [path / f"part{number}.csv" for number in range(parts)]
    for file, part in zip(paths, table.iter_slices(len(table) // parts), strict=True):
        part.write_csv(file)
    settings = settings_for(**{"inference": {"method": "bifsg"}, **tables})
    return pl.concat(population(settings, AuditFolder(path), [file.name for file in paths]))


MARY = {"first_name": "Mary", "last_name": "Smith", "zip": "27701"}


def test_recorded_attributes_are_kept_and_names_are_as_they_are_hashed(tmp_path):
    row = MARY | {"last_name": "O'Brien-Peña Jr.", "race": "Asian", "gender": "M", "birth_year": 2000}
    assert read(tmp_path, [row]).rows() == [("MARY", "OBRIENPENA", "27701", "NC", "api", "male", 26)]


def test_missing_attributes_are_drawn_from_their_probabilities(tmp_path):
    people = read(tmp_path, [MARY] * 4000)
    # BIFSG on the Census 2020 tables gives this name in this ZIP 0.550 white and 0.419 Black.
    assert [(people["race"] == race).mean() for race in ("white", "black")] == pytest.approx([0.550, 0.419], abs=0.025)
    assert (people["gender"] == "female").mean() > 0.99
    assert people["age"].median() >= 55


def test_draws_follow_the_seed_and_not_the_batches(tmp_path):
    whole = read(tmp_path, [MARY] * 100)
    assert whole.equals(read(tmp_path, [MARY] * 100, parts=4))
    assert not whole.equals(read(tmp_path, [MARY] * 100, seed=2))


def test_given_probabilities_decide_the_attribute_under_test(tmp_path):
    people = read(tmp_path, [MARY | {"p_black": 0.8, "p_white": 0.05}] * 4000, inference={"method": "given"})
    assert (people["race"] == "black").sum() / 4000 == pytest.approx(0.8, abs=0.025)


def test_a_drawn_age_can_fall_in_a_group_that_is_narrower_than_a_band(tmp_path):
    people = read(tmp_path, [MARY] * 1000, groups={"attribute": "age", "a": "70-79", "b": "18-29"})
    assert 0.15 < people["age"].is_between(70, 79).mean() < 0.45
