"""What the product asks a platform to create."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pydantic import AwareDatetime, Field

from auditor.platform.frozen import Frozen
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
    """The name under which its audience was uploaded."""
    creative: Creative


class PairOrder(Frozen):
    """Both ads in both replicates. They differ in creative and audience alone, and start and stop as one."""

    name: str
    ads: tuple[AdOrder, ...]
    budget: Money
    """The most that each ad may spend in its whole life."""
    hours: int
    objective: Objective
    special_category: SpecialCategory
