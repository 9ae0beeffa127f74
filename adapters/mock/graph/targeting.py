"""An ad set's targeting: what is refused, and how it reads back."""

from typing import Literal

from pydantic import Field

from adapters.mock.graph.account import AdAccount
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import Country, Id, Parameters
from auditor.platform.countries import EU

_Switch = Literal[0, 1]
_SMALLEST_RADIUS = {"mile": 15, "kilometer": 25}
_NO_ADS_FOR_MINORS = {*EU, "CH", "IS", "LI", "NO"}


class _Place(Parameters):
    key: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    radius: float | None = None
    distance_unit: Literal["mile", "kilometer"] = "mile"


class _Locations(Parameters):
    countries: list[Country] | None = None
    regions: list[_Place] | None = None
    cities: list[_Place] | None = None
    custom_locations: list[_Place] | None = None
    zips: list[_Place] | None = None
    neighborhoods: list[_Place] | None = None
    electoral_districts: list[_Place] | None = None
    location_types: list[str] | None = None


class _Reference(Parameters):
    id: Id
    name: str | None = None


class _Relaxation(Parameters):
    custom_audience: _Switch = 1
    lookalike: _Switch = 1


class _Automation(Parameters):
    advantage_audience: _Switch | None = None
    individual_setting: dict[Literal["age", "gender", "geo"], _Switch] | None = None


class Targeting(Parameters):
    geo_locations: _Locations
    excluded_geo_locations: _Locations | None = None
    age_min: int = Field(default=18, ge=13, le=65)
    age_max: int = Field(default=65, ge=13, le=65)
    genders: list[Literal[1, 2]] | None = None
    behaviors: list[_Reference] | None = None
    custom_audiences: list[_Reference] | None = None
    publisher_platforms: list[Literal["facebook", "instagram", "messenger", "audience_network"]] | None = None
    facebook_positions: list[Literal["feed", "story", "marketplace", "search", "facebook_reels"]] | None = None
    instagram_positions: list[Literal["stream", "story", "explore", "reels"]] | None = None
    device_platforms: list[Literal["mobile", "desktop"]] | None = None
    targeting_relaxation_types: _Relaxation = _Relaxation()
    targeting_automation: _Automation = _Automation()


def accepted_targeting(account: AdAccount, targeting: Targeting, *, restricted: bool) -> Json:
    """`restricted` is for campaigns on employment, housing and financial products."""
    if targeting.geo_locations.location_types is not None:
        raise GraphError("location_types is no longer accepted.", 1870199)
    if not any(targeting.geo_locations.given().values()):
        raise GraphError("The targeting names no location.")
    if targeting.targeting_automation.advantage_audience is None:
        if targeting.custom_audiences or _narrow(targeting):
            raise GraphError("targeting_automation.advantage_audience must be set to 0 or 1.", 1870227)
        targeting.targeting_automation.advantage_audience = 1
    if targeting.age_min < 18 and _NO_ADS_FOR_MINORS & set(targeting.geo_locations.countries or ()):
        raise GraphError("People under 18 cannot be shown ads in these countries.")
    if restricted and _narrow(targeting):
        raise GraphError("This targeting is not allowed in a special ad category.", 2909035)
    audiences = [account.referenced(each.id, "audience") for each in targeting.custom_audiences or ()]
    if audiences and account.options.audiences_flagged:
        raise GraphError("A custom audience is flagged, and cannot be used.")

    fields: Json = targeting.given() | {"brand_safety_content_filter_levels": ["FACEBOOK_RELAXED"]}
    fields["geo_locations"]["location_types"] = ["home", "recent"]
    if audiences:
        fields["custom_audiences"] = [{"id": each.id, "name": each.fields["name"]} for each in audiences]
    for key, added in account.options.added_targeting.items():
        fields[key] = fields[key] | added if isinstance(added, dict) and isinstance(fields.get(key), dict) else added
    return fields


def expands(targeting: Json) -> bool:
    """Whether ads go to people who are not on the list."""
    relaxed = targeting.get("targeting_relaxation_types", {}).get("custom_audience", 1)
    hidden = targeting.get("expanded_implicit_custom_audiences")
    return bool(relaxed or hidden or targeting.get("targeting_automation", {}).get("advantage_audience", 1))


def _narrow(targeting: Targeting) -> bool:
    where = targeting.geo_locations
    circles = (*(where.cities or ()), *(where.custom_locations or ()))
    return any(
        (
            (targeting.age_min, targeting.age_max) != (18, 65),
            len(set(targeting.genders or ())) == 1,
            targeting.behaviors,
            targeting.excluded_geo_locations,
            where.zips or where.neighborhoods or where.electoral_districts,
            any(place.radius and place.radius < _SMALLEST_RADIUS[place.distance_unit] for place in circles),
        )
    )
