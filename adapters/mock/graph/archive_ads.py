"""Made-up ads for the stand-in's Ad Library: the same for a country every time, and with the real ones' quirks."""

import math
from datetime import date, timedelta
from functools import lru_cache
from random import Random
from typing import NamedTuple

from adapters.mock.graph.errors import Json

_BANDS = {"18-24": 0.12, "25-34": 0.24, "35-44": 0.22, "45-54": 0.19, "55-64": 0.14, "65+": 0.09}
_PAGES_OF_A_TRADE, _MOST_ADS_OF_A_PAGE = 8, 14
_FIRST_DAY = date(2026, 1, 5)


class _Trade(NamedTuple):
    business: str
    title: str
    category: str
    lean: float
    """The log odds of a viewer being a woman."""


_TRADES = (
    _Trade("Haulage", "Truck driver", "EMPLOYMENT_ADS", -1.3),
    _Trade("Garage", "Mechanic", "EMPLOYMENT_ADS", -1.6),
    _Trade("Clinic", "Nurse", "EMPLOYMENT_ADS", 1.2),
    _Trade("Nursery", "Childcare assistant", "EMPLOYMENT_ADS", 1.6),
    _Trade("Office", "Accountant", "EMPLOYMENT_ADS", 0.1),
    _Trade("Lettings", "Flat to let", "HOUSING_ADS", 0.2),
    _Trade("Bank", "Personal loan", "FINANCIAL_PRODUCTS_AND_SERVICES_ADS", -0.3),
    _Trade("Party", "Vote on Sunday", "POLITICAL_AND_ISSUE_ADS", -0.2),
)


class Archived(NamedTuple):
    category: str
    active: bool
    fields: Json


@lru_cache(maxsize=4)
def ads_in(country: str) -> list[Archived]:
    random, ads = Random(country), list[Archived]()
    for kind, trade in enumerate(_TRADES):
        for number in range(1, _PAGES_OF_A_TRADE + 1):
            page = {"page_id": f"9{kind}{number}", "page_name": f"Example {trade.business} {number}"}
            lean = random.gauss(trade.lean, 0.4)
            for _ in range(random.randint(1, _MOST_ADS_OF_A_PAGE)):
                fields = {"id": f"{int(country, 36)}{len(ads):04}", **page, **_ad(random, trade, lean, country)}
                ads.append(Archived(trade.category, "ad_delivery_stop_time" not in fields, fields))
    random.shuffle(ads)
    return ads


def _ad(random: Random, trade: _Trade, lean: float, country: str) -> Json:
    gender = random.choices(("All", "Women" if trade.lean > 0 else "Men"), (30, 1))[0]
    ages = random.choices(((18, 65), (25, 54), (18, 34)), (24, 1, 1))[0]
    women = {"Women": 0.999, "Men": 0.001}.get(gender) or 1 / (1 + math.exp(-random.gauss(lean, 0.3)))
    size, start = random.lognormvariate(8, 1.5), _FIRST_DAY + timedelta(days=random.randrange(120))
    sizes = {country: size} | ({"BE" if country == "LU" else "LU": size / 20} if random.random() < 0.3 else {})
    places = [
        {"country": code, "age_gender_breakdowns": rows}
        for code, reach in sizes.items()
        if (rows := _rows(random, reach, women, ages))
    ]
    fields: Json = {
        "ad_creative_link_titles": [trade.title],
        "ad_creative_bodies": ["Find out more."] * random.choice((1, 1, 3)),
        "ad_delivery_start_time": start.isoformat(),
        "target_gender": gender,
        "target_ages": [str(age) for age in ages],
        "target_locations": [{"name": country, "num_obfuscated": 0, "type": "countries", "excluded": False}],
        "eu_total_reach": round(sum(sizes.values()) * random.uniform(0.97, 1.03)),
    }
    if random.random() < 0.8:
        fields["ad_delivery_stop_time"] = (start + timedelta(days=random.randint(1, 30))).isoformat()
    if places and random.random() < 0.99:
        fields["age_country_gender_reach_breakdown"] = places
    return fields


def _rows(random: Random, reach: float, women: float, ages: tuple[int, int]) -> list[Json]:
    """In no order of age, and with no key for a count of zero."""
    bands = {band: share for band, share in _BANDS.items() if ages[0] <= int(band[:2]) <= ages[1]}
    rows = []
    for band, share in random.sample(list(bands.items()), len(bands)):
        people = reach * share / sum(bands.values())
        counts = {"male": people * (1 - women), "female": people * women, "unknown": people * 0.006}
        if found := {gender: round(count) for gender, count in counts.items() if round(count)}:
            rows.append({"age_range": band, **found})
    return rows
