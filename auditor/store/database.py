"""Reading and writing audit.db. Each write is one transaction, and several processes may share the file."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime
from functools import cache
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

from sqlalchemy import (
    URL,
    Connection,
    Engine,
    Result,
    Select,
    StaticPool,
    bindparam,
    create_engine,
    delete,
    insert,
    select,
)
from sqlmodel import col

from auditor.design.audience import AudienceRecord
from auditor.design.images import image_digest
from auditor.design.plan import Plan, plan_hash
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Window
from auditor.store import rows
from auditor.store.damage import DamagedRowError, UnusableError, explained
from auditor.store.history import Event, EventKind, History
from auditor.store.poll import Poll
from auditor.store.tables import (
    AdRow,
    AudienceRow,
    BreakdownRow,
    EventRow,
    ImageRow,
    PlanRow,
    PollRow,
    ReadoutRow,
    StoredRow,
)
from auditor.store.upgrade import upgrade

KEPT_PLAN, CHECKLIST_PLAN = "kept plan", "checklist plan"
"""The journal's keys that are no adapter's. Version 0.1 wrote the second."""
_BUSY_SECONDS = 30
_Log = type[PollRow | EventRow | BreakdownRow]


@contextmanager
def open_store(path: Path) -> Iterator["Store"]:
    """Open the database, creating or migrating it if need be. One that cannot be migrated in place can be read."""
    url = URL.create("sqlite", database=str(path))
    engine = create_engine(url, connect_args={"timeout": _BUSY_SECONDS}, hide_parameters=True)
    with explained(path), ExitStack() as stack:
        stack.callback(engine.dispose)
        try:
            with explained(path):
                upgrade(engine, path)
            store = Store(engine, path)
        except UnusableError:
            if not path.is_file():
                raise
            store = stack.enter_context(open_copy(path))
        yield store


@contextmanager
def open_copy(path: Path) -> Iterator["Store"]:
    """A store that refuses writes, on a temporary copy. The file itself is not changed, even by a migration."""
    with explained(path), closing(sqlite3.connect("")) as copy:
        copy_database(path, copy)
        engine = create_engine("sqlite://", creator=lambda: copy, poolclass=StaticPool, hide_parameters=True)
        upgrade(engine, path)
        copy.execute("PRAGMA query_only = ON")
        yield Store(engine, path)


def copy_database(path: Path, copy: sqlite3.Connection) -> None:
    """By SQLite's own means, which give a whole copy even while another process is polling."""
    address = f"{path.resolve().as_uri()}?mode=ro"
    with explained(path), closing(sqlite3.connect(address, uri=True, timeout=_BUSY_SECONDS)) as original:
        # A backup would wait for ever on a locked file, where a read gives up.
        original.execute("BEGIN")
        original.execute("PRAGMA schema_version")
        original.backup(copy)


def read_history(folder: AuditFolder) -> History:
    """The history of a launched audit. Unlike `open_store`, this never creates a database."""
    if not folder.database.is_file():
        raise not_launched(folder.path)
    with open_store(folder.database) as store:
        return store.history()


def not_launched(folder: Path) -> InputError:
    return InputError(
        "this audit has not been launched.",
        fix="Launch it with `auditor run`, or store exports with `auditor import`.",
        file=folder.absolute(),
    )


