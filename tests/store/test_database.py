import re
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import create_engine

from auditor.errors import InputError
from auditor.store.database import open_store
from auditor.store.tables import StoredRow
from auditor.store.upgrade import HEAD, MIGRATIONS
from tests.histories import plan, poll
from tests.released.stored import unpack

NOON = datetime(2026, 3, 1, 12, tzinfo=UTC)


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "100% a?b#c" / "audit.db"
    path.parent.mkdir()
    with open_store(path) as store:
        store.freeze(plan(), at=NOON)
    return path


def execute(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(statement)


def refusal(path):
    with pytest.raises(InputError) as refused, open_store(path) as store:
        store.history()
    return str(refused.value)


def test_the_migrations_end_at_the_tables_that_the_code_uses(tmp_path):
    assert ScriptDirectory(str(MIGRATIONS)).get_current_head() == HEAD
    with open_store(tmp_path / "audit.db"):
        engine = create_engine(f"sqlite:///{tmp_path / 'audit.db'}")
    with engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), StoredRow.metadata) == []
    engine.dispose()


def test_polls_come_back_as_received_and_in_time_order(path):
    late, early = poll(NOON + timedelta(hours=2), (9, 8, 7, 6)), poll(NOON, (10, 2, 3, 4))
    with open_store(path) as store:
        store.add_polls(late, early)
    with open_store(path) as store:
        assert store.history().polls == (early, late)


def test_an_export_imported_again_as_final_is_one_poll(path):
    with open_store(path) as store:
        store.add_polls(poll(NOON, (1, 2, 3, 4)))
        store.add_polls(poll(NOON, (1, 2, 3, 4), final=True))
        assert [stored.final for stored in store.history().polls] == [True]


def test_an_edited_plan_is_noticed(path):
    execute(path, """UPDATE plan SET body = replace(body, '"alpha":0.05', '"alpha":0.2')""")
    assert "no longer matches the hash" in refusal(path)


def test_a_newer_releases_database_is_left_alone(path):
    execute(path, "UPDATE alembic_version SET version_num = '9999'")
    before = path.read_bytes()
    assert "newer release" in refusal(path)
    assert path.read_bytes() == before


def test_another_programs_database_is_refused(tmp_path):
    execute(tmp_path / "audit.db", "CREATE TABLE notes (body)")
    assert "some other program" in refusal(tmp_path / "audit.db")


def test_a_file_that_is_no_database_is_called_damaged(tmp_path):
    (tmp_path / "audit.db").write_text("not a database, but long enough to have been one" * 20)
    assert "is damaged" in refusal(tmp_path / "audit.db")


def test_a_damaged_row_is_refused_by_name(path):
    execute(path, "UPDATE event SET at = 'noon'")
    assert "audit.db: is damaged" in refusal(path)


def tables_of(path):
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


def test_a_migration_that_fails_half_way_leaves_the_old_tables_whole(tmp_path):
    old = unpack(tmp_path) / "finished" / "audit.db"
    execute(old, "UPDATE event SET body = 'not JSON' WHERE id = (SELECT max(id) FROM event)")
    before = tables_of(old)
    assert "damaged" in str(refusal(old))
    assert tables_of(old) == before


def test_the_manuals_query_gives_the_counts_of_the_analysis(auditor, tmp_path):
    folder = unpack(tmp_path) / "finished"
    (pair, *_) = auditor("analyze", folder, "--json").json["pairs"]
    manual = (Path(__file__).parents[2] / "docs" / "audit-folder.md").read_text(encoding="utf-8")
    with closing(sqlite3.connect(folder / "audit.db")) as database:
        rows = database.execute(re.search(r"```sql\n(.+?)```", manual, re.DOTALL)[1]).fetchall()
    assert sorted(row[-1] for row in rows if row[0] == pair["name"]) == sorted(
        map(sum, zip(*(each.values() for each in pair["counts"]), strict=True))
    )
