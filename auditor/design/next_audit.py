"""The audit file of a study's next audit, from that of the one before."""

import os
from collections.abc import Callable, MutableMapping, MutableSequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import tomlkit

from auditor.design.changes import FILE_KEYS
from auditor.design.load import read_text
from auditor.folder import AuditFolder


def next_settings(earlier: AuditFolder, folder: AuditFolder, number: int) -> str:
    """The same text, comments and all, with this number and with names that lead to the same files."""
    document: Any = tomlkit.parse(read_text(earlier.settings))
    document["study"]["number"] = number

    def renamed(name: str) -> str:
        path = earlier.resolve(name)
        if Path(name).is_absolute() or path != earlier.path / name:
            return name
        path = path.parent.resolve() / path.name
        # Windows has no relative way to another drive.
        with suppress(ValueError):
            path = Path(os.path.relpath(path, folder.path.resolve()))
        return path.as_posix()

    _rename_files(document, renamed)
    return tomlkit.dumps(document)


def _rename_files(node: object, renamed: Callable[[str], str], key: str = "") -> None:
    """`key` is the one under which `node` stands."""
    if isinstance(node, MutableMapping):
        places: list[tuple[Any, str]] = [(name, name) for name in node]
    elif isinstance(node, MutableSequence):
        places = [(index, key) for index in range(len(node))]
    else:
        return
    for place, own in places:
        value = node[place]
        if not isinstance(value, str):
            _rename_files(value, renamed, own)
        # A layout is a file only if it is the user's own.
        elif value and own in FILE_KEYS and (own != "layout" or value.lower().endswith(".toml")):
            node[place] = renamed(str(value))
