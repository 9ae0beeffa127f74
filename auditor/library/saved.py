"""The forms in which people save the Library's replies, each as the API's fields of one ad after another."""

import ast
import json
import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from auditor.errors import InputError
from auditor.files import limits
from auditor.files.encoding import Decoder
from auditor.files.sources import ZIP_MARK, Source
from auditor.files.workbook import read_sheets
from auditor.library.entry import LISTS, Entry, FieldError, entry_from
from auditor.library.json_stream import JsonStream
from auditor.library.tokens import holds_token

MOST_BYTES = 10_000_000_000
MOST_WORKBOOK_BYTES = 200_000_000
FORMS = "Give the API's pages, a list of its ads or JSON lines, or AdDownloader's workbook of original data."
_CHUNK_BYTES = 200_000
_NAME = re.compile(r"[^.~].*\.(json|jsonl|ndjson|xlsx)(\.gz)?", re.IGNORECASE)
_IDS = {"id", "_id"}
_OWN_FIELDS = {*LISTS, "target_gender", "ad_snapshot_url"}
_BLANKS = ("", "nan", "none", "null")
_HEADER_ROWS = 20
_MOST_BARE = 10_000


class ForeignFileError(InputError):
    """A file of something else, which a folder may hold beside the ads."""

    def __init__(self, file: str, why: str = "") -> None:
        super().__init__(f"this does not hold ads as Meta's Ad Library API gives them{why}.", fix=FORMS, file=file)


def files_in(folder: Path) -> list[Path]:
    named = (file for file in folder.rglob("*") if _NAME.fullmatch(file.name) and file.is_file())
    files = sorted(islice(named, limits.FILES + 1))
    if len(files) > limits.FILES:
        raise limits.too_large(str(folder), "this", limits.FILES, "files")
    if not files:
        raise InputError("there is no .json, .jsonl or .xlsx file in here.", fix=FORMS, file=folder)
    return files


def is_saved_library(path: Path) -> bool:
    """A file that cannot be read is taken for one by its name, so that the right reader says what is wrong."""
    try:
        return any(is_saved_library(file) for file in files_in(path)) if path.is_dir() else any(SavedFile(path))
    except FieldError:
        return True
    except InputError:
        return not path.is_dir() and ".json" in "".join(path.suffixes).lower()


class SavedFile:
    """Gives each ad's entry. What else it met is known once it has been read."""

    def __init__(self, path: Path, report: Callable[[int], None] = lambda done: None) -> None:
        if path.exists() and not path.is_file():
            raise InputError("this is a pipe or a device.", fix="Save the ads to a file first.", file=path)
        if path.exists() and path.stat().st_size > MOST_BYTES:
            raise limits.too_large(str(path), "this", MOST_BYTES, "bytes")
        self._name, self._chunks = str(path), Source(path).chunks(report, size=_CHUNK_BYTES)
        self._row: str | None = None
        self._ads = 0
        self.has_token = False
        self.has_error = False
        """Meta answered one of the download's calls with an error."""

    @property
    def place(self) -> str:
        """Of the ad that is being read."""
        return self._row or f"ad {self._ads + 1:,}"

    def __iter__(self) -> Iterator[Entry]:
        first = next(self._chunks, b"")
        chunks = chain([first], self._chunks)
        if first.startswith(ZIP_MARK):
            return self._in_workbook(chunks)
        return self._recognised(self._in_json(JsonStream(self._texts(chunks), self._name)))

    def _recognised(self, entries: Iterator[Entry]) -> Iterator[Entry]:
        """Anything can have an id, so some entry near the start must have another of the Library's fields."""
        first: list[Entry] = []
        for entry in islice(entries, _MOST_BARE):
            if entry.breakdown or entry.page_id or entry.target_gender or entry.titles or entry.bodies:
                return chain(first, [entry], entries)
            first.append(entry)
        if first:
            raise ForeignFileError(self._name)
        return entries

    def _texts(self, chunks: Iterable[bytes]) -> Iterator[str]:
        end = ""
        for text in filter(None, map(bytes.decode, Decoder(self._name).utf8(chunks))):
            if not end and text.lstrip()[:1] not in "[{":
                raise ForeignFileError(self._name, ": it does not start as JSON or a workbook does")
            self.has_token = self.has_token or holds_token(end + text[:50]) or holds_token(text)
            end = text[-50:]
            yield text

    def _in_json(self, values: Iterable[object], *, in_page: bool = False) -> Iterator[Entry]:
        for value in values:
            entry = value if isinstance(value, Entry) else _entry(value)
            if entry.id is not None or entry.stored_id is not None:
                yield entry
                self._ads += 1
            elif entry.data is not None and not in_page:
                yield from self._in_json(entry.data, in_page=True)
            elif entry.error:
                self.has_error = True
            elif self._ads:
                raise FieldError("there is no id")
            else:
                raise ForeignFileError(self._name)

    def _in_workbook(self, chunks: Iterable[bytes]) -> Iterator[Entry]:
        data = bytearray()
        for chunk in chunks:
            data += chunk
            if len(data) > MOST_WORKBOOK_BYTES:
                raise limits.too_large(self._name, "this workbook", MOST_WORKBOOK_BYTES, "bytes")
        if b"xl/workbook.xml" not in data:
            raise InputError(
                "this is a zip, or a damaged workbook.", fix="Unzip it, and give the folder.", file=self._name
            )
        found = False
        for sheet in read_sheets(bytes(data), file=self._name):
            rows = enumerate(sheet.rows(), start=1)
            headings = (["_".join(cell.lower().split()) for cell in row] for _, row in islice(rows, _HEADER_ROWS))
            header = next((row for row in headings if _IDS & set(row) and _OWN_FIELDS & set(row)), None)
            found = found or header is not None
            for number, row in rows if header else ():
                self._row = f"row {number:,}"
                self.has_token = self.has_token or any(map(holds_token, row))
                cells = {key: cell for key, cell in zip(header or (), row, strict=False) if not _blank(cell)}
                # A row with neither is a blank, a total or a note.
                if _OWN_FIELDS & cells.keys() or any(re.search("[0-9]", cells.get(key, "")) for key in _IDS):
                    yield entry_from(cells | {key: _listed(cells[key]) for key in LISTS if key in cells})
        if not found:
            raise ForeignFileError(self._name)


def _entry(value: object) -> Entry:
    """A list inside a list is the ads of one page. Anything else that is no object is an entry with nothing in it."""
    if isinstance(value, list) and all(isinstance(each, dict) for each in value):
        return entry_from({"data": value})
    return entry_from(value) if isinstance(value, dict) else Entry()


def _blank(cell: str) -> bool:
    return cell.strip().lower() in _BLANKS


def _listed(cell: str) -> object:
    """The list that a cell spells out, in JSON or as Python prints it, or else the cell. Nothing in it is run."""
    for parse in (json.loads, ast.literal_eval) if cell.lstrip().startswith("[") else ():
        with suppress(ValueError, SyntaxError, TypeError, RecursionError, MemoryError), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return parse(cell.strip())
    return cell
