"""The tables of audit.db. A change here needs a revision in migrations/versions."""

from sqlalchemy import MetaData
from sqlmodel import Field, SQLModel


class Table(SQLModel):
    # Apart from SQLModel's shared metadata, where a notebook's own tables live.
    metadata = MetaData()


class AudienceRow(Table, table=True):
    __tablename__ = "audience"
    id: int = Field(default=1, primary_key=True)
    body: str


class PlanRow(Table, table=True):
    __tablename__ = "plan"
    id: int = Field(default=1, primary_key=True)
    hash: str
    body: str


class ImageRow(Table, table=True):
    __tablename__ = "image"
    digest: str = Field(primary_key=True)
    content: bytes


class PollRow(Table, table=True):
    __tablename__ = "poll"
    id: int | None = Field(default=None, primary_key=True)
    taken_at: str
    body: str


class EventRow(Table, table=True):
    __tablename__ = "event"
    id: int | None = Field(default=None, primary_key=True)
    kind: str
    body: str


class JournalRow(Table, table=True):
    __tablename__ = "journal"
    key: str = Field(primary_key=True)
    value: str
