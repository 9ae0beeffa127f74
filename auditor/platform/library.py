"""A search of a platform's public library of ads."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from auditor.platform.context import Context
from auditor.platform.frozen import Frozen


class LibrarySearch(Frozen):
    country: str
    text: str | None = None
    pages: tuple[str, ...] = ()
    """Advertisers' ids. Empty for all."""
    category: Literal["all", "employment", "housing", "credit", "political"] = "all"


@dataclass(frozen=True)
class LibraryPage:
    ads: Sequence[Mapping[str, Any]]
    """With the fields of Meta's Ad Library, each with an `id` and none with a secret."""
    after: str | None
    """Where the next page starts. None after the last."""


Library = Callable[[Context, LibrarySearch, str | None], Iterator[LibraryPage]]
"""Gives a search's pages, from the start or from a page's `after`. It may give an ad again, or start afresh."""
