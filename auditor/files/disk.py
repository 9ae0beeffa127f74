"""Reading files up to a limit, and writing them whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from auditor.errors import InputError


def read_up_to(path: Path, limit: int, *, fix: str, cause: str = "cannot be read") -> bytes | None:
    """The file's content, or None if it has more than `limit` bytes. `cause` and `fix` are for an unreadable one."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"{cause} ({error.strerror}).", fix=fix, file=path) from None
    return data if len(data) <= limit else None


@contextmanager
def written_whole(path: Path, *, private: bool = False) -> Iterator[Path]:
    """Yield an empty file beside `path` that replaces it if the block succeeds. `private` means owner-only."""
    if path.is_dir():
        raise InputError("this is a folder, not a file.", fix="Give the name of a file to write.", file=path)
    partial = path.with_name(f".{path.name}.{secrets.token_hex(4)}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        os.close(os.open(partial, os.O_CREAT | os.O_EXCL | os.O_WRONLY, 0o600 if private else 0o666))
    except OSError as error:
        raise InputError(
            f"cannot be written ({error.strerror}).", fix="Choose a place where you may write.", file=path
        ) from None
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
