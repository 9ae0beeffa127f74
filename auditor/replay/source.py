"""Telling what kind of source a replay has, and building its folder whole or not at all."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from auditor.errors import InputError
from auditor.exports.export_time import TIME_SOURCES
from auditor.exports.gathering import is_export
from auditor.exports.question import Question
from auditor.exports.reader import Reading
from auditor.folder import AuditFolder
from auditor.importing.into_store import import_exports
from auditor.progress import SILENT, Progress
from auditor.replay.from_folder import replay_stored
from auditor.store.database import open_store

_CASSETTES = (".yaml", ".yml")


@contextmanager
def replayed(
    source: Path, out: Path, *, question: Question, reading: Reading, progress: Progress = SILENT
) -> Iterator[AuditFolder]:
    """An ordinary audit folder, which moves to `out` when the block ends well. The source is only read."""
    if not source.exists():
        raise InputError(
            "there is no such file or folder.",
            fix="Name a cassette, an audit's folder, an export or a folder of exports.",
            file=source,
        )
    audit = AuditFolder.around(source)
    suffix = source.suffix.lower()
    with _built_whole(AuditFolder.fresh(out)) as folder:
        if audit.database.is_file():
            _refuse_options(source, question, reading)
            replay_stored(audit, folder)
        elif audit.settings.is_file() and not question.asked:
            raise InputError(
                "this audit has not been launched, so there is nothing to replay.",
                fix="Launch it with `auditor run`, or store exports with `auditor import`.",
                file=source,
            )
        elif source.is_dir() or is_export(source) or (question.asked and suffix not in _CASSETTES):
            _replay_exports(source, folder, question, reading, progress)
        else:
            from auditor.replay.from_cassette import replay_cassette  # It loads vcrpy and the platform's SDK.

            _refuse_options(source, question, reading)
            replay_cassette(source, folder, progress=progress)
        yield folder


def _refuse_options(source: Path, question: Question, reading: Reading) -> None:
    if question.flags() or reading.flags():
        raise InputError(
            "this has a frozen plan, which says what is compared and how.",
            fix="Give only --out. The other options are for exports.",
            file=source,
        )


def _replay_exports(
    source: Path, folder: AuditFolder, question: Question, reading: Reading, progress: Progress
) -> None:
    imported = import_exports(folder, [source], question=question, reading=reading, final=True, progress=progress)
    for caveat in imported.history.polls[-1].caveats if source.is_dir() else ():
        progress.warn(caveat.text)
    if len(imported.entries) > 1:
        times = " ".join(dict.fromkeys(TIME_SOURCES[entry.time_from] for entry in imported.entries))
        last = imported.history.polls[-1].source
        progress.note(f"Exports read: {len(imported.entries)}. The last, {last}, is taken as final. {times}")
    with open_store(folder.database) as store:
        store.log("replayed", at=datetime.now(UTC), detail="From exports.")


@contextmanager
def _built_whole(out: AuditFolder) -> Iterator[AuditFolder]:
    target = out.path.resolve()
    home = next(path for path in (target, *target.parents) if path.exists())
    partial = home / f".replay.{secrets.token_hex(4)}.partial"
    try:
        partial.mkdir()
        yield AuditFolder(partial)
        if home == target:
            # An empty folder may be someone's working directory, so it is filled and not replaced.
            for part in partial.iterdir():
                part.rename(target / part.name)
        else:
            target.parent.mkdir(parents=True, exist_ok=True)
            partial.rename(target)
    except OSError as error:
        raise InputError(
            f"the replay could not be written here, or its source read ({error.strerror}).",
            fix="Check the permissions of both, and the disk's space.",
            file=out.path,
        ) from None
    finally:
        shutil.rmtree(partial, ignore_errors=True)
