"""Results go to standard output; progress, warnings and the next step go to standard error."""

import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol, TypeVar

import rich.progress
from rich.console import Console
from rich.text import Text

from auditor.progress import Progress
from auditor.visible import visible

JSON_FORMAT = 1
_PIPED_WIDTH = 120


class Result(Protocol):
    def to_json(self) -> dict[str, Any]: ...


R = TypeVar("R", bound=Result)


class _LiteralConsole(Console):
    """Prints strings as they are, so that users' text can carry neither markup nor terminal escapes."""

    def render_str(self, text: str, **options: Any) -> Text:
        return super().render_str(visible(text), **options)


def console(*, stderr: bool = False) -> Console:
    stream = sys.stderr if stderr else sys.stdout
    terminal = stream is not None and stream.isatty()
    return _LiteralConsole(
        stderr=stderr,
        markup=False,
        emoji=False,
        highlight=False,
        width=None if terminal else _PIPED_WIDTH,
        soft_wrap=not terminal,
        color_system=None if os.environ.get("NO_COLOR") else "auto",
    )


def command_line(*words: str | Path) -> str:
    """An `auditor` command that can be pasted into this system's shell."""
    return _quoted("auditor", *(word for word in words if word != Path()))


def opening(path: Path) -> str:
    """The next step of opening a file, likewise."""
    return _quoted("open", path)


def _quoted(*words: str | Path) -> str:
    # A path that starts with a dash would be taken for a flag.
    parts = [f".{os.sep}{word}" if isinstance(word, Path) and str(word)[0] == "-" else str(word) for word in words]
    return subprocess.list2cmdline(parts) if os.name == "nt" else shlex.join(parts)


def show(result: R, render: Callable[[Console, R], None], *, as_json: bool, next_step: str | None) -> None:
    if as_json:
        _print_json({"format": JSON_FORMAT, **result.to_json()})
        return
    results = console()
    if results.is_terminal:
        render(results, result)
    else:
        with results.capture() as captured:
            render(results, result)
        # Tables pad their lines with spaces.
        print(re.sub(" +$", "", captured.get(), flags=re.MULTILINE), end="", flush=True)
    if next_step:
        console(stderr=True).print(f"\nNext: {next_step}", style="dim", soft_wrap=True)


def _print_json(document: dict[str, Any]) -> None:
    """A value that is an iterator becomes a list with an entry on each line, so that it is never in memory whole."""
    streamed = {key: value for key, value in document.items() if isinstance(value, Iterator)}
    whole = json.dumps({key: document[key] for key in document if key not in streamed}, indent=2, allow_nan=False)
    encode = json.JSONEncoder(allow_nan=False).encode
    print(whole.removesuffix("\n}"), end="")
    for key, entries in streamed.items():
        print(f",\n  {encode(key)}: [", end="")
        sys.stdout.writelines(f"{',' if place else ''}\n    {encode(entry)}" for place, entry in enumerate(entries))
        print("\n  ]", end="")
    print("\n}")


class TerminalProgress(Progress):
    """Bars in a terminal, and one plain line a task anywhere else. Tasks may nest."""

    def __init__(self) -> None:
        self._console = console(stderr=True)
        self._bars = rich.progress.Progress(
            rich.progress.SpinnerColumn("line"),
            rich.progress.TextColumn("{task.description}", markup=False),
            rich.progress.BarColumn(),
            rich.progress.TaskProgressColumn(),
            console=self._console,
            transient=True,
            refresh_per_second=4,
        )

    @contextmanager
    def task(self, description: str, *, total: float | None = None) -> Iterator[Callable[[float], None]]:
        if not self._console.is_terminal:
            self.note(description)
            yield lambda done: None
            return
        bar = self._bars.add_task(visible(description), total=total)
        self._bars.start()
        try:
            yield lambda done: self._bars.update(bar, completed=done)
        finally:
            self._bars.remove_task(bar)
            if not self._bars.tasks:
                self._bars.stop()
        self.note(description)

    def note(self, message: str) -> None:
        self._console.print(message, style="dim")

    def warn(self, message: str) -> None:
        self._console.print(f"Warning: {message}", style="yellow")
