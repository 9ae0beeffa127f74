"""Bringing audit.db up to this release's tables."""

from pathlib import Path

from sqlalchemy import Engine, inspect

from auditor.errors import InputError

MIGRATIONS = Path(__file__).with_name("migrations")
HEAD = "0001"
"""The newest revision. Knowing it spares most commands the import of Alembic, and lets them read without writing."""


def upgrade(engine: Engine, path: Path) -> None:
    with engine.connect() as connection:
        tables = inspect(connection).get_table_names()
        if tables and "alembic_version" not in tables:
            raise InputError("is some other program's database.", fix="Move it out of the audit's folder.", file=path)
        if tables and connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar() == HEAD:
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
