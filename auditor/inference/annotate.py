"""Writing a people file again with its probabilities."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

import polars as pl

from auditor.errors import InputError
from auditor.files.ahead import ahead
from auditor.files.disk import written_whole
from auditor.files.formulas import FORMULA, HARMLESS, as_text
from auditor.inference.model import Model
from auditor.people.account import MALFORMED, RowAccount, tally
from auditor.people.reader import Batch, PeopleReader
from auditor.people.tables import PeopleTable

_NOT_CSV = (".xlsx", ".xls", ".parquet", ".gz", ".zip")

Column = tuple[str, int]
"""A header, and how many columns before it have the same one."""


@dataclass(frozen=True)
class Annotation:
    out: Path
    model: Model
    account: RowAccount
    barred: Counter[str]
    """Rows that are written like the others but may never enter an audience, by reason."""

    def to_json(self) -> dict[str, Any]:
        return {
            "out": str(self.out),
            "attribute": self.model.attribute,
            "method": self.model.name,
            "columns": [*self.model.columns, "basis"],
            "rows": self.account.to_json(),
            "barred": dict(sorted(self.barred.items())),
        }


def annotate(people: PeopleReader, model: Model, out: Path) -> Annotation:
    """Write every row in order, with its own columns, its probabilities and their basis."""
    _check_destination(out, people)
    result = Annotation(out, model, RowAccount(), Counter())
    columns = list(dict.fromkeys(column for table in people.tables for column in _columns(table)))
    added, own = [*model.columns, "basis"], [header for header, _ in columns]
    kept = make_room(own, added)
    if renamed := [new for old, new in zip(own, kept, strict=True) if old != new]:
        result.account.note(f"Columns that the file already had are kept as {', '.join(renamed)}.")
    header = pl.DataFrame([[as_text(name) or None for name in (*kept, *added)]], orient="row")
    with written_whole(out, private=True) as partial:
        try:
            with partial.open("wb") as file:
                header.write_csv(file, include_header=False)
                for frame in ahead(_frames(people, columns, result)):
                    frame.write_csv(file, include_header=False)
        except OSError as error:
            raise InputError(
                f"cannot be written ({error.strerror or error}).", fix="Free some space, or write elsewhere.", file=out
            ) from None
    return result


def make_room(headers: Sequence[str], added: Sequence[str]) -> list[str]:
    """The headers, with "input_" before those that the added columns would repeat."""
    taken = {header.strip().lower() for header in (*headers, *added)}

    def moved(header: str) -> str:
        return moved(f"input_{header}") if header.lower() in taken else header

    return [moved(header.strip()) if header.strip().lower() in added else header for header in headers]


def _check_destination(out: Path, people: PeopleReader) -> None:
    if out.suffix.lower() in _NOT_CSV or (out.exists() and not out.is_file()):
        raise InputError("the output must be a CSV file.", fix="Give --out a name that ends in .csv.", file=out)
    if out.exists() and any(out.samefile(path) for path in people.paths):
        raise InputError("this is an input, and would be lost.", fix="Give --out another name or folder.", file=out)


def _columns(table: PeopleTable) -> list[Column]:
    repeats: defaultdict[str, Iterator[int]] = defaultdict(count)
    return [(header, next(repeats[header])) for header in table.header]


def _frames(people: PeopleReader, columns: list[Column], result: Annotation) -> Iterator[pl.DataFrame]:
    task = f"Inferring {result.model.attribute} ({result.model.name})"
    for batch in people.every_row(result.model.fields, result.account, task=task, every_column=True):
        positions = {column: str(position) for position, column in enumerate(_columns(batch.table))}
        cells = _as_text(batch.cells.select(positions.values()))
        own = cells.select(
            (pl.col(positions[column]) if column in positions else pl.lit(None, pl.String)).alias(str(number))
            for number, column in enumerate(columns)
        )
        yield own.with_columns(_estimated(batch, result))


def _estimated(batch: Batch, result: Annotation) -> pl.DataFrame:
    estimate = result.model.estimate(batch.people)
    malformed, barred = batch.cells["malformed"], batch.people["barred"]
    reason = pl.coalesce(barred, *(pl.when(people).then(pl.lit(why)) for why, people in estimate.missing.items()))
    result.account.left_out += tally(pl.select(reason).to_series().filter(~estimate.exists & ~malformed))
    result.account.fallbacks += estimate.count_fallbacks()
    result.barred.update(tally(barred.filter(estimate.exists)))
    # Seven digits are more than the tables know, and half as much to write.
    return estimate.frame(result.model.columns).with_columns(
        pl.col(result.model.columns).cast(pl.Float32),
        basis=pl.when(malformed).then(pl.lit(MALFORMED)).otherwise("basis"),
    )


def _as_text(cells: pl.DataFrame) -> pl.DataFrame:
    """`formulas.as_text` for every cell."""
    suspect = cells.select(pl.all().str.contains(FORMULA).any()).row(0, named=True)
    columns = (pl.col(name) for name, found in suspect.items() if found)
    return cells.with_columns(
        pl.when(cell.str.contains(FORMULA) & ~cell.str.contains(HARMLESS)).then("'" + cell).otherwise(cell).name.keep()
        for cell in columns
    )
