"""The usual headers of each column."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import product

from anyascii import anyascii

from auditor.errors import InputError
from auditor.platform.labels import OLDEST, AgeRange


def _each(*parts: str) -> str:
    """Every way to join one word of each part, where - stands for none."""
    return " ".join("".join(words).replace("-", "") for words in product(*map(str.split, parts)))


_HOME = _each(
    "res residence residential residency home reg registration registered physical legal domicile",
    "- address addresses addr",
)
_MAIL = _each("m mail mailing", "- address addresses addr")
_ZIP, _POSTAL = "zip zipcode zip5 zipcode5 zipcd", "postalcode postcode postal zippostalcode zippostal"
_ZIP_PLUS = "zip9 zip4 zipplus4"
_ADDRESS = "address addr fulladdress streetaddress citystatezip"
BARE_ZIP = f"{_ZIP} {_POSTAL} zcta zcta5".split()
HOME_ADDRESS = _each(_HOME, f"- {_ADDRESS}").split()
_MAIL_ZIPS = (_each(_MAIL, _ZIP), _each(_MAIL, _POSTAL), _each(_MAIL, f"{_ZIP_PLUS} {_ADDRESS}"))
MAIL_ZIP = frozenset(" ".join(_MAIL_ZIPS).split())
_MAYBE_ZIPS = (_each(f"- {_HOME}", _ZIP_PLUS), " ".join(HOME_ADDRESS), _ADDRESS)
MAYBE_ZIP = frozenset(" ".join((*_MAYBE_ZIPS, _MAIL_ZIPS[-1])).split())
"""Headers that count only above whole ZIP codes: the column may hold just the last four digits, or just a street."""

_COUNTRY_ABROAD = "pays pais land paese"

# Each field's headers, in ranks: a header of an earlier rank wins, and two of one rank are ambiguous.
_SPELLINGS = {
    "first_name": (
        "firstname first fname fn givenname givennames forename namefirst voterfirstname votersfirstname firstnm given",
    ),
    "last_name": (
        "lastname last lname ln surname familyname namelast voterlastname voterslastname lastnm lastnamesurname",
    ),
    "full_name": ("fullname votername completename wholename personname", "name"),
    "zip": (_each(_HOME, _ZIP), _each(_HOME, _POSTAL), " ".join(BARE_ZIP), *_MAYBE_ZIPS, *_MAIL_ZIPS),
    "state": (_each(_HOME, "state"), "state st statecd statecode stateabbr stateprovince", "statename"),
    "city": (_each(_HOME, "city citydesc"), "city town"),
    "country": (_each(_HOME, "country"), "country countryofresidence", "countrycode countryname", _COUNTRY_ABROAD),
    "voter_id": ("ncid", "voterid", "id personid"),
    "phone": ("phone phonenumber fullphonenumber telephone", "mobile mobilephone cell cellphone", "homephone"),
    "area_code": ("areacode",),
    "email": ("email emailaddress",),
    "race": ("race racecode raceethnicity", "racedesc"),
    "ethnicity": ("ethnicity ethniccode ethnicitycode", "hispanic hispanicorigin"),
    "gender": ("gender gendercode", "sex sexcode"),
    "birth_year": ("birthyear yearofbirth yob birthyr yearborn dobyear", "birthdate dateofbirth dob birthday born"),
    "age": ("ageatyearend", "age birthage"),
    "status": ("statuscd statuscode", "voterstatus", "status", "voterstatusdesc"),
    "confidential": ("confidentialind confidential",),
    "exempt": ("exempt exemption exemptionflag publicrecordsexemption",),
}
FIELDS = tuple(_SPELLINGS)
# Other tools' names for a group, such as surgeo's "native" and the "pred.whi" of wru.
_GROUPS = {
    "p_white": "white whi",
    "p_black": "black bla",
    "p_hispanic": "hispanic his",
    "p_api": "api asian asi",
    "p_aian": "aian native",
    "p_other": "other multiple oth",
    "p_female": "female",
    "p_male": "male",
}
_PROBABILITY = re.compile(r"p_(?:" + "|".join(field[2:] for field in _GROUPS) + r"|\d{1,3}_(?:\d{1,3}|plus))")
_NOT_IN_KEY = re.compile("[^a-z0-9]")
_ZIP_CODE = re.compile(r"\s*\d{5}(-?\d{4})?\s*")
_PREFIXES = ("prob", "probability", "pred", "pr")


def header_key(header: str) -> str:
    return _NOT_IN_KEY.sub("", (header if header.isascii() else anyascii(header)).lower())


@cache
def ranks(field: str) -> list[list[str]]:
    if field in _SPELLINGS:
        return [rank.split() for rank in _SPELLINGS[field]]
    groups = _GROUPS.get(field, "").split()
    return [[header_key(field)], [prefix + group for prefix in _PREFIXES for group in groups], groups]


# A bare group is left out, because "White" and "Black" are surnames too. So are Land and Pais.
KNOWN = {key for field in (*_SPELLINGS, *_GROUPS) for rank in ranks(field) for key in rank} - {
    word for words in (*_GROUPS.values(), _COUNTRY_ABROAD) for word in words.split()
}


def probability_column(group: str) -> str:
    """Such as p_black, p_18_34 or p_55_plus."""
    if not group[0].isdigit():
        return f"p_{group}"
    ages = AgeRange.parse(group)
    return f"p_{ages.first}_{'plus' if ages.last == OLDEST else ages.last}"


def check_mapping(columns: Mapping[str, str]) -> None:
    for field in columns:
        if field not in _SPELLINGS and not _PROBABILITY.fullmatch(field):
            raise InputError(
                f'"{field}" is not a column that can be mapped.',
                fix=f"Write NAME=HEADER, where NAME is one of {', '.join(FIELDS)}, or a probability such as p_black.",
            )


def header_score(row: Sequence[str], known: Collection[str]) -> int:
    """How many known headers a row has. One with a ZIP code in it is a person, even if their name is Last."""
    if any(map(_ZIP_CODE.fullmatch, row)):
        return 0
    return sum(key in known for key in {header_key(cell[:200]) for cell in set(row)})


def mapped_positions(header: Sequence[str], name: str) -> list[int]:
    """The columns that a user means by a header, or by a number counted from 1."""
    exact = [position for position, cell in enumerate(header) if cell.strip() == name.strip()]
    alike = [
        position for position, cell in enumerate(header) if header_key(cell) and header_key(cell) == header_key(name)
    ]
    numbered = [position for position in range(len(header)) if str(position + 1) == name.lstrip("0")]
    return exact or alike or numbered
