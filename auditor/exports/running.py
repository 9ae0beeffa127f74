"""What an export shows of whether, and when, an ad ran."""

from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta

from auditor.exports.export import Export, Row
from auditor.exports.vocabulary import PERIOD, status_of
from auditor.platform import Window

Days = tuple[date, date]
"""The first and the last."""


def has_status(rows: Sequence[Row], status: str) -> bool:
    return any(status_of(row[field]) == status for row in rows for field in ("status", "ad_status"))


def covered_days(export: Export, rows: Sequence[Row]) -> Days | None:
    """The date range of these rows' figures."""
    firsts, lasts = (_days(export, rows, field) or _days(export, rows, "day") for field in PERIOD)
    return (min(firsts), max(lasts)) if firsts and lasts else export.period


def misses_part_of_run(export: Export, rows: Sequence[Row]) -> bool:
    """Whether the date range of the export begins after the ad did, or ends before it."""
    starts, ends, covered = _days(export, rows, "starts"), _days(export, rows, "ends"), covered_days(export, rows)
    return bool(covered and (min(starts, default=date.max) < covered[0] or max(ends, default=date.min) > covered[1]))


def possible_days(export: Export, rows: Sequence[Row]) -> Days | None:
    """The most of the ad's run that the figures can cover. It may have stopped sooner."""
    starts, ends = _days(export, rows, "starts"), _days(export, rows, "ends")
    firsts, lasts = (_days(export, rows, field) or _days(export, rows, "day") for field in PERIOD)
    if not starts and len(export.ranges) > 1:
        # Reporting ranges that differ from row to row say when each ad ran. One range for all says nothing.
        starts = firsts
    if not starts or not (ends or lasts):
        return None
    start = max(min(days) for days in (starts, firsts) if days)
    return start, max(start, min(max(days) for days in (ends, lasts) if days))


def window_of(export: Export, rows: Sequence[Row]) -> Window | None:
    """When the ad ran, unless it may have been stopped on a day that the export does not give."""
    days = possible_days(export, rows)
    by_range = not any(row["starts"] for row in rows)
    ran_out = days and days[1] in _days(export, rows, "ends") and not has_status(rows, "off")
    if days is None or not (by_range or has_status(rows, "active") or ran_out):
        return None
    start, end = (datetime.combine(day, time.min, UTC) for day in days)
    return Window(start=start, end=end + timedelta(days=1))


def _days(export: Export, rows: Sequence[Row], field: str) -> set[date]:
    """Empty also when a date could be either of two: a check is then not made, rather than made on a guess."""
    readings = [export.dates.get(cell, set()) for cell in {row[field] for row in rows}]
    return set() if any(len(days) > 1 for days in readings) else set().union(*readings)
