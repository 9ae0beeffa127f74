"""Refusing a table whose people live outside the US.

Paris's postcodes are also ZIP codes in Texas, so such people would be matched and audited as Americans.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import polars as pl

from auditor.errors import InputError
from auditor.people import country_signs
from auditor.people.columns import Columns
from auditor.people.zips import state_code, zip_and_state
from auditor.platform.labels import US

_TELLING = ("country", "zip", "state", "city", "phone", "email")
_OTHER_HEADERS = {
    "zip": country_signs.POSTCODE_HEADERS,
    "city": ("ville", "commune", "stadt", "ort", "wohnort", "ciudad", "citta", "comune"),
    "region": ("region", "regione", "province", "bundesland"),
}
_SAMPLED = 1_000
"""Rows of each batch."""
_FEWEST_UNASSIGNED = 3
# The shares of rows, in a table and in one area, that are too many to be mistyped ZIP codes. Over half of all
# five-digit numbers are no ZIP code, and nor are 6 of Paris's 20.
_TABLE_SHARE, _AREA_SHARE = 0.3, 0.15
_NUMERIC = re.compile(r"(?!(\d)\1+$)\d{4,5}")
_AS_A_NUMBER = r"^(\d{1,2})[,.\s]?(\d{3})(?:[.,]0{1,2})?$"
_SIGNS = {
    "country": "names another country",
    "zip": "holds postcodes that are not ZIP codes",
    "header": "has another country's word for a postcode",
    "state": "names no US state, but a place abroad",
    "region": "names a region abroad",
    "city": "names a city abroad, with that city's postcodes",
    "email": "holds addresses under another country's domain",
    "phone": "holds another country's numbers",
}

Sign = tuple[str, str]
"""A key of `_SIGNS`, and the country."""
Read = Callable[[Sequence[int]], Iterable[pl.DataFrame]]
"""All of a table's rows, with the columns at some positions under those numbers."""


def refusal_if_abroad(columns: Columns, read: Read) -> InputError | None:
    """It takes most of the rows. The first ones only raise the doubt, as sorting can put overseas voters on top."""
    if columns.layout.state or not (places := _places(columns)):
        return None
    head = {name: [row[at] if at < len(row) else "" for row in columns.sample] for name, at in places.items()}
    if not _most(Counter(_signs(columns, places, pl.DataFrame(head, schema=dict.fromkeys(head, pl.String))))):
        return None
    signs = Counter[Sign | None]()
    for frame in read(sorted(set(places.values()))):
        step = len(frame) // _SAMPLED + 1
        cells = frame.gather_every(step).select(**{name: str(at) for name, at in places.items()})
        for sign in _signs(columns, places, cells):
            signs[sign] += step
    return _refusal(columns, places, signs) if _most(signs) else None


def _most(signs: Counter[Sign | None]) -> bool:
    return 2 * signs[None] < signs.total()


def _places(columns: Columns) -> dict[str, int]:
    places = {name: at for name in _TELLING if (at := columns.if_clear(name)) is not None}
    for name, spellings in _OTHER_HEADERS.items():
        for at, key in enumerate(columns.keys):
            if key in spellings and at not in places.values():
                places.setdefault(name, at)
    return places


def _signs(columns: Columns, places: Mapping[str, int], cells: pl.DataFrame) -> Iterator[Sign | None]:
    """What shows that each row's person lives abroad."""
    absent = dict.fromkeys({*_TELLING, *_OTHER_HEADERS} - {*places}, pl.lit(""))
    cells = cells.select(pl.all().fill_null("").str.strip_chars()).with_columns(**absent)
    cells = cells.with_columns(pl.col("zip").str.replace(_AS_A_NUMBER, "$1$2"))
    states = cells.select(state_code(pl.col("state"))).to_series()
    zips, homes = zip_and_state(cells["zip"], states.clear(len(states)))
    stated = states.fill_null(columns.state) if columns.state else states
    rows = cells.with_columns(known=zips.is_not_null(), home=homes, stated=stated, us_state=states).to_dicts()
    doubted = _doubted_areas([(row["zip"], row["known"]) for row in rows if _NUMERIC.fullmatch(row["zip"])], len(rows))
    by_header = country_signs.POSTCODE_HEADERS.get(columns.keys[places["zip"]]) if "zip" in places else None
    for row in rows:
        country, postcode = country_signs.named(row["country"]), row["zip"]
        if country or (row["known"] and row["home"] == row["stated"]):
            yield ("country", country) if country and country != US else None
            continue
        unassigned = not row["stated"] and _NUMERIC.fullmatch(postcode) and {postcode, _area(postcode)} & doubted
        found = {
            "city": row["city"] and country_signs.of_city(row["city"], postcode),
            "state": not row["us_state"] and country_signs.of_state(row["state"]),
            "region": country_signs.of_region(row["region"]),
            "header": any(map(str.isdigit, postcode)) and by_header,
            "email": country_signs.of_email(row["email"]),
            "zip": country_signs.UNNAMED if unassigned else not row["known"] and country_signs.of_postcode(postcode),
            "phone": country_signs.of_phone(row["phone"]),
        }
        yield next(((sign, where) for sign, where in found.items() if where), None)


def _area(postcode: str) -> str:
    return postcode[:-3]


def _doubted_areas(postcodes: Sequence[tuple[str, bool]], rows: int) -> set[str]:
    """The numbers that are no ZIP code, and the areas that have so many that their other numbers pass by chance."""
    unassigned = {postcode for postcode, known in postcodes if not known}
    if len(unassigned) < _FEWEST_UNASSIGNED:
        return set()
    areas = defaultdict(list)
    for postcode, known in postcodes:
        areas[_area(postcode)].append(known)
    if sum(own.count(False) for own in areas.values()) >= _TABLE_SHARE * rows:
        return set(areas)
    return unassigned | {area for area, own in areas.items() if own.count(False) >= _AREA_SHARE * len(own)}


def _refusal(columns: Columns, places: Mapping[str, int], signs: Counter[Sign | None]) -> InputError:
    """It quotes no cell, since a wrong column may hold names."""
    found = [sign for sign, _ in signs.most_common() if sign]
    kind, country = (
        found[0][0],
        next((where for _, where in found if where != country_signs.UNNAMED), country_signs.UNNAMED),
    )
    code = ", where XX is its two-letter code" if country == country_signs.UNNAMED else ""
    return InputError(
        f"most of its people seem to live outside the US: {columns.label(places['zip' if kind == 'header' else kind])} "
        f"{_SIGNS[kind]}. Only US names and ZIP codes can be used.",
        fix=f"An audit of another country's adults needs no people file. Start one with `auditor init DIR --country "
        f"{country}`{code}. If these people do live in the US, correct that column, or name their ZIP codes with "
        f"{columns.choices.how(None, zip='HEADER')}.",
        file=columns.file,
    )
