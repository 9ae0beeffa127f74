"""Bringing audit.db up to this release's tables."""

from pathlib import Path

from sqlalchemy import Connection, Engine

from auditor.errors import InputError
from auditor.store.damage import DamagedRowError
from auditor.store.tables import StoredRow

MIGRATIONS = Path(__file__).with_name("migrations")
HEAD = "0002"
"""The newest revision. Knowing it spares most commands the import of Alembic, and lets them read without writing."""
_VERSION = "alembic_version"


def upgrade(engine: Engine, path: Path) -> None:
    with engine.connect() as connection:
        if _revision(connection, path) == HEAD:
            return

    from alembic import command
    from alembic.config import Config
    from alembic.util import CommandError

    with engine.begin() as connection:
        # The driver opens no transaction for changes to tables. With one, a kill leaves the old ones whole.
        connection.exec_driver_sql("BEGIN IMMEDIATE")
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        try:
            command.upgrade(config, "head")
        except CommandError:
            raise InputError("was written by a newer release.", fix="Upgrade ad-auditor.", file=path) from None


def _revision(connection: Connection, path: Path) -> str | None:
    """None for an empty file."""
    try:
        found = connection.exec_driver_sql("SELECT type, lower(tbl_name), rootpage FROM sqlite_master").all()
    except UnicodeDecodeError:
        raise DamagedRowError("its list of tables cannot be read") from None
    if not found:
        return None
    ours = [(kind, page) for kind, table, page in found if table in (_VERSION, *StoredRow.metadata.tables)]
    if _VERSION not in (table for _, table, _ in found):
        raise InputError("is some other program's database.", fix="Move it out of the audit's folder.", file=path)
    # Such things run queries of their own, which can be endless, and the file may be a stranger's.
    if any(kind not in ("table", "index") or not page for kind, page in ours):
        raise DamagedRowError("a view or a trigger stands in for one of its tables")
    revisions = connection.exec_driver_sql(f"SELECT version_num FROM {_VERSION}").scalars().all()
    if len(revisions) != 1 or not str(revisions[0]).isalnum():
        raise DamagedRowError("its format's number cannot be read")
    return str(revisions[0])
