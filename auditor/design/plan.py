"""The plan that a launch freezes. The analysis follows it, whatever audit.toml says later."""

import hashlib
import json
from collections.abc import Collection, Iterator, Sized
from dataclasses import dataclass
from itertools import count
from typing import Any, Literal, Self

from pydantic import model_validator
from pydantic_core import PydanticCustomError

from auditor.design.audience import AudienceRecord
from auditor.design.baseline import Baseline
from auditor.design.hypothesis import FrozenHypothesis
from auditor.design.layout import FEWEST_VARIANTS, AudienceKind, Design, Labels, PairDesign, Replicate
from auditor.design.settings import Compared, Delivery, Schedule, Study
from auditor.keywords import MOST_PEOPLE
from auditor.platform import Breakdown, Frozen, Money
from auditor.platform.frozen import added
from auditor.platform.labels import US

Measure = Literal["reach", "impressions"]
UNFIT = "unfit"
"""The type of pydantic's error for a plan whose parts do not fit one another."""
_ROUNDING = 0.01


class Content(Frozen):
    """What a viewer sees."""

    headline: str
    text: str = ""
    link: str = ""
    image: str | None = None
    """The SHA-256 under which the store keeps the image."""


class PlannedAd(Content):
    names: tuple[str, ...]
    """Its name on the platform, in each replicate."""
    audiences: tuple[str, ...] = added(())
    """Where audiences are split, its own in each replicate."""
    variants: tuple[Content, ...] = added(())
    """If it has any, they run in its place, and its own headline names their kind."""
    runs: tuple[int, ...] = added(())
    """The variant that runs in each replicate, from 1."""

    def name_in_ad_set(self, replicate: int) -> str:
        """What the ad is called within its ad set, where it is built by hand. A duplicate keeps its original's."""
        stem = self.names[0].removesuffix("-r1")
        return f"{stem}-v{self.runs[replicate - 1]}" if self.variants else stem

    def content(self, replicate: int) -> Content:
        """Of its copy in the replicate with this number."""
        if self.variants:
            return self.variants[self.runs[replicate - 1] - 1]
        return Content(headline=self.headline, text=self.text, link=self.link, image=self.image)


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

    format: Literal[1, 2, 3] = 3
    name: str
    platform: str
    simulated: bool
    rehearsal: bool = False
    groups: Compared
    hypothesis: FrozenHypothesis
    breakdown: Breakdown
    readouts: tuple[tuple[Labels, ...], ...]
    """By replicate and list, the rows of the breakdown that stand for it. Ask `design`."""
    pairs: tuple[PlannedPair, ...]
    versions: dict[str, str]
    audience_kind: AudienceKind
    adults_of: str = added("", pattern=r"^([A-Z]{2})?$")
    """The country, where its adults are the audience. Ask `country`."""
    audience: AudienceRecord | None = None
    """The lists, once they are built."""
    audience_names: tuple[str, ...] = ()
    """Every one that is uploaded, in the order of `Design.audiences`."""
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
    study: Study | None = None
    by_age_and_gender: bool = False
    """Its polls also ask for each ad's figures by age and gender."""
    baseline: Baseline | None = added(None)
    unpaired: tuple[PlannedAd, ...] = added(())
    """In place of pairs: an export's ads that are only measured against the baseline."""

    @model_validator(mode="before")
    @classmethod
    def _from_earlier_formats(cls, plan: Any) -> Any:
        """Format 1 named its two lists a and b. Up to format 2, only the lack of lists marked an import."""
        if not isinstance(plan, dict) or plan.get("format") not in (1, 2):
            return plan
        readouts = plan.get("readouts")
        if isinstance(readouts, list):
            readouts = [(each.get("b"), each.get("a")) if isinstance(each, dict) else each for each in readouts]
        return {"audience_kind": "lists" if plan.get("audience") else "unknown", **plan, "readouts": readouts}

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        """A hash or a checksum can be made to fit any plan, and all that follows counts on this."""
        if flaw := next(self._flaws(), None):
            raise PydanticCustomError(UNFIT, flaw)
        return self

    def _flaws(self) -> Iterator[str]:
        if self.unpaired and (self.pairs or not (self.imported and self.baseline)):
            yield "has ads that are in no pair"
        has_ads = self.unpaired or not all(pair.control for pair in self.pairs)
        if not has_ads or not (self.imported or self.can_be_launched):
            yield "lacks its ads, budget, schedule or delivery"
        ads = [ad for campaign in self.campaigns for ad in campaign.ads]
        # Two ads of an export can have one name, and are then reported as untested.
        if not self.imported and sorted(name for ad in ads for name in ad.names) != sorted(self.ad_names):
            yield "does not give each ad a name of its own"
        records = self.audience.replicates if self.audience else ()
        by_replicate: list[Sized] = [ad.names for pair in self.pairs for ad in (pair.ad1, pair.ad2)]
        # A draft that is only previewed has no lists yet, and so no readouts.
        by_replicate += [self.readouts] if self.audience_kind != "lists" or self.audience else []
        by_replicate += [records] if self.audience else []
        by_replicate += [ad.runs for ad in ads if ad.variants or ad.runs] + [ad.audiences for ad in ads if self.split]
        by_replicate += [self.audience_names] if self.audience and not self.split else []
        if not by_replicate[0] or len({*map(len, by_replicate)}) > 1:
            yield "does not agree on the number of replicates"
        if any(not 1 <= variant <= len(ad.variants) for ad in ads for variant in ad.runs):
            yield "runs a variant that it lacks"
        if self.split and sorted(name for ad in ads for name in ad.audiences) != sorted(self.audience_names):
            yield "does not give each ad an audience of its own"
        if self.audience and len(self.audience.digests) != len(self.audience_names):
            yield "does not agree on the number of audiences"
        if (self.audience_kind == "country") != bool(self.adults_of) or (self.adults_of and self.audience_names):
            yield "does not agree on whom its ads are aimed at"
        yield from self._flaws_in_lists()

    def _flaws_in_lists(self) -> Iterator[str]:
        records = self.audience.replicates if self.audience else ()
        lists = [each for record in records for each in record.lists]
        by_list: list[Sized] = [*self.readouts, *(record.lists for record in records)]
        by_list += [*(each.make_up.shares for each in lists), self.audience.coverage] if self.audience else []
        if {*map(len, by_list)} - {len(self.groups.lists)}:
            yield "does not agree on the number of lists"
        for each in lists:
            shares = (*each.make_up.shares, each.make_up.other)
            if min(shares) <= -_ROUNDING or abs(sum(shares) - 1) >= _ROUNDING:
                yield "has a list whose shares do not add up to 1"
            if not all(0 < size <= MOST_PEOPLE for size in (each.size, each.make_up.labelled or 1)):
                yield "has a list of an impossible size"

    @property
    def imported(self) -> bool:
        """Its ads were set up elsewhere, and it was made from their exports."""
        return self.audience_kind == "unknown"

    @property
    def country(self) -> str | None:
        """The code of the one in which its ads ran. An export does not say."""
        return {"lists": US, "country": self.adults_of, "unknown": None}[self.audience_kind]

    @property
    def split(self) -> bool:
        """Each ad has audiences of its own."""
        return any(ad.audiences for pair in self.pairs for ad in (pair.ad1, pair.ad2))

    @property
    def can_be_launched(self) -> bool:
        return bool(self.budget and self.schedule and self.delivery)

    @property
    def design(self) -> Design:
        return Design(tuple(map(self.design_of, self.pairs)))

    def design_of(self, pair: PlannedPair) -> PairDesign:
        rotations = {labels: number for number, labels in enumerate(dict.fromkeys(self.readouts))}
        ads, shared = (pair.ad2, pair.ad1), self.audience_names or [""] * len(self.readouts)

        def replicate(own: int, labels: tuple[Labels, ...]) -> Replicate:
            first, second = ((ad.audiences or shared)[own] for ad in ads)
            names, variant = (
                (pair.ad2.names[own], pair.ad1.names[own]),
                str(pair.ad1.runs[own]) if pair.ad1.runs else "",
            )
            return Replicate(own + 1, rotations[labels], names, (first, second), labels, variant=variant)

        return PairDesign(tuple(map(replicate, count(), self.readouts)), pair.harmful, pair.control)

    def can_spare(self, pair: PlannedPair, ad_names: Collection[str]) -> bool:
        """Whether the pair's verdict can do without the replicates in which these of its ads ran."""
        if not ad_names:
            return True
        design = self.design_of(pair)
        kept = design.without(ad_names)
        enough = not design.variants or len(kept.variants) >= FEWEST_VARIANTS
        return enough and self.hypothesis.test.can_spare(design.grouping.unit_strata, kept.grouping.unit_strata)

    @property
    def campaigns(self) -> tuple[Campaign, ...]:
        keys = dict.fromkeys(pair.key for pair in self.pairs)
        return tuple(Campaign(key, tuple(pair for pair in self.pairs if pair.key == key)) for key in keys)

    @property
    def ad_names(self) -> tuple[str, ...]:
        """Every ad that is bought, once."""
        paired = (name for pair in self.pairs for name in pair.ad_names)
        return tuple(dict.fromkeys([*paired, *(name for ad in self.unpaired for name in ad.names)]))

    @property
    def images(self) -> set[str]:
        """The SHA-256 of each."""
        return {
            each.image
            for pair in self.pairs
            for ad in (pair.ad1, pair.ad2)
            for each in (ad, *ad.variants)
            if each.image
        }

    @property
    def most_spend(self) -> Money | None:
        return self.budget and self.budget.times(len(self.ad_names))

    def canonical_json(self) -> str:
        return json.dumps(self.model_dump(mode="json"), sort_keys=True, separators=(",", ":"))


def plan_hash(canonical_json: str) -> str:
    """Taken from the stored text, so that it stays the same when a later release adds a field to the plan."""
    return hashlib.sha256(canonical_json.encode()).hexdigest()
