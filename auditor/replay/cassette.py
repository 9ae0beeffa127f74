"""A cassette on disk: a vcrpy cassette whose metadata holds the rest of the audit."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

import yaml
from pydantic import Base64Bytes, ValidationError

from auditor.campaign.recorder import Exchange
from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.platform import Frozen
from auditor.store.damage import DamagedError
from auditor.store.history import Event
from auditor.store.poll import Poll

FORMAT = 1
LARGEST_FILE = 200_000_000
_MOST_VALUES, _MOST_BRACKETED = 5_000_000, 100_000
_DEEPEST = 20
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_FETCH_AGAIN = "Get a fresh copy. In the audit's own folder, `auditor run --record` writes one."


class TapedPoll(Frozen):
    poll: Poll
    checksum: str | None = None
    """Of the whole poll, if its rows are left out here and are to be read from the recorded replies."""


class TapedAudit(Frozen):
    format: Literal[1]
    recorded_against: str
    plan: str
    """The text that was frozen, so that its hash stays the same in later releases."""
    images: tuple[Base64Bytes, ...]
    journal: dict[str, str]
    events: tuple[Event, ...]
    polls: tuple[TapedPoll, ...]


class Cassette(Frozen):
    version: Literal[1]
    """Of vcrpy's layout."""
    checksum: str
    """Of the metadata."""
    metadata: TapedAudit
    interactions: tuple[Exchange, ...]


def checksum(record: Frozen) -> str:
    """Shows damage, not forgery. Defaults are left out, so that a field added in a later release changes nothing."""
    text = json.dumps(record.model_dump(mode="json", exclude_defaults=True), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()


def write_cassette(path: Path, audit: TapedAudit, exchanges: Sequence[Exchange]) -> None:
    cassette = Cassette(version=1, checksum=checksum(audit), metadata=audit, interactions=tuple(exchanges))
    with written_whole(path) as partial, partial.open("w", encoding="utf-8", newline="\n") as file:
        yaml.dump(cassette.model_dump(mode="json"), file, Dumper=_DUMPER, sort_keys=False, width=120)


def read_cassette(path: Path) -> Cassette:
    document = _load(path)
    metadata = document.get("metadata") if isinstance(document, dict) else None
    if not (isinstance(metadata, dict) and {"format", "plan"} <= metadata.keys()):
        raise InputError(
            "is not the cassette of an audit.", fix="Name a file that `auditor run --record` wrote.", file=path
        )
    if isinstance(metadata["format"], int) and metadata["format"] > FORMAT:
        raise InputError(
            f"has cassette format {metadata['format']}, and this release reads format {FORMAT}.",
            fix="Upgrade ad-auditor.",
            file=path,
        )
    try:
        cassette = Cassette.model_validate(document)
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"]))
        raise damaged(path, f"{place[:100]!r} cannot be read") from None
    if checksum(cassette.metadata) != cassette.checksum:
        raise damaged(path, "its plan, events or polls do not match its checksum")
    return cassette


def damaged(path: Path, how: str) -> DamagedError:
    return DamagedError(f"is damaged or has been edited: {how}.", fix=_FETCH_AGAIN, file=path)


def _load(path: Path) -> Any:
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise _too_large(path, f"is larger than {LARGEST_FILE // 1_000_000} MB")
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}).", fix="Check its name.", file=path) from None
    try:
        _check_shape(data, path)
        return yaml.load(data, Loader=_LOADER)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        raise InputError(
            f"is not a cassette, or is damaged: it is not plain YAML{f' at line {mark.line + 1}' if mark else ''}.",
            fix=_FETCH_AGAIN,
            file=path,
        ) from None


def _check_shape(data: bytes, path: Path) -> None:
    """Even the safe loader overflows its stack on deep nesting, and aliases can stand for gigabytes."""
    # Parsing up to the limit takes seconds. A dash marks a value and a colon two, so counting those comes first.
    if data.count(b"- ") + 2 * data.count(b": ") > _MOST_VALUES:
        raise _too_large(path, f"holds more than {_MOST_VALUES:,} values")
    in_brackets, bracketed = [False], 0
    for count, event in enumerate(yaml.parse(data, Loader=_LOADER)):
        if isinstance(event, yaml.CollectionStartEvent):
            in_brackets.append(bool(event.flow_style))
        elif isinstance(event, yaml.CollectionEndEvent):
            in_brackets.pop()
        elif (bracketed := bracketed + in_brackets[-1]) > _MOST_BRACKETED:
            raise _too_large(path, f"holds more than {_MOST_BRACKETED:,} values in brackets")
        if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None):
            raise damaged(path, "it has YAML aliases or tags, which no cassette has")
        if len(in_brackets) > _DEEPEST + 1:
            raise damaged(path, f"it is nested more than {_DEEPEST} levels deep")
        if count > _MOST_VALUES:
            raise _too_large(path, f"holds more than {_MOST_VALUES:,} values")


def _too_large(path: Path, how: str) -> InputError:
    return InputError(f"{how}, the limit for a cassette.", fix="Replay the audit's folder instead.", file=path)


def unrecorded(polls: Sequence[TapedPoll]) -> str:
    count = sum(taped.checksum is None for taped in polls)
    if not count:
        return ""
    return (
        f"{count} of {len(polls)} polls were not recorded, so the cassette has their stored figures, "
        "and not the platform's replies."
    )
