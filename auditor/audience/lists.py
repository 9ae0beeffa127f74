"""The files in lists/: each replicate's mixed, hashed audience, as a CSV that Ads Manager also takes."""

import hashlib
import sys
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder
from auditor.platform import HashedPeople

_REBUILD = "Run `auditor audience`. If the plan is already frozen, restore the file or start a new audit."


def list_path(folder: AuditFolder, number: int) -> Path:
    return folder.lists / f"replicate-{number}.csv"


def write_lists(folder: AuditFolder, replicates: Iterable[HashedPeople]) -> tuple[str, ...]:
    """Write every replicate or none, for the owner's eyes only, and return each file's SHA-256."""
    digests = []
    try:
        folder.lists.mkdir(mode=0o700, exist_ok=True)
        folder.lists.chmod(0o700)
        with ExitStack() as stack:
            for number, people in enumerate(replicates, 1):
                partial = stack.enter_context(written_whole(list_path(folder, number), private=True))
                with partial.open("w", encoding="ascii", newline="") as file:
                    file.writelines(",".join(row) + "\n" for row in (people.keys, *people.rows))
                digests.append(_digest(partial))
        # An earlier build may have had more replicates, whose people are now in other ones.
        current = {list_path(folder, number) for number in range(1, len(digests) + 1)}
        for path in set(folder.lists.glob("replicate-*.csv")) - current:
            if path.stem.removeprefix("replicate-").isdecimal():
                path.unlink()
    except OSError as error:
        raise InputError(
            f"cannot be written ({error.strerror}).", fix="Free some space, or move the audit.", file=folder.lists
        ) from None
    return tuple(digests)


def read_list(folder: AuditFolder, number: int, digest: str) -> HashedPeople:
    """A replicate's audience, provided that it is still the file that was built and recorded."""
    path = list_path(folder, number)
    try:
        if _digest(path) != digest:
            raise InputError("has changed since the audience was built.", fix=_REBUILD, file=path)
        with path.open(encoding="ascii") as file:
            # Most hashes occur many times, and are held once.
            keys, *rows = (tuple(map(sys.intern, line.rstrip("\n").split(","))) for line in file)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}).", fix=_REBUILD, file=path) from None
    return HashedPeople(keys, rows)


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
