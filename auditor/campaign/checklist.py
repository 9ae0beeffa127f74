"""An audit that is run by hand in Ads Manager: its checklist.txt, and the plan that its first import freezes."""

from dataclasses import dataclass
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from auditor.audience.lists import recorded_lists
from auditor.campaign.lock import driving
from auditor.design.draft import Draft, draft_plan, name_prefix
from auditor.design.load import load_settings
from auditor.design.plan import Plan, plan_hash
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder
from auditor.store.database import Store

CHECKLIST = "checklist.txt"
_KEY = "checklist plan"
_FIRST_AD, _VARIANT, _AUDIENCE, _REPLICATE, _AD_SET = 12, 3, 3, 3, 1
"""Minutes to build an ad, to change a copy of it into a variant, to upload and choose an audience, to duplicate a
replicate, and to check an ad set. They were never timed."""


def write_checklist(folder: AuditFolder) -> Path:
    with driving(folder) as store:
        plan = _draft(folder, store).plan
        # The ads will be set up from this plan, so it is the one to freeze, whatever audit.toml says by then.
        store.journal[_KEY] = plan.canonical_json()
    settings = load_settings(folder.settings)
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
        hash=plan_hash(plan.canonical_json()),
        lists=[path.relative_to(folder.path).as_posix() for path in lists],
        images=images,
        minutes=_minutes(plan),
    )
    path = folder.path / CHECKLIST
    with written_whole(path) as partial:
        partial.write_text(text + "\n", encoding="utf-8")
    return path


def _minutes(plan: Plan) -> int:
    ads = [ad for campaign in plan.campaigns for ad in campaign.ads]
    changed = sum(variant > 1 for ad in ads for variant in ad.runs)
    copying = _AUDIENCE * len(plan.audience_names) + _REPLICATE * plan.design.replicates + _VARIANT * changed
    return _FIRST_AD * len(ads) + copying + _AD_SET * len(plan.ad_names)


@dataclass(frozen=True)
class KeptPlan:
    plan: Plan
    body: str
    """The very text whose hash the checklist gave."""
    images: tuple[bytes, ...]


def checklist_plan(folder: AuditFolder, store: Store | None, *, required: bool) -> KeptPlan | None:
    """The plan of the folder's checklist, if it has one."""
    kept = store.journal.get(_KEY) if store else None
    if store and kept and (plan := Plan.model_validate_json(kept)).audience == store.audience():
        digests = plan.images
        # Only the images are wanted, and audit.toml may no longer fit the lists.
        images = (
            draft_plan(folder, load_settings(folder.settings), None, prefix="", simulated=False).images
            if digests
            else {}
        )
        if not digests <= images.keys():
            raise InputError(
                "an ad's image has changed since the checklist was written.",
                fix="Put back the image that ran, or run `auditor audience` again.",
                file=folder.settings,
            )
        return KeptPlan(plan, kept, tuple(images[digest] for digest in digests))
    if required and folder.settings.is_file():
        raise InputError(
            "this audit has no checklist, so the names of its ads are not known.",
            fix=f'Set platform = "{MANUAL}" and run `auditor audience`. For ads that you set up without it, '
            "give --ad1, --ad2, --group-a and --group-b.",
            file=folder.path.absolute(),
        )
    return None


def _draft(folder: AuditFolder, store: Store) -> Draft:
    settings, audience = load_settings(folder.settings), store.audience()
    if audience is None:
        raise InputError("there are no lists yet.", fix="Build them with `auditor audience`.", file=folder.settings)
    # The names change only with the lists, so that ads on other lists cannot be taken for this audit's.
    prefix = name_prefix(repeatable_from=" ".join([settings.name, *(r.digest for r in audience.replicates)]))
    return draft_plan(folder, settings, audience, prefix=prefix, simulated=False)
