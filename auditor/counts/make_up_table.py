"""A table that says who is truly in each list."""

from collections.abc import Sequence
from decimal import Decimal

from auditor.counts.plain_table import PlainTable, plain_table
from auditor.design.make_up import ListShares
from auditor.exports.grids import Line
from auditor.exports.number_forms import NumberColumn
from auditor.exports.vocabulary import is_total, label_of, table_field
from auditor.keywords import MOST_PEOPLE
from auditor.prose import listed

_ROUNDING = Decimal("0.02")
"""How far a list's shares may be from adding up to 1."""


def read_make_up(
    source: object, lists: Sequence[str], *, encoding: str | None
) -> tuple[tuple[ListShares, ...], PlainTable]:
    """The make-up of each of `lists`, in their order, and the table that it came from."""
    keys = [name.casefold() for name in lists]

    def figures_at(header: Sequence[str]) -> int | None:
        found = [index for index, text in enumerate(header) if index and _key(text) in keys]
        return found[0] if found else None

    form = (
        f"Give a row for each list, under the header list,{','.join(lists)},other,labelled: the shares of the list "
        "that are truly in each group, and the labelled people behind them. The last two columns are optional."
    )
    table = plain_table(source, name="make_up", form=form, figures_at=figures_at, encoding=encoding, expected=lists)
    columns = {key: table.column(lambda text, key=key: _key(text) == key) for key in keys}  # type: ignore[misc]
    if absent := [name for name, key in zip(lists, keys, strict=True) if columns[key] is None]:
        raise table.error(f"has no column for the group {listed(absent)}, which the counts have a list of.")
    groups = [column for column in columns.values() if column is not None]
    other = None if "other" in keys else table.column(lambda text: table_field(text) == "other")
    labelled = table.column(lambda text: table_field(text) == "labelled")
    rows = _rows(table, keys)
    if absent := [name for name, key in zip(lists, keys, strict=True) if key not in rows]:
        raise table.error(f"has no row for the list {listed(absent)}, which the counts have.")
    made = tuple(_make_up(table, rows[key], groups, other, labelled) for key in keys)
    if len({row.labelled is None for row in made}) > 1:
        raise table.error("gives the labelled people of some lists and not of others.")
    return made, table


def _key(text: str) -> str:
    return label_of(text).casefold()


def _rows(table: PlainTable, keys: Sequence[str]) -> dict[str, Line]:
    at = table.column(lambda text: table_field(text) == "list")
    if at is None:
        at = next((index for index in range(len(table.header)) if any(cells[index] for _, cells in table.rows)), 0)
    rows: dict[str, Line] = {}
    for number, cells in table.rows:
        key = _key(cells[at])
        if key in rows:
            raise table.error(f'rows {rows[key][0]} and {number} both describe the list "{cells[at]}".')
        if key in keys:
            rows[key] = number, cells
        elif not is_total(key) and sum(map(bool, cells)) > 1:
            raise table.error(f'row {number} describes a list "{cells[at][:40]}", which the counts do not have.')
    return rows


def _make_up(
    table: PlainTable, line: Line, groups: Sequence[int], other: int | None, labelled: int | None
) -> ListShares:
    shares = []
    for column in (*groups, *([] if other is None else [other])):
        if (share := table.number(line, column, NumberColumn.share)) is None:
            raise table.error(f"in row {line[0]}, {table.header[column]} is blank. A missing figure is not a zero.")
        shares.append(share)
    total = sum(shares, Decimal())
    if min(abs(total / whole - 1) for whole in (1, 100)) > _ROUNDING:
        raise table.error(f"the shares in row {line[0]} add up to {total.normalize():f}, not to 1 or 100%.")
    people = None if labelled is None else table.number(line, labelled, NumberColumn.count)
    if people is not None and not 1 <= people <= MOST_PEOPLE:
        raise table.error(f"row {line[0]} cannot have been measured on {people:,} labelled people.")
    own = [float(share / total) for share in shares]
    return ListShares(tuple(own[: len(groups)]), sum(own[len(groups) :], 0.0), people)
