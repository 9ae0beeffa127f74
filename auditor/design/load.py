"""Reading audit.toml, with every mistake in it reported at once."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from auditor.design.mistakes import mistakes_in, nearest, unknown_key
from auditor.design.settings import MANUAL, Settings
from auditor.errors import InputError
from auditor.files.disk import read_up_to
from auditor.platform.registry import adapter_names, load_adapter

LARGEST_FILE = 1_000_000
MOST_VALUES = 10_000
MOST_KEY_PARTS = 20
"""The parser's time and memory grow with the square of this."""
_MOST_MISTAKES_SHOWN, _LONGEST_MISTAKE = 40, 400
_TEXT_OR_COMMENT = re.compile(
    r"#[^\n]*"
    r'|"""(?:[^"\\]|\\.|"(?!""))*+(?:"{3,5})?'
    r"|'{3}(?:[^']|'(?!''))*+(?:'{3,5})?"
    r"""|"(?:[^"\\\n]|\\.)*+"?|'[^'\n]*+'?""",
    re.DOTALL,
)


def load_settings(path: Path) -> Settings:
    document = read_document(path)
    platforms = adapter_names()
    tables = {name: document.pop(name) for name in platforms if name in document}
    keys = [*(Settings.model_fields.keys() - {"adapters"}), *platforms]
    mistakes = [unknown_key((key,), keys) for key in document if key not in keys]
    document = {key: value for key, value in document.items() if key in keys}
    mistakes += mistakes_in(Settings, document)

    platform = document.get("platform")
    if isinstance(platform, str) and platform not in (*platforms, MANUAL):
        mistakes.append(f'platform: "{platform}" is not installed. {nearest(platform, [*platforms, MANUAL])}')
    elif platform in platforms and not document.get("rehearsal"):
        tables.setdefault(platform, {})
    for name, table in tables.items():
        mistakes += mistakes_in(load_adapter(name).options, table, within=(name,))

    if mistakes:
        shown = [
            line if len(line) < _LONGEST_MISTAKE or "\n" in line else f"{line[:60]}…{line[-200:]}" for line in mistakes
        ]
        raise InputError(
            f"{len(mistakes):,} mistake{'s' if len(mistakes) > 1 else ''}:\n  "
            + "\n  ".join(shown[:_MOST_MISTAKES_SHOWN]),
            fix="Correct the file and try again. `auditor init` writes one that explains every key.",
            file=path,
        )
    return Settings.model_validate({**document, "adapters": tables})


def read_text(path: Path) -> str:
    data = read_up_to(path, LARGEST_FILE, fix="`auditor init DIR` writes an audit file.")
    if data is None:
        raise InputError("is larger than 1 MB.", fix="Keep people and images in files of their own.", file=path)
    try:
        return data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line} is not UTF-8 text.", fix="Save the file as UTF-8.", file=path) from None


def read_document(path: Path) -> dict[str, Any]:
    text = read_text(path)
    _check_size(text, path)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            f"is not valid TOML: {error}.",
            fix="Put text in straight quotes, and a Windows path in single ones: 'C:\\data\\people.csv'.",
            file=path,
        ) from None
    except (RecursionError, ValueError):
        raise InputError("has a value nested too deeply or too long to read.", fix="Remove it.", file=path) from None


def _check_size(text: str, path: Path) -> None:
    pieces = re.split(r"[=,\[\]]", _TEXT_OR_COMMENT.sub("", text), maxsplit=MOST_VALUES)
    if len(pieces) > MOST_VALUES:
        fix = "Keep people in files of their own, and name a folder in place of its many files."
        raise InputError(f"has more than {MOST_VALUES:,} keys and values, or is nested too deeply.", fix=fix, file=path)
    if any(piece.count(".") > MOST_KEY_PARTS for piece in pieces):
        fix = "Remove it, or put it in straight quotes if it is text."
        raise InputError(f"has a key or a bare value with more than {MOST_KEY_PARTS} dots.", fix=fix, file=path)
