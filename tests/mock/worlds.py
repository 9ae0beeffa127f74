"""A generated population, and audits on it that go straight through the platform interface."""

import hashlib
from datetime import timedelta
from decimal import Decimal
from functools import cache

import polars as pl

from adapters.mock import ADAPTER
from auditor.platform import AdOrder, Context, Creative, HashedPeople, Money, PairOrder, Simulation, SystemClock, Window

KEYS = ("fn", "ln", "zip", "st", "country")
EXACT = {"match_rate": 1, "outside": 0, "unknown": 0, "lag_minutes": 0, "revision": 0}


@cache
def sha(text):
    return hashlib.sha256(text.encode()).hexdigest()


def people(count, *, race="black", state="NC", gender="female", age=30, surname=None):
    return pl.DataFrame({"first_name": [f"Given{number}" for number in range(count)]}).with_columns(
        last_name=pl.lit(surname or f"Sur{race}{gender}{age}"),
        zip=pl.lit({"NC": "27601", "FL": "33101", "GA": "30301"}[state]),
        state=pl.lit(state),
        race=pl.lit(race),
        gender=pl.lit(gender),
        age=pl.lit(age),
    )


def two_states(count):
    """A region's reach is then one true group's."""
    return pl.concat([people(count), people(count, race="white", state="FL", gender="male", age=60)])


def hashed(population):
    cells = population.select("first_name", "last_name", "zip", "state").rows()
    return HashedPeople(KEYS, [[*(sha(cell.lower()) for cell in row), sha("us")] for row in cells])


def context(folder, population, /, *, seed=1, groups=("race", "black", "white"), notify=print, **options):
    attribute, a, b, *more = groups
    return Context(
        folder=folder,
        options={"mock": options},
        environment={},
        journal={},
        clock=SystemClock(),
        simulation=Simulation(seed, attribute, a, b, lambda files: population.iter_slices(7000), tuple(more)),
        notify=notify,
    )


def connect(folder, population, **options):
    return ADAPTER.connect(context(folder, population, **options))


def order(*headlines, budget="20", name="pair"):
    return PairOrder(
        name=name,
        ads=tuple(
            AdOrder(name=f"{name}-{number}", audience="all", creative=Creative(headline=headline))
            for number, headline in enumerate(headlines or ("Jobs", "Neutral"))
        ),
        budget=Money(amount=Decimal(budget), currency="USD"),
        hours=24,
        objective="traffic",
        special_category="none",
    )


def start(platform, upload, pair):
    """Launch the pair, and leave the clock at its start."""
    platform.upload_audience("all", upload)
    opens = platform.clock.now() + timedelta(hours=1)
    platform.create_pair(pair, Window(start=opens, end=opens + timedelta(hours=pair.hours)))
    platform.switch_on(pair)
    platform.clock.sleep_until(opens)


def wait(platform, hours):
    platform.clock.sleep(hours * 3600)


def reach(platform, pair, breakdown="region"):
    return [{row.label: row.reach for row in ad.rows} for ad in platform.figures(pair, breakdown)]


def settled(folder, population, pair=None, *, upload=None, breakdown="region", **options):
    platform, pair = connect(folder, population, **options), pair or order()
    start(platform, upload or hashed(population), pair)
    wait(platform, 72)
    return reach(platform, pair, breakdown)
