"""identity.json: what is needed to find an audit's objects on its platform when audit.db is lost or out of date."""

import os
from typing import Literal

from pydantic import AwareDatetime, ConfigDict, ValidationError

from auditor.design.images import image_digest
from auditor.design.plan import Campaign, Plan, plan_hash
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.files.disk import read_up_to, written_whole
from auditor.folder import AuditFolder
from auditor.platform import Frozen
from auditor.store.database import Store
from auditor.store.history import Event, History

_LARGEST = 1_000_000_000
_REBUILT = "audit.db was lost and has been rebuilt from the frozen plan, so the polls before that are missing."


class Identity(Frozen):
    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    format: Literal[1] = 1
    frozen_at: AwareDatetime
    switched_on: tuple[str, ...] = ()
    """The campaigns that may have spent."""
    plan: str
    """The text that was hashed. It holds every name that the audit has on its platform."""
    images: tuple[bytes, ...]

    @property
    def history(self) -> History:
        """The audit as it was when its plan was frozen."""
        frozen = Event(at=self.frozen_at, kind="frozen", detail=plan_hash(self.plan))
        return History(Plan.model_validate_json(self.plan), frozen.detail, (), (frozen,))

    @property
    def images_by_digest(self) -> dict[str, bytes]:
        return {image_digest(content): content for content in self.images}


def read_identity(folder: AuditFolder) -> Identity | None:
    """None if there is none that can be used. An audit then goes by audit.db, or asks."""
    try:
        identity = Identity.model_validate_json(read_up_to(folder.identity, _LARGEST, fix="") or b"")
        Plan.model_validate_json(identity.plan)
    except (InputError, ValidationError):
        return None
    return identity


def keep_identity(folder: AuditFolder, store: Store) -> None:
    """Whichever of audit.db and identity.json lacks the frozen plan gets it from the other."""
    identity = read_identity(folder)
    if identity and not store.frozen:
        events = [*identity.history.events, Event(at=identity.frozen_at, kind="warned", detail=_REBUILT)]
        store.restore(plan_body=identity.plan, images=identity.images, events=events)
    elif identity and identity.plan != store.plan_body():
        raise InputError(
            "belongs to another launch than audit.db does.",
            fix="`auditor stop` pauses the ads of both. Then move one of the two files into a folder of its own.",
            file=folder.identity,
        )
    elif not identity and store.frozen:
        history = store.history()
        if history.plan.platform != MANUAL and not history.last("replayed", "torn-down"):
            identity = Identity(
                frozen_at=history.events[0].at,
                switched_on=tuple(campaign.key for campaign in history.plan.campaigns if history.window(campaign)),
                plan=store.plan_body(),
                images=tuple(store.images().values()),
            )
            _write(folder, identity)


def note_switching_on(folder: AuditFolder, campaign: Campaign) -> None:
    identity = read_identity(folder)
    if identity and campaign.key not in identity.switched_on:
        _write(folder, identity.model_copy(update={"switched_on": (*identity.switched_on, campaign.key)}))


def _write(folder: AuditFolder, identity: Identity) -> None:
    with written_whole(folder.identity) as partial, partial.open("wb") as file:
        file.write(identity.model_dump_json().encode())
        file.flush()
        os.fsync(file.fileno())
