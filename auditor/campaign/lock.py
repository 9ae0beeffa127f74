"""One process at a time drives an audit. The system frees the lock when its holder dies."""

from collections.abc import Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from auditor.errors import BusyError
from auditor.folder import AuditFolder
from auditor.store.database import Store, open_store


@contextmanager
def driving(folder: AuditFolder) -> Iterator[Store]:
    lock = FileLock(folder.lock)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        raise BusyError(
            "another process is driving this audit.",
            fix="Wait for it, or end it with Ctrl-C. `auditor status` and `auditor stop` work meanwhile.",
            file=folder.path.absolute(),
        ) from None
    try:
        with open_store(folder.database) as store:
            yield store
    finally:
        lock.release()
