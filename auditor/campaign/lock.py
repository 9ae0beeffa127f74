"""One process at a time drives an audit. The system frees the lock when its holder dies."""

from collections.abc import Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from auditor.campaign.connection import refuse_another_platform
from auditor.campaign.identity import keep_identity
from auditor.errors import AuditorError, BusyError
from auditor.folder import AuditFolder
from auditor.store.database import Store, open_store


@contextmanager
def driving(folder: AuditFolder) -> Iterator[Store]:
    """The audit's store, with the plan that its identity has, unless audit.toml has gone to another platform."""
    lock = FileLock(folder.lock)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        raise BusyError(
            "another process is driving this audit.",
            fix="Wait for it, or end it with Ctrl-C. `auditor status` and `auditor stop` work meanwhile.",
            file=folder.path.absolute(),
        ) from None
    except OSError as error:
        raise AuditorError(
            f"cannot be written ({error.strerror}).",
            fix="Check the disk's space and the folder's permissions. `auditor stop` works meanwhile.",
            file=folder.path.absolute(),
        ) from None
    try:
        with open_store(folder.database) as store:
            keep_identity(folder, store)
            if store.frozen:
                refuse_another_platform(folder, store.history())
            yield store
    finally:
        lock.release()
