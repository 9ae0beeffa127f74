"""Building an audit's audience and keeping its record."""

from dataclasses import dataclass
from typing import Any

from auditor.audience.build import BuiltAudience, build_audience, fingerprint
from auditor.campaign.kept_plan import held_to
from auditor.campaign.lock import driving
from auditor.campaign.preview import check_without_an_account
from auditor.design.audience import AudienceRecord
from auditor.design.load import load_settings
from auditor.design.settings import Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.store.database import Store


@dataclass(frozen=True)
class Adults:
    """All those of a country, for whom there is nothing to build."""

    country: str

    def to_json(self) -> dict[str, Any]:
        return {"country": self.country}


def prepare_audience(folder: AuditFolder, *, progress: Progress = SILENT) -> BuiltAudience | Adults:
    settings = load_settings(folder.settings)
    with driving(folder) as store:
        if not store.frozen:
            check_without_an_account(folder, settings)
            held_to(folder, settings, store)
            if settings.audience_kind == "country":
                return Adults(settings.audience.country)
        built = rebuild_audience(folder, settings, store, progress)
        held_to(folder, settings, store, built.record)
        return built


def rebuild_audience(folder: AuditFolder, settings: Settings, store: Store, progress: Progress) -> BuiltAudience:
    if store.frozen:
        raise InputError(
            "this audit's plan is frozen, and its audience with it.",
            fix="For another audience, copy audit.toml into a new folder.",
            file=folder.path.absolute(),
        )
    built = build_audience(settings, folder, progress=progress)
    store.set_audience(built.record)
    return built


def current_audience(folder: AuditFolder, settings: Settings, store: Store) -> AudienceRecord | None:
    """The stored audience, unless the settings have changed since it was built or its lists are gone."""
    record = store.audience()
    return record if record and record.fingerprint == fingerprint(settings) and folder.lists.is_dir() else None


def required_audience(folder: AuditFolder, settings: Settings, store: Store) -> AudienceRecord | None:
    """Its record, which only lists have."""
    if (record := current_audience(folder, settings, store)) or settings.audience_kind == "country":
        return record
    raise InputError(
        "there are no lists for these settings yet.", fix="Build them with `auditor audience`.", file=folder.settings
    )
