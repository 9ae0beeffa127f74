"""The account of a run's rows: read, used, and left out or matched by a fallback."""

from collections import Counter
from dataclasses import asdict, dataclass, field
from typing import Any

import polars as pl

MALFORMED = "malformed"
MOST_LOCATED = 100


@dataclass
class LayoutUsed:
    """How some tables were read."""

    file: str
    """Without its folder."""
    layout: str
    title: str
    columns: dict[str, str]
    """Our name for a column, and where it was found."""
    missing: list[str]
    note: str

    def __str__(self) -> str:
        taken = ", ".join(f"{column} from {place}" for column, place in self.columns.items())
        missing = f"Not found: {', '.join(self.missing)}." if self.missing else ""
        read = f"Reading {self.file} with the layout {self.layout} ({self.title}): {taken}."
        return " ".join(filter(None, (read, missing, self.note)))


@dataclass
class RowAccount:
    read: int = 0
    left_out: Counter[str] = field(default_factory=Counter)
    fallbacks: Counter[str] = field(default_factory=Counter)
    """One row can have several."""
    malformed: list[tuple[str, int]] = field(default_factory=list)
    """The file and line of the first malformed rows."""
    readings: list[LayoutUsed] = field(default_factory=list)
    unread: Counter[str] = field(default_factory=Counter)
    """By column, the values that were not understood."""
    unknown_statuses: Counter[str] = field(default_factory=Counter)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """Those of the notes that bear on a result, and so travel with it. They name no folder."""

    @property
    def used(self) -> int:
        return self.read - self.left_out.total()

    def leave_out(self, frame: pl.DataFrame, condition: pl.Expr, reason: str) -> pl.DataFrame:
        """The frame without the rows that meet a condition, which are counted."""
        kept = frame.filter(~condition.fill_null(False))
        self.left_out += Counter({reason: len(frame) - len(kept)})
        return kept

    def locate_malformed(self, file: str, lines: pl.Series) -> None:
        self.left_out += Counter({MALFORMED: len(lines)})
        self.malformed += [(file, line) for line in lines.head(MOST_LOCATED - len(self.malformed))]

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)

    def warn(self, message: str) -> None:
        self.note(message)
        if message not in self.warnings:
            self.warnings.append(message)

    def to_json(self) -> dict[str, Any]:
        return {
            "read": self.read,
            "used": self.used,
            "left_out": dict(sorted(self.left_out.items())),
            "fallbacks": dict(sorted(self.fallbacks.items())),
            "malformed": [{"file": file, "line": line} for file, line in self.malformed],
            "layouts": [asdict(reading) for reading in self.readings],
            "unread": dict(sorted(self.unread.items())),
            "unknown_statuses": dict(sorted(self.unknown_statuses.items())),
            "notes": self.notes,
        }


def tally(reasons: pl.Series) -> Counter[str]:
    return Counter(dict(reasons.drop_nulls().value_counts(sort=True).rows()))
