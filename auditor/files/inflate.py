"""Reading a member of a zip with ISA-L, which inflates and checks three times as fast as zlib."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

import numpy as np
from isal import igzip_lib, isal_zlib

_PIECE_BYTES = 1_000_000


@contextmanager
def open_member(archive: ZipFile, member: ZipInfo) -> Iterator[IO[bytes]]:
    """As `archive.open`: it checks the CRC, can seek, and never gives more than the member's stated size."""
    if member.compress_type != ZIP_DEFLATED:
        with archive.open(member) as stream:
            yield stream
        return
    # Described like this, the member is handed over as it lies in the archive.
    as_stored = copy(member)
    as_stored.compress_type, as_stored.file_size = ZIP_STORED, member.compress_size
    as_stored.CRC = None  # type: ignore[assignment]
    with archive.open(as_stored) as packed, io.BufferedReader(_Inflating(packed, member)) as stream:
        yield stream


class _Inflating(io.RawIOBase):
    def __init__(self, packed: IO[bytes], member: ZipInfo) -> None:
        self._packed, self._member = packed, member
        self._position = 0
        self._start()

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        origin = (0, self._position, self._member.file_size)[whence]
        self._position = min(max(origin + offset, 0), self._member.file_size)
        return self._position

    def readinto(self, buffer: Any) -> int:
        if self._position < self._done:
            self._start()
        while self._done < self._position:
            self._next(self._position - self._done)
        piece = self._next(len(buffer))
        # NumPy lets other threads run while it copies.
        np.frombuffer(buffer, np.uint8)[: len(piece)] = np.frombuffer(piece, np.uint8)
        self._position = self._done
        return len(piece)

    def _start(self) -> None:
        self._packed.seek(0)
        self._inflater = igzip_lib.IgzipDecompressor(flag=igzip_lib.DECOMP_DEFLATE)
        self._done = self._crc = 0

    def _next(self, most: int) -> bytes:
        """Empty only at the end."""
        most, piece = min(most, _PIECE_BYTES, self._member.file_size - self._done), b""
        while most and not piece:
            more = self._packed.read(_PIECE_BYTES) if self._inflater.needs_input else b""
            starved = self._inflater.needs_input and not more
            piece = self._inflater.decompress(more, most)  # EOFError if the stream has ended.
            if starved and not piece:
                raise EOFError
        self._done, self._crc = self._done + len(piece), isal_zlib.crc32(piece, self._crc)
        if self._done == self._member.file_size and self._crc != self._member.CRC:
            raise BadZipFile
        return piece
