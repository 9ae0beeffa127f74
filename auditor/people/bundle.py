"""A file, folder or zip as a user names it, and which of its tables hold people."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from auditor.errors import InputError
from auditor.files.sources import find_sources
from auditor.people.abroad import refusal_if_abroad
from auditor.people.choices import Choices
from auditor.people.cleaning import made_from
from auditor.people.columns import Columns
from auditor.people.headers import mapped_positions
from auditor.people.layouts import ELECTION
from auditor.people.tables import HEADER_WITHIN_LINES, PeopleTable, open_tables

_MOST_NAMED = 5


class Bundle:
    """Opening reads only the first rows of each table."""

    def __init__(self, path: Path, choices: Choices) -> None:
        self.path, self.choices, self.name = path, choices, path.absolute().name
        self.tables = [table for source in find_sources(path) for table in open_tables(source, choices)]

    def with_people(self, needs: Collection[str]) -> tuple[list[PeopleTable], list[str]]:
        """The tables that have the fields in `needs`, and notes on the others."""
        patterns = {pattern.lower() for table in self.tables for pattern in table.columns.layout.skip}
        beside = {self._inner(table) for table in self.tables if self._is_beside(table, patterns)}
        tables = [table for table in self.tables if self._inner(table) not in beside] or self.tables
        surnames = any(table.columns.position("last_name") is not None for table in tables if len(tables) > 1)
        usable, refusals = [], []
        for table in tables:
            if refusal := _refusal(table, needs, surnames=surnames):
                refusals.append(refusal)
            elif table.found.fault:
                raise table.found.fault
            else:
                usable.append(table)
        if not usable:
            raise refusals[0] if refusals else InputError("has no visible sheet.", fix="Unhide one.", file=self.path)
        notes = [f"Skipped {refusal.file}: {refusal.cause}" for refusal in refusals]
        if len(tables) < len(self.tables):
            names = ", ".join(sorted(beside)[:_MOST_NAMED])
            more = f" and {len(beside) - _MOST_NAMED:,} more" if len(beside) > _MOST_NAMED else ""
            notes.append(f"Passed over what holds no voters in {self.name}: {names}{more}.")
        return usable, notes

    def _inner(self, table: PeopleTable) -> str:
        return table.name.removeprefix(str(self.path)).replace("\\", "/").lstrip("/")

    def _is_beside(self, table: PeopleTable, patterns: Collection[str]) -> bool:
        """Whether it is history or a look-up table."""
        inner = self._inner(table).lower()
        # A pattern with no slash is for a file's own name, and not for that of its folder.
        if any(fnmatchcase(inner if "/" in each else inner.rpartition("/")[2], each) for each in patterns):
            return True
        election = table.columns.position(ELECTION) if ELECTION in table.columns.layout.columns else None
        return election is not None and 2 * len(table.columns.values(election)) > len(table.columns.sample)


def opened(paths: Iterable[Path], choices: Choices) -> list[Bundle]:
    bundles = [Bundle(path, choices) for path in paths]
    check_mapped(choices.columns, [table.columns for bundle in bundles for table in bundle.tables])
    return bundles


def check_mapped(mapping: Mapping[str, str], tables: Sequence[Columns]) -> None:
    """A mapping may be meant for only some of the tables, but one that fits none is a mistake."""
    for field, header in mapping.items():
        if any(table.header for table in tables) and not any(mapped_positions(t.header, header) for t in tables):
            raise InputError(
                f'there is no column "{header}", which was given for {field}.',
                fix="Give the header as the file spells it, or the column's number.",
                file=tables[0].file,
            )


def lacking(columns: Columns, needs: Collection[str]) -> InputError | None:
    """The first row is never quoted, since it may be a person."""
    missing = [made_from(field)[0] for field in needs if not columns.has(field)]
    if columns.header and not missing:
        return None
    column, how = next(iter(missing), "last_name"), columns.choices.how
    whole = f" For whole names in one column, go on with {how(full_name='HEADER')}." if column.endswith("_name") else ""
    fix = f"Name the column by its header or number, with {how(None, **{column: 'HEADER'})}.{whole}"
    if columns.header:
        return InputError(f"there is no column for {column}.", fix=fix, file=columns.file)
    return InputError(
        f"it is empty, or has no known layout and no known header such as {column} in its first "
        f"{HEADER_WITHIN_LINES} lines.",
        fix=f"{fix} For a state's file that has changed, or one in fixed widths, name a layout with {how('LAYOUT')}.",
        file=columns.file,
    )


def _refusal(table: PeopleTable, needs: Collection[str], *, surnames: bool) -> InputError | None:
    if not table.header and table.found.fault:
        return table.found.fault
    if surnames and table.columns.position("full_name") is not None:
        # Among tables with surnames, a "name" is that of a county or a polling place.
        return InputError("there is no column for last_name.", fix="Give this file by itself.", file=table.name)
    abroad = refusal_if_abroad(table.columns, lambda positions: table.frames(positions, lambda _: None))
    return abroad or lacking(table.columns, needs)
