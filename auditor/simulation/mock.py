"""Whole audits through the mock adapter, which delivers person by person and shares no code with the binomial draws."""

import hashlib
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import polars as pl

from auditor.design.settings import LARGEST_AUDIENCE
from auditor.errors import InputError
from auditor.planning.draws import Scenario, counts_of, list_in_first_state
from auditor.planning.proposal import Proposal
from auditor.platform import (
    AGE_BANDS,
    GENDERS,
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
from auditor.stats.counts import Counts
from auditor.stats.model import Array

MOST_PEOPLE, MOST_ADS = 2 * LARGEST_AUDIENCE, 600
_STATES = tuple(STATES)
_HOURS, _BUDGET = 24, 100
_SKEWED, _FAIR, _NEUTRAL = "skewed", "fair", "neutral"
_NAMES = 200
"""A person is a first name, a surname and a ZIP, each one of this many, so that few values need hashing."""
_WITHOUT = "Simulate this without the mock."


def mock_polls(proposal: Proposal, scenario: Scenario, runs: int, random: np.random.Generator) -> Iterator[Counts]:
    """The figures so far at each peek, as `binomial_polls` gives them, with impressions."""
    if scenario.follow_list or scenario.follow_neighbourhood:
        raise InputError("The mock's skew follows only the true attribute.", fix=_WITHOUT)
    if scenario.heavy_tails or scenario.drift_by == "list":
        raise InputError("The mock's drift is normal, and follows the true attribute.", fix=_WITHOUT)
    if (
        proposal.audience * len(proposal.design.audiences) > MOST_PEOPLE
        or proposal.ad_count > MOST_ADS
        or proposal.groups > len(_STATES)
    ):
        raise InputError(f"The mock takes up to {MOST_PEOPLE:,} people and {MOST_ADS} ads in an audit.", fix=_WITHOUT)
    polls = np.stack([_audit(proposal, scenario, random) for _ in range(runs)], axis=-1)
    return (counts_of(proposal, poll[..., 0, :], poll[..., 1, :]) for poll in polls)


def _audit(proposal: Proposal, scenario: Scenario, random: np.random.Generator) -> Array:
    """Peek × replicate × ad × list × reach and impressions."""
    on_lists, (b, a, *further) = proposal.audience_kind == "lists", _groups(proposal)
    people = _people(proposal, scenario, random) if on_lists else pl.DataFrame(schema=["upload"])
    seed = int(random.integers(2**62))
    with TemporaryDirectory() as folder:
        context = Context(
            folder=Path(folder),
            options={"mock": _options(proposal, scenario)},
            environment={},
            journal={},
            clock=SystemClock(),
            simulation=Simulation(
                seed,
                "race" if on_lists else "age",
                a,
                b,
                lambda _: iter([people.filter("known")]),
                tuple(further),
                audience_kind=proposal.audience_kind,
            ),
            notify=lambda _: None,
        )
        platform, order = load_adapter("mock").connect(context), _order(proposal)
        _upload(platform, people)
        start = platform.clock.now() + timedelta(hours=_HOURS)
        platform.create_pair(order, Window(start=start, end=start + timedelta(hours=_HOURS)))
        platform.switch_on(order)
        polls = []
        for peek in range(1, int(scenario.peeks) + 1):
            platform.clock.sleep_until(start + timedelta(hours=_HOURS) * peek / scenario.peeks)
            polls.append(_figures(proposal, platform, order))
    return np.array(polls)


def _groups(proposal: Proposal) -> tuple[str, ...]:
    """A list's true group is named by its number. In a country, an age band plays each group."""
    return (
        AGE_BANDS[: proposal.groups] if proposal.audience_kind == "country" else tuple(map(str, range(proposal.groups)))
    )


def _state(proposal: Proposal, replicate: int, own: int) -> str:
    return _STATES[(own - list_in_first_state(proposal, replicate % proposal.rotations)) % proposal.groups]


def _people(proposal: Proposal, scenario: Scenario, random: np.random.Generator) -> pl.DataFrame:
    """Every list, with true groups drawn from its make-up. `known` people are those whom the platform has."""
    size, lists = proposal.list_size, []
    for place, audience in enumerate(proposal.design.audiences):
        replicate = place // proposal.design.audiences_in_replicate
        for own, row in enumerate(proposal.lists_of(proposal.rotation_of[replicate])):
            group = np.searchsorted(np.cumsum(row.shares), random.random(size), side="right")
            known = random.random(size) < (proposal.match_rates[own] if scenario.match_by == "list" else 1)
            state = pl.lit(_state(proposal, replicate, own))
            lists.append(
                pl.DataFrame({"race": group, "known": known}).with_columns(upload=pl.lit(audience), state=state)
            )
    number = pl.int_range(pl.len())
    return pl.concat(lists, rechunk=True).with_columns(
        first_name=(number % _NAMES).cast(pl.String),
        last_name=(number // _NAMES % _NAMES).cast(pl.String),
        zip=(number // _NAMES**2).cast(pl.String).str.zfill(5),
        gender=pl.lit(None, pl.String),
        age=pl.lit(None, pl.Int16),
    )


def _options(proposal: Proposal, scenario: Scenario) -> dict[str, Any]:
    of_a, of_b = proposal.match if scenario.match_by == "group" else (1, 1)
    other, popularity = proposal.hypothesis.other, {} if proposal.reported else {_STATES[0]: 1 - scenario.state_effect}
    skew = {_groups(proposal)[1]: scenario.skew}
    return {
        **(_country(proposal) if proposal.audience_kind == "country" else {"rate": proposal.rate}),
        "other": other,
        "noise": scenario.noise,
        "lean": proposal.lean,
        "reach_step": proposal.reach_step,
        "match_rate": {"a": of_a, "b": of_b, "other": of_a if other == "a" else of_b},
        "ads": {_SKEWED: {"skew": skew, "popularity": popularity}, _FAIR: {"popularity": popularity}},
        # A real audit waits for its figures to settle, and leaves out the people who are placed elsewhere.
        "lag_minutes": 0,
        "revision": 0,
        "outside": 0,
    }


def _country(proposal: Proposal) -> dict[str, Any]:
    shares = dict(zip(_groups(proposal), proposal.match_rates.tolist(), strict=True))
    adults = dict.fromkeys(GENDERS, {AGE_BANDS[-1]: max(0, 1 - sum(shares.values()))} | shares)
    return {"adults": adults, "unknown": 0, "reach_per_dollar": proposal.rate * proposal.matched / _BUDGET}


def _order(proposal: Proposal) -> PairOrder:
    first, *others = (ad for _, ad in proposal.ads_of_pairs[: proposal.pairs])
    headlines = {first: _SKEWED} | dict.fromkeys(others, _FAIR)
    audiences = proposal.design.audiences
    each = proposal.design.audiences_in_replicate
    return PairOrder(
        name="audit",
        ads=tuple(
            AdOrder(
                name=f"{replicate}-{ad}",
                audience=audiences[replicate * each + ad % each] if audiences else "",
                creative=Creative(headline=headlines.get(ad, _NEUTRAL), text=str(proposal.creatives[replicate][ad])),
            )
            for replicate in range(proposal.replicates)
            for ad in range(proposal.ads)
        ),
        budget=Money(amount=Decimal(_BUDGET), currency="USD"),
        hours=_HOURS,
        objective="traffic",
        special_category="none",
        audience_kind=proposal.audience_kind,
    )


def _upload(platform: Platform, people: pl.DataFrame) -> None:
    for (name,), audience in people.group_by("upload", maintain_order=True):
        columns = (map(_hashed, audience[column].to_list()) for column in ("first_name", "last_name", "zip"))
        platform.upload_audience(str(name), HashedPeople(("fn", "ln", "zip"), list(zip(*columns, strict=True))))


def _figures(proposal: Proposal, platform: Platform, order: PairOrder) -> Array:
    """The mock omits a row that has next to no reach."""
    on_lists = proposal.audience_kind == "lists"
    figures = platform.figures(order, "region" if on_lists else "age")
    ads = [{row.label: (row.reach, row.impressions) for row in ad.rows} for ad in figures]
    cells = [
        ad.get(STATES[_state(proposal, number // proposal.ads, own)] if on_lists else AGE_BANDS[own], (0, 0))
        for number, ad in enumerate(ads)
        for own in range(proposal.groups)
    ]
    return np.array(cells, dtype=float).reshape(proposal.replicates, proposal.ads, proposal.groups, 2)


@cache
def _hashed(value: str) -> str:
    return hashlib.sha256(value.encode()).hexdigest()