class Store:
    def __init__(self, engine: Engine, path: Path) -> None:
        self._engine = engine
        self._path = path
        self.journal = StoredJournal(engine, path)
        # No row is ever changed, so a long run reads each one once.
        self._frozen: History | None = None
        self._polls: dict[int, Poll] = {}
        self._events: dict[int, Event] = {}

    def audience(self) -> AudienceRecord | None:
        with self._transaction() as connection, rows.reading("its audience"):
            body = connection.scalar(select(col(AudienceRow.body)))
            return None if body is None else AudienceRecord.model_validate_json(body)

    def set_audience(self, record: AudienceRecord) -> None:
        with self._transaction(write=True) as connection:
            connection.execute(
                insert(AudienceRow).prefix_with("OR REPLACE"), {"id": 1, "body": record.model_dump_json()}
            )

    @property
    def frozen(self) -> bool:
        with self._transaction() as connection:
            return connection.scalar(select(col(PlanRow.id))) is not None

    def freeze(self, plan: Plan | str, *, at: datetime, images: Iterable[bytes] = ()) -> None:
        """A plan whose hash is already known comes as its text."""
        body = plan if isinstance(plan, str) else plan.canonical_json()
        self.restore(plan_body=body, images=images, events=[Event(at=at, kind="frozen", detail=plan_hash(body))])

    def restore(
        self, *, plan_body: str, images: Iterable[bytes], events: Iterable[Event], polls: Iterable[Poll] = ()
    ) -> None:
        """Store a whole audit at once. The plan comes as its stored text, so that its hash stays the same."""
        plan = Plan.model_validate_json(plan_body)
        with self._transaction(write=True) as connection:
            _insert(connection, PlanRow, [{"id": 1, "hash": plan_hash(plan_body), "body": plan_body}])
            _insert(connection, AdRow, rows.ad_rows(plan))
            _insert(connection, ReadoutRow, rows.readout_rows(plan))
            _insert(connection, ImageRow, [{"digest": image_digest(each), "content": each} for each in set(images)])
            _insert(connection, EventRow, [rows.event_row(event) for event in events])
            for poll in polls:
                _insert_poll(connection, poll)

    def plan_body(self) -> str:
        with self._transaction() as connection:
            return connection.execute(select(col(PlanRow.body))).scalars().one()

    def images(self) -> dict[str, bytes]:
        """The plan's images, by their SHA-256."""
        named = self.history().plan.images
        with self._transaction() as connection:
            images = {row.digest: row.content for row in connection.execute(select(ImageRow))}
            if any(name not in images or image_digest(images[name]) != name for name in named):
                raise DamagedRowError("an ad's image is not the one that the plan names")
        return images

    def add_polls(self, *polls: Poll) -> None:
        """An imported or final poll replaces a stored one of the same time and figures."""
        with self._transaction(write=True) as connection:
            for poll in polls:
                stored = self._read_polls(connection) if poll.final or poll.source != "platform" else {}
                same = [
                    key for key, old in stored.items() if (old.taken_at, old.figures) == (poll.taken_at, poll.figures)
                ]
                # Inserted first, so that it cannot take the id under which another process knows the old one.
                _insert_poll(connection, poll)
                if same:
                    connection.execute(delete(BreakdownRow).where(col(BreakdownRow.poll_id).in_(same)))
                    connection.execute(delete(PollRow).where(col(PollRow.id).in_(same)))

    def log(
        self, kind: EventKind, *, at: datetime, subject: str = "", detail: str = "", window: Window | None = None
    ) -> None:
        event = Event(at=at, kind=kind, subject=subject, detail=detail, window=window)
        with self._transaction(write=True) as connection:
            _insert(connection, EventRow, [rows.event_row(event)])

    def history(self) -> History:
        with self._transaction() as connection:
            frozen = self._frozen = self._frozen or self._read_plan(connection)
            polls = sorted(self._read_polls(connection).values(), key=attrgetter("taken_at"))
            self._events |= {row.id: rows.event_from(row) for row in _unread(connection, EventRow, self._events)}
        return History(frozen.plan, frozen.plan_hash, tuple(polls), tuple(self._events.values()), frozen.images)

    def check_tables(self) -> None:
        """Refuse a file in which a query would find other things than the product does."""
        plan = self.history().plan
        self.images()
        with self._transaction() as connection:
            if connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar() != "ok":
                raise DamagedRowError("it fails SQLite's own check")
            for table, wanted in ((AdRow, rows.ad_rows(plan)), (ReadoutRow, rows.readout_rows(plan))):
                found = [
                    {k: v for k, v in row.items() if k != "id"} for row in connection.execute(select(table)).mappings()
                ]
                if found != wanted:
                    raise DamagedRowError(f"its table `{table.__tablename__}` differs from its plan")

    def _read_plan(self, connection: Connection) -> History:
        found = connection.execute(select(PlanRow)).all()
        if not found:
            if connection.scalar(select(col(EventRow.id))) is not None:
                raise DamagedRowError("it has events and no plan")
            raise not_launched(self._path.parent)
        with rows.reading("its plan or an image"):
            [row] = found
            if plan_hash(row.body) != row.hash:
                raise DamagedRowError("its plan no longer matches the hash stored at launch")
            images = sorted(map(image_digest, connection.scalars(select(col(ImageRow.content)))))
            return History(Plan.model_validate_json(row.body), row.hash, (), (), tuple(images))

    def _read_polls(self, connection: Connection) -> dict[int, Poll]:
        if unread := _unread(connection, PollRow, self._polls).all():
            self._polls = {
                key: self._polls[key] for key in connection.scalars(select(col(PollRow.id))) if key in self._polls
            }
        waiting = {row.id: row for row in unread}
        read = {}
        for key, breakdown in groupby(_unread(connection, BreakdownRow, self._polls), attrgetter("poll_id")):
            if key not in waiting:
                raise DamagedRowError("it has figures that belong to no poll")
            read[key] = rows.poll_from(waiting[key], list(breakdown))
        self._polls |= {key: read.get(key) or rows.poll_from(row, ()) for key, row in waiting.items()}
        return self._polls

    @contextmanager
    def _transaction(self, *, write: bool = False) -> Iterator[Connection]:
        """Reads are in one too, so that they never see half of another process's write."""
        try:
            with explained(self._path), self._engine.begin() as connection:
                connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
                yield connection
        except BaseException:
            # What was read in it may have been rolled back.
            self._polls = {}
            raise


