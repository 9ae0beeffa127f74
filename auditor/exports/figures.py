"""One ad's rows in an export, as the figures that a platform would report."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from auditor.design.plan import Measure
from auditor.exports.export import Export, Row, UnsuitedError
from auditor.exports.running import window_of
from auditor.exports.vocabulary import (
    BREAKDOWNS,
    PERIOD,
    SETTINGS,
    SPLITS,
    age_of,
    currency_in,
    fold,
    is_total,
    label_of,
    says_total,
)
from auditor.platform import GENDERS, UNKNOWN, AdFigures, Breakdown, Money, ReachRow

Cell = tuple[tuple[str, str], ...]
"""Each breakdown of a row with its label in lower case, the compared one first."""
_FORMULA_ERROR = re.compile(r"#[A-Z¡¿/0]+[!?]|#N/?[ADV]|#+|Err:\d+")
_LEAST_TOTAL = 0.9
"""Of the sum of an ad's rows. Reach is an estimate, so a total can be a little under it."""


@dataclass(frozen=True)
class ExportedFigures:
    figures: AdFigures
    cells: dict[Cell, int]
    """What is counted, in the export's finest rows."""
    frequency: float | None = None
    warning: str | None = None
    """It reads on from the file's name."""
    by_age_and_gender: AdFigures | None = None


def breakdown_field(export: Export, breakdown: Breakdown) -> str:
    for field in ("region", "market") if breakdown == "region" else (breakdown,):
        if field in export.headers:
            return field
    present = " and ".join(export.headers[field] for field in BREAKDOWNS if field in export.headers)
    raise UnsuitedError(
        f"has no breakdown by {breakdown}" + (f", only by {present}." if present else "."),
        fix=f"{export.dialect.advice} If the column is there under another header, name it with "
        f"--column {breakdown}=HEADER.",
        file=export.file,
    )


def figures_of(export: Export, name: str, rows: Sequence[Row], field: str, measure: Measure) -> ExportedFigures:
    if export.fetched and rows:
        return ExportedFigures(export.fetched[rows[0]["ad_id"]].model_copy(update={"name": name}), {})
    parts = _parts(export, name, rows, field, measure)
    faults: list[str] = []
    figures = [_reach_row(export, row, field, measure, faults) for _, row in parts]
    if faults or len({row.spend and row.spend.currency for row in figures if row.spend or getattr(row, measure)}) > 1:
        # With a blank, a bad cell or a second currency among them, the sum of the others is not what the ad spent.
        figures = [row.model_copy(update={"spend": None}) for row in figures]
    own, cells = [row for _, row in parts], Counter[Cell]()
    _check_ages(export, own, figures, measure, compared=field == "age")
    for (cell, _), figure in zip(parts, figures, strict=True):
        cells[cell] += getattr(figure, measure) or 0
    ad = AdFigures(
        name=name,
        rows=tuple(figures),
        total=_total(export, rows, field, measure, cells.total()),
        ran=window_of(export, [row for row, figure in zip(own, figures, strict=True) if getattr(figure, measure)]),
        settings=_settings(export, own),
    )
    return ExportedFigures(
        ad,
        cells,
        _frequency(own, figures) if len(cells) == len(parts) else None,
        f'does not show what "{name}" spent, so that is not checked: {faults[0]}' if faults else None,
        _by_age_and_gender(name, own, figures),
    )


def _by_age_and_gender(name: str, rows: Sequence[Row], figures: Sequence[ReachRow]) -> AdFigures | None:
    """None unless every row has a gender and an age that are understood."""
    labels = [(label_of(row["gender"]), label_of(row["age"])) for row in rows]
    if not rows or not all(gender in (*GENDERS, UNKNOWN) and (age == UNKNOWN or age_of(age)) for gender, age in labels):
        return None
    both = zip(figures, labels, strict=True)
    return AdFigures(name=name, rows=tuple(row.model_copy(update={"label": " ".join(own)}) for row, own in both))


def _parts(export: Export, name: str, rows: Sequence[Row], field: str, measure: Measure) -> list[tuple[Cell, Row]]:
    """The rows that divide the ad's delivery among them, so that they may be added. Only showings may share a cell."""
    rows = [row for row in rows if not is_total(row[field])]
    splits = [split for split in (*SPLITS, *PERIOD) if split in export.headers]
    for split in (*(split for split in splits if split in SPLITS), *export.nested):
        # A subtotal over the split counts each person once, as its own rows do not.
        whole = [row for row in rows if is_total(row[split])]
        covered = {fold(row[field]) for row in whole} == {fold(row[field]) for row in rows}
        rows = whole if covered else [row for row in rows if not says_total(row[split])]
    for split in splits:
        values = {row[split].casefold() for row in rows}
        if len(values) > 1 and (measure == "reach" or not _adds_up(export, rows, split)):
            raise _split_error(
                export, name, "day, week or month" if split in PERIOD else export.headers[split], measure
            )
    others = [other for other in BREAKDOWNS if other != field and any(not is_total(row[other]) for row in rows)]
    parts: dict[tuple[Cell, tuple[str, ...]], Row] = {}
    for row in rows:
        if not any(is_total(row[other]) for other in others):
            cell = tuple((key, label_of(row[key]).casefold()) for key in (field, *others))
            first = parts.setdefault((cell, tuple(row[split].casefold() for split in splits)), row)
            if first is row:
                continue
            if differing := [header for key, header in export.unread.items() if "" != first[key] != row[key] != ""]:
                raise _split_error(export, name, " or ".join(f'"{header}"' for header in differing[:3]), measure)
            raise export.error(
                f'rows {first.number} and {row.number} both give the {measure} of "{name}" for {row[field]}, and no '
                "column tells them apart. Either several ads have that name, or a row is repeated, so they cannot be "
                "added up.",
                fix=f"{export.dialect.advice} To tell ads of one name apart, show the columns of campaigns and ids.",
            )
    return [(cell, row) for (cell, _), row in parts.items()]


