"""The check that every decimal number on the command line passes, before any command sees it."""

from auditor.errors import InputError
from auditor.keywords import TINIEST


def check_sizes(flag: str, value: object) -> None:
    """Python reads "nan", "inf" and "1e-320" as numbers. The first passes any range, and the others overflow."""
    for number in value if isinstance(value, list | tuple) else [value]:
        if isinstance(number, float) and number != 0 and not TINIEST <= abs(number) <= 1 / TINIEST:
            raise InputError(
                f"{flag} cannot be {number}.",
                fix=f"Give an ordinary number, no nearer to 0 than {TINIEST:g} and no larger than {1 / TINIEST:g}.",
            )
