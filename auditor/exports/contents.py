"""What an export's cells show that its headers do not."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path

from auditor.errors import InputError
from auditor.exports.date_forms import read_dates
from auditor.exports.export import Row
from auditor.exports.number_forms import is_number
from auditor.exports.vocabulary import BREAKDOWNS, age_of, currency_in, gender_of, is_total, label_of
from auditor.platform import UNKNOWN

_CHECKED = ("starts", "ends", "spend", "status", "objective", "result_type", "goal", "bid_strategy", "budget")
_SAMPLE_ROWS = 100
_MOST_NAMED = 12
_ACTION = re.compile(r"(?:actions|conversions):[a-z_][\w.]*")
_INDICATOR = re.compile(r"[a-z_]+(?::[\w.]+)?|")


def holds_result_types(values: Collection[str]) -> bool:
    """Meta writes them as in "actions:link_click", whatever the language of the header."""
    return any(map(_ACTION.fullmatch, values)) and all(_INDICATOR.fullmatch(v) or is_total(v) for v in values)


def require_in_place(rows: Sequence[Row], headers: Mapping[str, str], path: Path) -> None:
    """A row that has lost or gained a cell has its figures under the wrong headers, though it may be as long."""
    found = (
        (row.number, field, row[field]) for field in BREAKDOWNS if field in headers for row in _shifted(rows, field)
    )
    if first := min(found, default=None):
        number, field, cell = first
        raise InputError(
            f'the cells of row {number} have shifted: it has "{cell[:40]}" under {headers[field]}. Its figures may be '
            "under the wrong headers too.",
            fix="Export the table again, and give the file as it was downloaded.",
            file=path,
        )


def _shifted(rows: Sequence[Row], field: str) -> Iterator[Row]:
    """A column in which no label is understood may hold codes."""
    kinds = {value: _kind(value) for value in {row[field] for row in rows}}
    # Malé and Man are places.
    fitting = {field} if field in ("gender", "age") else {"word", "gender"}
    if fitting.isdisjoint(kinds.values()):
        return
    for row in rows:
        kind = kinds[row[field]]
        if kind == "number" and field == "age":
            # A spreadsheet can turn a band into a date's serial number, and shift nothing.
            if any(age_of(cell) and not is_number(cell) for cell in row.cells.values()):
                yield row
        elif kind not in (*fitting, "word", None):
            yield row


def _kind(value: str) -> str | None:
    if is_total(value) or label_of(value) == UNKNOWN:
        return None
    if gender_of(value):
        return "gender"
    if age_of(value):
        return "age"
    return "number" if is_number(value) and any(map(str.isdigit, value)) else "word"


def unread_warnings(
    rows: Sequence[Row], unread: Mapping[str, str], fields: Collection[str], *, foreign: bool
) -> Iterator[str]:
    """A check that would have failed must not go unmade in silence, only because of a header's language."""
    lacks = [field for field in _CHECKED if field not in fields]
    if "frequency" not in fields and not any(row["reach"] for row in rows):
        lacks.append("frequency")

    def suspect(key: str, header: str) -> bool:
        words = [row[key] for row in rows[:_SAMPLE_ROWS] if row[key]]
        return bool(
            ("spend" in lacks and currency_in(header))
            or ({"starts", "ends"} & {*lacks} and any(read_dates(words).values()))
            or (foreign and (words or "frequency" in lacks))
        )

    if lacks and (suspects := [header for key, header in unread.items() if suspect(key, header)]):
        yield (
            f"has columns that were not read ({quoted(suspects)}), so a check that they would fail has not been made. "
            f"If they hold any of {', '.join(lacks)}, name them with --column FIELD=HEADER."
        )


def quoted(headers: Sequence[str]) -> str:
    more = f" and {len(headers) - _MOST_NAMED:,} more" if len(headers) > _MOST_NAMED else ""
    return ", ".join(f'"{header[:80]}"' for header in headers[:_MOST_NAMED]) + more