def _adds_up(export: Export, rows: Sequence[Row], split: str) -> bool:
    """Whether no showing is in two of the split's rows: none is a subtotal, and no two ranges share an end."""
    if split in PERIOD:
        ranges = {(row[PERIOD[0]], row[PERIOD[1]]) for row in rows}
        return len(ranges) == len({row[split] for row in rows})
    # Times that differ mark readings of a running total. Days have none, or all the one that a time zone gave them.
    times = {clock[0] for row in rows if split == "day" and (clock := re.search(r"\d:\d\d", row[split]))}
    return len(times) < 2 and not any(is_total(row[split]) for row in rows)


def _split_error(export: Export, name: str, what: str, measure: Measure) -> Exception:
    repeated = "One person" if measure == "reach" else "One showing"
    return UnsuitedError(
        f'the figures of "{name}" are split by {what}. {repeated} can be in several of those rows, so they cannot be '
        "added up.",
        fix=f"Export the table without that breakdown. {export.dialect.advice}",
        file=export.file,
    )


def _total(export: Export, rows: Sequence[Row], field: str, measure: Measure, in_rows: int) -> ReachRow | None:
    """The ad's own total. A row that has only lost its label must not pass for one."""
    keys = [key for key in (*BREAKDOWNS, *SPLITS, *export.nested) if key in export.headers or key in export.nested]
    totals = [row for row in rows if all(is_total(row[key]) for key in keys)]
    if len(totals) == 1 and (says_total(totals[0][field]) or export.has_blank_totals):
        total = _reach_row(export, totals[0], field, measure, []).model_copy(update={"label": "total"})
        if (getattr(total, measure) or 0) >= _LEAST_TOTAL * in_rows > 0:
            return total
    return None


def _check_ages(
    export: Export, rows: Sequence[Row], figures: Sequence[ReachRow], measure: Measure, *, compared: bool
) -> None:
    """An age that is no band is a date that a spreadsheet made of one, or a word in some other language."""
    largest: dict[str, int] = {}
    for figure in figures:
        largest[figure.label] = max(largest.get(figure.label, 0), getattr(figure, measure) or 0)
    for row, figure in zip(rows, figures, strict=True):
        if is_total(row["age"]) or age_of(row["age"]) or label_of(row["age"]) == UNKNOWN:
            continue
        cause = f'row {row.number} has the age "{row["age"][:40]}", which is not an age band.'
        if any(map(str.isdigit, row["age"])):
            if compared:
                raise export.error(
                    f"{cause} A spreadsheet may have turned it into a date.",
                    fix="Export the table again, and do not save it from a spreadsheet.",
                )
        elif not compared and figure.label != UNKNOWN and getattr(figure, measure) == largest[figure.label]:
            raise export.error(
                f"{cause} If it is a subtotal, adding it would count its people twice.",
                fix="Export the table without summary rows, or by gender alone.",
            )


def _reach_row(export: Export, row: Row, field: str, measure: Measure, faults: list[str]) -> ReachRow:
    """A count that cannot be read is refused. No test rests on spend, so a bad cost is only added to `faults`."""

    def fault(column: str, error: ValueError) -> str:
        return f'in row {row.number}, {export.headers[column]} is "{row[column][:40]}", which {error}.'

    def count(column: str) -> int | None:
        try:
            return export.numbers[column].count(row[column]) if column in export.numbers else None
        except ValueError as error:
            fix = "Export the table again, and do not save it from a spreadsheet."
            raise export.error(fault(column, error), fix=fix) from None

    currency, spend = currency_in(export.headers.get("spend", "")) or row["currency"].upper(), None
    if "spend" in export.numbers and re.fullmatch("[A-Z]{3}", currency):
        try:
            spend = export.numbers["spend"].amount(row["spend"])
        except ValueError as error:
            faults.append(fault("spend", error))
    return ReachRow(
        label=label_of(row[field]),
        reach=count("reach") if measure == "reach" else None,
        impressions=count("impressions"),
        spend=None if spend is None else Money(amount=spend, currency=currency),
    )


def _frequency(rows: Sequence[Row], figures: Sequence[ReachRow]) -> float | None:
    """Showings for each viewer, where every row that has showings says."""
    viewers = Decimal()
    for row, figure in zip(rows, figures, strict=True):
        if figure.impressions:
            # A frequency has no thousands, so either mark is the decimal one.
            if not re.fullmatch(r"[1-9]\d?(?:[.,]\d{1,30})?", row["frequency"], re.ASCII):
                return None
            viewers += figure.impressions / Decimal(row["frequency"].replace(",", "."))
    return round(float(sum(figure.impressions or 0 for figure in figures) / viewers), 2) if viewers else None


def _settings(export: Export, rows: Sequence[Row]) -> dict[str, str]:
    def plain(field: str, value: str) -> str:
        with suppress(ValueError):
            if field in export.numbers and (amount := export.numbers[field].amount(value)):
                return f"{amount.normalize():f}"
        return value.casefold().replace("_", " ")

    settings = {}
    for field, words in SETTINGS.items():
        written = {row[field] for row in rows}
        values = {plain(field, value) for value in written if not (is_total(value) or _FORMULA_ERROR.fullmatch(value))}
        # Without results a row has no result type, and with several kinds the ad has no one setting.
        if len(values) == 1:
            settings[words] = values.pop()
    return settings
