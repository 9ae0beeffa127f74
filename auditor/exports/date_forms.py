"""Dates in an export, in whatever form a spreadsheet has left them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta

from anyascii import anyascii

_SERIAL_ZERO = date(1899, 12, 30)
_LONGEST = 60
_MONTHS = (
    "jan|ene", "feb|fev", "mar", "apr|abr|avr", "may|mai", "jun|juin",
    "jul|juil", "aug|ago|aou", "sep|set", "oct|okt|out", "nov", "dec|dic|dez",
)  # fmt: skip


def read_dates(cells: Iterable[str]) -> dict[str, set[date]]:
    """What each cell can mean: nothing, one date, or two where no cell shows whether the day or the month is first."""
    readings = {cell: _readings(cell) for cell in set(cells)}
    shown = {order for reading in readings.values() if len(reading) == 1 for order in reading}
    return {
        cell: {day for order, day in reading.items() if order in shown} or set(reading.values())
        for cell, reading in readings.items()
    }


def read_period(title: str) -> tuple[date, date] | None:
    """The two dates of a title such as "Report period: Mar 2, 2026 - Mar 5, 2026"."""
    ends = re.split(" [-–] ", title.rpartition(": ")[2])
    dates = read_dates(ends) if len(ends) == 2 else {}
    days = [day for end in ends if len(dates.get(end, ())) == 1 for day in dates[end]]
    return (days[0], days[1]) if len(days) == 2 and days[0] <= days[1] else None


def _readings(cell: str) -> dict[str, date]:
    text = anyascii(cell[:_LONGEST]).lower()
    if serial := re.fullmatch(r"([3-6]\d{4})(?:[.,]\d+)?", text):
        return {"serial": _SERIAL_ZERO + timedelta(days=int(serial[1]))}
    candidates: dict[str, tuple[str, str | int, str]] = {}
    if parts := re.match(r"(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?!\d)", text):
        candidates["year first"] = (parts[1], parts[2], parts[3])
    elif parts := re.match(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)", text):
        candidates["day first"] = (parts[4], parts[3], parts[1])
        if parts[2] != ".":
            candidates["month first"] = (parts[4], parts[1], parts[3])
    elif parts := re.match(r"\D*(\d\d?)\D+(\d{4}|\d\d)(?!\d)", text):
        for month, names in enumerate(_MONTHS, 1):
            if re.search(rf"(?<![a-z])(?:{names})", text):
                candidates["named month"] = (parts[2], month, parts[1])
    readings = {}
    for order, (year, number, day) in candidates.items():
        with suppress(ValueError):
            if len(year) == 2 or year.startswith("20"):
                readings[order] = date(2000 + int(year[-2:]), int(number), int(day))
    return readings
