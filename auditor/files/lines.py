"""Cutting text into blocks of whole lines, and finding the lines that are plainly well formed.

Every byte of a 4 GB file passes through here, so each kind of character is one bit a byte, 64 to a word. That is ten
times as fast as a regular expression.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from auditor.files import limits

Bits = NDArray[Any]
"""Of uint64, which NumPy's annotations lose in a shift."""
Flags = NDArray[np.bool_]

_LF, _CR, _SPACE, _QUOTE = b'\n\r "'


def whole_lines(chunks: Iterable[bytes], file: str) -> Iterator[bytes]:
    """The same text in blocks that end where a line does, with a lone CR turned into LF."""
    rest = b""
    for chunk in chunks:
        data = rest + chunk
        # A CR at the very end may be half of a CRLF.
        end = max(data.rfind(b"\n"), data.rfind(b"\r", -limits.LINE_BYTES - 2, -1)) + 1
        rest = data[end:]
        if end:
            yield _without_lone_cr(data[:end])
        if len(rest) > limits.LINE_BYTES:
            raise limits.too_large(file, "a line", limits.LINE_BYTES, "bytes")
    # Old DOS programs end a file with Ctrl-Z.
    if last := rest.rstrip(b"\x1a"):
        yield _without_lone_cr(last + b"\n")


def _without_lone_cr(block: bytes) -> bytes:
    text = np.frombuffer(block, np.uint8)
    returns = places(text == _CR)
    lone = returns[text.take(returns + 1, mode="clip") != _LF]
    if not len(lone):
        return block
    text = text.copy()
    text[lone] = _LF
    return text.tobytes()


class Lines:
    """A block of whole lines."""

    def __init__(self, block: bytes) -> None:
        self._block = block
        self._text = np.frombuffer(block, np.uint8)
        self._breaks = _packed(self._text == _LF)
        self._ends = _places(self._breaks)
        self._end_words, self._end_bits = self._ends >> 6, (self._ends & 63).astype(np.uint64)
        self._starts = np.append(0, self._ends + 1)
        self.sizes = self._ends - self._starts[:-1]

    def __len__(self) -> int:
        return len(self._ends)

    def __getitem__(self, index: int) -> str:
        return self._block[self._starts[index] : self._ends[index]].decode()

    def joined(self, chosen: Flags) -> Sequence[bytes | memoryview]:
        """The chosen lines, as unbroken stretches."""
        if len(self) and chosen.all():
            return [self._block]  # Only a join of whole `bytes` lets other threads run.
        edges = self._starts[np.flatnonzero(np.diff(chosen, prepend=False, append=False))]
        return [memoryview(self._block)[start:end] for start, end in edges.reshape(-1, 2).tolist()]

    def sort_out(self, separator: str, width: int, *, quoted: bool) -> tuple[Flags, Flags]:
        """Which lines are plain, and which are empty but for separators and quotes.

        A plain line has `width` fields, and a quote only around a field or doubled inside one.
        """
        separators, quotes = _packed(self._text == ord(separator)), _packed(self._text == _QUOTE)
        empty = self._empty(ord(separator), separators, quotes)
        if not quoted or not quotes.any():
            return self._count(separators) == width - 1, empty
        inside = _running_parity(quotes)
        unclosed = np.diff(inside[self._end_words] >> self._end_bits & 1 == 1, prepend=False)
        if unclosed.any():
            # A quote left open is closed at the end of its line, so that it says nothing about the next.
            toggles = quotes.copy()
            np.bitwise_xor.at(toggles, self._end_words[unclosed], 1 << self._end_bits[unclosed])
            inside = _running_parity(toggles)
        separators &= ~inside
        content = ~(separators | self._breaks | quotes | _packed(self._text == _CR))
        strays = (_after(content) & quotes & inside) | (_after(quotes & ~inside) & content)
        plain = ~unclosed & (self._count(separators) == width - 1)
        if strays.any():
            plain &= self._count(strays) == 0
        return plain, empty & ~unclosed

    def _empty(self, separator: int, separators: Bits, quotes: Bits) -> Flags:
        # Nearly every line shows in its first two bytes that it holds something.
        first = self._text.take(self._starts[:-1] + np.arange(2)[:, None], mode="clip")
        if self.sizes.all() and ((first > _SPACE) & (first != _QUOTE) & (first != separator)).any(axis=0).all():
            return np.zeros(len(self), np.bool_)
        empty: Flags = self._count(_packed(self._text > _SPACE) & ~separators & ~quotes) == 0
        return empty

    def _count(self, bits: Bits) -> NDArray[np.int64]:
        """How many bits are set in each line."""
        through_word = np.bitwise_count(bits).cumsum(dtype=np.int64)[self._end_words]
        through_line: NDArray[np.int64] = through_word - np.bitwise_count(bits[self._end_words] >> self._end_bits)
        return np.diff(through_line, prepend=0)


def places(flags: Flags) -> NDArray[np.intp]:
    """As `np.flatnonzero`, and several times as fast where few are set."""
    return _places(_packed(flags))


def _places(bits: Bits) -> NDArray[np.intp]:
    words = np.flatnonzero(bits != 0)
    rest, found = bits[words], [np.zeros(0, np.intp)]
    while len(words):
        lower = rest - np.uint64(1)
        found.append(words * 64 + np.bitwise_count(lower & ~rest))
        rest &= lower
        words, rest = words[rest != 0], rest[rest != 0]
    return np.sort(np.concatenate(found), kind="stable")


def _packed(flags: Flags) -> Bits:
    packed = np.packbits(flags, bitorder="little")
    packed.resize(len(packed) + -len(packed) % 8, refcheck=False)
    return packed.view("<u8")


def _after(bits: Bits) -> Bits:
    """The bytes that follow those."""
    moved = bits << 1
    moved[1:] |= bits[:-1] >> 63
    return moved


def _running_parity(bits: Bits) -> Bits:
    """Set wherever an odd number of bits have been set so far."""
    for shift in (1, 2, 4, 8, 16, 32):
        bits = bits ^ (bits << shift)
    odd_before = np.bitwise_xor.accumulate(bits[:-1] >> 63)
    bits[1:] ^= odd_before * np.uint64(2**64 - 1)
    return bits
