"""A plan, a poll or an event as rows of the tables, and back."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from auditor.design.plan import Plan
from auditor.store.damage import DamagedRowError
from auditor.store.history import Event
from auditor.store.poll import Poll

Row = dict[str, Any]


def ad_rows(plan: Plan) -> list[Row]:
    rows: dict[str, Row] = {}
    for pair in plan.pairs:
        for role, ad in (("tested", pair.ad1), ("neutral", pair.ad2)):
            for replicate, name in enumerate(ad.names, 1):
                own = {"name": name, "headline": ad.headline, "role": role, "replicate": replicate}
                shared = rows.get(name)
                rows[name] = shared | {"pair": None} if shared else own | {"campaign": pair.key, "pair": pair.name}
    for ad in plan.unpaired:
        for replicate, name in enumerate(ad.names, 1):
            own = {"name": name, "headline": ad.headline, "role": "tested", "replicate": replicate}
            rows[name] = own | {"campaign": "", "pair": None}
    return list(rows.values())


def readout_rows(plan: Plan) -> list[Row]:
    return [
        {"replicate": replicate, "label": label, "list": group}
        for replicate, lists in enumerate(plan.readouts, 1)
        for group, labels in zip(plan.groups.lists, lists, strict=False)
        for label in labels
    ]


def poll_row(poll: Poll) -> Row:
    elsewhere: Any = {"taken_at": True, "source": True, "final": True, "figures": {"__all__": {"rows"}}}
    details = poll.model_dump_json(exclude=elsewhere, exclude_defaults=True)
    return {"taken_at": poll.taken_at.isoformat(), "source": poll.source, "final": int(poll.final), "details": details}


def breakdown_rows(poll: Poll, poll_id: int) -> list[Row]:
    return [
        {
            "poll_id": poll_id,
            "ad_name": name,
            "label": row.label,
            "reach": row.reach,
            "impressions": row.impressions,
            "spend": row.spend and str(row.spend.amount),
            "currency": row.spend and row.spend.currency,
        }
        for name in dict.fromkeys(ad.name for ad in poll.figures)
        for row in poll.rows(name)
    ]


def poll_from(row: Any, breakdown: Sequence[Any]) -> Poll:
    with reading(f"poll {row.id}"):
        by_ad: dict[str, list[Row]] = {}
        for _, _, name, label, reach, impressions, amount, currency in breakdown:
            spend = None if amount is None and currency is None else {"amount": amount, "currency": currency}
            by_ad.setdefault(name, []).append(
                {"label": label, "reach": reach, "impressions": impressions, "spend": spend}
            )
        details: Mapping[str, Any] = json.loads(row.details)
        figures = [{**ad, "rows": by_ad.get(ad["name"], ())} for ad in details["figures"]]
        if by_ad.keys() - {ad["name"] for ad in figures}:
            raise DamagedRowError(f"poll {row.id} has rows of an ad that it did not ask about")
        columns = {"taken_at": row.taken_at, "source": row.source, "final": row.final}
        return Poll.model_validate({**details, **columns, "figures": figures})


def event_row(event: Event) -> Row:
    window = event.window
    return {
        "at": event.at.isoformat(),
        "kind": event.kind,
        "subject": event.subject,
        "detail": event.detail,
        "window_start": window and window.start.isoformat(),
        "window_end": window and window.end.isoformat(),
    }


def event_from(row: Any) -> Event:
    ends = {"start": row.window_start, "end": row.window_end}
    window = None if set(ends.values()) == {None} else ends
    with reading(f"event {row.id}"):
        return Event(at=row.at, kind=row.kind, subject=row.subject, detail=row.detail, window=window)


@contextmanager
def reading(what: str) -> Iterator[None]:
    """SQLite lets any column hold anything, so a damaged row can fail in each of these ways."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise DamagedRowError(f"{what} cannot be read") from None
