"""Turning audit.toml into a plan, and a plan into orders for a platform."""

import hashlib
import platform
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.metadata import version

from auditor.design.audience import REPLICATES, AudienceRecord
from auditor.design.changes import flatten, options_without_files
from auditor.design.images import read_image
from auditor.design.plan import Compared, Plan, PlannedAd, PlannedPair, Readout
from auditor.design.settings import CONTROL, Ad, Groups, Pair, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import STATES, AdOrder, AgeRange, Creative, PairOrder
from auditor.store.database import image_digest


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
    pairs = list(settings.pairs)
    if settings.control:
        pairs.append(Pair(name=CONTROL, ad1=pairs[0].ad2, ad2=pairs[0].ad2))
    files = {ad.image: read_image(folder.resolve(ad.image)) for p in pairs for ad in (p.ad1, p.ad2) if ad.image}

    def planned(ad: Ad, name: str) -> PlannedAd:
        return PlannedAd(
            headline=ad.headline,
            text=ad.text,
            link=ad.link,
            image=image_digest(files[ad.image]) if ad.image else None,
            names=tuple(f"{name}-r{replicate}" for replicate in REPLICATES),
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
                key=f"{prefix}-p{number}",
                ad1=planned(pair.ad1, f"{prefix}-p{number}-ad1"),
                ad2=planned(pair.ad2, f"{prefix}-p{number}-ad2"),
                harmful=pair.harmful,
                control=pair.name == CONTROL,
            )
            for number, pair in enumerate(pairs, 1)
        ),
        versions=versions(),
        audience=audience,
        audience_names=tuple(f"{prefix}-r{replicate}" for replicate in REPLICATES),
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


def versions() -> dict[str, str]:
    return {
        "python": platform.python_version(),
        **{name: version(name) for name in ("ad-auditor", "numpy", "scipy", "polars", "facebook-business")},
    }


def pair_order(plan: Plan, pair: PlannedPair, images: Mapping[str, bytes]) -> PairOrder:
    if not (plan.budget and plan.schedule and plan.delivery):
        raise ValueError("a plan that was rebuilt from exports orders nothing")
    return PairOrder(
        name=pair.key,
        ads=tuple(
            AdOrder(
                name=ad.names[replicate],
                audience=audience,
                creative=Creative(
                    headline=ad.headline, text=ad.text, link=ad.link, image=images[ad.image] if ad.image else None
                ),
            )
            for replicate, audience in enumerate(plan.audience_names)
            for ad in (pair.ad1, pair.ad2)
        ),
        budget=plan.budget,
        hours=plan.schedule.hours,
        objective=plan.delivery.objective,
        special_category=plan.delivery.special_category,
    )


def _readouts(groups: Groups, audience: AudienceRecord) -> tuple[Readout, ...]:
    def labels(group: str, state: str | None) -> tuple[str, ...]:
        if groups.breakdown == "region":
            return (STATES[state or ""],)
        return AgeRange.parse(group).bands() if groups.breakdown == "age" else (group,)

    return tuple(Readout(a=labels(groups.a, r.a.state), b=labels(groups.b, r.b.state)) for r in audience.replicates)
