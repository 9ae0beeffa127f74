"""Turning audit.toml into a plan, and a plan into orders for a platform."""

import hashlib
import platform
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from typing import Any

from auditor.design.audience import AudienceRecord
from auditor.design.changes import flatten, options_without_files
from auditor.design.images import image_digest, read_image
from auditor.design.layout import NEUTRAL, TESTED, Labels, PairDesign
from auditor.design.plan import Campaign, Content, Plan, PlannedAd, PlannedPair
from auditor.design.settings import MANUAL, Ad, Compared, Settings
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
    files = read_images(folder, settings)
    digests: dict[str | None, str] = {name: image_digest(picture) for name, picture in files.items()}

    def content(ad: Ad) -> Content:
        return Content(headline=ad.headline, text=ad.text, link=ad.link, image=digests.get(ad.image))

    def planned(ad: Ad, pair: PairDesign, role: int) -> PlannedAd:
        variants = tuple(map(content, ad.versions)) if ad.variants else ()
        if len(set(variants)) < len(variants):
            cause = f'two variants of "{ad.headline}" are the same ad, so they cannot show how ads of its kind differ.'
            raise InputError(cause, fix="Give each variant a picture or words of its own.", file=folder.settings)
        return PlannedAd(
            **dict(content(ad)),
            names=tuple(replicate.ads[role] for replicate in pair.replicates),
            audiences=tuple(each.audiences[role] for each in pair.replicates) if settings.audience.split else (),
            variants=variants,
            runs=tuple(int(replicate.variant) for replicate in pair.replicates) if variants else (),
        )

    plan = Plan(
        name=settings.name,
        platform=settings.platform,
        simulated=simulated,
        rehearsal=settings.rehearsal,
        groups=Compared(**settings.groups.model_dump()),
        hypothesis=settings.hypothesis,
        breakdown=settings.groups.breakdown,
        readouts=_readouts(settings, audience),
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
        audience_kind=settings.audience_kind,
        adults_of=settings.audience.country,
        audience=audience,
        audience_names=design.audiences,
        budget=settings.budget.each,
        schedule=settings.schedule,
        delivery=settings.delivery,
        seed=settings.seed,
        options=options_without_files(settings),
        settings=flatten(settings),
        study=settings.study,
        baseline=settings.baseline,
        by_age_and_gender=True,
    )
    return Draft(plan, {digests[name]: picture for name, picture in files.items()})


def read_images(folder: AuditFolder, settings: Settings) -> dict[str, bytes]:
    """By the names that audit.toml gives them."""
    ads = [ad for pair in settings.all_pairs for ad in (pair.ad1, settings.ad2_of(pair))]
    names = dict.fromkeys(each.image for ad in ads for each in ad.versions)
    return {name: read_image(folder.resolve(name)) for name in names if name}


def prefix_by_hand(settings: Settings, audience: AudienceRecord) -> str:
    """It changes only with the lists, so that ads on other lists cannot be taken for this audit's."""
    return name_prefix(repeatable_from=" ".join([settings.name, *(each.digest for each in audience.replicates)]))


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
    if plan.audience_kind == "unknown" or not (plan.country and plan.budget and plan.schedule and plan.delivery):
        raise ValueError("a plan that was rebuilt from exports orders nothing")

    def creative(content: Content) -> Creative:
        image = images[content.image] if content.image else None
        return Creative(headline=content.headline, text=content.text, link=content.link, image=image)

    payer, beneficiary = who_pays(plan.platform, plan.options)
    return PairOrder(
        name=campaign.key,
        ads=tuple(
            AdOrder(
                name=ad.names[own],
                audience=(ad.audiences or plan.audience_names)[own] if plan.audience_kind == "lists" else "",
                creative=creative(ad.content(own + 1)),
            )
            for own in range(len(campaign.ads[0].names))
            for ad in campaign.ads
        ),
        budget=plan.budget,
        hours=plan.schedule.hours,
        objective=plan.delivery.objective,
        special_category=plan.delivery.special_category,
        audience_kind=plan.audience_kind,
        country=plan.country,
        payer=payer,
        beneficiary=beneficiary,
    )


def who_pays(platform: str, options: Mapping[str, Mapping[str, Any]]) -> tuple[str, str]:
    """The payer and the beneficiary, from the platform's table. An audit that is run by hand is on Meta."""
    table = options.get("meta" if platform == MANUAL else platform, {})
    return str(table.get("payer", "")).strip(), str(table.get("beneficiary", "")).strip()


def _readouts(settings: Settings, audience: AudienceRecord | None) -> tuple[tuple[Labels, ...], ...]:
    """Empty for lists that are not built yet."""
    groups = settings.groups

    def labels(group: str, state: str | None) -> Labels:
        if groups.breakdown == "region":
            return (STATES[state or ""],)
        return AgeRange.parse(group).bands() if groups.breakdown == "age" else (group,)

    if settings.audience_kind == "country":
        return (tuple(labels(group, None) for group in groups.lists),) * settings.replicates
    return tuple(
        tuple(labels(group, each.state) for group, each in zip(groups.lists, replicate.lists, strict=True))
        for replicate in (audience.replicates if audience else ())
    )
