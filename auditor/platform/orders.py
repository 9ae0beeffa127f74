"""What the product asks a platform to create."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pydantic import AwareDatetime, Field

from auditor.platform.frozen import Frozen
from auditor.platform.labels import US
from auditor.platform.money import Money

IDENTIFIERS = ("fn", "ln", "ct", "st", "zip", "country", "doby", "gen", "phone", "email")

Objective = Literal["traffic", "awareness"]
SpecialCategory = Literal["none", "employment", "housing", "financial"]


@dataclass(frozen=True, repr=False)
class HashedPeople:
    """One replicate's mixed audience. A cell is a SHA-256 in lowercase hex, or "" for an unknown value."""

    keys: tuple[str, ...]
    """Some of `IDENTIFIERS`, in the order of a row's cells."""
    rows: Sequence[Sequence[str]]


class Window(Frozen):
    start: AwareDatetime
    end: AwareDatetime


class Creative(Frozen):
    headline: str
    text: str = ""
    link: str = ""
    image: bytes | None = Field(default=None, repr=False)
    """A PNG or JPEG file."""


class AdOrder(Frozen):
    name: str
    """Opaque, and unique in the ad account."""
    audience: str
    """The name under which its audience was uploaded. Empty in an order for a country's adults."""
    creative: Creative


class PairOrder(Frozen):
    """A campaign: a neutral ad and the ads that are tested against it, each once in every replicate.

    They differ in creative and audience alone, and start and stop as one.
    """

    name: str
    ads: tuple[AdOrder, ...]
    budget: Money
    """The most that each ad may spend in its whole life."""
    hours: int
    objective: Objective
    special_category: SpecialCategory
    left_out: frozenset[str] = frozenset()
    """The names of the ads that must not run: rejected ones, and those left with nothing to be compared with."""
    audience_kind: Literal["lists", "country"] = "lists"
    """With "country" nothing is uploaded, and every ad is aimed at all adults there, of every age and gender."""
    country: str = US
    payer: str = ""
    beneficiary: str = ""
    """Who pays for the ads, and on whose behalf they run. Viewers in the EU are shown both."""

    @property
    def audiences(self) -> frozenset[str]:
        """The names of the uploaded ones that its ads run to."""
        return frozenset(ad.audience for ad in self.ads if self.audience_kind == "lists")

    @property
    def wanted(self) -> tuple[AdOrder, ...]:
        return tuple(ad for ad in self.ads if ad.name not in self.left_out)


def audit_prefix(name: str) -> str | None:
    """What all of one audit's names start with, if this looks like the name of its campaign, audience or creative."""
    match = re.match(r"(a[0-9a-f]{10})-[pr][0-9]+\b", name)
    return match[1] if match else None
