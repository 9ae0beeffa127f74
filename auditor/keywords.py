"""Optional flags and keywords, where None means that the user said nothing."""

from typing import Any


def given(**keywords: object) -> dict[str, Any]:
    """Those that the user gave, so that defaults stand for the rest."""
    return {name: value for name, value in keywords.items() if value is not None}
