"""Which column holds what."""

import re
from collections.abc import Mapping, Sequence

from anyascii import anyascii

from auditor.errors import InputError
from auditor.platform.labels import OLDEST, AgeRange

# Each field's headers, in ranks: a header of an earlier rank wins, and two of one rank are ambiguous.
_SPELLINGS = {
    "first_name": (
        "firstname first fname fn givenname givennames forename namefirst voterfirstname votersfirstname firstnm given",
    ),
    "last_name": (
        "lastname last lname ln surname familyname namelast voterlastname voterslastname lastnm lastnamesurname",
    ),
    "zip": (
        "zip zipcode zip5 zipcode5 zipcd postalcode postcode postal zippostalcode zippostal zcta zcta5",
        "reszip reszipcode residencezip residencezipcode residentialzip residentialzipcode homezip homezipcode",
        "zip9 zip4 zipplus4",
    ),
    "state": (
        "state st statecd statecode stateabbr stateprovince",
        "resstate residencestate residentialstate statename",
    ),
    "city": ("city town", "rescity rescitydesc residencecity residentialcity"),
    "voter_id": ("ncid", "voterid", "id personid"),
    "phone": ("phone phonenumber fullphonenumber telephone", "mobile mobilephone cell cellphone", "homephone"),
    "area_code": ("areacode",),
    "email": ("email emailaddress",),
    "race": ("race racecode raceethnicity", "racedesc"),
    "ethnicity": ("ethnicity ethniccode ethnicitycode", "hispanic hispanicorigin"),
    "gender": ("gender gendercode", "sex sexcode"),
    "birth_year": ("birthyear yearofbirth yob birthyr yearborn", "birthdate dateofbirth dob birthday born"),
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
_PREFIXES = ("prob", "probability", "pred", "pr")


def _key(header: str) -> str:
    return _NOT_IN_KEY.sub("", (header if header.isascii() else anyascii(header)).lower())


def _ranks(field: str) -> list[list[str]]:
    if field in _SPELLINGS:
        return [rank.split() for rank in _SPELLINGS[field]]
    groups = _GROUPS.get(field, "").split()
    return [[_key(field)], [prefix + group for prefix in _PREFIXES for group in groups], groups]


# A bare group is left out, because "White" and "Black" are surnames too.
_KNOWN = {key for field in (*_SPELLINGS, *_GROUPS) for rank in _ranks(field) for key in rank} - {
    group for groups in _GROUPS.values() for group in groups.split()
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


def mapping_fix(field: str, header: str = "HEADER") -> str:
    return f'--column "{field}={header}", or with columns = {{ {field} = "{header}" }} under [people] in audit.toml'


def header_score(row: Sequence[str], columns: Mapping[str, str]) -> int:
    """How many known headers a row has. One with a ZIP code in it is a person, even if their name is Last."""
    if any(re.fullmatch(r"\s*\d{5}(-?\d{4})?\s*", cell) for cell in row):
        return 0
    mapped = {_key(header) for header in columns.values() if not header.isdecimal()} - {""}
    return len({_key(cell[:200]) for cell in row} & (_KNOWN | mapped))


def mapped_positions(header: Sequence[str], name: str) -> list[int]:
    """The columns that a user means by a header, or by a number counted from 1."""
    exact = [position for position, cell in enumerate(header) if cell.strip() == name.strip()]
    alike = [position for position, cell in enumerate(header) if _key(cell) and _key(cell) == _key(name)]
    numbered = [int(name) - 1] if name.isdecimal() and 1 <= int(name) <= len(header) else []
    return exact or alike or numbered


def position_of(field: str, header: Sequence[str], columns: Mapping[str, str], *, file: str) -> int | None:
    """The one column that holds a field, if there is one."""
    found = mapped_positions(header, columns[field]) if field in columns else []
    if not found:
        taken = {position for name in columns.values() for position in mapped_positions(header, name)}
        keys = {position: _key(cell) for position, cell in enumerate(header) if position not in taken}
        if field == "ethnicity" and "white" in keys.values():
            # Beside "white", "hispanic" is another tool's probability and no label.
            keys = {position: key for position, key in keys.items() if key != "hispanic"}
        ranks = ([position for position, key in keys.items() if key in rank] for rank in _ranks(field))
        found = next(filter(None, ranks), [])
    if len(found) > 1:
        choices = " and ".join(f'"{header[position]}" (column {position + 1})' for position in found[:5])
        raise InputError(
            f"it is unclear which column holds {field}: {choices}.",
            fix=f"Choose one by its header or number, with {mapping_fix(field, str(found[0] + 1))}.",
            file=file,
        )
    return found[0] if found else None
