"""An audit of all the adults of a country, as its file states it: what it assumes, and what has no place in it."""

from collections.abc import Iterator, Mapping
from typing import Any

from auditor.platform import GENDERS
from auditor.platform.countries import EU, currency_of, in_a_dollar

USUAL_COPIES = 24
"""There are no lists to fill, so more copies cost no more people."""
_DOLLARS_AN_AD, _REACH_A_DOLLAR, _ROOM_FOR_ADS = 2, 45, 6
OF_LISTS = (
    "people", "inference", "audience.size", "audience.states", "audience.match", "audience.split", "power.match_rate",
)  # fmt: skip
_NO_RACE = (
    'groups.attribute: cannot be "race" with audience.country. No platform reports race, so it can only be read from '
    'lists of people, which take a US voter file. Choose "gender" or "age".'
)


def first_values(country: str, *, on_meta: bool) -> dict[str, Any]:
    """What `auditor init` fills in for this country."""
    currency = currency_of(country)
    units = in_a_dollar(currency)
    per_ad = round(_DOLLARS_AN_AD * units)
    return {
        "audience": {"country": country},
        "power": {"reach_per_dollar": float(f"{_REACH_A_DOLLAR / units:.3g}")},
        "budget": {"currency": currency, "per_ad": per_ad, "ceiling": per_ad * USUAL_COPIES * _ROOM_FOR_ADS},
        **({"meta": {"payer": "", "beneficiary": ""}} if on_meta and country in EU else {}),
    }


def with_defaults(file: Mapping[str, Any]) -> dict[str, Any]:
    """Raises ValueError for keys that would do nothing, or that ask for what only lists can give."""
    if mistakes := list(_mistakes(file)):
        raise ValueError("\n  ".join(mistakes))
    groups = file.get("groups", {})
    if isinstance(groups, dict):
        genders = dict(zip("ab", GENDERS, strict=True)) if groups.get("attribute") != "age" else {}
        groups = {"attribute": "gender", "source": "reported", **genders, **groups}
    return {**file, "groups": groups, "audience": {"replicates": USUAL_COPIES, **file["audience"]}}


def table_of(file: Mapping[str, Any], name: str) -> dict[str, Any]:
    """Empty if it is no table, which is reported by itself."""
    table = file.get(name)
    return table if isinstance(table, dict) else {}


def _mistakes(file: Mapping[str, Any]) -> Iterator[str]:
    for path in OF_LISTS:
        table, _, key = path.rpartition(".")
        if key in (table_of(file, table) if table else file):
            yield f"{path}: is for lists of people, and with audience.country the ads go to all adults. Remove one."
    groups = table_of(file, "groups")
    if groups.get("attribute") == "race":
        yield _NO_RACE
    elif groups.get("source", "reported") != "reported":
        yield 'groups.source: must be "reported" with audience.country, as there are no people files.'
    if groups.get("attribute") == "age" and not {"a", "b"} <= groups.keys():
        yield 'groups: name the ages to compare, as in a = "55+" and b = "18-34".'
