"""Telling how audit.toml has changed since its plan was frozen."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from auditor.design.country import OF_LISTS
from auditor.design.load import load_settings
from auditor.design.settings import Settings
from auditor.errors import InputError

FILE_KEYS = {"file", "layout", "files", "labelled_files", "calibration", "image", "population"}


def flatten(settings: Settings) -> dict[str, str]:
    """Each dotted key with its value. Files lose their folders, which often hold the user's name."""
    document = settings.model_dump(mode="json")
    adapters = document.pop("adapters")
    unused = OF_LISTS if settings.audience_kind == "country" else ()
    return {key: value for key, value in _leaves("", {**document, **adapters}) if not key.startswith(unused)}


def options_without_files(settings: Settings) -> dict[str, dict[str, Any]]:
    tables: dict[str, dict[str, Any]] = settings.model_dump(mode="json")["adapters"]
    return {name: {k: v for k, v in table.items() if k not in FILE_KEYS} for name, table in tables.items()}


def changes_since(frozen: Mapping[str, str], path: Path) -> list[str]:
    if not frozen or not path.is_file():
        return []
    try:
        current = flatten(load_settings(path))
    except InputError:
        return ["audit.toml no longer loads"]
    return changes_between(frozen, current)


def changes_between(frozen: Mapping[str, str], current: Mapping[str, str]) -> list[str]:
    keys = {**frozen, **current}
    return [
        f"{key}: {frozen.get(key, 'nothing')} became {current.get(key, 'nothing')}"
        for key in keys
        if frozen.get(key) != current.get(key)
    ]


def _leaves(key: str, value: object) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _leaves(f"{key}.{name}".lstrip("."), inner)
    elif (key in ("pairs", "people.sources") or key.endswith(".variants")) and isinstance(value, list):
        for number, pair in enumerate(value, 1):
            yield from _leaves(f"{key}[{number}]", pair)
    elif value and key.rpartition(".")[2] in FILE_KEYS:
        # Windows paths take either separator.
        yield key, ", ".join(PureWindowsPath(str(n)).name for n in (value if isinstance(value, list) else [value]))
    else:
        yield key, json.dumps(value, ensure_ascii=False)
