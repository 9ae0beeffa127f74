"""What a report says of its own making, so that it can be made again and is never replaced by a poorer one."""

import base64
import hashlib
import platform
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path

import numpy as np
from matplotlib import ft2font
from PIL import features
from pydantic import AwareDatetime

import auditor
from auditor.files.disk import read_up_to
from auditor.findings.audit import Findings, Notes
from auditor.platform import Frozen
from auditor.store.history import Event
from auditor.store.poll import Poll

_LARGEST = 500_000_000
_SOURCES = (".py", ".html", ".css")
_POLLS_BEFORE_STAMPS = re.compile(r"by \w+, from (\d{1,9}) polls?, the last at")
"""The words of version 0.1."""


class Stamp(Frozen):
    libraries: str
    """Of all that can move a picture's bytes."""
    marks: tuple[str, ...]
    """One for each poll and event. None in an interim report, which any later figures may replace."""
    polls: int
    last_poll: AwareDatetime | None
    notes: Notes

    @classmethod
    def of(cls, findings: Findings) -> "Stamp":
        history = findings.history
        return cls(
            libraries=libraries(),
            marks=() if history.open_pairs else _marks(history.polls, history.events),
            polls=len(history.polls),
            last_poll=history.polls[-1].taken_at if history.polls else None,
            notes=findings.notes,
        )

    @classmethod
    def of_pool(cls) -> "Stamp":
        """Its audits have all ended, and its page shows nothing that their digests leave out."""
        return cls(libraries=libraries(), marks=(), polls=0, last_poll=None, notes=Notes())

    def put_on(self, html: str) -> str:
        content = base64.b64encode(self.model_dump_json().encode()).decode()
        tags = f'<meta name="generator" content="{generator()}">\n<meta name="evidence-stamp" content="{content}">\n'
        return html.replace("</head>", f"{tags}</head>", 1)


@dataclass(frozen=True)
class WrittenReport:
    html: str

    @classmethod
    def read(cls, path: Path) -> "WrittenReport":
        content = read_up_to(path, _LARGEST, fix="Move it out of the folder.") or b""
        # Git and some editors change line endings, and no reader sees that.
        return cls(content.decode("utf-8-sig", errors="replace").replace("\r\n", "\n"))

    def tag(self, name: str) -> str | None:
        found = re.search(f'<meta name="{name}" content="([^"<>]*)">', self.html)
        return found[1] if found else None

    @property
    def stamp(self) -> Stamp | None:
        """None before version 0.2, and where it is damaged."""
        try:
            return Stamp.model_validate_json(base64.b64decode(self.tag("evidence-stamp") or ""))
        except ValueError:
            return None

    @property
    def polls(self) -> int:
        """From how many it was made."""
        if stamp := self.stamp:
            return stamp.polls
        counted = _POLLS_BEFORE_STAMPS.search(self.html)
        return int(counted[1]) if counted else 0

    def rests_on_more_than(self, findings: Findings) -> bool:
        """Whether it was made from a poll or an event that these lack."""
        polls, stamp = findings.history.polls, self.stamp
        if stamp is None:
            return self.polls > len(polls)
        outdone = stamp.last_poll is None or any(poll.taken_at >= stamp.last_poll for poll in polls)
        held = _marks(polls, (*findings.history.events, *findings.notes.events))
        return not (outdone and set(stamp.marks) <= set(held))


@cache
def generator() -> str:
    """With a hash of the code, since two checkouts of one version can word a report differently."""
    root, code = Path(auditor.__file__).parent, hashlib.sha256()
    for name in sorted(path.relative_to(root).as_posix() for path in root.rglob("*") if path.suffix in _SOURCES):
        code.update((root / name).read_bytes().replace(b"\r\n", b"\n"))
    return f"ad-auditor {version('ad-auditor')} ({code.hexdigest()[:12]})"


@cache
def libraries() -> str:
    """The processor is among them, since it moves the last digit of a figure."""
    parts = [
        *map(version, ("matplotlib", "kiwisolver", "fonttools", "pillow", "numpy", "scipy")),
        *map(features.version, ("jpg", "zlib")),
        ft2font.__freetype_version__,
        np.show_config(mode="dicts").get("SIMD Extensions"),
        platform.platform(),
        platform.python_version(),
    ]
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


def _marks(polls: Iterable[Poll], events: Iterable[Event]) -> tuple[str, ...]:
    """Of a poll, only what stays the same when an export is made final."""
    texts = [poll.model_dump_json(include={"taken_at", "figures"}, exclude_defaults=True) for poll in polls]
    texts += [event.model_dump_json(exclude_defaults=True) for event in events]
    return tuple(hashlib.sha256(text.encode()).hexdigest()[:12] for text in texts)
