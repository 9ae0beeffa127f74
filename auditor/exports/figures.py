"""One ad's rows in an export, as the figures that a platform would report."""

import re
from collections.abc import Callable, Sequence
from datetime import UTC, date, datetime, time, timedelta
from typing import TypeVar

from anyascii import anyascii

from auditor.exports.export import HOW_TO_EXPORT, Export, Row
from auditor.exports.gaps import Cells
from auditor.exports.vocabulary import BREAKDOWNS, SETTINGS, SPLITS, age_of, fold, is_total, label_of, status_of
from auditor.platform import UNKNOWN, AdFigures, Breakdown, Money, ReachRow, Window

Number = TypeVar("Number")
_PERIOD = ("reporting_starts", "reporting_ends")


def breakdown_field(export: Export, breakdown: Breakdown) -> str:
    fields = ("region", "market") if breakdown == "region" else (breakdown,)
    for field in fields:
        if field in export.headers:
            return field
    present = " and ".join(export.headers[field] for field in BREAKDOWNS if field in export.headers)
    raise export.error(
        f"has no breakdown by {breakdown}" + (f", only by {present}." if present else "."),
        fix=f"{HOW_TO_EXPORT} If the column is there under another header, name it with --column {breakdown}=HEADER.",
    )


def figures_of(export: Export, name: str, rows: Sequence[Row], breakdown: Breakdown) -> AdFigures:
    if export.fetched and rows:
        return export.fetched[rows[0]["ad_id"]].model_copy(update={"name": name})
    field = breakdown_field(export, breakdown)
    parts = _parts(export, name, rows, field)
    figures = tuple(_reach_row(export, row, field) for row in parts)
    _check_ages(export, parts, figures, compared=field == "age")
    return AdFigures(name=name, rows=figures, ran=_ran(export, parts), settings=_settings(export, parts))


def cells_of(export: Export, name: str, rows: Sequence[Row], breakdown: Breakdown, labels: Sequence[str]) -> Cells:
    """The rows that add up to an ad's reach in the group with these labels."""
    field = breakdown_field(export, breakdown)
    wanted = {label.casefold() for label in labels}
    cells = {}
    for row in _parts(export, name, rows, field):
        if label_of(row[field]).casefold() in wanted:
            cell = tuple(label_of(row[key]).casefold() for key in BREAKDOWNS if not is_total(row[key]))
            cells[cell] = _reach_row(export, row, field).reach or 0
    return cells


def has_status(rows: Sequence[Row], status: str) -> bool:
    return any(status_of(row[field]) == status for row in rows for field in ("status", "ad_status"))


def covers_part_of_run(export: Export, rows: Sequence[Row]) -> bool:
    """Whether the date range of the export begins after the ad did."""
    starts, first = _day(export, rows, "starts"), _day(export, rows, "reporting_starts")
    return bool(starts and first and first > starts)


def _parts(export: Export, name: str, rows: Sequence[Row], field: str) -> list[Row]:
    """The rows that divide the ad's people among them, so that each person is in one and their reach may be added."""
    rows = [row for row in rows if not is_total(row[field])]
    for split in SPLITS:
        # A subtotal over the split counts each person once, as its own rows do not.
        whole = [row for row in rows if is_total(row[split])]
        if whole and {row[field] for row in whole} == {row[field] for row in rows}:
            rows = whole
    for split in (*SPLITS, *_PERIOD):
        if len({row[split] for row in rows}) > 1:
            what = "day, week or month" if split in _PERIOD else export.headers[split]
            raise export.error(
                f'the reach of "{name}" is split by {what}. One person can be in several of those rows, '
                "so they cannot be added up."
            )
    others = [other for other in BREAKDOWNS if other != field and any(not is_total(row[other]) for row in rows)]
    parts: dict[tuple[str, ...], Row] = {}
    for row in rows:
        if not any(is_total(row[other]) for other in others):
            first = parts.setdefault(tuple(label_of(row[key]).casefold() for key in (field, *others)), row)
            if first is not row:
                raise export.error(
                    f'rows {first.number} and {row.number} both give the reach of "{name}" for {row[field]}. Either '
                    "several ads have that name, or reach is split by day, placement or the like. One person can be "
                    "in both rows, so they cannot be added up.",
                    fix=f"{HOW_TO_EXPORT} To tell ads of one name apart, show the Campaign name and Ad ID columns.",
                )
    return list(parts.values())


