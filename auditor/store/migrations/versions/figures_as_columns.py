"""Move polls and events out of JSON into columns, and write out the plan's ads and readouts.

It reads and writes plain JSON, so that it keeps its meaning when the product's own types change.
"""

import json
from collections.abc import Iterator
from datetime import datetime
from typing import Any

import sqlalchemy as sa
from alembic import op

from auditor.store.damage import DamagedRowError

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    query = op.get_bind().exec_driver_sql
    plans = query("SELECT body FROM plan").scalars().all()
    polls = query("SELECT id, taken_at, body FROM poll ORDER BY id").all()
    events = query("SELECT id, kind, body FROM event ORDER BY id").all()
    op.drop_table("poll")
    op.drop_table("event")
    _create_tables()
    try:
        for body in plans:
            _insert("ad", _ads(json.loads(body)))
            _insert("readout", _readouts(json.loads(body)))
        for number, poll in _distinct({number: _poll(taken_at, body) for number, taken_at, body in polls}).items():
            rows = list(_breakdown(number, poll))
            columns = (number, _time(poll.pop("taken_at")), poll.pop("source"), poll.pop("final"))
            _insert("poll", iter([(*columns, json.dumps(poll, separators=(",", ":")))]))
            _insert("breakdown", iter(rows))
        _insert("event", (_event(*row) for row in events))
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        raise DamagedRowError("its plan, a poll or an event cannot be read") from None


def _create_tables() -> None:
    def text(*names: str, nullable: bool = False) -> list[sa.Column[str]]:
        return [sa.Column(name, sa.String, nullable=nullable) for name in names]

    def whole(*names: str, nullable: bool = False) -> list[sa.Column[int]]:
        return [sa.Column(name, sa.Integer, nullable=nullable) for name in names]

    def number() -> sa.Column[int]:
        return sa.Column("id", sa.Integer, primary_key=True)

    op.create_table(
        "ad",
        sa.Column("name", sa.String, primary_key=True),
        *text("headline", "role"),
        *whole("replicate"),
        *text("campaign"),
        *text("pair", nullable=True),
    )
    op.create_table("readout", number(), *whole("replicate"), *text("label", "list"))
    op.create_table("poll", number(), *text("taken_at", "source"), *whole("final"), *text("details"))
    op.create_table(
        "breakdown",
        number(),
        sa.Column("poll_id", sa.Integer, sa.ForeignKey("poll.id"), nullable=False, index=True),
        *text("ad_name", "label"),
        *whole("reach", "impressions", nullable=True),
        *text("spend", "currency", nullable=True),
    )
    op.create_table(
        "event", number(), *text("at", "kind", "subject", "detail"), *text("window_start", "window_end", nullable=True)
    )


def _insert(table: str, rows: Iterator[tuple[Any, ...]]) -> None:
    if values := list(rows):
        op.get_bind().exec_driver_sql(f"INSERT INTO {table} VALUES ({', '.join('?' * len(values[0]))})", values)


def _ads(plan: Any) -> Iterator[tuple[Any, ...]]:
    for pair in plan["pairs"]:
        for role, ad in (("tested", pair["ad1"]), ("neutral", pair["ad2"])):
            for replicate, name in enumerate(ad["names"], 1):
                yield name, ad["headline"], role, replicate, pair["key"], pair["name"]


def _readouts(plan: Any) -> Iterator[tuple[Any, ...]]:
    for replicate, readout in enumerate(plan["readouts"], 1):
        for side in ("b", "a"):
            for label in readout[side]:
                yield None, replicate, label, plan["groups"][side]


def _poll(taken_at: str, body: str) -> Any:
    poll = json.loads(body)
    if _time(poll["taken_at"]) != taken_at:
        raise DamagedRowError("a poll has two different times")
    return poll


def _distinct(polls: dict[int, Any]) -> dict[int, Any]:
    """Revision 0001 stored an export a second time when it was imported again as the final one."""
    finals = {json.dumps(poll | {"final": False}): number for number, poll in polls.items() if poll["final"]}
    return {number: poll for number, poll in polls.items() if finals.get(json.dumps(poll), number) <= number}


def _breakdown(number: int, poll: Any) -> Iterator[tuple[Any, ...]]:
    """Takes the rows out of the poll."""
    for ad in poll["figures"]:
        for row in ad.pop("rows"):
            spend = (row["spend"]["amount"], row["spend"]["currency"]) if row["spend"] else (None, None)
            yield None, number, ad["name"], row["label"], row["reach"], row["impressions"], *spend


def _event(number: int, kind: str, body: str) -> tuple[Any, ...]:
    event = json.loads(body)
    if event["kind"] != kind:
        raise DamagedRowError("an event has two different kinds")
    window = [_time(event["window"][end]) if event["window"] else None for end in ("start", "end")]
    return number, _time(event["at"]), kind, event["subject"], event["detail"], *window


def _time(text: str) -> str:
    return datetime.fromisoformat(text).isoformat()
