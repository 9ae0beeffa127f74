"""When an export was taken. Its rows do not say, so the file's name or its time of change must."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

_IN_NAME = re.compile(
    r"(?<!\d)(20\d\d)([-_.]?)(\d\d)\2(\d\d)"
    r"(?:(?:[-_ T]| at )?(\d\d|\d(?=[.:h]))[-_.:h]?(\d\d)(?:[-_.:]?(\d\d))?(?: ?([AP])M)?)?(?!\d)",
    re.IGNORECASE | re.ASCII,
)
_DATE = re.compile(r"20\d\d[-_.]\d\d[-_.]\d\d")

TimeSource = Literal["name", "date in name", "file changed", "fetched"]
TIME_SOURCES: dict[TimeSource, str] = {
    "name": "Times in file names are read as UTC.",
    "date in name": "A name with a date and no time stands for the end of that day.",
    "file changed": "Where a name has no time, the file's time of change is used, and within a minute, its figures.",
    "fetched": "Fetched figures are as of now.",
}


@dataclass(frozen=True)
class ExportTime:
    at: datetime
    source: TimeSource


def time_of_export(path: Path) -> ExportTime:
    """A name has no time zone. It is read as UTC, so that the same files give the same audit on every machine."""
    # Two dates are the range of a report, which is as of the second.
    dates = list(_DATE.finditer(path.name))
    if found := _IN_NAME.search(path.name, dates[-1].start() if dates else 0):
        year, _, month, day, hour, minute, second, half = found.groups()
        with suppress(ValueError):
            end_of_day = datetime(int(year), int(month), int(day), 23, 59, tzinfo=UTC)
            if hour is None:
                return ExportTime(end_of_day, "date in name")
            hours = int(hour) % 12 + (12 if half.upper() == "P" else 0) if half else int(hour)
            return ExportTime(end_of_day.replace(hour=hours, minute=int(minute), second=int(second or 0)), "name")
    # Files that were copied together differ by seconds that say nothing about their order.
    return ExportTime(datetime.fromtimestamp(path.stat().st_mtime // 60 * 60, UTC), "file changed")
