"""Finding the files inside a path, a folder or a zip, and streaming their bytes."""

import gzip
import lzma
import re
import struct
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import IO
from zipfile import BadZipFile, ZipFile, ZipInfo

from isal import isal_zlib

from auditor.errors import InputError
from auditor.files import limits
from auditor.files.inflate import open_member
from auditor.files.workbook import is_workbook

CHUNK_BYTES = 4_000_000
_LINE_ALLOWANCE = 4_096
ZIP_MARK = b"PK\x03\x04"
_EMPTY_ZIP_MARK = b"PK\x05\x06"
_GZIP_MARK = b"\x1f\x8b"
_TABLE_SUFFIXES = {
    ".csv",
    ".tsv",
    ".tab",
    ".psv",
    ".txt",
    ".dat",
    ".lst",
    ".gz",
    ".zip",
    ".xls",
    ".xlsx",
    ".xlsm",
    ".parquet",
}
# What systems and spreadsheets leave behind, and notes on the layout.
_NOT_PEOPLE = re.compile(r"(^|/)(\.|~\$|__MACOSX/|(readme|layout)[^/]*$)", re.IGNORECASE)


@dataclass(frozen=True)
class Source:
    """A file on disk, or a member of a zip, or of a zip inside one."""

    path: Path
    members: tuple[ZipInfo, ...] = ()
    """The outermost first."""

    @property
    def name(self) -> str:
        return "/".join([str(self.path), *(member.filename for member in self.members)])

    @property
    def size(self) -> int:
        return self.members[-1].file_size if self.members else self.path.stat().st_size

    def is_plain(self) -> bool:
        """Whether the content lies on disk as it is, in no archive."""
        with self.open() as stored:
            return not self.members and stored.read(2) != _GZIP_MARK

    def chunks(self, report: Callable[[int], None] = lambda done: None, *, size: int | None = None) -> Iterator[bytes]:
        """The content, unpacked if it is gzip. `report` is told how much of the file's size has been read."""
        with _explained(self.name), self.open() as stored:
            packed = stored.read(2) == _GZIP_MARK
            stored.seek(0)
            content = gzip.GzipFile(fileobj=stored) if packed else stored
            # Ending at a line spares the later stages from copying a chunk to join it to the next.
            while chunk := b"".join([content.read(size or CHUNK_BYTES), content.readline(_LINE_ALLOWANCE)]):
                if packed:
                    # Measured against the disk, or a gzip inside a zip could expand by the limit twice over.
                    on_disk = min((member.compress_size for member in self.members), default=stored.tell())
                    limits.check_expansion(self.name, packed=on_disk, unpacked=content.tell())
                report(stored.tell())
                yield chunk

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        with ExitStack() as stack:
            stream: IO[bytes] = stack.enter_context(self.path.open("rb"))
            for member in self.members:
                stream = stack.enter_context(open_member(stack.enter_context(ZipFile(stream)), member))
            yield stream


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
    outer = _members(Source(path))
    _check_expansion(path, outer)
    sources = []
    for source in outer:
        is_zip = source.members and source.name.lower().endswith(".zip")
        inner = _members(source) if is_zip else [source]
        # A packed zip cannot be entered in the middle, so it is unpacked again for each of its members.
        if len(inner) > 1 and len(inner) * source.size > limits.REREAD_BYTES:
            raise InputError(
                "this zip has too many files to be read inside another.",
                fix="Unpack the outer one, and give the folder.",
                file=source.name,
            )
        sources += inner
    _check_expansion(path, sources)
    return sources


def _members(source: Source) -> list[Source]:
    """What may hold people in a zip. Any other file stands for itself."""
    with _explained(source.name), source.open() as file:
        if file.read(4) not in (ZIP_MARK, _EMPTY_ZIP_MARK):
            return [source]
        with ZipFile(file) as archive:
            if is_workbook(archive):
                return [source]
            members = [member for member in archive.infolist() if _may_hold_people(member.filename.replace("\\", "/"))]
    if len(members) > limits.FILES:
        raise limits.too_large(source.name, "this", limits.FILES, "files")
    return [Source(source.path, (*source.members, each)) for each in sorted(members, key=lambda each: each.filename)]


def _check_expansion(path: Path, sources: list[Source]) -> None:
    # No member is read past its stated size, so the statement can be trusted.
    unpacked = sum(source.size for source in sources if source.members)
    limits.check_expansion(str(path), packed=path.stat().st_size, unpacked=unpacked)


def _may_hold_people(name: str) -> bool:
    return not name.endswith("/") and PurePath(name).suffix.lower() in _TABLE_SUFFIXES and not _NOT_PEOPLE.search(name)


@contextmanager
def _explained(file: str) -> Iterator[None]:
    try:
        yield
    except (  # type: ignore[misc]  # isal's stubs declare its error class as an instance
        BadZipFile,
        ValueError,
        gzip.BadGzipFile,
        EOFError,
        zlib.error,
        isal_zlib.error,
        lzma.LZMAError,
        struct.error,
    ):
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
