"""From a file's name as a user wrote it to a path that the system can be asked about."""

import os
from pathlib import Path

from auditor.errors import InputError

_LONGEST_PART = 255
_LONGEST_PATH = 4_000


def user_path(name: str | os.PathLike[str], within: Path = Path()) -> Path:
    """The path, with `~` for a home folder. A relative one starts at `within`."""
    text = os.fspath(name)
    shown = ascii(text[:200])[1:-1]
    try:
        stored = os.fsencode(text)
    except UnicodeError:
        stored = b"\0"
    if b"\0" in stored:
        raise InputError(
            "no file can have this name, which holds a NUL or a broken character.",
            fix="Type the name again. In audit.toml, put a name with backslashes in single quotes.",
            file=shown,
        )
    if len(stored) > _LONGEST_PATH or any(len(part) > _LONGEST_PART for part in Path(text).parts):
        raise InputError("this is too long for a file's name.", fix="Give a shorter name.", file=shown)
    # A file may really bear such a name, as the ~$voters.xlsx of a spreadsheet does.
    if not text.startswith("~") or (Path(text).parts[0] != "~" and os.path.lexists(within / Path(text).parts[0])):
        return within / text
    try:
        return within / Path(text).expanduser()
    except RuntimeError:
        raise InputError(
            f'"{Path(text).parts[0]}" stands for a home folder, and there is no such user.',
            fix="Write ~/ for your own home folder, or give the whole path.",
            file=text,
        ) from None
