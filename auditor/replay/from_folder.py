"""Replaying an audit from its own folder."""

import shutil
import sqlite3
from contextlib import closing

from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.store.database import copy_database, open_store


def replay_stored(source: AuditFolder, folder: AuditFolder) -> None:
    """Copy the plan, polls and events. The lists are personal data and stay behind."""
    with closing(sqlite3.connect(folder.database)) as copy:
        copy_database(source.database, copy)
    if source.settings.is_file():
        shutil.copyfile(source.settings, folder.settings)
    try:
        with open_store(folder.database) as store:
            store.log("replayed", at=store.history().now(), detail="From an audit's folder.")
    except InputError as error:
        raise type(error)(error.cause, fix=error.fix, file=source.database) from None
