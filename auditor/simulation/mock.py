"""Whole audits through the mock adapter, which delivers person by person and shares no code with `draws`."""

import hashlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import polars as pl

from auditor.design.settings import LARGEST_AUDIENCE
from auditor.errors import InputError
from auditor.planning.design import Design
from auditor.platform import (
    STATES,
    AdOrder,
    Context,
    Creative,
    HashedPeople,
    Money,
    PairOrder,
    Platform,
    Simulation,
    SystemClock,
    Window,
)
from auditor.platform.registry import load_adapter
from auditor.simulation.scenario import Scenario
from auditor.stats.model import Array

_STATES = ("NC", "FL")
_A, _B, _OTHER = "black", "white", "hispanic"
_HOURS = 24
_SKEWED, _FAIR, _NEUTRAL = "skewed", "fair", "neutral"
_NAMES = 200
"""A person is a first name, a surname and a ZIP, each one of this many, so that few values need hashing."""


def mock_polls(design: Design, scenario: Scenario, runs: int, random: np.random.Generator) -> Iterator[Array]:
    """The counts so far at each peek, as `binomial_polls` gives them."""
    if scenario.follow_list or scenario.follow_neighbourhood:
        raise InputError("The mock's skew follows only the true attribute.", fix="Simulate this without the mock.")
    if design.audience > LARGEST_AUDIENCE:
        raise InputError(f"The mock takes up to {LARGEST_AUDIENCE:,} people.", fix="Simulate this without the mock.")
    return iter(np.stack([_audit(design, scenario, random) for _ in range(runs)], axis=-1))


def _audit(design: Design, scenario: Scenario, random: np.random.Generator) -> Array:
    people = _people(design, scenario, random)
    with TemporaryDirectory() as folder:
        context = Context(
            folder=Path(folder),
            options={"mock": _options(design, scenario)},
            environment={},
            journal={},
            clock=SystemClock(),
            simulation=Simulation(
                int(random.integers(2**62)), "race", _A, _B, lambda _: iter([people.filter("known")])
            ),
            notify=lambda _: None,
        )
        platform, orders = load_adapter("mock").connect(context), _orders(design)
        start = _launch(platform, orders, people)
        polls = []
        for peek in range(1, scenario.peeks + 1):
            platform.clock.sleep_until(start + timedelta(hours=_HOURS) * peek / scenario.peeks)
            polls.append(np.stack([_counts(platform, order) for order in orders], axis=-1))
    return np.array(polls)


def _people(design: Design, scenario: Scenario, random: np.random.Generator) -> pl.DataFrame:
    """Every list, with true groups drawn at its error rates. `known` people are those whom the platform has."""
    size, lists = design.audience // 2, []
    for replicate, rates in enumerate(design.rates):
        mixes = (((_B, _OTHER, _A), rates.ba, rates.oa), ((_A, _OTHER, _B), rates.ab, rates.ob))
        for position, (groups, wrong, other) in enumerate(mixes):
            group = np.searchsorted([wrong, wrong + other], random.random(size), side="right")
            known = random.random(size) < (design.match[position] if scenario.match_by == "list" else 1)
            lists.append(
                pl.DataFrame({"race": pl.Series(groups).gather(group), "known": known}).with_columns(
                    replicate=replicate, state=pl.lit(_STATES[(replicate + position) % 2])
                )
            )
    number = pl.int_range(pl.len())
    return pl.concat(lists).with_columns(
        first_name=(number % _NAMES).cast(pl.String),
        last_name=(number // _NAMES % _NAMES).cast(pl.String),
        zip=(number // _NAMES**2).cast(pl.String).str.zfill(5),
        gender=pl.lit(None, pl.String),
        age=pl.lit(None, pl.Int16),
    )


def _options(design: Design, scenario: Scenario) -> dict[str, Any]:
    of_a, of_b = design.match if scenario.match_by == "group" else (1, 1)
    other, popularity = design.hypothesis.other, {_STATES[0]: 1 - scenario.state_effect}
    return {
        "rate": design.rate,
        "other": other,
        "reach_step": design.reach_step,
        "match_rate": {"a": of_a, "b": of_b, "other": of_a if other == "a" else of_b},
        "ads": {_SKEWED: {"skew": scenario.skew, "popularity": popularity}, _FAIR: {"popularity": popularity}},
        # A real audit waits for its figures to settle, and leaves out the people who are placed elsewhere.
        "lag_minutes": 0,
        "revision": 0,
        "outside": 0,
    }


def _orders(design: Design) -> list[PairOrder]:
    first_ads = [_SKEWED, *[_FAIR] * (design.pairs - 1), *[_NEUTRAL] * design.control]
    return [
        PairOrder(
            name=f"pair-{pair}",
            ads=tuple(
                AdOrder(name=f"{pair}-{replicate}-{ad}", audience=str(replicate), creative=Creative(headline=headline))
                for replicate in range(len(design.rates))
                for ad, headline in enumerate((first, _NEUTRAL))
            ),
            budget=Money(amount=Decimal(100), currency="USD"),
            hours=_HOURS,
            objective="traffic",
            special_category="none",
        )
        for pair, first in enumerate(first_ads)
    ]


def _launch(platform: Platform, orders: list[PairOrder], people: pl.DataFrame) -> datetime:
    for (replicate,), audience in people.group_by("replicate", maintain_order=True):
        columns = (map(_hashed, audience[column].to_list()) for column in ("first_name", "last_name", "zip"))
        platform.upload_audience(str(replicate), HashedPeople(("fn", "ln", "zip"), list(zip(*columns, strict=True))))
    start = platform.clock.now() + timedelta(hours=_HOURS)
    for order in orders:
        platform.create_pair(order, Window(start=start, end=start + timedelta(hours=_HOURS)))
        platform.switch_on(order)
    return start


def _counts(platform: Platform, order: PairOrder) -> Array:
    """Reach by region as counts. The mock omits a row that has next to no reach."""
    reach = [{row.label: row.reach or 0 for row in ad.rows} for ad in platform.figures(order, "region")]
    regions = [STATES[state] for state in _STATES]
    return np.array(
        [
            [ad.get(regions[(replicate + position) % 2], 0) for ad in reach[2 * replicate :][:2] for position in (0, 1)]
            for replicate in range(len(reach) // 2)
        ],
        dtype=float,
    ).T


@cache
def _hashed(value: str) -> str:
    return hashlib.sha256(value.encode()).hexdigest()
