"""Progress that cannot come between the program and a pause."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from threading import Thread

from auditor.progress import Progress

_PATIENCE_SECONDS = 2


class Unfailing(Progress):
    """Passes everything on, and goes on if that fails or blocks, as a full disk or a pipe that nobody reads does."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._last: Thread | None = None

    @contextmanager
    def task(self, description: str, *, total: float | None = None) -> Iterator[Callable[[float], None]]:
        stack, shown = ExitStack(), list[Callable[[float], None]]()
        self._attempt(lambda: shown.append(stack.enter_context(self._progress.task(description, total=total))))
        try:
            yield lambda done: self._attempt(lambda: shown and shown[0](done))
        except BaseException as error:
            failure = (type(error), error, error.__traceback__)
            self._attempt(lambda: stack.__exit__(*failure))
            raise
        self._attempt(stack.close)

    def note(self, message: str) -> None:
        self._attempt(lambda: self._progress.note(message))

    def warn(self, message: str) -> None:
        self._attempt(lambda: self._progress.warn(message))

    def _attempt(self, show: Callable[[], object]) -> None:
        interruptions: list[BaseException] = []

        def attempt() -> None:
            try:
                show()
            except (Exception, SystemExit):  # Rich exits on a broken pipe.
                return
            except BaseException as interruption:
                interruptions.append(interruption)

        if self._last and self._last.is_alive():
            return
        self._last = Thread(target=attempt, daemon=True)
        self._last.start()
        self._last.join(_PATIENCE_SECONDS)
        if interruptions:
            raise interruptions[0]
