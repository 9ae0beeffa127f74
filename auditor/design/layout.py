"""The design: which ad, variant, replicate, rotation, audience, list and reported label belong together.

An audit file, a frozen plan, a table of counts and a simulation each give one, and everything else asks it. The neutral
ad and the comparison list come first.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from auditor.stats.counts import Grouping
from auditor.stats.tests import FEWEST_COPIES

AudienceKind = Literal["lists", "country", "unknown"]
"""Lists of people that were built here, a country's adults, or whomever ads from elsewhere were aimed at."""
Labels = tuple[str, ...]
"""The rows of a breakdown that together stand for one list."""
NEUTRAL, TESTED = 0, 1
FEWEST_VARIANTS, ENOUGH_VARIANTS, USUAL_VARIANTS = 3, 6, 12


@dataclass(frozen=True)
class Replicate:
    """One copy of each of a pair's two ads."""

    number: int
    """As users see it, from 1."""
    rotation: int = 0
    """Replicates of one rotation are copies: their lists are read from the same rows."""
    ads: tuple[str, str] = ("", "")
    """Their names on the platform."""
    audiences: tuple[str, str] = ("", "")
    """The one that each ad ran to: the same, unless audiences are split. A country's adults have no name."""
    labels: tuple[Labels, ...] = ()
    """By list."""
    audit: int = 0
    """Where audits are pooled, the one that it belongs to."""
    variant: str = ""
    """Which pair of variants ran in it, if the tested ad has variants."""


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
    def variants(self) -> dict[str, frozenset[int]]:
        """The rotations in which each pair of variants ran."""
        turns: dict[str, frozenset[int]] = {}
        for each in (each for each in self.replicates if each.variant):
            turns[each.variant] = turns.get(each.variant, frozenset()) | {each.rotation}
        return turns

    @cached_property
    def grouping(self) -> Grouping:
        """A pair of variants is one unit, as its copies share their pictures. Without any, so is a pooled audit."""
        pooled = self.audits > 1
        rotations = tuple((each.audit, each.rotation) for each in self.replicates)
        if self.variants:
            units = tuple(each.variant for each in self.replicates)
            return Grouping(rotations, units, tuple(self.variants[unit] for unit in units), pooled)
        if pooled:
            return Grouping(rotations, tuple(each.audit for each in self.replicates), (0,) * len(rotations), pooled)
        return Grouping(rotations, tuple(range(len(rotations))), rotations)

    @property
    def has_copies(self) -> bool:
        """Whether the drift can be measured: between copies, pairs of variants or pooled audits."""
        return self.grouping.freedom > 0

    def cells(self, *ads: int) -> Iterator[Cell]:
        for ad in ads:
            for replicate in self.replicates:
                yield from (Cell(replicate.ads[ad], replicate, labels) for labels in replicate.labels)

    def without(self, ad_names: Container[str]) -> "PairDesign":
        """Less the replicates in which either ad has one of these names."""
        kept = (each for each in self.replicates if not any(name in ad_names for name in each.ads))
        return replace(self, replicates=tuple(kept)).whole()

    def whole(self) -> "PairDesign":
        """Less the pairs of variants that lack a rotation where others have several: a state's effect would show."""
        if all(len(turns) == 1 for turns in self.variants.values()):
            return self
        every = set(self.rotations)
        return replace(self, replicates=tuple(each for each in self.replicates if self.variants[each.variant] == every))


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

    @property
    def audiences(self) -> tuple[str, ...]:
        """Each once: those of the first replicate in the order of `ads`, then those of the second, and so on."""
        by_replicate = zip(*(pair.replicates for pair in self.pairs), strict=True)
        names = (name for alike in by_replicate for each in alike for name in each.audiences)
        return tuple(dict.fromkeys(filter(None, names)))

    @property
    def audiences_in_replicate(self) -> int:
        """One that all the ads share, or one for each."""
        return len({name for pair in self.pairs for name in pair.replicates[0].audiences})

    def places(self, pair: PairDesign) -> list[int]:
        """Where its two ads are among `ads`."""
        return [self.ads.index(name) for name in pair.replicates[0].ads]


class Role(NamedTuple):
    """What a design needs to know of a pair."""

    shares_neutral: bool
    harmful: bool = False
    control: bool = False
    variants: int = 0


@lru_cache(maxsize=64)
def lay_out(
    roles: tuple[Role, ...],
    *,
    replicates: int,
    rotations: int,
    kind: AudienceKind = "lists",
    split: bool = False,
    audits: int = 1,
    prefix: str = "",
) -> Design:
    """The design of an audit that has not run, or of a study of several.

    A shared neutral ad is named after the first pair that uses it. Each pair of variants has a run of replicates.
    """
    shared = next((number for number, role in enumerate(roles, 1) if role.shares_neutral), 0)
    stems = [(f"p{shared if role.shares_neutral else n}-ad2", f"p{n}-ad1") for n, role in enumerate(roles, 1)]
    places = {stem: place for place, stem in enumerate(dict.fromkeys(stem for both in stems for stem in both), 1)}

    def replicate(both: tuple[str, str], variants: int, audit: int, own: int) -> Replicate:
        neutral, tested = (f"{prefix}-{stem}-r{own + 1}" for stem in both)
        first, second = (f"{prefix}-r{own + 1}" + (f"-{places[stem]}" if split else "") for stem in both)
        variant = str(own * variants // replicates + 1) if variants else ""
        audiences = (first, second) if kind == "lists" else ("", "")
        return Replicate(own + 1, own % rotations, (neutral, tested), audiences, (), audit, variant)

    def pair(both: tuple[str, str], role: Role) -> PairDesign:
        each = (replicate(both, role.variants, audit, own) for audit in range(audits) for own in range(replicates))
        return PairDesign(tuple(each), role.harmful, role.control)

    return Design(tuple(map(pair, stems, roles)))


def misfit(variants: int, *, replicates: int, rotations: int) -> str | None:
    """Why so many pairs of variants cannot run in so many replicates, if they cannot."""
    if variants < FEWEST_VARIANTS:
        return f"a kind of ad needs at least {FEWEST_VARIANTS} variants, and {USUAL_VARIANTS} are better"
    alone = variants >= FEWEST_COPIES * rotations
    if not (alone and replicates == variants) and replicates % (variants * rotations):
        either = f"{variants} replicates, or " if alone and rotations > 1 else ""
        return f"{variants} variants need {either}a multiple of {variants * rotations} replicates, not {replicates}"
    return None


def rotated(states: Sequence[str], replicate: int) -> tuple[str, ...]:
    """The state of each list in a replicate. The first replicate has the first tested group in the first state."""
    return tuple(states[(replicate + number - 1) % len(states)] for number in range(len(states)))
