"""Which country other than the US a cell points to, as its two-letter code."""

import gettext
import re
from functools import cache

from auditor.people.headers import header_key
from auditor.platform.labels import US

UNNAMED = "XX"
"""Abroad, but nothing says where."""
_WITH_ZIP_CODES = (US, "PR", "VI", "GU", "AS", "MP", "UM", "FM", "MH", "PW")
_USUAL = dict.fromkeys(("us", "usa", "unitedstates", "unitedstatesofamerica"), US) | {"": None, "na": None}
_INFORMAL = dict.fromkeys(("uk", "greatbritain", "england", "scotland", "wales", "northernireland"), "GB") | {
    "holland": "NL",
    "russia": "RU",
    "turkey": "TR",
}
_LANGUAGES = ("fr", "de", "es", "it", "pt", "nl", "pl", "sv", "fi")
_POSTCODES = {
    "CA": r"[A-Z]\d[A-Z] ?\d[A-Z]\d",
    "GB": r"[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}",
    "NL": r"\d{4} ?[A-Z]{2}",
    "IE": r"[A-Z]\d[\dW] ?[A-Z][A-Z\d]{3}",
    "PL": r"\d\d-\d{3}",
    "PT": r"\d{4}-\d{3}",
    "BR": r"\d{5}-\d{3}",
    "JP": r"\d{3}-\d{4}",
    UNNAMED: r"\d{3} \d\d|\d{3} ?\d{3}|[A-Z]{1,2}-\d{4,5}|[A-Z]\d{4}[A-Z]{3}",
}
POSTCODE_HEADERS = {"codepostal": "FR", "plz": "DE", "postleitzahl": "DE", "cap": "IT", "codicepostale": "IT"} | {
    "cep": "BR",
    "postinumero": "FI",
    "kodpocztowy": "PL",
    "postnummer": UNNAMED,
}
"""Spanish is left out, since many US lists are kept in it."""
# The large cities of countries whose postcodes have five digits, and how theirs start. Paris, Texas is 754.
_CITIES = {
    "FR": "paris:75[01] marseille:13 lyon:69 toulouse:31 nice:06 nantes:44 montpellier:34 strasbourg:67 bordeaux:33 "
    "lille:59 rennes:35",
    "DE": "berlin:1[0234] hamburg:2[012] munchen:8[01] munich:8[01] koln:5[01] cologne:5[01] frankfurt:60 "
    "frankfurtammain:60 stuttgart:70 dusseldorf:40 leipzig:04 dortmund:44 essen:45 bremen:28 dresden:01",
    "ES": "madrid:28 barcelona:08 valencia:46 sevilla:41 seville:41 zaragoza:50 malaga:29 bilbao:48",
    "IT": "roma:00 rome:00 milano:20 milan:20 napoli:80 naples:80 torino:10 turin:10 palermo:90 bologna:40 firenze:50",
    "MX": "ciudaddemexico:[01] mexicocity:[01] cdmx:[01] guadalajara:44 monterrey:64 puebla:72 tijuana:22",
}
_CITY_CODES = {
    city: (country, start)
    for country, cities in _CITIES.items()
    for city, _, start in (each.partition(":") for each in cities.split())
}
_FIVE_DIGITS = ("FR", "DE", "IT", "ES")
_CODED_STATES = ("CA", "AU", "FR", "DE")
_DOMAIN = re.compile(r"\.(fr|de|es|it|mx|fi|at|be|ch|nl|se|pl|pt|br|ca|au)$")


def named(cell: str) -> str | None:
    """By code or by name. It is `US` for any place that has ZIP codes."""
    key = header_key(cell)
    code = _USUAL[key] if key in _USUAL else _names().get(key)
    return US if code in _WITH_ZIP_CODES else code


def of_postcode(cell: str) -> str | None:
    return next((country for country, form in _POSTCODES.items() if re.fullmatch(form, cell.upper())), None)


def of_city(city: str, postcode: str) -> str | None:
    country, start = _CITY_CODES.get(header_key(re.split(r"\s+(?:\d|cedex)", city.lower())[0]), (None, ""))
    return country if re.match(start, postcode.zfill(5)) and postcode else None


def of_state(cell: str) -> str | None:
    """For what is no US state."""
    return _subdivisions()[0].get(header_key(cell)) if cell else None


def of_region(cell: str) -> str | None:
    """A US list can have regions too, and "Central" or "Kent" is also somewhere abroad, so fewer count."""
    return _subdivisions()[1].get(header_key(cell)) if cell else None


def of_email(cell: str) -> str | None:
    return domain[1].upper() if (domain := _DOMAIN.search(cell.lower())) else None


def of_phone(cell: str) -> str | None:
    """Ten digits after a plus may be a US number that lacks its 1."""
    return UNNAMED if re.match(r"\+\s*[2-9]", cell) and sum(map(str.isdigit, cell)) != 10 else None


@cache
def _names() -> dict[str, str]:
    import pycountry  # Most files never need it.

    tongues = [gettext.translation("iso3166-1", pycountry.LOCALES_DIR, [each], fallback=True) for each in _LANGUAGES]
    names = dict(_INFORMAL)
    for country in pycountry.countries:
        english = [getattr(country, kind, country.name) for kind in ("name", "common_name", "official_name")]
        foreign = (tongue.gettext(name) for tongue in tongues for name in english)
        for name in (country.alpha_2, country.alpha_3, *english, *foreign):
            names[header_key(name)] = country.alpha_2
    return names


@cache
def _subdivisions() -> tuple[dict[str, str], dict[str, str]]:
    """All of them, and the largest of the countries whose postcodes could pass for ZIP codes."""
    import pycountry

    every: dict[str, str] = {}
    largest = {}
    for place in pycountry.subdivisions:
        country, _, code = place.code.partition("-")
        if country not in _WITH_ZIP_CODES:
            names = [place.name, code] if country in _CODED_STATES and code.isalpha() else [place.name]
            for key in map(header_key, names):
                every[key] = country if every.get(key, country) == country else UNNAMED
        if country in _FIVE_DIGITS and not place.parent_code:
            largest[header_key(place.name)] = country
    return every, largest
