"""Turning audit.toml into a plan, and a plan into orders for a platform."""

import hashlib
import platform
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version

from auditor.design.audience import AudienceRecord
from auditor.design.changes import flatten, options_without_files
from auditor.design.images import image_digest, read_image
from auditor.design.layout import NEUTRAL, TESTED, Labels, PairDesign
from auditor.design.plan import Campaign, Plan, PlannedAd, PlannedPair
from auditor.design.settings import Ad, Compared, Groups, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import STATES, AdOrder, AgeRange, Creative, PairOrder


@dataclass(frozen=True)
class Draft:
    plan: Plan
    images: Mapping[str, bytes]


def draft_plan(
    folder: AuditFolder, settings: Settings, audience: AudienceRecord | None, *, prefix: str, simulated: bool
) -> Draft:
    """The plan that a launch would freeze. `prefix` starts every name on the platform."""
    if settings.most_spend.amount > settings.budget.ceiling:
        raise InputError(
            f"{settings.ad_count} ads at {settings.budget.each} could spend {settings.most_spend}, "
            f"which is over the ceiling of {settings.budget.ceiling:,.2f}.",
            fix="Lower budget.per_ad, or raise budget.ceiling.",
            file=folder.settings,
        )
    pairs, design = settings.all_pairs, settings.design(prefix)
    ads = [ad for pair in pairs for ad in (pair.ad1, settings.ad2_of(pair))]
    files = {ad.image: read_image(folder.resolve(ad.image)) for ad in ads if ad.image}

    def planned(ad: Ad, pair: PairDesign, role: int) -> PlannedAd:
        return PlannedAd(
            headline=ad.headline,
            text=ad.text,
            link=ad.link,
            image=image_digest(files[ad.image]) if ad.image else None,
            names=tuple(replicate.ads[role] for replicate in pair.replicates),
        )

    plan = Plan(
        name=settings.name,
        platform=settings.platform,
        simulated=simulated,
        rehearsal=settings.rehearsal,
        groups=Compared(**settings.groups.model_dump()),
        hypothesis=settings.hypothesis,
        breakdown=settings.groups.breakdown,
        readouts=_readouts(settings.groups, audience) if audience else (),
        pairs=tuple(
            PlannedPair(
                name=pair.name,
                # The campaign is named after its neutral ad.
                key=own.replicates[0].ads[NEUTRAL].rpartition("-ad2")[0],
                ad1=planned(pair.ad1, own, TESTED),
                ad2=planned(settings.ad2_of(pair), own, NEUTRAL),
                harmful=own.harmful,
                control=own.control,
            )
            for pair, own in zip(pairs, design.pairs, strict=True)
        ),
        versions=versions(),
        audience_kind="lists",
        audience=audience,
        audience_names=tuple(replicate.audience for replicate in design.pairs[0].replicates),
        budget=settings.budget.each,
        schedule=settings.schedule,
        delivery=settings.delivery,
        seed=settings.seed,
        options=options_without_files(settings),
        settings=flatten(settings),
    )
    return Draft(plan, {image_digest(content): content for content in files.values()})


def name_prefix(*, repeatable_from: str | None = None) -> str:
    """Opaque, because platforms flag names that hint at a trait. Random, unless it must come out the same again."""
    if repeatable_from is None:
        return f"a{secrets.token_hex(5)}"
    return f"a{hashlib.sha256(repeatable_from.encode()).hexdigest()[:10]}"


@cache
def versions() -> dict[str, str]:
    return {
        "python": platform.python_version(),
        **{name: version(name) for name in ("ad-auditor", "numpy", "scipy", "polars", "facebook-business")},
    }


def campaign_order(plan: Plan, campaign: Campaign, images: Mapping[str, bytes]) -> PairOrder:
    if not (plan.budget and plan.schedule and plan.delivery):
        raise ValueError("a plan that was rebuilt from exports orders nothing")
    return PairOrder(
        name=campaign.key,
        ads=tuple(
            AdOrder(
                name=ad.names[replicate],
                audience=audience,
                creative=Creative(
                    headline=ad.headline, text=ad.text, link=ad.link, image=images[ad.image] if ad.image else None
                ),
            )
            for replicate, audience in enumerate(plan.audience_names)
            for ad in campaign.ads
        ),
        budget=plan.budget,
        hours=plan.schedule.hours,
        objective=plan.delivery.objective,
        special_category=plan.delivery.special_category,
    )


def _readouts(groups: Groups, audience: AudienceRecord) -> tuple[tuple[Labels, ...], ...]:
    def labels(group: str, state: str | None) -> Labels:
        if groups.breakdown == "region":
            return (STATES[state or ""],)
        return AgeRange.parse(group).bands() if groups.breakdown == "age" else (group,)

    return tuple(
        tuple(labels(group, each.state) for group, each in zip(groups.lists, replicate.lists, strict=True))
        for replicate in audience.replicates
    )
