"""From bytes to text, for files in whatever encoding they were saved."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from auditor.errors import InputError
from auditor.files.lines import places

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# Windows-1252 is Latin-1 with letters in place of most control codes. Its five gaps keep their Latin-1 meaning.
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
_WESTERN_BYTES = "".join(_WESTERN.get(0xDC00 + byte, chr(byte)) for byte in range(256))
_UTF8_ACCENT = re.compile(rb"[\xc3\xc5][\x80-\xbf]|\xe2\x80")
_ASCII = bytes(range(128))
_MAY_GO_ON = re.compile(rb"[\xc0-\xff][\x80-\xbf]{0,2}\Z")
_LINE_END = re.compile(rb"[\r\n]")
_FIX = 'Name the right one with --encoding, or encoding in audit.toml, or save the file as "CSV UTF-8".'


class Decoder:
    """Decodes one file. With no mark and no named encoding, each line is UTF-8 if it can be, or else Windows-1252."""

    def __init__(self, file: str, encoding: str | None = None) -> None:
        self._file = file
        self._encoding = encoding
        self.assumed_western = False
        try:
            "a".encode(encoding or "utf-8")
        except (LookupError, ValueError):
            raise InputError(
                f'"{encoding}" is not a text encoding.', fix="Use a name such as utf-8, cp1252 or mac-roman."
            ) from None

    def utf8(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        """The same text as UTF-8, with no byte-order mark, in chunks that never split a character."""
        stream = iter(chunks)
        first = next(stream, b"")
        encoding = _marked(first) or self._encoding or _wide(first)
        whole = chain([first.removeprefix(codecs.BOM_UTF8)], stream)
        return self._transcoded(whole, encoding) if encoding else self._line_by_line(whole)

    def _transcoded(self, chunks: Iterable[bytes], encoding: str) -> Iterator[bytes]:
        try:
            for text in codecs.iterdecode(chunks, encoding):
                yield text.encode()
        except UnicodeError:
            raise InputError(
                f"this is not valid {encoding} text, or is cut short.", fix=_FIX, file=self._file
            ) from None

    def _line_by_line(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        rest = b""
        for chunk in chunks:
            data = rest + chunk
            end = data.rfind(b"\n") + 1 or data.rfind(b"\r") + 1 or _before_open_character(data)
            rest = data[end:]
            yield self._lines(data[:end])
        yield self._lines(rest)

    def _lines(self, data: bytes) -> bytes:
        if data.isascii() or (not self.assumed_western and _is_utf8(data)):
            return data
        self.assumed_western = True
        # Few lines have an accent, so only those are visited.
        pieces: list[bytes | memoryview] = []
        view, done = memoryview(data), 0
        for accent in places(np.frombuffer(data, np.uint8) > 127).tolist():
            if accent >= done:
                start = max(data.rfind(b"\n", done, accent), data.rfind(b"\r", done, accent), done)
                end = found.start() if (found := _LINE_END.search(data, accent)) else len(data)
                pieces += [view[done:start], _mended(data[start:end])]
                done = end
        return b"".join([*pieces, view[done:]])


def decode(data: bytes, *, file: str, encoding: str | None = None) -> str:
    """The text of a whole file."""
    return b"".join(Decoder(file, encoding).utf8([data])).decode()


def _before_open_character(data: bytes) -> int:
    found = _MAY_GO_ON.search(data, max(len(data) - 3, 0))
    return found.start() if found else len(data)


def _marked(start: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS.items() if start.startswith(mark)), None)


def _wide(start: bytes) -> str | None:
    """UTF-16 with no mark shows in the zero half of each Latin letter."""
    even, odd = start[0:400:2], start[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return None


def _mended(line: bytes) -> bytes:
    """A line that shows no sign of UTF-8 is all Windows-1252, even where two of its bytes would pass for UTF-8."""
    if _is_utf8(line):
        return line
    if _UTF8_ACCENT.search(line.strip(_ASCII)):
        return line.decode("utf-8", "surrogateescape").translate(_WESTERN).encode()
    return codecs.charmap_decode(line, "strict", _WESTERN_BYTES)[0].encode()


def _is_utf8(data: bytes) -> bool:
    if data.isascii():
        return True
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
