"""A plan whose hash was given out before any launch, by `auditor freeze` or by a checklist."""

import re
from collections.abc import Iterator
from datetime import datetime
from functools import cached_property

from pydantic import ValidationError

from auditor.design.audience import AudienceRecord
from auditor.design.changes import changes_between, flatten
from auditor.design.draft import read_images
from auditor.design.images import image_digest, read_image
from auditor.design.load import load_settings
from auditor.design.plan import Plan, plan_hash
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.files.disk import read_up_to
from auditor.folder import AuditFolder
from auditor.platform import Frozen, audit_prefix
from auditor.store.database import CHECKLIST_PLAN, KEPT_PLAN, Store, open_copy

FREEZE_AGAIN = "run `auditor freeze` again, and publish the new hash"
_LARGEST_PROTOCOL = 500_000_000
_HASH_IN_PROTOCOL = re.compile(rb'<meta name="plan-hash" content="([0-9a-f]{64})">')
_MOST_CHANGES = 20


class KeptPlan(Frozen):
    body: str
    """The very text that was hashed. A draft made later could differ, if only in the libraries' versions."""
    frozen_at: datetime | None = None
    """None if only a checklist gave it out. The next checklist then replaces it, and a launch is not held to it."""
    home: int | None = None
    """The file system's number for the audit.db in which it was frozen. A copy of that file has another."""
    replaces: tuple[str, ...] = ()
    """The hashes that were frozen in this folder before it."""

    @cached_property
    def plan(self) -> Plan:
        return Plan.model_validate_json(self.body)

    @property
    def hash(self) -> str:
        return plan_hash(self.body)

    @property
    def prefix(self) -> str | None:
        """Of every name that it has on the platform."""
        return audit_prefix(self.plan.pairs[0].key)

    def changes(self, folder: AuditFolder, settings: Settings, audience: AudienceRecord | None) -> list[str]:
        """How the audit differs from it now. The lists are compared only if `audience` is given."""
        changes = changes_between(self.plan.settings, flatten(settings)) or list(self._other_images(folder, settings))
        if audience and not changes and not self.has_lists(audience):
            return ["the lists: the people files now give other people"]
        return changes

    def has_lists(self, audience: AudienceRecord | None) -> bool:
        own, other = (each and [r.digest for r in each.replicates] for each in (self.plan.audience, audience))
        return own == other

    def elsewhere(self, folder: AuditFolder) -> bool:
        """Whether another folder may hold the same names. A simulated platform is each folder's own."""
        return not self.plan.simulated and self.home not in (None, home_of(folder))

    def _other_images(self, folder: AuditFolder, settings: Settings) -> Iterator[str]:
        frozen = {
            own.image: content.image
            for planned, pair in zip(self.plan.pairs, settings.all_pairs, strict=True)
            for was, ad in ((planned.ad1, pair.ad1), (planned.ad2, settings.ad2_of(pair)))
            for content, own in zip(was.variants or (was,), ad.versions, strict=True)
        }
        for name, digest in frozen.items():
            if name and image_digest(read_image(folder.resolve(name))) != digest:
                yield f"{name}: this is another picture now"


def home_of(folder: AuditFolder) -> int:
    return folder.database.stat().st_ino


def read_kept(store: Store) -> KeptPlan | None:
    record, body = store.journal.get(KEPT_PLAN), store.journal.get(CHECKLIST_PLAN)
    try:
        kept = KeptPlan.model_validate_json(record) if record else KeptPlan(body=body) if body else None
        return kept if kept and kept.plan else None
    except ValidationError:
        raise InputError(
            "The plan that audit.db keeps for the launch is damaged, or comes from a later release.",
            fix=f"Upgrade ad-auditor or restore audit.db. Or, if no ad has run, remove audit.db, {FREEZE_AGAIN}.",
        ) from None


def fixed_plan(folder: AuditFolder) -> Plan | None:
    """The plan that a launch or `auditor freeze` fixed."""
    if not folder.database.is_file():
        return None
    with open_copy(folder.database) as store:
        if store.frozen:
            return store.history().plan
        kept = read_kept(store)
    return kept.plan if kept and kept.frozen_at else None


def keep(store: Store, kept: KeptPlan) -> None:
    store.journal[KEPT_PLAN] = kept.model_dump_json()


def held_to(
    folder: AuditFolder, settings: Settings, store: Store, audience: AudienceRecord | None = None
) -> KeptPlan | None:
    """The plan that `auditor freeze` fixed, if it was run. Raises unless the audit is still that one."""
    kept = read_kept(store)
    if kept is None or kept.frozen_at is None:
        _refuse_a_lost_plan(folder)
        return None
    if changes := kept.changes(folder, settings, audience):
        lines = "".join(f"\n  {change[:400]}" for change in changes[:_MOST_CHANGES])
        more = f"\n  and {len(changes) - _MOST_CHANGES:,} more" if changes[_MOST_CHANGES:] else ""
        undo = "Undo that" if kept.has_lists(audience) or not audience else "Put them back and run `auditor audience`"
        raise InputError(
            f"the audit has changed since it was frozen with the hash {kept.hash}:{lines}{more}",
            fix=f"{undo}, to keep the hash. Or {FREEZE_AGAIN}.",
            file=folder.path.absolute(),
        )
    if kept.elsewhere(folder):
        raise moved_or_copied(folder)
    return kept


def moved_or_copied(folder: AuditFolder) -> InputError:
    return InputError(
        "this folder was moved or copied since it was frozen. Two launches of one plan would have the same names on "
        "the platform, and each could take the other's ads for its own.",
        fix="If no other copy will be launched, `auditor freeze --moved` keeps the hash. For another audit, "
        "`auditor freeze --copied` gives this one names and a hash of its own.",
        file=folder.path.absolute(),
    )


def _refuse_a_lost_plan(folder: AuditFolder) -> None:
    page = read_up_to(folder.protocol, _LARGEST_PROTOCOL, fix="Move it away.") if folder.protocol.is_file() else None
    if page and (found := _HASH_IN_PROTOCOL.search(page)):
        raise InputError(
            f"gives the plan hash {found[1].decode()}, but audit.db does not hold that plan.",
            fix=f"Restore audit.db to keep the hash, or {FREEZE_AGAIN}. If it is another audit's, remove it.",
            file=folder.protocol,
        )


def plan_run_by_hand(folder: AuditFolder, store: Store | None, *, required: bool) -> KeptPlan | None:
    """The plan from which the ads were set up, whatever audit.toml says by now."""
    kept = read_kept(store) if store else None
    if store and kept and not kept.plan.simulated:
        other_lists = kept.plan.audience_kind == "lists" and kept.plan.audience != store.audience()
        if kept.frozen_at or not other_lists:
            return kept
    if required and folder.settings.is_file():
        raise InputError(
            "this audit has no checklist, so the names of its ads are not known.",
            fix=f'Set platform = "{MANUAL}" and run `auditor audience`. For ads that you set up without it, '
            "give --ad1, --ad2, --group-a and --group-b.",
            file=folder.path.absolute(),
        )
    return None


def frozen_images(folder: AuditFolder, plan: Plan) -> tuple[bytes, ...]:
    digests = plan.images
    if not digests:
        return ()
    images = {image_digest(each): each for each in read_images(folder, load_settings(folder.settings)).values()}
    if not digests <= images.keys():
        raise InputError(
            "an ad's image has changed since the checklist was written.",
            fix="Put back the image that ran. If no ad has run, `auditor freeze` makes a new plan and checklist.",
            file=folder.settings,
        )
    return tuple(images[digest] for digest in digests)
