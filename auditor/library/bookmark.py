"""How far a fetch has come. It is kept beside the saved ads, in a file with ".fetch" added to their name."""

from pathlib import Path
from typing import Literal

from pydantic import Field, ValidationError

from auditor.files.disk import read_up_to, written_whole
from auditor.platform import Frozen, LibrarySearch

_LARGEST = 100_000


class Bookmark(Frozen):
    format: Literal[1] = 1
    search: LibrarySearch
    rehearsal: bool
    after: str | None = None
    """The platform's cursor."""
    length: int = Field(default=0, ge=0)
    """Bytes of the ads' file that hold whole pages."""
    finished: bool = False

    def save(self, ads: Path) -> None:
        with written_whole(bookmark_path(ads)) as partial:
            partial.write_text(self.model_dump_json(), encoding="utf-8")


def bookmark_path(ads: Path) -> Path:
    return ads.with_name(f"{ads.name}.fetch")


def bookmark_of(ads: Path) -> Bookmark | None:
    if not bookmark_path(ads).is_file():
        return None
    try:
        return Bookmark.model_validate_json(read_up_to(bookmark_path(ads), _LARGEST, fix="Check the file.") or b"")
    except ValidationError:
        return None


def unfinished(ads: Path) -> bool:
    bookmark = bookmark_of(ads)
    return bookmark is not None and not bookmark.finished
