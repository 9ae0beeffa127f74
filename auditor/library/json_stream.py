"""The values in a JSON file of any size, one at a time: JSON lines, a bare list, or pages of the API."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence

from auditor.errors import InputError
from auditor.library.entry import entries_in

LONGEST_VALUE = 20_000_000
"""Characters of one ad, or of one page inside a list of pages."""
_NEXT = re.compile(r"[^ \t\r\n]")
_PAGE = re.compile(r'\{\s{0,100}"data"\s{0,100}:\s{0,100}(?=\[)')
_OPENING = re.compile(r'\{\s{0,100}"\w{1,100}"')
_AHEAD = 400
"""More characters than the start of a page takes, or a number or an escape that a chunk cuts in two."""
_DECODER = json.JSONDecoder(strict=False)


class JsonStream:
    """Gives a value as an `Entry` where that is quick, and otherwise as plain JSON.

    A list at the top, and the `data` that starts a page, are opened up so that they are never in memory whole.
    """

    def __init__(self, chunks: Iterable[str], file: str) -> None:
        self._chunks, self._file = iter(chunks), file
        self._text, self._at, self._lines_before = "", 0, 0
        self._run_tried = False

    def __iter__(self) -> Iterator[object]:
        while first := self._peek():
            if run := self._run(listed=False):
                yield from run
            elif first == "[":
                yield from self._entries()
            elif page := _PAGE.match(self._text, self._at):
                self._at = page.end()
                yield from self._entries()
                self._rest_of_page()
            else:
                yield self._value()

    def _entries(self) -> Iterator[object]:
        self._at += 1
        if not self._took("]"):
            yield from self._run(listed=True) or [self._value()]
            while not self._took("]"):
                self._expect(",")
                yield from self._run(listed=True) or [self._value()]

    def _run(self, *, listed: bool) -> Sequence[object]:
        """All the objects at hand in one go, up to the last that opens as the next one does.

        That end is a guess, but a wrong one cannot parse. The text at hand is then read value by value, which also
        finds a fault's line, and lets through the half of an emoji at which a program cut a text.
        """
        self._peek()
        opening = None if self._run_tried else _OPENING.match(self._text, self._at)
        if not opening or (last := self._text.rfind(opening[0], opening.end())) < 0:
            return []
        self._run_tried = True
        end = self._text.rfind("}", self._at, last) + 1
        if entries := entries_in(self._text[self._at : end], listed=listed):
            self._at = end
        return entries

    def _rest_of_page(self) -> None:
        while not self._took("}"):
            for mark in ",:":
                self._expect(mark)
                self._value()

    def _took(self, mark: str) -> bool:
        found = self._peek() == mark
        self._at += found
        return found

    def _expect(self, mark: str) -> None:
        if not self._took(mark):
            raise self._broken(self._at)

    def _peek(self) -> str:
        """Goes to the next character that is not a space. Empty at the end."""
        while True:
            found = _NEXT.search(self._text, self._at)
            self._at = found.start() if found else len(self._text)
            if len(self._text) - self._at > _AHEAD or not self._read_on():
                return self._text[self._at : self._at + 1]

    def _value(self) -> object:
        self._peek()
        while True:
            try:
                value, self._at = _DECODER.raw_decode(self._text, self._at)
                return value
            except json.JSONDecodeError as error:
                at_end = error.pos > len(self._text) - _AHEAD or error.msg.startswith("Unterminated")
                if at_end and len(self._text) - self._at > LONGEST_VALUE:
                    raise self._error(f"has an entry of over {LONGEST_VALUE:,} characters", self._at) from None
                if not (at_end and self._read_on()):
                    raise self._broken(error.pos) from None
            except RecursionError:
                raise self._error("nests its lists or objects many hundreds deep", self._at) from None
            except ValueError:
                raise self._error("has a number of thousands of digits", self._at) from None

    def _read_on(self) -> bool:
        """Doubles what is left, so that a long value is parsed only a few times."""
        more, wanted = [], len(self._text) - self._at
        for chunk in self._chunks:
            more.append(chunk)
            wanted -= len(chunk)
            if wanted < 0:
                break
        if any(more):
            self._lines_before += self._text.count("\n", 0, self._at)
            self._text, self._at = "".join([self._text[self._at :], *more]), 0
            self._run_tried = False
        return any(more)

    def _broken(self, at: int) -> InputError:
        return self._error("is cut short, or stops being JSON", at)

    def _error(self, cause: str, at: int) -> InputError:
        line = self._lines_before + self._text.count("\n", 0, at) + 1
        return InputError(
            f"this {cause}, at line {line:,}.",
            fix="Give the file as it was downloaded. If `--fetch` was saving it, run that command again.",
            file=self._file,
        )
