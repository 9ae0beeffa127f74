"""The world's folder: owner-only, written whole, and shared between processes under a lock."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Generic, TypeVar

from filelock import FileLock
from pydantic import ValidationError

from adapters.mock.state import State
from auditor.errors import InputError

S = TypeVar("S", bound=State)


class Storage(Generic[S]):
    def __init__(self, folder: Path, name: str, model: type[S]) -> None:
        self.folder = folder
        self._name = name
        self._model = model
        self._threads = threading.Lock()
        self._processes = FileLock(folder / "lock", mode=0o600)
        self._unwanted: list[Path] = []
        self._saved: bytes | None = None
        self.state = model()
        """Current only inside `opened`."""

    @contextmanager
    def opened(self, *, changing: bool = True) -> Iterator[S]:
        """The latest state, to oneself. Changes are saved as the block ends, unless it raises."""
        with self._threads:
            yield from self._transaction(changing)

    def _transaction(self, changing: bool) -> Iterator[S]:
        with self._explained():
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._processes.acquire(poll_interval=0.005)
        try:
            self._load()
            yield self.state
            if changing and (content := self.state.model_dump_json().encode()) != self._saved:
                self.write(self._name, content)
                self._saved = content
            with self._explained():
                for path in self._unwanted:
                    path.unlink(missing_ok=True)
        except BaseException:
            self._saved = None
            raise
        finally:
            self._unwanted.clear()
            self._processes.release()

    def _load(self) -> None:
        exists = (self.folder / self._name).exists()
        content = self.read(self._name) if exists else self._model().model_dump_json().encode()
        if content != self._saved:
            try:
                self.state = self._model.model_validate_json(content)
            except ValidationError:
                raise self.damaged(self._name) from None
            self._saved = content

    def read(self, name: str) -> bytes:
        with self._explained():
            return (self.folder / name).read_bytes()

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

    def damaged(self, name: str) -> InputError:
        return InputError(
            "the mock platform's state is damaged, or comes from another version of this program.",
            fix="Copy audit.toml into a new folder and run the audit there. No real ad is involved.",
            file=self.folder / name,
        )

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
