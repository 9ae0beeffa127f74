"""Saying how a table is read: its layout, the column taken for each field, and what is missing."""

import re
from collections.abc import Collection, Iterator

from auditor.people.account import LayoutUsed
from auditor.people.cleaning import made_from
from auditor.people.columns import Columns
from auditor.people.headers import MAIL_ZIP, header_key
from auditor.people.recognition import Recognised

_MOST_NAMED = 3
_LIKELY = {"zip": "zip|postal", "birth_year": "birth(?!.*(place|state|city|country))|dob", "gender": "gender|sex"}
"""Parts of a header that is not known, but may be that of a field."""


def layout_used(columns: Columns, fields: Collection[str], file: str) -> LayoutUsed:
    # The state follows from the ZIP.
    missing = sorted({made_from(field)[0] for field in fields if field != "state" and not columns.has(field)})
    found = sorted(columns.positions(fields).items(), key=lambda item: item[1])
    labels = {column: columns.label(position) for column, position in found}
    return LayoutUsed(file, columns.name, columns.layout.title, labels, missing, columns.layout.note)


def advice_on(columns: Columns, reading: LayoutUsed) -> Iterator[str]:
    """A header that went unrecognised would otherwise show only as poorer estimates."""
    used = columns.positions(list(reading.columns)).values()
    for column in reading.missing:
        likely = (
            position + 1
            for position, header in enumerate(columns.header)
            if position not in used and column in _LIKELY and re.search(_LIKELY[column], header_key(header))
        )
        number = next(likely, None)
        if number or column in ("first_name", "zip"):
            where = f"column {number} holds it" if number else "there is such a column"
            how = columns.choices.how(None, **{column: str(number or "HEADER")})
            yield f"{reading.file} has no known header for {column}. If {where}, name it with {how}."


def warnings_on(found: Recognised, reading: LayoutUsed) -> Iterator[str]:
    """What bears on a result."""
    columns, file = found.columns, reading.file
    if found.distrusted:
        yield f"{file} is read as a plain table, since it {found.distrusted.cause}"
    position = columns.position("zip") if "zip" in reading.columns else None
    if position is not None and header_key(columns.header[position]) in MAIL_ZIP:
        yield f"The ZIP codes of {file} are those of mailing addresses, which may not be where people live."
        for other in columns.other_zips()[:_MOST_NAMED]:
            header = " ".join(columns.header[other].split())[:60]
            yield (
                f'In {file}, "{header}" (column {other + 1}) holds ZIP codes too. '
                f"If they are those of people's homes, name it with {columns.choices.how(None, zip=str(other + 1))}."
            )
    if "status" in columns.layout.columns and "status" in reading.missing:
        yield f"{file} has no column of statuses, so cancelled voters cannot be barred."
