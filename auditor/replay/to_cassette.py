"""Recording an audit, and writing its cassette."""

import base64
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from auditor.campaign.recorder import add_to_log, read_log
from auditor.design.load import load_settings
from auditor.design.settings import MANUAL
from auditor.errors import AuditorError, InputError
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder
from auditor.progress import Progress
from auditor.replay.cassette import Cassette, TapedAudit, TapedPoll, checksum, read_cassette, unrecorded, write_cassette
from auditor.replay.playback import Playback, ends_of, recording_of
from auditor.store.database import Store
from auditor.store.poll import Poll

_NEW_NAME = "Give --record a new file name."


@contextmanager
def recorded(folder: AuditFolder, store: Store, path: Path, progress: Progress) -> Iterator[None]:
    """Have every connection from now on log its exchanges, and write the cassette however the block ends."""
    _begin(folder, store, path)
    try:
        yield
    except BaseException:
        try:
            _finish(folder, store, path, progress)
        except AuditorError as error:
            # The first error may say that ads are still running.
            progress.warn(f"The cassette was not written. {error}")
        raise
    _finish(folder, store, path, progress)


def _begin(folder: AuditFolder, store: Store, path: Path) -> None:
    history = store.history() if store.frozen else None
    platform = history.plan.platform if history else load_settings(folder.settings).platform
    if platform == MANUAL or (history and history.last("replayed")):
        raise InputError(
            "this audit makes no calls that could be recorded.", fix="Leave out --record.", file=folder.path
        )
    recording_of(platform)
    logged = read_log(folder.recording) if folder.recording.exists() else []
    earlier = _earlier_cassette(path, store)
    taped = list(earlier.interactions) if earlier else []
    if taped[: len(logged)] != logged[: len(taped)]:
        raise InputError("holds another recording of this audit, which would be lost.", fix=_NEW_NAME, file=path)
    if not path.is_file():
        # A place that cannot be written should fail now, not days later.
        with written_whole(path):
            pass
        path.unlink()
    add_to_log(folder.recording, taped[len(logged) :])


def _earlier_cassette(path: Path, store: Store) -> Cassette | None:
    if not path.is_file() or not path.stat().st_size:
        return None
    try:
        cassette = read_cassette(path)
        if store.frozen and cassette.metadata.plan == store.plan_body():
            return cassette
    except InputError:
        pass
    raise InputError("exists, and is not a cassette of this audit.", fix=_NEW_NAME, file=path)


def _finish(folder: AuditFolder, store: Store, path: Path, progress: Progress) -> None:
    if not store.frozen:
        folder.recording.unlink(missing_ok=True)
        return
    history, images, journal = store.history(), store.images(), dict(store.journal.items())
    exchanges = read_log(folder.recording)
    playback = Playback(history.plan, images, journal, exchanges)
    polls: list[TapedPoll] = []
    with progress.task("Writing the cassette", total=len(history.polls)) as advance:
        # Trying each poll now means that a cassette always replays, whatever was missed in recording it.
        for poll, until in zip(history.polls, ends_of(history.polls), strict=True):
            polls.append(_without_rows(poll) if playback.filled(poll, until=until) == poll else TapedPoll(poll=poll))
            advance(len(polls))
        plan = history.plan
        audit = TapedAudit(
            format=1,
            recorded_against=f"a simulated stand-in for {plan.platform}" if plan.simulated else plan.platform,
            plan=store.plan_body(),
            images=tuple(map(base64.b64encode, images.values())),
            journal=journal,
            events=history.events,
            polls=tuple(polls),
        )
        write_cassette(path, audit, exchanges)
    if warning := unrecorded(polls):
        progress.warn(warning)


def _without_rows(poll: Poll) -> TapedPoll:
    bare = {
        field: tuple(ad.model_copy(update={"rows": ()}) for ad in getattr(poll, field))
        for field in ("figures", "by_age_and_gender")
    }
    return TapedPoll(poll=poll.model_copy(update=bare), checksum=checksum(poll))
