"""An audit that is run by hand in Ads Manager: its checklist.txt, and the plan that its first import freezes."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from auditor.audience.lists import recorded_lists
from auditor.campaign.kept_plan import KeptPlan, held_to, keep, read_kept
from auditor.campaign.lock import driving
from auditor.design.audience import AudienceRecord
from auditor.design.draft import draft_plan, name_prefix, prefix_by_hand, who_pays
from auditor.design.load import load_settings
from auditor.design.plan import Plan
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder
from auditor.platform.countries import EU, country_name
from auditor.store.database import Store

CHECKLIST = "checklist.txt"
_FIRST_AD, _VARIANT, _AUDIENCE, _REPLICATE, _AD_SET = 12, 3, 3, 3, 1
"""Minutes to build an ad, to change a copy of it into a variant, to upload and choose an audience, to duplicate a
replicate, and to check an ad set. They were never timed."""


def write_checklist(folder: AuditFolder) -> Path:
    settings = load_settings(folder.settings)
    with driving(folder) as store:
        audience = store.audience() if settings.audience_kind == "lists" else None
        kept = held_to(folder, settings, store, audience) or _drafted(folder, settings, audience, store)
    plan = kept.plan
    if plan.simulated:
        raise InputError(
            "this audit was frozen as a simulation, so it has no checklist for real ads.",
            fix=f'Set platform = "{MANUAL}" and rehearsal = false, and run `auditor freeze` again.',
            file=folder.settings,
        )
    images = {
        planned.names: [each.image for each in ad.versions]
        for own, pair in zip(plan.pairs, settings.all_pairs, strict=True)
        for planned, ad in ((own.ad1, pair.ad1), (own.ad2, settings.ad2_of(pair)))
    }
    lists = recorded_lists(folder, plan.audience) if plan.audience else {}
    templates = Environment(
        loader=PackageLoader("auditor.campaign", "."), undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    text = templates.get_template(f"{CHECKLIST}.jinja").render(
        plan=plan,
        hash=kept.hash,
        lists=[path.relative_to(folder.path).as_posix() for path in lists],
        images=images,
        country=country_name(plan.country or "").removeprefix("the "),
        who_pays=who_pays(MANUAL, plan.options) if plan.country in EU else None,
        minutes=_minutes(plan),
    )
    path = folder.path / CHECKLIST
    with written_whole(path) as partial:
        partial.write_text(text.rstrip() + "\n", encoding="utf-8")
    return path


def _minutes(plan: Plan) -> int:
    ads = [ad for campaign in plan.campaigns for ad in campaign.ads]
    changed = sum(variant > 1 for ad in ads for variant in ad.runs)
    copying = _AUDIENCE * len(plan.audience_names) + _REPLICATE * plan.design.replicates + _VARIANT * changed
    return _FIRST_AD * len(ads) + copying + _AD_SET * len(plan.ad_names)


def _drafted(folder: AuditFolder, settings: Settings, audience: AudienceRecord | None, store: Store) -> KeptPlan:
    """The ads will be set up from this plan, so it is kept for the first import."""
    if settings.audience_kind == "country":
        earlier = read_kept(store)
        same = earlier and not earlier.plan.simulated and earlier.plan.adults_of == settings.audience.country
        prefix = (earlier.prefix if earlier and same else None) or name_prefix()
    elif audience:
        prefix = prefix_by_hand(settings, audience)
    else:
        raise InputError("there are no lists yet.", fix="Build them with `auditor audience`.", file=folder.settings)
    draft = draft_plan(folder, settings, audience, prefix=prefix, simulated=False)
    kept = KeptPlan(body=draft.plan.canonical_json())
    keep(store, kept)
    return kept