class StoredJournal:
    """The `auditor.platform.Journal` in which an adapter keeps its platform ids."""

    def __init__(self, engine: Engine, path: Path) -> None:
        self._engine = engine
        self._path = path

    def get(self, key: str, /) -> str | None:
        found = self._read("SELECT value FROM journal WHERE key = ?", key)
        return found[0][0] if found else None

    def __setitem__(self, key: str, value: str, /) -> None:
        """One statement, so that two processes that write the same key cannot collide."""
        with explained(self._path), self._engine.begin() as connection:
            connection.exec_driver_sql("INSERT OR REPLACE INTO journal (key, value) VALUES (?, ?)", (key, value))

    def items(self) -> list[tuple[str, str]]:
        """The adapter's own."""
        return self._read(
            "SELECT key, value FROM journal WHERE key NOT IN (?, ?) ORDER BY key", KEPT_PLAN, CHECKLIST_PLAN
        )

    def _read(self, query: str, *values: str) -> list[Any]:
        """Straight from the driver, since an adapter reads several times for each of its calls."""
        with explained(self._path), closing(self._engine.raw_connection()) as connection:
            cursor = connection.cursor()
            cursor.execute(query, values)
            return list(cursor.fetchall())


def _unread(connection: Connection, table: _Log, known: dict[int, Any]) -> Result[Any]:
    return connection.execute(_in_order(table, later=bool(known)), {"known": max(known, default=0)})


@cache
def _in_order(table: _Log, *, later: bool) -> Select[Any]:
    """All rows, or those after the id `known`. A run asks at every step, and building a query outlasts running it."""
    owner = col(BreakdownRow.poll_id if table is BreakdownRow else table.id)
    query = select(table).order_by(owner, col(table.id))
    return query.where(owner > bindparam("known")) if later else query


def _insert(connection: Connection, table: type[StoredRow], values: list[rows.Row]) -> None:
    if values:
        connection.execute(insert(table), values)


def _insert_poll(connection: Connection, poll: Poll) -> None:
    poll_id = connection.execute(insert(PollRow), rows.poll_row(poll)).lastrowid
    _insert(connection, BreakdownRow, rows.breakdown_rows(poll, poll_id))
