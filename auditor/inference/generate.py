"""Generated people, for demonstrations, tests and benchmarks. No row describes a real person."""

from collections.abc import Mapping

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.design import YEAR
from auditor.errors import InputError
from auditor.inference.age import ADULT, living
from auditor.inference.reference import ALL_OTHER_NAMES
from auditor.people.public_data import table
from auditor.people.zips import zip_states
from auditor.platform import GENDERS, RACES

_OLDEST = 100
_SYLLABLES = pl.Series([consonant + vowel for consonant in "BDFGKLMNPRSTVZ" for vowel in "AEIOU"])

Indices = NDArray[np.intp]


def generate_people(count_by_state: Mapping[str, int], *, seed: int, mixed_zips: int | None = None) -> pl.DataFrame:
    """Adults with their true race, gender and birth year, drawn from the reference tables.

    ZIP and surname depend on race, the first name on race and gender, and the birth year on first name and gender.
    Nothing else is related, so BIFSG's assumptions hold here and its lists are purer than those of real people.

    With `mixed_zips`, a state's people live in only that many ZIP codes: those where the smaller of the Black and the
    white population is largest. Lists that are matched by ZIP then need far fewer people.
    """
    rng = np.random.default_rng(seed)
    people = pl.concat([_residents(state, count, mixed_zips, rng) for state, count in count_by_state.items()])
    race = people["race"].to_numpy()
    gender = rng.integers(len(GENDERS), size=len(people))
    surnames, first_names = table("surnames"), table("first_names")
    by_race_and_gender = first_names.select(
        (pl.col(group) * (pl.col(sex) / pl.sum_horizontal(GENDERS))).fill_nan(0).alias(group + sex)
        for group in RACES
        for sex in GENDERS
    )
    first = _draw_by_column(by_race_and_gender.to_numpy(), race * len(GENDERS) + gender, rng)
    last = _draw_by_column(surnames.select(RACES).to_numpy(), race, rng)
    return pl.DataFrame(
        {
            "first_name": _spelled(first_names["name"], first, rng),
            "last_name": _spelled(surnames["name"], last, rng),
            "zip": people["zip"],
            "state": people["state"],
            "birth_year": _birth_years(first_names["name"], first, gender, rng),
            "gender": pl.Series(GENDERS).gather(gender),
            "race": pl.Series(RACES).gather(race),
        }
    )


def _draw(weights: NDArray[np.number], count: int, rng: np.random.Generator) -> Indices:
    drawn = np.repeat(np.arange(len(weights)), rng.multinomial(count, weights / weights.sum(dtype=np.float64)))
    return rng.permutation(drawn)


def _draw_by_column(weights: NDArray[np.number], columns: Indices, rng: np.random.Generator) -> Indices:
    """For each person a row of `weights`, in proportion to the weights in that person's column."""
    rows = np.empty_like(columns)
    for column in range(weights.shape[1]):
        members = np.flatnonzero(columns == column)
        rows[members] = _draw(weights[:, column], len(members), rng)
    return rows


def _residents(state: str, count: int, mixed_zips: int | None, rng: np.random.Generator) -> pl.DataFrame:
    areas = table("zctas").join(zip_states(), on="zip").filter(state=state).sort("zip")
    if areas.is_empty():
        raise InputError(f'"{state}" is not the postal code of a state.', fix='Use a code such as "NC".')
    if mixed_zips:
        areas = areas.top_k(mixed_zips, by=[pl.min_horizontal("black", "white"), "zip"]).sort("zip")
    area, race = np.divmod(_draw(areas.select(RACES).to_numpy().ravel(), count, rng), len(RACES))
    return areas.select("zip", "state")[area].with_columns(race=race)


def _spelled(names: pl.Series, rows: Indices, rng: np.random.Generator) -> pl.Series:
    """The names in these rows. The tables pool rare names in one row, for which a name is made up."""
    spelled = names.str.to_titlecase().gather(rows)
    unlisted = np.flatnonzero(rows == names.index_of(ALL_OTHER_NAMES))
    syllables = [_SYLLABLES.gather(rng.integers(len(_SYLLABLES), size=len(unlisted))) for _ in range(4)]
    return spelled.scatter(unlisted, pl.select(pl.concat_str(syllables).str.to_titlecase()).to_series())


def _birth_years(names: pl.Series, first: Indices, gender: Indices, rng: np.random.Generator) -> Indices:
    """Drawn from the living adults with each person's first name and gender, or else from all of that gender."""
    years = np.arange(YEAR - _OLDEST, YEAR - ADULT + 1)
    used, name_of = np.unique(first, return_inverse=True)
    births = living(YEAR).join(names.gather(used).to_frame().with_row_index(), on="name")
    births = births.filter(pl.col("birth_year") >= years[0])
    drawn = np.empty_like(first)
    for code, sex in enumerate(GENDERS):
        alive = np.zeros((len(used), len(years)))
        alive[births["index"].to_numpy(), births["birth_year"].to_numpy() - years[0]] = births[sex].to_numpy()
        alive[~alive.any(axis=1)] = alive.sum(axis=0)
        # Each name's cumulative shares fill the interval from its row number to the next, so one search serves all.
        edges = (alive / alive.sum(axis=1, keepdims=True)).cumsum(axis=1).clip(max=1) + np.arange(len(used))[:, None]
        members = np.flatnonzero(gender == code)
        points = name_of[members] + rng.random(len(members))
        # In order, the searches stay in the processor's cache.
        order = points.argsort()
        drawn[members[order]] = years[np.searchsorted(edges.ravel(), points[order]) % len(years)]
    return drawn
