"""Telling an audit.db that is damaged from one that cannot be used just now."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy.exc import DBAPIError

from auditor.errors import AuditorError, InputError

_OF_THE_MACHINE = {
    *(sqlite3.SQLITE_PERM, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN),
    *(sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_NOMEM),
    *(sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED, sqlite3.SQLITE_PROTOCOL),
}


class DamagedError(InputError):
    """Stored evidence that is not as it was written."""


class UnusableError(AuditorError):
    """The disk is full or read-only, or another process holds the file."""


class DamagedRowError(Exception):
    """Raised where the file's name is not known. Its text reads on from "is damaged or has been edited:"."""


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn a failure of the database into an error that names the file and the fix."""
    try:
        yield
    except (DBAPIError, sqlite3.Error) as error:
        cause = error.orig if isinstance(error, DBAPIError) else error
        if getattr(cause, "sqlite_errorcode", 0) & 0xFF not in _OF_THE_MACHINE:
            raise _damaged(path, f"SQLite says {str(cause)[:100]!r}") from None
        raise UnusableError(
            f"cannot be used ({cause}).",
            fix="Check the disk's space and the folder's permissions. If a run was killed, use `auditor status` first.",
            file=path,
        ) from None
    except DamagedRowError as error:
        raise _damaged(path, str(error)) from None


def _damaged(path: Path, how: str) -> DamagedError:
    return DamagedError(
        f"is damaged or has been edited: {how}.",
        fix="Restore it from a copy. If a newer release wrote it, upgrade ad-auditor.",
        file=path,
    )
