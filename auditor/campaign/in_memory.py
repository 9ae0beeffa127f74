"""What a launch has left in its folder, as a copy in memory that works whatever the disk does."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

from auditor.campaign.identity import read_identity
from auditor.errors import AuditorError
from auditor.folder import AuditFolder
from auditor.platform import Window
from auditor.store.database import open_store
from auditor.store.history import Event, EventKind, History
from auditor.store.poll import Poll


@dataclass
class Record:
    """It serves a `Driver` in place of the store, and what is added to it is lost with the process."""

    _history: History
    _images: Mapping[str, bytes]
    journal: dict[str, str] = field(default_factory=dict)

    def history(self) -> History:
        return self._history

    def images(self) -> Mapping[str, bytes]:
        return self._images

    def log(
        self, kind: EventKind, *, at: datetime, subject: str = "", detail: str = "", window: Window | None = None
    ) -> None:
        event = Event(at=at, kind=kind, subject=subject, detail=detail, window=window)
        self._history = replace(self._history, events=(*self._history.events, event))

    def add_polls(self, *polls: Poll) -> None:
        self._history = replace(self._history, polls=(*self._history.polls, *polls))


def read_records(folder: AuditFolder) -> tuple[list[Record], AuditorError | None]:
    """What audit.db and identity.json know, and why audit.db could not be read.

    That is one launch, unless their folders got mixed up.
    """
    records, trouble = [], None
    try:
        if folder.database.is_file():
            with open_store(folder.database) as store:
                if store.frozen:
                    records.append(Record(store.history(), store.images(), dict(store.journal.items())))
    except AuditorError as error:
        trouble = error
    identity = read_identity(folder)
    if identity and not any(record.history().plan_hash == identity.history.plan_hash for record in records):
        records.append(Record(identity.history, identity.images_by_digest))
    return records, trouble
