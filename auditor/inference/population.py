"""The people of a simulated platform, each with a race, a gender and an age that count as true."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import polars as pl

from auditor.design.settings import Settings
from auditor.folder import AuditFolder
from auditor.inference.model import Model
from auditor.inference.reference import Floats
from auditor.people.audit_files import open_people
from auditor.people.names import joined
from auditor.platform import AGE_BANDS, AgeRange, Attribute
from auditor.platform.labels import OLDEST

_ATTRIBUTES: tuple[Attribute, ...] = ("race", "gender", "age")


def population(settings: Settings, folder: AuditFolder, names: Sequence[str] = ()) -> Iterator[pl.DataFrame]:
    """The audit's people, or those in `names`.

    What a file does not record is drawn, with the seed, from its probabilities, and is null where there are none.
    """
    year = settings.people.year
    models = [_model(attribute, settings) for attribute in _ATTRIBUTES]
    # Each attribute has its own stream, one number a person, so that the size of the batches cannot matter.
    streams = np.random.default_rng(settings.seed).spawn(len(models))
    needs = ("first_key", "last_key", "zip")
    people = open_people(settings, folder, names, needs=needs)
    fields = {*needs, "state", "race", "gender", "birth_year", *(field for model in models for field in model.fields)}
    for batch in people.batches(fields):
        batch = batch.with_columns(age=year - pl.col("birth_year"))
        yield batch.select(
            joined(batch["first_key"]).alias("first_name"),
            joined(batch["last_key"]).alias("last_name"),
            "zip",
            "state",
            *(_filled(batch, model, rng.random(len(batch))) for model, rng in zip(models, streams, strict=True)),
        )


def _model(attribute: Attribute, settings: Settings) -> Model:
    tested = (*settings.groups.tested, settings.groups.b) if attribute == settings.groups.attribute else ()
    if tested and settings.inference.method == "given":
        return Model(attribute, "given", tested)
    groups = _age_ranges(tested) if attribute == "age" else ()
    return Model(attribute, groups=groups, year=settings.people.year)


def _age_ranges(tested: Sequence[str]) -> tuple[str, ...]:
    """Ranges so fine that each lies within one reported band and is wholly in or out of each tested group."""
    edges = {edge for ages in map(AgeRange.parse, (*AGE_BANDS, *tested)) for edge in (ages.first, ages.last + 1)}
    return tuple(f"{first}-{after - 1}" for first, after in pairwise(sorted(e for e in edges if e <= OLDEST + 1)))


def _filled(people: pl.DataFrame, model: Model, chance: Floats) -> pl.Series:
    recorded = people[model.attribute]
    gaps = recorded.is_null().arg_true()
    if gaps.is_empty():
        return recorded
    probabilities = model.apply(people[gaps]).select(model.columns).fill_null(0).to_numpy()
    drawn = (probabilities.cumsum(axis=1) <= chance[gaps.to_numpy(), None]).sum(axis=1)
    values = [AgeRange.parse(group).first if model.attribute == "age" else group for group in model.estimated_groups]
    return recorded.clone().scatter(gaps, pl.Series([*values, None], dtype=recorded.dtype).gather(drawn))
