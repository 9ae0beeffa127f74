"""Several things in one phrase, for any layer's messages."""

from collections.abc import Sequence


def listed(items: Sequence[object], most: int | None = 6, *, last: str = "and") -> str:
    """As "1, 2 and 5", and past `most` as "1, 2 and 9 more". None names them all."""
    words = [*map(str, items[:most])]
    if rest := len(items) - len(words):
        words.append(f"{rest:,} more")
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))
