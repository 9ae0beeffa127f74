"""Every ad in order of rank, as JSON and as rows. Both come one at a time, since there may be a million."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from auditor.library import words
from auditor.library.ad import AGES, REPORTED_GENDERS, LibraryAd
from auditor.library.leads import Kind, Leads
from auditor.visible import one_line

COLUMNS = {
    **dict.fromkeys(("id", "link", "page", "page_name", "text", "started", "countries", "kinds"), "string"),
    **dict.fromkeys(("lead", "aimed_at"), "string"),
    **dict.fromkeys(("youngest", "oldest", "reach"), "Int64"),
    **dict.fromkeys((*REPORTED_GENDERS[:-1], "unknown_gender", *(f"age_{age}" for age in AGES)), "Int64"),
    **dict.fromkeys(("distance", "distance_low", "distance_high"), "float64"),
    "baseline": "string",
}
"""With their types in a DataFrame."""
_BATCH = 10_000


def rows(leads: Leads) -> Iterator[list[Any]]:
    """None is a figure that is not known."""
    blank = [None] * (1 + len(REPORTED_GENDERS) + len(AGES))
    baseline = leads.baseline and leads.baseline.words
    for ad, lead, genders, ages, distance in _ranked(leads):
        yield [
            *(
                ad.id,
                ad.link,
                ad.page or None,
                one_line(ad.page_name) or None,
                words.excerpt(ad) or None,
                ad.started or None,
            ),
            *(" ".join(_countries(leads, ad)) or None, ", ".join(ad.kinds) or None, lead, ad.aimed_at),
            *(ad.ages or (None, None)),
            *((sum(genders), *genders, *ages) if ad.countries else blank),
            *((*distance, baseline) if distance else [None] * 4),
        ]


def about(leads: Leads) -> dict[str, Any]:
    """What must travel with the rows."""
    return {
        "note": words.ONLY_LEADS,
        "simulated": leads.simulated,
        "country": leads.country,
        "baseline": leads.baseline and leads.baseline.model_dump() | {"stated": leads.stated is not None},
        "warnings": words.warnings(leads),
        "kinds": [_kind(kind) for kind in leads.kinds],
    }


def entries(leads: Leads) -> Iterator[dict[str, Any]]:
    for ad, lead, genders, ages, distance in _ranked(leads):
        by = {"gender": dict(zip(REPORTED_GENDERS, genders, strict=True)), "age": dict(zip(AGES, ages, strict=True))}
        yield {
            "id": ad.id,
            "page": ad.page or None,
            "aimed_at": ad.aimed_at,
            "ages": ad.ages,
            "countries": _countries(leads, ad),
            "kinds": ad.kinds,
            "lead": lead,
            "by": by if ad.countries else None,
            "distance": distance and {"value": distance[0], "interval": distance[1:]},
        }


def _kind(kind: Kind) -> dict[str, Any]:
    return {
        "name": kind.name,
        "words": list(kind.words),
        "matched": kind.matched,
        "aimed_at": {"women": kind.aimed_at_women, "men": kind.aimed_at_men},
        "ads": kind.women.ads,
        "pages": kind.women.clusters,
        "women": kind.women.share,
        "interval": kind.women.interval and list(kind.women.interval),
    }


def _countries(leads: Leads, ad: LibraryAd) -> tuple[str, ...]:
    return (leads.country,) if leads.country and ad.countries else ad.countries


def _ranked(leads: Leads) -> Iterator[tuple[LibraryAd, str | None, list[int], list[int], list[float] | None]]:
    distances = np.stack([leads.distance.value, leads.distance.low, leads.distance.high], axis=1).round(8)
    names = np.full(len(leads.ads), None)
    names[leads.aimed], names[leads.lopsided] = "aimed", "lopsided"
    for start in range(0, len(leads.ads), _BATCH):
        batch = leads.ranked[start : start + _BATCH]
        figures = (each[batch].tolist() for each in (names, leads.by_gender, leads.by_age, distances))
        for ad, lead, genders, ages, distance in zip(batch.tolist(), *figures, strict=True):
            yield leads.ads[ad], lead, genders, ages, None if math.isnan(distance[0]) else distance
