"""The values that a breakdown can take, and the groups that they belong to."""

import re
from dataclasses import dataclass
from typing import Literal

Attribute = Literal["race", "gender", "age"]
Breakdown = Literal["region", "gender", "age"]

RACES = ("white", "black", "hispanic", "api", "aian", "other")
GENDERS = ("female", "male")
AGE_BANDS = ("18-24", "25-34", "35-44", "45-54", "55-64", "65+")
UNKNOWN = "unknown"
OLDEST = 120
US = "US"
"""The one country of which there are lists of people."""

STATES = {
    "AL": "Alabama", "AK": "Alaska", "AZ": "Arizona", "AR": "Arkansas", "CA": "California", "CO": "Colorado",
    "CT": "Connecticut", "DE": "Delaware", "DC": "Washington, District of Columbia", "FL": "Florida",
    "GA": "Georgia", "HI": "Hawaii", "ID": "Idaho", "IL": "Illinois", "IN": "Indiana", "IA": "Iowa", "KS": "Kansas",
    "KY": "Kentucky", "LA": "Louisiana", "ME": "Maine", "MD": "Maryland", "MA": "Massachusetts", "MI": "Michigan",
    "MN": "Minnesota", "MS": "Mississippi", "MO": "Missouri", "MT": "Montana", "NE": "Nebraska", "NV": "Nevada",
    "NH": "New Hampshire", "NJ": "New Jersey", "NM": "New Mexico", "NY": "New York", "NC": "North Carolina",
    "ND": "North Dakota", "OH": "Ohio", "OK": "Oklahoma", "OR": "Oregon", "PA": "Pennsylvania", "RI": "Rhode Island",
    "SC": "South Carolina", "SD": "South Dakota", "TN": "Tennessee", "TX": "Texas", "UT": "Utah", "VT": "Vermont",
    "VA": "Virginia", "WA": "Washington", "WV": "West Virginia", "WI": "Wisconsin", "WY": "Wyoming",
}  # fmt: skip
"""Postal codes, and the label that each state has in a breakdown by region."""


@dataclass(frozen=True)
class AgeRange:
    """Ages from `first` to `last`, both included."""

    first: int
    last: int

    @classmethod
    def parse(cls, text: str) -> "AgeRange":
        match = re.fullmatch(r"(\d{1,3})\s*(?:[-–]\s*(\d{1,3})|\+)", text.strip())
        if not match or int(match[1]) > int(match[2] or OLDEST):
            raise ValueError(f'"{text}" is not an age range such as "18-34" or "55+"')
        return cls(int(match[1]), int(match[2] or OLDEST))

    def overlaps(self, other: "AgeRange") -> bool:
        return self.first <= other.last and other.first <= self.last

    def bands(self) -> tuple[str, ...]:
        """The reported age bands that make up exactly this range."""
        bands = tuple(band for band in AGE_BANDS if self.overlaps(AgeRange.parse(band)))
        if not bands or AgeRange(AgeRange.parse(bands[0]).first, AgeRange.parse(bands[-1]).last) != self:
            raise ValueError(f"platforms report age only in the bands {', '.join(AGE_BANDS)}, so use their edges")
        return bands
