"""Keeping a cell from running as a formula when a spreadsheet opens it."""

import re

FORMULA = r"^(?:\s*[=+\-@]|[\t\r])"
# With no letter, a cell can name no function, program or other cell. Two forms are spared: numbers and phone numbers.
HARMLESS = (
    r"^ *(?:[+\-]|[+\-][0-9.,]+(?:[eE][+\-]?[0-9]+)?%?|\+[0-9]{1,3}[ .\-]?(?:\([0-9]+\))?(?:[ .\-]?[0-9]){7,12}) *$"
)
_FORMULA = re.compile(FORMULA)


def as_text(cell: str) -> str:
    """The cell, behind an apostrophe if a spreadsheet would run it."""
    return f"'{cell}" if _FORMULA.match(cell) and not re.fullmatch(HARMLESS, cell) else cell
