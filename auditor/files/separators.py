"""The ways in which a text table separates its cells."""

import re

SEPARATORS = (",", "\t", ";", "|")
_DECLARATION = re.compile(r'"?sep=([\t -~])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)


def candidate_separators(text: str) -> tuple[str, ...]:
    """The separator that Excel's `sep=` line declares, or else all the usual ones.

    The caller takes the one under which it recognises the header, and passes over a `sep=` line like any title.
    """
    declared = _DECLARATION.match(text)
    return (declared[1],) if declared else SEPARATORS
