"""The tables of audit.db. A change here needs a revision in migrations/versions."""

from sqlalchemy import MetaData
from sqlmodel import Field, SQLModel


class StoredRow(SQLModel):
    # Apart from SQLModel's shared metadata, where a notebook's own tables live.
    metadata = MetaData()


class AudienceRow(StoredRow, table=True):
    __tablename__ = "audience"
    id: int = Field(default=1, primary_key=True)
    body: str


class PlanRow(StoredRow, table=True):
    __tablename__ = "plan"
    id: int = Field(default=1, primary_key=True)
    hash: str
    body: str


class ImageRow(StoredRow, table=True):
    __tablename__ = "image"
    digest: str = Field(primary_key=True)
    content: bytes


class AdRow(StoredRow, table=True):
    """Written out from the plan for those who query the file. The product itself asks the plan."""

    __tablename__ = "ad"
    name: str = Field(primary_key=True)
    headline: str
    role: str
    """Either "tested" or "neutral"."""
    replicate: int
    campaign: str
    pair: str | None
    """None for an ad that several pairs share."""


class ReadoutRow(StoredRow, table=True):
    """Which group's list a reported label stands for in a replicate. Written out from the plan, like `AdRow`."""

    __tablename__ = "readout"
    id: int | None = Field(default=None, primary_key=True)
    replicate: int
    label: str
    list: str


class PollRow(StoredRow, table=True):
    __tablename__ = "poll"
    id: int | None = Field(default=None, primary_key=True)
    taken_at: str
    source: str
    final: int
    details: str
    """The rest of the poll but its rows, as JSON: the ads asked about, their totals and states, and any caveats."""


class BreakdownRow(StoredRow, table=True):
    __tablename__ = "breakdown"
    id: int | None = Field(default=None, primary_key=True)
    poll_id: int = Field(foreign_key="poll.id", index=True)
    ad_name: str
    label: str
    reach: int | None
    impressions: int | None
    spend: str | None
    """The exact decimal, as text."""
    currency: str | None


class EventRow(StoredRow, table=True):
    __tablename__ = "event"
    id: int | None = Field(default=None, primary_key=True)
    at: str
    kind: str
    subject: str
    detail: str
    window_start: str | None
    window_end: str | None


class JournalRow(StoredRow, table=True):
    __tablename__ = "journal"
    key: str = Field(primary_key=True)
    value: str
