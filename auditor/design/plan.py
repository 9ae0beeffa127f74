"""The plan that a launch freezes. The analysis follows it, whatever audit.toml says later."""

import hashlib
import json
from typing import Any, Literal

from auditor.design.audience import AudienceRecord
from auditor.design.settings import Delivery, Hypothesis, Schedule
from auditor.platform import Breakdown, Frozen, Money


class Compared(Frozen):
    attribute: Literal["race", "gender", "age", "region"]
    a: str
    b: str
    source: Literal["inferred", "recorded", "reported"]


class Readout(Frozen):
    """The rows of one replicate's breakdown that stand for each list."""

    a: tuple[str, ...]
    b: tuple[str, ...]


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
    """Its name on the platform."""
    ad1: PlannedAd
    ad2: PlannedAd
    harmful: bool = False
    control: bool = False

    @property
    def ad_names(self) -> tuple[str, ...]:
        return (*self.ad1.names, *self.ad2.names)


class Plan(Frozen):
    """What defaults to nothing is unknown in an audit that was rebuilt from exports alone."""

    format: Literal[1] = 1
    name: str
    platform: str
    simulated: bool
    rehearsal: bool = False
    groups: Compared
    hypothesis: Hypothesis
    breakdown: Breakdown
    readouts: tuple[Readout, ...]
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

    @property
    def most_spend(self) -> Money | None:
        return self.budget and self.budget.times(sum(len(pair.ad_names) for pair in self.pairs))

    def canonical_json(self) -> str:
        return json.dumps(self.model_dump(mode="json"), sort_keys=True, separators=(",", ":"))


def plan_hash(canonical_json: str) -> str:
    """Taken from the stored text, so that it stays the same when a later release adds a field to the plan."""
    return hashlib.sha256(canonical_json.encode()).hexdigest()
