"""Storing exports as an audit's polls: all of them or none."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from auditor.campaign.kept_plan import frozen_images, plan_run_by_hand
from auditor.campaign.lock import driving
from auditor.design.plan import plan_hash
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.exports.export_time import ExportTime
from auditor.exports.gathering import ExportFile, gather
from auditor.exports.question import Question, words_of
from auditor.exports.reader import Reading
from auditor.folder import AuditFolder
from auditor.importing.further import addition_of
from auditor.importing.past_ads import fetch_ads
from auditor.importing.series import ImportedFile
from auditor.progress import SILENT, Progress
from auditor.store.database import Store
from auditor.store.history import Event, History


@dataclass(frozen=True)
class Imported:
    entries: tuple[ImportedFile, ...]
    history: History

    @property
    def final(self) -> bool:
        return not self.history.interim

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those that every result of the audit will carry."""
        chosen = (warning for pair in self.history.plan.pairs for warning in pair.warnings)
        return tuple(dict.fromkeys((*chosen, *(caveat.text for caveat in self.history.polls[-1].caveats))))

    def to_json(self) -> dict[str, Any]:
        return {
            "exports": [vars(entry) | {"taken_at": entry.taken_at.isoformat()} for entry in self.entries],
            "polls": len(self.history.polls),
            "final": self.final,
            "plan_hash": self.history.plan_hash,
            "covers": (days := self.history.polls[-1].covers) and [day.isoformat() for day in days],
            "warnings": self.warnings,
        }


def import_exports(
    folder: AuditFolder,
    paths: Sequence[Path],
    *,
    question: Question,
    reading: Reading,
    ad_ids: Sequence[str] = (),
    final: bool = False,
    progress: Progress = SILENT,
) -> Imported:
    """Without a plan in the folder, `comparison` makes one. Nothing is created until every export has been read."""
    if not (paths or ad_ids):
        raise InputError("There is nothing to import.", fix="Name the exported files, or ads with --ad-id.")
    with ExitStack() as stack:
        store = stack.enter_context(driving(folder)) if folder.database.is_file() else None
        history = _open_history(store, final=final)
        kept = None if history else plan_run_by_hand(folder, store, required=not (question.asked or ad_ids))
        fixed = history.plan if history else kept.plan if kept else None
        images = frozen_images(folder, kept.plan) if kept else ()

        gathered = gather(paths, reading, question.words + (words_of(fixed) if fixed else []), progress)
        if ad_ids:
            question = question if fixed else _of_ids(question, ad_ids)
            fetched = fetch_ads(folder, ad_ids, fixed.breakdown if fixed else question.breakdown(), progress)
            gathered.sources.append(ExportFile(fetched, ExportTime(datetime.now(UTC), "fetched")))
        plan = gathered.plan(question, fixed)
        stored = history.polls if history else ()
        added = addition_of(gathered, plan, stored, final=final)

        store = store or stack.enter_context(driving(_created(folder)))
        if history is None:
            body = kept.body if kept else plan.canonical_json()
            frozen = Event(at=datetime.now(UTC), kind="frozen", detail=plan_hash(body))
            store.restore(plan_body=body, images=images, events=[frozen, *added.events], polls=added.polls)
        else:
            for event in added.events:
                store.log(event.kind, at=event.at, subject=event.subject, detail=event.detail)
            store.add_polls(*added.polls)
        return Imported(added.entries, store.history())


def _open_history(store: Store | None, *, final: bool) -> History | None:
    if store is None or not store.frozen:
        return None
    history = store.history()
    if history.plan.simulated or (history.plan.platform != MANUAL and history.last("replayed")):
        raise InputError(
            "This audit is a simulation or a replay, so it takes no exports.", fix="Give --audit a new folder."
        )
    if final and history.may_be_running(history.now()):
        raise InputError("This audit's ads may still be running.", fix="Leave out --final until they have ended.")
    return history


def _created(folder: AuditFolder) -> AuditFolder:
    try:
        folder.path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"cannot be created ({error.strerror}).", fix="Give --audit a place where you may write.", file=folder.path
        ) from None
    return folder


def _of_ids(question: Question, ad_ids: Sequence[str]) -> Question:
    """Two ids, and no names, are ad 1 and ad 2."""
    if len(ad_ids) != 2 or question.ad1 or question.ad2 or not question.compares:
        return question
    ad1, ad2 = (text.rpartition("=")[2] for text in ad_ids)
    return replace(question, ad1=(ad1,), ad2=ad2)
