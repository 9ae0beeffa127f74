"""The plan of an audit that is run by hand: drafted with its checklist, and frozen by its first import."""

from dataclasses import dataclass

from auditor.design.draft import Draft, draft_plan, name_prefix
from auditor.design.load import load_settings
from auditor.design.plan import Plan
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.store.database import Store

_KEY = "checklist plan"


@dataclass(frozen=True)
class KeptPlan:
    plan: Plan
    body: str
    """The very text whose hash the checklist gave."""
    images: tuple[bytes, ...]


def keep_draft(folder: AuditFolder, store: Store) -> Plan:
    """The ads will be set up from this plan, so it is the one to freeze, whatever audit.toml says by then."""
    plan = _draft(folder, store).plan
    store.journal[_KEY] = plan.canonical_json()
    return plan


def checklist_plan(folder: AuditFolder, store: Store | None, *, required: bool) -> KeptPlan | None:
    """The plan of the folder's checklist, if it has one."""
    kept = store.journal.get(_KEY) if store else None
    if store and kept and (plan := Plan.model_validate_json(kept)).audience == store.audience():
        digests = {ad.image for pair in plan.pairs for ad in (pair.ad1, pair.ad2) if ad.image}
        images = _draft(folder, store).images if digests else {}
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
