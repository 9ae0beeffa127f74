"""Optional flags and keywords, where None means that the user said nothing."""

from typing import Any

TINIEST = 1e-30
"""With its inverse, this bounds the size of a user's number, so that no product of a few of them can overflow."""


def given(**keywords: object) -> dict[str, Any]:
    """Those that the user gave, so that defaults stand for the rest."""
    return {name: value for name, value in keywords.items() if value is not None}
