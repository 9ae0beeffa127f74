"""Reading a pandas DataFrame as a file of the same columns would be read."""

from collections.abc import Collection, Mapping, Sequence

import pandas as pd
import polars as pl

from auditor.people.abroad import refusal_if_abroad
from auditor.people.account import RowAccount
from auditor.people.bundle import check_mapped, lacking
from auditor.people.choices import Choices
from auditor.people.recognition import with_header
from auditor.people.repeats import TOLD_APART_BY, SeenPeople, with_repeats_barred
from auditor.people.summary import layout_used, warnings_on
from auditor.people.tables import HEADER_WITHIN_LINES
from auditor.people.unread import UnreadValues

_NAME = "the DataFrame"


def read_frame(
    people: pd.DataFrame,
    fields: Collection[str],
    account: RowAccount,
    *,
    needs: Collection[str],
    columns: Mapping[str, str] | None,
    layout: str | None,
    year: int,
) -> pl.DataFrame:
    """The fields of every row. The account gets how they were read."""
    choices = Choices(layout, columns=columns or {}, made_in="python")
    sample = people.head(HEADER_WITHIN_LINES).astype("string").fillna("").to_numpy().tolist()
    found = with_header(_NAME, list(map(str, people.columns)), sample, choices)
    check_mapped(choices.columns, [found.columns])

    def text(position: int) -> pl.Series:
        return pl.Series(people.iloc[:, position].astype("string").fillna("").tolist(), dtype=pl.String)

    def read(positions: Sequence[int]) -> list[pl.DataFrame]:
        return [pl.DataFrame({str(position): text(position) for position in positions})]

    if refusal := found.fault or refusal_if_abroad(found.columns, read) or lacking(found.columns, needs):
        raise refusal
    repeating = "barred" in fields and found.columns.repeats_people
    extra = [field for field in TOLD_APART_BY if repeating and field not in fields]
    cells = {column: text(position) for column, position in found.columns.positions([*fields, *extra]).items()}
    written = pl.DataFrame(cells).with_row_index("line", 1)
    cleaned = found.columns.cleaned(written, [*fields, *extra, "status"], year)

    account.readings.append(reading := layout_used(found.columns, fields, _NAME))
    for warning in warnings_on(found, reading):
        account.warn(warning)
    unread = UnreadValues(_NAME)
    unread.add(found.columns, written, cleaned)
    unread.report(account, choices.how("FILE.toml"))
    return (with_repeats_barred(cleaned, SeenPeople()) if repeating else cleaned).drop(*extra, "status")
