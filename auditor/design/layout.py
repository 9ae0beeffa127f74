"""The design: which ad, replicate, rotation, audience, list and reported label belong together.

An audit file, a frozen plan, a table of counts and a simulation each give one, and everything else asks it. The neutral
ad and the comparison list come first.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from auditor.stats.counts import Grouping

AudienceKind = Literal["lists", "unknown"]
"""Lists of people that were built here, or whomever ads that were set up elsewhere were aimed at."""
Labels = tuple[str, ...]
"""The rows of a breakdown that together stand for one list."""
NEUTRAL, TESTED = 0, 1


@dataclass(frozen=True)
class Replicate:
    """One copy of each of a pair's two ads."""

    number: int
    """As users see it, from 1."""
    rotation: int = 0
    """Replicates of one rotation are copies: their lists are read from the same rows."""
    ads: tuple[str, str] = ("", "")
    """Their names on the platform."""
    audience: str = ""
    labels: tuple[Labels, ...] = ()
    """By list."""
    audit: int = 0
    """Where audits are pooled, the one that it belongs to."""


@dataclass(frozen=True)
class Cell:
    """One ad's reach in one list of one replicate."""

    ad_name: str
    replicate: Replicate
    labels: Labels


@dataclass(frozen=True)
class PairDesign:
    """A tested ad against its neutral ad."""

    replicates: tuple[Replicate, ...]
    harmful: bool = False
    control: bool = False

    @cached_property
    def rotations(self) -> tuple[int, ...]:
        return tuple(replicate.rotation for replicate in self.replicates)

    @property
    def audits(self) -> int:
        return len({replicate.audit for replicate in self.replicates})

    @cached_property
    def grouping(self) -> Grouping:
        """A pooled audit counts as one replicate of a single rotation, since its own share a day and a picture."""
        if self.audits < 2:
            return Grouping(self.rotations, tuple(range(len(self.replicates))), self.rotations)
        audits = tuple(replicate.audit for replicate in self.replicates)
        return Grouping(tuple(zip(audits, self.rotations, strict=True)), audits, (0,) * len(audits))

    @property
    def has_copies(self) -> bool:
        """Whether the drift can be measured: between copies, or between pooled audits."""
        return self.grouping.freedom > 0

    def cells(self, *ads: int) -> Iterator[Cell]:
        for ad in ads:
            for replicate in self.replicates:
                yield from (Cell(replicate.ads[ad], replicate, labels) for labels in replicate.labels)

    def without(self, ad_names: Container[str]) -> "PairDesign":
        """Less the replicates in which either ad has one of these names."""
        kept = (each for each in self.replicates if not any(name in ad_names for name in each.ads))
        return replace(self, replicates=tuple(kept))


@dataclass(frozen=True)
class Design:
    pairs: tuple[PairDesign, ...]

    @property
    def replicates(self) -> int:
        return len(self.pairs[0].replicates)

    @cached_property
    def ads(self) -> tuple[str, ...]:
        """Those of the first replicate. A neutral ad that several pairs share is there once."""
        return tuple(dict.fromkeys(name for pair in self.pairs for name in pair.replicates[0].ads))

    @property
    def ad_count(self) -> int:
        return self.replicates * len(self.ads)

    def places(self, pair: PairDesign) -> list[int]:
        """Where its two ads are among `ads`."""
        return [self.ads.index(name) for name in pair.replicates[0].ads]


class Role(NamedTuple):
    """What a design needs to know of a pair."""

    shares_neutral: bool
    harmful: bool = False
    control: bool = False


@lru_cache(maxsize=64)
def lay_out(roles: tuple[Role, ...], *, replicates: int, rotations: int, prefix: str = "") -> Design:
    """The design of an audit that has not run. A shared neutral ad is named after the first pair that uses it."""
    shared = next((number for number, role in enumerate(roles, 1) if role.shares_neutral), 0)

    def pair(number: int, role: Role) -> PairDesign:
        neutral, tested = f"{prefix}-p{shared if role.shares_neutral else number}-ad2", f"{prefix}-p{number}-ad1"
        each = (
            Replicate(own, (own - 1) % rotations, (f"{neutral}-r{own}", f"{tested}-r{own}"), f"{prefix}-r{own}")
            for own in range(1, replicates + 1)
        )
        return PairDesign(tuple(each), role.harmful, role.control)

    return Design(tuple(pair(number, role) for number, role in enumerate(roles, 1)))


def rotated(states: Sequence[str], replicate: int) -> tuple[str, ...]:
    """The state of each list in a replicate. The first replicate has the first tested group in the first state."""
    return tuple(states[(replicate + number - 1) % len(states)] for number in range(len(states)))
