"""The world's folder: owner-only, written whole, and shared between processes under a lock."""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from datetime import datetime
from pathlib import Path
from typing import Generic, TypeVar

from filelock import FileLock

from adapters.mock.state import State
from auditor.errors import InputError

S = TypeVar("S", bound=State)
T = TypeVar("T")


class Storage(Generic[S]):
    def __init__(self, folder: Path, name: str, model: type[S]) -> None:
        self.folder = folder
        self._name = name
        self._model = model
        self._threads = threading.Lock()
        self._processes = FileLock(folder / "lock", mode=0o600)
        self._unwanted: list[Path] = []
        self._saved: bytes | None = None
        self._saved_here = False
        self.state = model()
        """Current only inside `opened`."""

    @contextmanager
    def opened(self, *, changing: bool | Sequence[str] = True) -> Iterator[S]:
        """The latest state, to oneself. Changes are saved as the block ends, unless it raises.

        A block that changes only the state's last fields can name them, which spares the work of encoding the rest.
        """
        with self._threads, self._locked():
            self._load()
            try:
                yield self.state
                if changing:
                    self._save(self._encoded(() if changing is True else changing))
            except BaseException:
                self._saved, self._unwanted = None, []
                raise

    @contextmanager
    def glanced_at(self) -> Iterator[S]:
        """The latest state and none of its files. It needs no lock where a file can be replaced while it is read."""
        with self._threads, nullcontext() if os.name == "posix" else self._locked():
            self._load()
            yield self.state

    def now(self) -> datetime:
        with self.glanced_at() as state:
            return state.now

    def read(self, name: str, parse: Callable[[bytes], T]) -> T:
        """`parse` raises ValueError for content that it cannot use."""
        with self._explained():
            content = (self.folder / name).read_bytes()
        try:
            return parse(content)
        except ValueError:
            raise InputError(
                "the mock platform's state is damaged, or comes from another version of this program.",
                fix="Copy audit.toml into a new folder and run the audit there. No real ad is involved.",
                file=self.folder / name,
            ) from None

    def write(self, name: str, content: bytes) -> None:
        # The lock admits one writer, so one name will do, and what a killed writer left is overwritten.
        partial = self.folder / f"{name}.partial"
        with self._explained():
            with open(partial, "wb", opener=lambda path, flags: os.open(path, flags, 0o600)) as file:
                file.write(content)
            partial.replace(self.folder / name)

    def remove_after_saving(self, pattern: str) -> None:
        """Not sooner, because a process that is killed before then leaves a state that still needs these files."""
        self._unwanted += self.folder.glob(pattern)

    def _load(self) -> None:
        if (self.folder / self._name).exists():
            self.state = self.read(self._name, self._parsed)
        else:
            self.state, self._saved = self._model(), None

    def _parsed(self, content: bytes) -> S:
        """Parsing is the slow part, and is needed only after another process has written."""
        if content == self._saved:
            return self.state
        state = self._model.model_validate_json(content)
        self._saved, self._saved_here = content, False
        return state

    def _encoded(self, last: Sequence[str]) -> bytes:
        # Another release may have written the fields in another order.
        if not (last and self._saved and self._saved_here):
            return self.state.model_dump_json().encode()
        kept = self._saved.rpartition(f',"{last[0]}":'.encode())[0]
        return kept + b"," + self.state.model_dump_json(include=set(last)).encode().removeprefix(b"{")

    def _save(self, content: bytes) -> None:
        if content != self._saved:
            self.write(self._name, content)
            self._saved, self._saved_here = content, True
        with self._explained():
            while self._unwanted:
                self._unwanted.pop().unlink(missing_ok=True)

    def _locked(self) -> AbstractContextManager[object]:
        with self._explained():
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            return self._processes.acquire(poll_interval=0.005)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise InputError(
                f"the mock platform cannot use its state ({error.strerror}).",
                fix="Restore it and make its folder writable, or copy audit.toml into a new folder and start again.",
                file=error.filename or self.folder,
            ) from None
