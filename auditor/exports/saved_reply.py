"""A saved reply of the Marketing API as a table: one page or several, a bare list, or JSON lines."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from auditor.errors import InputError

_SUFFIXES = (".json", ".jsonl", ".ndjson")
_HEAD_BYTES = 65_536
_START = re.compile(rb'\s*+(?:\[\s*+)?\{\s*+"')
_GAP = re.compile(r"[\s,]*+")
_TOKEN = re.compile(r"access_token=\w")
_AGAIN = "Save the reply of the insights edge again, whole and as it came."
# Numbers stay text, so that a long id keeps its digits.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=lambda _: "")


@dataclass
class Reply:
    """No message quotes it, since the links between its pages carry an access token."""

    text: str
    path: Path
    _goes_on: bool = False

    def records(self) -> Iterator[dict[str, str]]:
        """Without the keys that hold lists or objects, such as `actions`."""
        for value in self._values():
            for item in value if isinstance(value, list) else [value]:
                for record in self._rows(item):
                    if not isinstance(record, dict):
                        raise InputError("this JSON is not a list of rows of figures.", fix=_AGAIN, file=self.path)
                    yield {key: cell for key, cell in record.items() if isinstance(cell, str)}

    def warnings(self) -> Iterator[str]:
        """Once the records are read. Each reads on from the file's name."""
        if self._goes_on:
            yield "ends on a page that links to a next one, so it may lack ads or rows. Save every page in one file."
        if _TOKEN.search(self.text):
            yield "holds an access token in its links. Remove those before you share the file."

    def _values(self) -> Iterator[object]:
        at = 0
        while (gap := _GAP.match(self.text, at)) and gap.end() < len(self.text):
            try:
                value, at = _DECODER.raw_decode(self.text, gap.end())
            except json.JSONDecodeError as error:
                cause = f"this JSON is cut short or damaged, at line {error.lineno:,}, column {error.colno:,}."
                raise InputError(cause, fix=_AGAIN, file=self.path) from None
            except RecursionError:
                raise InputError("this JSON is nested too deeply to be a reply.", fix=_AGAIN, file=self.path) from None
            yield value

    def _rows(self, item: object) -> list[object]:
        match item:
            case {"error": dict()}:
                raise InputError("holds an error from the API in place of figures.", fix=_AGAIN, file=self.path)
            case {"data": list(rows), **rest}:
                paging = rest.get("paging")
                self._goes_on = isinstance(paging, dict) and bool(paging.get("next"))
                return rows
        return [item]


def is_json(data: bytes) -> bool:
    return _START.match(_ascii(data[:_HEAD_BYTES])) is not None


def is_saved_reply(path: Path) -> bool:
    """A folder can hold other JSON, such as our own results. Every row of insights has its dates."""
    with suppress(OSError):
        if path.suffix.lower() in _SUFFIXES:
            with path.open("rb") as file:
                return b'"date_start"' in _ascii(file.read(_HEAD_BYTES))
    return False


def _ascii(data: bytes) -> bytes:
    """Of any Unicode encoding: PowerShell saves a command's output as UTF-16."""
    return data.translate(None, bytes([0, *range(128, 256)]))
