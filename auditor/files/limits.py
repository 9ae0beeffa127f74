"""How large a file's parts may be. Each limit is far above any state's voter file."""

from auditor.errors import InputError

LINE_BYTES = 1_000_000
FIELD_CHARACTERS = 100_000
COLUMNS = 2_000
FILES = 10_000
UNPACKED_BYTES = 100_000_000_000
EXPANSION = 200
"""Unpacked size over packed size. A voter file's is about 10."""
ANY_EXPANSION_BYTES = 50_000_000
"""Up to this size a file may expand by any factor."""
REREAD_BYTES = 5_000_000_000
"""The size of a zip inside a zip, times the number of its files."""
WORKBOOK_BYTES = 1_000_000_000
"""Unpacked."""
SHEET_ROWS = 1_048_576
SHEET_CELLS = 30_000_000
MALFORMED_AT_ONCE = 5_000
"""In one block of text, which is already more than the share that stops a run."""


def check_expansion(file: str, *, packed: int, unpacked: int, most: int = UNPACKED_BYTES) -> None:
    if unpacked > most:
        limit = f"{most // 10**9} GB"
    elif unpacked > max(ANY_EXPANSION_BYTES, EXPANSION * packed):
        limit = f"{EXPANSION} times its size"
    else:
        return
    raise InputError(
        f"this unpacks to more than the limit of {limit}.",
        fix="If you trust it, unpack it yourself or save it as CSV, and give that file.",
        file=file,
    )


def too_large(file: str, part: str, limit: int, unit: str) -> InputError:
    return InputError(
        f"{part} has more than the limit of {limit:,} {unit}.",
        fix="Check that this is the table you meant, and remove what does not belong in it.",
        file=file,
    )
