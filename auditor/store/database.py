"""Reading and writing audit.db. Each write is one transaction, and several processes may share the file."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError
from sqlalchemy import URL, Engine
from sqlalchemy.exc import DatabaseError, OperationalError
from sqlmodel import Session, col, create_engine, select

from auditor.design.audience import AudienceRecord
from auditor.design.images import image_digest
from auditor.design.plan import Plan, plan_hash
from auditor.errors import AuditorError, InputError
from auditor.folder import AuditFolder
from auditor.platform import Frozen, Window
from auditor.store.history import Event, EventKind, History
from auditor.store.poll import Poll
from auditor.store.schema import upgrade
from auditor.store.tables import AudienceRow, EventRow, ImageRow, JournalRow, PlanRow, PollRow, Table

_BUSY_SECONDS = 30
Record = TypeVar("Record", bound=Frozen)


class _DamagedRowError(Exception):
    pass


@contextmanager
def open_store(path: Path) -> Iterator["Store"]:
    """Open the database, creating or migrating it if need be."""
    url = URL.create("sqlite", database=str(path))
    engine = create_engine(url, connect_args={"timeout": _BUSY_SECONDS}, hide_parameters=True)
    try:
        upgrade(engine, path)
        yield Store(engine, path)
    except OperationalError as error:
        raise AuditorError(
            f"cannot be used ({error.orig}).", fix="Check the disk's space and the folder's permissions.", file=path
        ) from None
    except DatabaseError as error:
        raise InputError(f"is damaged ({error.orig}).", fix="Restore it from a copy.", file=path) from None
    except _DamagedRowError:
        raise InputError(
            "is damaged, or was written by a newer release: one of its records cannot be read.",
            fix="Restore it from a copy, or upgrade ad-auditor.",
            file=path,
        ) from None
    finally:
        engine.dispose()


def read_history(folder: AuditFolder) -> History:
    """The history of a launched audit. Unlike `open_store`, this never creates a database."""
    if not folder.database.is_file():
        raise _not_launched(folder.path)
    with open_store(folder.database) as store:
        return store.history()


def _not_launched(folder: Path) -> InputError:
    return InputError(
        "this audit has not been launched.",
        fix="Launch it with `auditor run`, or store exports with `auditor import`.",
        file=folder.absolute(),
    )


class Store:
    def __init__(self, engine: Engine, path: Path) -> None:
        self._engine = engine
        self._path = path
        self._polls: dict[int, Poll] = {}
        self.journal = StoredJournal(engine)

    def audience(self) -> AudienceRecord | None:
        with Session(self._engine) as session:
            row = session.get(AudienceRow, 1)
        return _parsed(AudienceRecord, row.body) if row else None

    def set_audience(self, record: AudienceRecord) -> None:
        _replace(self._engine, AudienceRow(body=record.model_dump_json()))

    @property
    def frozen(self) -> bool:
        with Session(self._engine) as session:
            return session.get(PlanRow, 1) is not None

    def freeze(self, plan: Plan, *, at: datetime, images: Iterable[bytes] = ()) -> None:
        body = plan.canonical_json()
        self.restore(plan_body=body, images=images, events=[Event(at=at, kind="frozen", detail=plan_hash(body))])

    def restore(
        self, *, plan_body: str, images: Iterable[bytes], events: Iterable[Event], polls: Iterable[Poll] = ()
    ) -> None:
        """Store a whole audit at once. The plan comes as its stored text, so that its hash stays the same."""
        self._add(
            PlanRow(hash=plan_hash(plan_body), body=plan_body),
            *(ImageRow(digest=image_digest(content), content=content) for content in set(images)),
            *map(_event_row, events),
            *map(_poll_row, polls),
        )

    def plan_body(self) -> str:
        with Session(self._engine) as session:
            return session.get_one(PlanRow, 1).body

    def images(self) -> dict[str, bytes]:
        with Session(self._engine) as session:
            return {row.digest: row.content for row in session.exec(select(ImageRow))}

    def add_polls(self, *polls: Poll) -> None:
        self._add(*map(_poll_row, polls))

    def log(
        self, kind: EventKind, *, at: datetime, subject: str = "", detail: str = "", window: Window | None = None
    ) -> None:
        self._add(_event_row(Event(at=at, kind=kind, subject=subject, detail=detail, window=window)))

    def history(self) -> History:
        with Session(self._engine) as session:
            plan = session.get(PlanRow, 1)
            if plan is None:
                raise _not_launched(self._path.parent)
            if plan_hash(plan.body) != plan.hash:
                raise InputError(
                    "its plan no longer matches the hash stored at launch.",
                    fix="Restore the file from a copy.",
                    file=self._path,
                )
            # A stored poll never changes, so a long run parses each one once.
            for row in session.exec(select(PollRow).where(col(PollRow.id) > max(self._polls, default=0))):
                poll = _parsed(Poll, row.body)
                if poll.final:
                    # An export that is imported again, now as the final one, is still one poll.
                    interim = poll.model_copy(update={"final": False})
                    self._polls = {number: kept for number, kept in self._polls.items() if kept != interim}
                self._polls[row.id or 0] = poll
            events = session.exec(select(EventRow).order_by(col(EventRow.id))).all()
        return History(
            plan=_parsed(Plan, plan.body),
            plan_hash=plan.hash,
            polls=tuple(sorted(self._polls.values(), key=lambda poll: poll.taken_at)),
            events=tuple(_parsed(Event, row.body) for row in events),
        )

    def _add(self, *rows: Table) -> None:
        with Session(self._engine) as session, session.begin():
            session.add_all(rows)


class StoredJournal:
    """The `auditor.platform.Journal` in which an adapter keeps its platform ids."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def get(self, key: str, /) -> str | None:
        # Adapters read this before every call, and a session would take several times as long.
        with self._engine.connect() as connection:
            return connection.scalar(select(JournalRow.value).where(JournalRow.key == key))

    def __setitem__(self, key: str, value: str, /) -> None:
        _replace(self._engine, JournalRow(key=key, value=value))

    def items(self) -> list[tuple[str, str]]:
        with self._engine.connect() as connection:
            rows = connection.execute(select(JournalRow.key, JournalRow.value).order_by(JournalRow.key))
            return [(key, value) for key, value in rows]


def _parsed(model: type[Record], body: str) -> Record:
    try:
        return model.model_validate_json(body)
    except ValidationError:
        raise _DamagedRowError from None


def _replace(engine: Engine, row: AudienceRow | JournalRow) -> None:
    """One statement, so that two processes that write the same key cannot collide."""
    table = Table.metadata.tables[row.__tablename__]
    with engine.begin() as connection:
        connection.execute(table.insert().prefix_with("OR REPLACE"), row.model_dump())


def _poll_row(poll: Poll) -> PollRow:
    return PollRow(taken_at=poll.taken_at.isoformat(), body=poll.model_dump_json())


def _event_row(event: Event) -> EventRow:
    return EventRow(kind=event.kind, body=event.model_dump_json())
