"""Storing exports as an audit's polls: all of them or none."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from auditor.campaign.lock import driving
from auditor.design.draft import Draft
from auditor.design.plan import Plan
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.exports.by_hand import checklist_draft
from auditor.exports.comparison import Comparison, campaign_of, plan_of, require_same
from auditor.exports.fetch import fetch_ads
from auditor.exports.moment import Moment, TimeSource, moment_of
from auditor.exports.reader import Reading, read_export
from auditor.exports.series import check_growth, in_time_order, is_repeat
from auditor.exports.snapshot import Snapshot, snapshot_of
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.store.database import Store
from auditor.store.history import History
from auditor.store.poll import Poll

MOST_FILES = 2_000


@dataclass(frozen=True)
class Entry:
    """One export, and what became of it."""

    source: str
    taken_at: datetime
    time_from: TimeSource
    reach: int
    outcome: str


@dataclass(frozen=True)
class Imported:
    entries: tuple[Entry, ...]
    history: History

    @property
    def final(self) -> bool:
        return not self.history.open_pairs

    def to_json(self) -> dict[str, Any]:
        return {
            "exports": [vars(entry) | {"taken_at": entry.taken_at.isoformat()} for entry in self.entries],
            "polls": len(self.history.polls),
            "final": self.final,
            "plan_hash": self.history.plan_hash,
        }


def import_exports(
    folder: AuditFolder,
    paths: Sequence[Path],
    *,
    comparison: Comparison,
    reading: Reading,
    ad_ids: Sequence[str] = (),
    final: bool = False,
    progress: Progress = SILENT,
) -> Imported:
    """Without a plan in the folder, `comparison` makes one. Nothing is created until every export has been read."""
    if not 0 < len(paths) + len(ad_ids) <= MOST_FILES:
        raise InputError(
            f"An import takes from 1 to {MOST_FILES:,} exports.", fix="Name the exported files, or ads with --ad-id."
        )
    with ExitStack() as stack:
        store = stack.enter_context(driving(folder)) if folder.database.is_file() else None
        history = _open_history(store, final=final)
        stated = bool(comparison.words or ad_ids)
        draft = Draft(history.plan, {}) if history else checklist_draft(folder, store, required=not stated)

        words = comparison.words + (_words(draft.plan) if draft else [])
        exports = [(read_export(path, reading, expected=words), moment_of(path)) for path in paths]
        if ad_ids:
            if draft is None:
                comparison = _of_ids(comparison, ad_ids)
            fetched = fetch_ads(folder, ad_ids, draft.plan.breakdown if draft else comparison.breakdown(), progress)
            exports.append((fetched, Moment(datetime.now(UTC), "fetched")))
        newest, _ = max(exports, key=lambda timed: (timed[1].at, len(timed[0].rows)))
        if draft is None:
            draft = Draft(plan_of(comparison, newest), {})
        else:
            require_same(comparison, draft.plan, newest)

        snapshots = in_time_order([snapshot_of(export, draft.plan, moment) for export, moment in exports])
        entries, polls = _new_polls(snapshots, history.polls if history else (), final=final, progress=progress)

        store = store or stack.enter_context(driving(_created(folder)))
        if history is None:
            store.freeze(draft.plan, at=datetime.now(UTC), images=draft.images.values())
        for event in snapshots[-1].rejections() if polls and polls[-1].final else ():
            store.log(event.kind, at=event.at, subject=event.subject, detail=event.detail)
        store.add_polls(*polls)
        return Imported(entries, store.history())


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


def _words(plan: Plan) -> list[str]:
    names = [name for pair in plan.pairs for name in pair.ad_names]
    return [*names, plan.groups.a, plan.groups.b, campaign_of(plan) or ""]


def _of_ids(comparison: Comparison, ad_ids: Sequence[str]) -> Comparison:
    """Two ids, and no names, are ad 1 and ad 2."""
    if len(ad_ids) != 2 or comparison.ad1 or comparison.ad2:
        return comparison
    ad1, ad2 = (text.rpartition("=")[2] for text in ad_ids)
    return replace(comparison, ad1=ad1, ad2=ad2)


def _new_polls(
    snapshots: Sequence[Snapshot], stored: Sequence[Poll], *, final: bool, progress: Progress
) -> tuple[tuple[Entry, ...], list[Poll]]:
    last = snapshots[-1]
    if not any(last.rows.values()):
        last.require_ads(last.rows)
    entries, new, known = [], [], list(stored)
    for snapshot in snapshots:
        poll = snapshot.poll
        if not any(snapshot.rows.values()):
            progress.warn(f"{poll.source} has none of the audit's ads, and is left out.")
            outcome = "left out"
        elif is_repeat(snapshot, known):
            outcome = "already stored"
        else:
            new.append(snapshot)
            known.append(poll)
            outcome = "stored"
        reach = sum(poll.reach(ad.name) for ad in poll.figures)
        entries.append(Entry(poll.source, poll.taken_at, snapshot.moment.source, reach, outcome))
    check_growth(stored, new, progress)

    polls = [snapshot.poll for snapshot in new]
    newest = max(reversed(known), key=lambda poll: poll.taken_at)
    if final and newest.figures != last.poll.figures:
        raise InputError(
            f"{last.poll.source} cannot be the final export: {newest.source} is later.",
            fix="Give --final with the latest export. If the times are wrong, put the right ones in the files' names.",
        )
    # Once an audit is final, a later export revises its verdict, and must be as complete.
    if not newest.final and (final or any(poll.final for poll in stored)) and newest.figures == last.poll.figures:
        last.require_complete(progress, earlier=known)
        polls = [*(poll for poll in polls if poll is not newest), newest.model_copy(update={"final": True})]
    return tuple(entries), polls