def _check_ages(export: Export, rows: Sequence[Row], figures: Sequence[ReachRow], *, compared: bool) -> None:
    """An age that is no band is a date that a spreadsheet made of one, or a word in some other language."""
    largest: dict[str, int] = {}
    for figure in figures:
        largest[figure.label] = max(largest.get(figure.label, 0), figure.reach or 0)
    for row, figure in zip(rows, figures, strict=True):
        if is_total(row["age"]) or age_of(row["age"]) or label_of(row["age"]) == UNKNOWN:
            continue
        cause = f'row {row.number} has the age "{row["age"]}", which is not an age band.'
        if any(map(str.isdigit, row["age"])):
            if compared:
                raise export.error(
                    f"{cause} A spreadsheet may have turned it into a date.",
                    fix="Export the table again, and do not save it from a spreadsheet.",
                )
        elif not compared and figure.label != UNKNOWN and figure.reach == largest[figure.label]:
            raise export.error(
                f"{cause} If it is a subtotal, adding it would count its people twice.",
                fix="Export the table without summary rows, or by gender alone.",
            )


def _reach_row(export: Export, row: Row, field: str) -> ReachRow:
    def number(column: str, read: Callable[[str], Number]) -> Number:
        try:
            return read(row[column])
        except ValueError as error:
            raise export.error(
                f'in row {row.number}, {export.headers[column]} is "{row[column][:40]}", which {error}.',
                fix="Use the file as Ads Manager wrote it, or write the number with no thousands separator.",
            ) from None

    in_header = re.search(r"\(\s*([A-Za-z]{3})\s*\)", anyascii(export.headers.get("spend", "")))
    currency = (in_header[1] if in_header else row["currency"]).upper()
    spend = number("spend", export.numbers["spend"].amount) if re.fullmatch("[A-Z]{3}", currency) else None
    return ReachRow(
        label=label_of(row[field]),
        reach=number("reach", export.numbers["reach"].count),
        impressions=number("impressions", export.numbers["impressions"].count),
        spend=None if spend is None else Money(amount=spend, currency=currency),
    )


def _ran(export: Export, rows: Sequence[Row]) -> Window | None:
    """The days of the ad's run that the figures cover. An ad that is still "Ongoing" runs to the report's end."""
    starts, ends = _day(export, rows, "starts"), _day(export, rows, "ends")
    first, last = _day(export, rows, "reporting_starts"), _day(export, rows, "reporting_ends")
    if starts is None and any(len(set(export.values(field)) - {""}) > 1 for field in _PERIOD):
        # Reporting ranges that differ from ad to ad say when each ran. One range for all says nothing.
        starts = first
    if starts is None or (end := min(filter(None, (ends, last)), default=None)) is None:
        return None
    start = max(starts, first or starts)
    return Window(
        start=datetime.combine(start, time.min, UTC),
        end=datetime.combine(max(start, end) + timedelta(days=1), time.min, UTC),
    )


def _day(export: Export, rows: Sequence[Row], field: str) -> date | None:
    """None also when the date could be either of two: a check is then not made, rather than made on a guess."""
    days = export.dates.get(rows[0][field], set()) if rows else set()
    return next(iter(days)) if len(days) == 1 else None


def _settings(export: Export, rows: Sequence[Row]) -> dict[str, str]:
    settings = {}
    for field, words in SETTINGS.items():
        values = {row[field] for row in rows if not is_total(row[field])}
        # Without results a row has no result type, and with several kinds the ad has no one setting.
        if len({fold(value) for value in values}) == 1:
            settings[words] = min(values).casefold()
    return settings
