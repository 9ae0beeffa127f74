"""Standard streams that are closed, full or broken."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal, TextIO


class _Forgiving:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with suppress(OSError, ValueError):
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with suppress(OSError, ValueError):
            self._stream.flush()


def forgive(name: Literal["stdout", "stderr"]) -> None:
    """From now on, what cannot be written to this stream is dropped."""
    stream = getattr(sys, name)
    if stream is None or stream.closed:
        setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115 (kept until the exit)
    elif not isinstance(stream, _Forgiving):
        setattr(sys, name, _Forgiving(stream))
