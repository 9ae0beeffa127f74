"""The files in lists/: each mixed, hashed audience, as a CSV that Ads Manager also takes."""

import hashlib
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TextIO

from auditor.design.audience import AudienceRecord
from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder
from auditor.platform import HashedPeople

_REBUILD = "Run `auditor audience`. If the plan is already frozen, restore the file or start a new audit."
_OURS = re.compile(r"replicate-\d+(-\d+)?\.csv")


def list_paths(folder: AuditFolder, replicates: int, audiences_in_replicate: int) -> tuple[Path, ...]:
    """In the order of `Design.audiences`, whose names end in the same numbers."""
    places = [f"-{place + 1}" for place in range(audiences_in_replicate)] if audiences_in_replicate > 1 else [""]
    return tuple(folder.lists / f"replicate-{own + 1}{place}.csv" for own in range(replicates) for place in places)


def recorded_lists(folder: AuditFolder, record: AudienceRecord) -> dict[Path, str]:
    """Each audience's file, and its digest."""
    paths = list_paths(folder, len(record.replicates), len(record.replicates[0].digests))
    return dict(zip(paths, record.digests, strict=True))


def write_lists(folder: AuditFolder, paths: Sequence[Path], audiences: Iterable[HashedPeople]) -> tuple[str, ...]:
    """Write every audience or none, for the owner's eyes only, and return each file's SHA-256."""
    digests = []
    try:
        folder.lists.mkdir(mode=0o700, exist_ok=True)
        folder.lists.chmod(0o700)
        with ExitStack() as stack:
            for path, people in zip(paths, audiences, strict=True):
                partial = stack.enter_context(written_whole(path, private=True))
                with partial.open("w", encoding="ascii", newline="") as file:
                    file.writelines(",".join(row) + "\n" for row in (people.keys, *people.rows))
                digests.append(_digest(partial))
        # An earlier build may have had other audiences, whose people are now in these.
        for path in set(folder.lists.iterdir()) - set(paths):
            if _OURS.fullmatch(path.name):
                path.unlink()
    except OSError as error:
        raise InputError(
            f"cannot be written ({error.strerror}).", fix="Free some space, or move the audit.", file=folder.lists
        ) from None
    return tuple(digests)


def read_list(path: Path, digest: str) -> HashedPeople:
    with _unchanged(path, digest) as file:
        # Most hashes occur many times, and are held once.
        keys, *rows = (tuple(map(sys.intern, _cells(line))) for line in file)
    return HashedPeople(keys, rows)


def check_list(path: Path, digest: str) -> tuple[str, ...]:
    """Refuse whatever `read_list` would, and give only the identifiers."""
    with _unchanged(path, digest) as file:
        return tuple(_cells(file.readline()))


@contextmanager
def _unchanged(path: Path, digest: str) -> Iterator[TextIO]:
    """An audience's file, provided that it is still the one that was built and recorded."""
    try:
        if _digest(path) != digest:
            raise InputError("has changed since the audience was built.", fix=_REBUILD, file=path)
        with path.open(encoding="ascii") as file:
            yield file
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}).", fix=_REBUILD, file=path) from None


def _cells(line: str) -> list[str]:
    return line.rstrip("\n").split(",")


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
