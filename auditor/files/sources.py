"""Finding the files inside a path, a folder or a zip, and streaming their bytes."""

import gzip
import lzma
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import IO
from zipfile import BadZipFile, ZipFile, ZipInfo

from auditor.errors import InputError
from auditor.files import limits
from auditor.files.workbook import is_workbook

CHUNK_BYTES = 4_000_000
_PIECE_BYTES = 250_000
"""What fits a processor's cache inflates a quarter faster."""
_LINE_ALLOWANCE = 4_096
ZIP_MARK = b"PK\x03\x04"
_EMPTY_ZIP_MARK = b"PK\x05\x06"
_GZIP_MARK = b"\x1f\x8b"
_TABLE_SUFFIXES = {".csv", ".tsv", ".tab", ".psv", ".txt", ".dat", ".gz", ".zip", ".xls", ".xlsx", ".xlsm", ".parquet"}
# What systems and spreadsheets leave behind, notes on the layout, and Florida's extra folders and vote history.
_NOT_PEOPLE = re.compile(
    r"(^|/)(\.|~\$|__MACOSX/|(readme|layout)[^/]*$)|(?-i:_H_)[^/]*$|(verification|processed)[ _-]?files.*/",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Source:
    """A file on disk, or one member of a zip."""

    path: Path
    member: ZipInfo | None = None

    @property
    def name(self) -> str:
        return str(self.path) if self.member is None else f"{self.path}/{self.member.filename}"

    @property
    def size(self) -> int:
        return self.path.stat().st_size if self.member is None else self.member.file_size

    def is_plain(self) -> bool:
        """Whether the content lies on disk as it is, in no archive."""
        with self._open() as stored:
            return self.member is None and stored.read(2) != _GZIP_MARK

    def chunks(self, report: Callable[[int], None] = lambda done: None, *, size: int | None = None) -> Iterator[bytes]:
        """The content, unpacked if it is gzip. `report` is told how much of the file's size has been read."""
        with _explained(self.name), self._open() as stored:
            packed = stored.read(2) == _GZIP_MARK
            stored.seek(0)
            content = gzip.GzipFile(fileobj=stored) if packed else stored
            while chunk := _read(content, size or CHUNK_BYTES):
                if packed:
                    # Measured against the disk, or a gzip inside a zip could expand by the limit twice over.
                    on_disk = stored.tell() if self.member is None else self.member.compress_size
                    limits.check_expansion(self.name, packed=on_disk, unpacked=content.tell())
                report(stored.tell())
                yield chunk

    @contextmanager
    def _open(self) -> Iterator[IO[bytes]]:
        with ExitStack() as stack:
            if self.member is None:
                yield stack.enter_context(self.path.open("rb"))
            else:
                yield stack.enter_context(stack.enter_context(ZipFile(self.path)).open(self.member))


def _read(content: IO[bytes] | gzip.GzipFile, size: int) -> bytes:
    """About `size` bytes. Ending at a line spares the later stages from copying a chunk to join it to the next."""
    pieces = [content.read(min(size - done, _PIECE_BYTES)) for done in range(0, size, _PIECE_BYTES)]
    return b"".join([*pieces, content.readline(_LINE_ALLOWANCE)])


def find_sources(path: Path) -> list[Source]:
    """The file itself, or what may hold people in a folder or a zip, in order of name."""
    with _explained(str(path)):
        if path.is_dir():
            files = sorted(file for file in path.rglob("*") if _may_hold_people(file.relative_to(path).as_posix()))
            sources = [source for file in files if file.is_file() for source in _in_file(file)]
        elif path.exists() and not path.is_file():
            raise InputError("this is a pipe or a device.", fix="Save the people to a file first.", file=path)
        else:
            sources = _in_file(path)
    if len(sources) > limits.FILES:
        raise limits.too_large(str(path), "this", limits.FILES, "files")
    if not sources:
        raise InputError(
            "there is no people file in here.",
            fix="Give CSV, TSV, text, gzip, xlsx or Parquet files, alone or in a folder or a zip.",
            file=path,
        )
    return sources


def _in_file(path: Path) -> list[Source]:
    with path.open("rb") as file:
        if file.read(4) not in (ZIP_MARK, _EMPTY_ZIP_MARK):
            return [Source(path)]
    with ZipFile(path) as archive:
        if is_workbook(archive):
            return [Source(path)]
        members = [member for member in archive.infolist() if _may_hold_people(member.filename.replace("\\", "/"))]
    # zipfile never reads past a member's stated size, so the statement can be trusted.
    limits.check_expansion(str(path), packed=path.stat().st_size, unpacked=sum(member.file_size for member in members))
    return [Source(path, member) for member in sorted(members, key=lambda member: member.filename)]


def _may_hold_people(name: str) -> bool:
    return not name.endswith("/") and PurePath(name).suffix.lower() in _TABLE_SUFFIXES and not _NOT_PEOPLE.search(name)


@contextmanager
def _explained(file: str) -> Iterator[None]:
    try:
        yield
    except (BadZipFile, gzip.BadGzipFile, EOFError, zlib.error, lzma.LZMAError, UnicodeDecodeError):
        raise InputError("this archive is damaged or cut short.", fix="Download or copy it again.", file=file) from None
    except RuntimeError:
        raise InputError(
            "this zip has a password, or a kind of compression that cannot be read here.",
            fix="Unzip it, and give the folder.",
            file=file,
        ) from None
    except OSError as error:
        raise InputError(
            f"cannot be read ({error.strerror or 'it is damaged'}).", fix="Check the path and the file.", file=file
        ) from None
