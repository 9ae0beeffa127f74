"""What each release stored, and what it answered. The make.py beside each archive says how both were made."""

import json
import tarfile
from pathlib import Path

import pytest

FIRST = Path(__file__).parent
WITH_COPIES = FIRST / "b2d1a99"
WORDING = {
    "sentence",
    "ruled_out",
    "limit",
    "claim",
    "explanations",
    "checks",
    "warnings",
    "assumption",
    "rates_origin",
}
"""Words for people, which a release may improve."""


def unpack(into, release=FIRST):
    with tarfile.open(release / "stored.tar.xz") as archive:
        archive.extractall(into, filter="data")
    return into


def answers(release):
    return json.loads((release / "answers.json").read_text(encoding="utf-8"))


def differences(old, new, place="", *, without=()):
    """Where `new` lacks or changes something that `old` has. It may have more."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old.keys() - {*WORDING, *without}:
            yield from differences(old[key], new.get(key, "absent"), f"{place}.{key}", without=without)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, both in enumerate(zip(old, new, strict=True)):
            yield from differences(*both, f"{place}[{number}]", without=without)
    elif new != (pytest.approx(old, rel=1e-6, abs=1e-12) if isinstance(old, float) else old):
        yield f"{place}: {old} became {new}"
