"""Replaying an audit from its own folder."""

import shutil
import sqlite3
from contextlib import closing

from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.store.database import open_store


def replay_stored(source: AuditFolder, folder: AuditFolder) -> None:
    """Copy the plan, polls and events. The lists are personal data and stay behind."""
    try:
        # Read-only, and by SQLite's own means, which give a whole copy even while another process is polling.
        with (
            closing(sqlite3.connect(f"{source.database.resolve().as_uri()}?mode=ro", uri=True)) as original,
            closing(sqlite3.connect(folder.database)) as copy,
        ):
            original.backup(copy)
    except sqlite3.Error as error:
        raise InputError(
            f"cannot be read ({error}).",
            fix="If a run was killed, use `auditor status` on its folder first. Otherwise restore it from a copy.",
            file=source.database,
        ) from None
    if source.settings.is_file():
        shutil.copyfile(source.settings, folder.settings)
    try:
        with open_store(folder.database) as store:
            store.log("replayed", at=store.history().now(), detail="From an audit's folder.")
    except InputError as error:
        raise InputError(error.cause, fix=error.fix, file=source.database) from None
