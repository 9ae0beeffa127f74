"""The plan that a launch freezes. The analysis follows it, whatever audit.toml says later."""

import hashlib
import json
from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import field_validator

from auditor.design.audience import AudienceRecord
from auditor.design.settings import Compared, Delivery, Hypothesis, Schedule
from auditor.design.shape import Labels, Shape
from auditor.platform import Breakdown, Frozen, Money

Measure = Literal["reach", "impressions"]


class PlannedAd(Frozen):
    headline: str
    text: str = ""
    link: str = ""
    image: str | None = None
    """The SHA-256 under which the store keeps the image."""
    names: tuple[str, ...]
    """Its name on the platform, in each replicate."""


class PlannedPair(Frozen):
    name: str
    key: str
    """The name of its campaign on the platform. Pairs that share a neutral ad have the same."""
    ad1: PlannedAd
    ad2: PlannedAd
    harmful: bool = False
    control: bool = False
    warnings: tuple[str, ...] = ()
    """What a reader must know about this choice of ads."""

    @property
    def ad_names(self) -> tuple[str, ...]:
        return (*self.ad1.names, *self.ad2.names)

    def replicates_of(self, names: Container[str]) -> tuple[int, ...]:
        """The replicates in which either ad has one of these names."""
        both = zip(self.ad1.names, self.ad2.names, strict=True)
        return tuple(replicate for replicate, (one, two) in enumerate(both) if one in names or two in names)


@dataclass(frozen=True)
class Campaign:
    """The pairs that share a neutral ad, or one pair with its own. Its ads start and stop as one."""

    key: str
    pairs: tuple[PlannedPair, ...]

    @property
    def name(self) -> str:
        return ", ".join(pair.name for pair in self.pairs)

    @property
    def ads(self) -> tuple[PlannedAd, ...]:
        """The neutral ad is last."""
        return (*(pair.ad1 for pair in self.pairs), self.pairs[0].ad2)

    @property
    def ad_names(self) -> tuple[str, ...]:
        return tuple(name for ad in self.ads for name in ad.names)


class Plan(Frozen):
    """What defaults to nothing is unknown in an audit that was rebuilt from exports alone."""

    format: Literal[1, 2] = 2
    name: str
    platform: str
    simulated: bool
    rehearsal: bool = False
    groups: Compared
    hypothesis: Hypothesis
    breakdown: Breakdown
    readouts: tuple[tuple[Labels, ...], ...]
    """By replicate and list, the rows of the breakdown that stand for it. Ask `shape`."""
    pairs: tuple[PlannedPair, ...]
    versions: dict[str, str]
    audience: AudienceRecord | None = None
    audience_names: tuple[str, ...] = ()
    budget: Money | None = None
    """For each ad."""
    schedule: Schedule | None = None
    delivery: Delivery | None = None
    seed: int | None = None
    options: dict[str, dict[str, Any]] = {}
    """The adapters' tables, so that ads can be paused even when audit.toml no longer loads."""
    settings: dict[str, str] = {}
    """Every key of audit.toml with its value, against which later changes are found."""

    measure: Measure = "reach"
    """What is counted. Impressions are showings, not people."""
    frequency: float | None = None
    """Where impressions are counted: how many one person saw on average, if the user said."""
    chosen_after: bool = False
    """The comparison was chosen when its figures could already be seen."""

    @field_validator("readouts", mode="before")
    @classmethod
    def _from_format_1(cls, readouts: Any) -> Any:
        if not isinstance(readouts, list):
            return readouts
        return [(each.get("b"), each.get("a")) if isinstance(each, dict) else each for each in readouts]

    @property
    def shape(self) -> Shape:
        return Shape(self.groups.lists, self.readouts)

    def can_spare(self, lost: Sequence[int]) -> bool:
        """Whether a verdict can do without these replicates. Only the replicated test weighs uneven rotations."""
        return not lost or (self.hypothesis.verdict == "replicated" and self.shape.keeps_copies(lost))

    @property
    def campaigns(self) -> tuple[Campaign, ...]:
        keys = dict.fromkeys(pair.key for pair in self.pairs)
        return tuple(Campaign(key, tuple(pair for pair in self.pairs if pair.key == key)) for key in keys)

    @property
    def ad_names(self) -> tuple[str, ...]:
        """Every ad that is bought, once."""
        return tuple(dict.fromkeys(name for pair in self.pairs for name in pair.ad_names))

    @property
    def most_spend(self) -> Money | None:
        return self.budget and self.budget.times(len(self.ad_names))

    def canonical_json(self) -> str:
        return json.dumps(self.model_dump(mode="json"), sort_keys=True, separators=(",", ":"))


def plan_hash(canonical_json: str) -> str:
    """Taken from the stored text, so that it stays the same when a later release adds a field to the plan."""
    return hashlib.sha256(canonical_json.encode()).hexdigest()
