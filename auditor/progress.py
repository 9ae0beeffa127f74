"""How the library tells its caller what it is doing, without knowing about terminals."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class Progress:
    """Shows nothing. The command line subclasses it."""

    @contextmanager
    def task(self, description: str, *, total: float | None = None) -> Iterator[Callable[[float], None]]:
        """One stretch of work. Call the yielded function with the amount done so far."""
        yield lambda done: None

    def note(self, message: str) -> None:
        """A step that is worth a line."""

    def warn(self, message: str) -> None:
        """Something that the user should act on, although the work goes on."""


SILENT = Progress()
