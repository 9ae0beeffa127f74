"""Saying that a command has changed a digest which may have been published."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from auditor.errors import AuditorError
from auditor.folder import AuditFolder
from auditor.progress import Progress
from auditor.store.database import read_history
from auditor.store.digest import evidence_digest


@contextmanager
def noting_a_new_digest(folder: AuditFolder, progress: Progress) -> Iterator[None]:
    before = None
    with suppress(AuditorError):
        before = read_history(folder)
    yield
    if before and (old := evidence_digest(before)) != (new := evidence_digest(read_history(folder))):
        change = f"The evidence has grown, so its digest is now {new}, and no longer {old}."
        if before.open_pairs:
            progress.note(change)
        else:
            progress.warn(f"{change} If you published that one, publish this one too and write the report again.")
