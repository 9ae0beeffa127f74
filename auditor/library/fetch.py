"""Saving a search of the Library as JSON lines. It can be stopped at any moment, and then goes on where it was."""

import json
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from filelock import FileLock, Timeout

from auditor.errors import BusyError, InputError
from auditor.library.bookmark import Bookmark, bookmark_of, bookmark_path
from auditor.library.reader import MOST_ADS
from auditor.library.tokens import without_tokens
from auditor.platform import Context, LibraryPage, LibrarySearch, Simulation, SystemClock
from auditor.platform.registry import load_adapter, load_stand_in
from auditor.progress import SILENT, Progress

PLATFORM = "meta"
MOST_PAGE_IDS, LONGEST_SEARCH = 10, 100
_NO_WORLD = Simulation(0, "gender", "female", "male", lambda names: iter(()))
_ANOTHER = "Give --fetch another name."

Pages = Callable[[str | None], Iterable[LibraryPage]]


def search_from(country: str | None, flags: Mapping[str, Any]) -> LibrarySearch:
    search = flags.get("search")
    if country is None:
        raise InputError("--fetch needs a country.", fix="Add one in the EU, as in --country FR.")
    if search is not None and not 0 < len(search.strip()) <= LONGEST_SEARCH:
        raise InputError(f"--search takes 1 to {LONGEST_SEARCH} characters.", fix="Give a few words.")
    pages = sorted({each.strip() for listed in flags.get("page", ()) for each in listed.split(",")})
    if len(pages) > MOST_PAGE_IDS or not all(re.fullmatch("[0-9]{1,30}", each) for each in pages):
        raise InputError(
            f"--page takes the ids of up to {MOST_PAGE_IDS} Pages, in digits.",
            fix="Open the Page in the Ad Library's site. Its id is in the address, after view_all_page_id=.",
        )
    return LibrarySearch(
        country=country, text=search and search.strip(), pages=tuple(pages), category=flags.get("type", "all")
    )


def fetch_search(path: Path, search: LibrarySearch, *, rehearsal: bool, progress: Progress = SILENT) -> None:
    def pages(after: str | None) -> Iterator[LibraryPage]:
        library = load_adapter(PLATFORM).library
        assert library
        with ExitStack() as stack:
            folder = Path(stack.enter_context(TemporaryDirectory()))
            context = Context(folder, {}, os.environ, {}, SystemClock(), _NO_WORLD, progress.note)
            if rehearsal:
                context = stack.enter_context(load_stand_in(PLATFORM)(context))
            yield from library(context, search, after)

    if not save_pages(path, Bookmark(search=search, rehearsal=rehearsal), pages, progress):
        raise InputError(
            f"The search found no ads in {search.country}, so nothing was saved.",
            fix="The made-up ads are in English: try --search driver, or leave it out."
            if rehearsal
            else "An ad must have all of the words, which are not translated. Try fewer, or leave out --type. "
            "Meta keeps an ad for a year after it was last shown.",
        )


def save_pages(path: Path, start: Bookmark, pages: Pages, progress: Progress = SILENT) -> int:
    """Gives the number of ads in the file."""
    with _alone(path):
        bookmark = _bookmark(path, start)
        saved = _ids(path, bookmark.length)
        if bookmark.finished:
            progress.note(f"{path} already has this whole search, so nothing was fetched.")
            return len(saved)
        with progress.task("Going on with the fetch" if saved else "Fetching the ads"):
            for page in pages(bookmark.after):
                new = {str(ad["id"]): ad for ad in page.ads if str(ad["id"]) not in saved}
                saved |= new.keys()
                if len(saved) > MOST_ADS:
                    raise InputError(f"This search has over the limit of {MOST_ADS:,} ads.", fix="Make it narrower.")
                if not saved:
                    continue
                mark = {"simulated": True} if start.rehearsal else {}
                lines = "".join(without_tokens(json.dumps({**ad, **mark})) + "\n" for ad in new.values())
                bookmark = _append(path, bookmark, lines.encode(), page.after)
                if new:
                    progress.note(f"{len(saved):,} ads saved in {path}")
    return len(saved)


def _append(path: Path, bookmark: Bookmark, lines: bytes, after: str | None) -> Bookmark:
    """The bookmark is saved after the lines are on disk, so whatever lies beyond its length is from a cut-off write."""
    if not bookmark.length:
        bookmark.save(path)
    with path.open("ab") as file:
        file.truncate(bookmark.length)
        file.write(lines)
        file.flush()
        os.fsync(file.fileno())
    moved = bookmark.model_copy(
        update={"after": after, "length": bookmark.length + len(lines), "finished": after is None}
    )
    moved.save(path)
    return moved


def _bookmark(path: Path, start: Bookmark) -> Bookmark:
    size = path.stat().st_size if path.exists() else 0
    if not size:
        return start
    if (bookmark := bookmark_of(path)) is None:
        raise InputError(
            f"this exists, and has no {bookmark_path(path).name} that would show it to be from this search.",
            fix=f"{_ANOTHER} To read this file, leave out --fetch.",
            file=path,
        )
    if (bookmark.search, bookmark.rehearsal) != (start.search, start.rehearsal):
        what = "a rehearsal" if bookmark.rehearsal > start.rehearsal else "another search"
        raise InputError(f"this holds the ads of {what}.", fix=_ANOTHER, file=path)
    if size < bookmark.length or (bookmark.finished and size != bookmark.length):
        raise _changed(path)
    return bookmark


def _ids(path: Path, length: int) -> set[str]:
    if not length:
        return set()
    ids = set()
    with path.open("rb") as file:
        try:
            while file.tell() < length:
                ids.add(str(json.loads(file.readline())["id"]))
        except (ValueError, LookupError, TypeError, RecursionError):
            raise _changed(path) from None
        if file.tell() != length:
            raise _changed(path)
    return ids


def _changed(path: Path) -> InputError:
    return InputError("this has been changed since it was fetched.", fix=_ANOTHER, file=path)


@contextmanager
def _alone(path: Path) -> Iterator[None]:
    if path.exists() and not path.is_file():
        raise InputError("this is not a file.", fix="Give --fetch a file's name, such as ads.jsonl.", file=path)
    lock = FileLock(path.with_name(f".{path.name}.lock"))
    try:
        lock.acquire(timeout=0)
    except Timeout:
        raise BusyError("another process is fetching into this.", fix="Wait for it to end.", file=path) from None
    try:
        yield
    finally:
        lock.release()
        with suppress(OSError):
            Path(lock.lock_file).unlink()
