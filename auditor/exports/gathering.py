"""Reading the files and folders that a user names, against one plan."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from auditor.design.plan import Plan
from auditor.errors import InputError
from auditor.exports.contents import quoted
from auditor.exports.export import Export, UnsuitedError
from auditor.exports.export_time import ExportTime, time_of_export
from auditor.exports.question import Question, plan_of, require_same
from auditor.exports.reader import Reading, read_export
from auditor.exports.saved_reply import is_saved_reply
from auditor.exports.snapshot import Snapshot, snapshot_of
from auditor.progress import Progress
from auditor.prose import listed
from auditor.store.poll import Caveat

MOST_FILES = 2_000
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
_MOST_EXPLAINED = 5
Made = TypeVar("Made")


@dataclass(frozen=True)
class ExportFile:
    export: Export
    taken: ExportTime
    named: bool = True
    """The user gave this very file, and not its folder, so it is never passed over."""


@dataclass
class Gathered:
    sources: list[ExportFile] = field(default_factory=list)
    passed_over: list[InputError] = field(default_factory=list)

    @property
    def caveats(self) -> list[Caveat]:
        """A file that was passed over might have been the latest."""
        texts = [f"Passed over {Path(error.file or '').name}: {error.cause}" for error in self.passed_over]
        if len(texts) > _MOST_EXPLAINED:
            names = ", ".join(Path(error.file or "").name for error in self.passed_over[1:])
            texts[1:] = [f"Also passed over, as not fit for this comparison: {names}."]
        return [Caveat(text=text) for text in texts]

    def from_latest(self, make: Callable[[Export], Made]) -> Made:
        """What the latest export that can give it gives. Those with reach come first."""

        def order(source: ExportFile) -> tuple[object, ...]:
            return source.export.measure == "reach", source.taken.at, len(source.export.rows)

        errors = []
        for source in sorted(self.sources, key=order, reverse=True):
            try:
                return make(source.export)
            except InputError as error:
                errors.append(error)
        raise min(errors + self.passed_over, key=lambda error: isinstance(error, UnsuitedError))

    def plan(self, question: Question, fixed: Plan | None = None) -> Plan:
        if fixed is None:
            return self.from_latest(lambda export: plan_of(question, export))
        self.from_latest(lambda export: require_same(question, fixed, export))
        return fixed

    def snapshots(self, plan: Plan) -> list[Snapshot]:
        snapshots = []
        for source in self.sources:
            try:
                snapshots.append(snapshot_of(source.export, plan, source.taken))
            except UnsuitedError as error:
                if source.named:
                    raise
                self.passed_over.append(error)
        if not snapshots:
            raise self.passed_over[-1]
        return snapshots


def gather(paths: Sequence[Path], reading: Reading, expected: Sequence[str], progress: Progress) -> Gathered:
    """`expected` has names that should be in the files."""
    files = [file for path in paths for file in (_in_folder(path, progress) if path.is_dir() else [path])]
    if len(files) > MOST_FILES:
        raise InputError(f"{len(files):,} exports are over the limit of {MOST_FILES:,}.", fix="Give fewer at a time.")
    gathered, named = Gathered(), set(paths)
    for file in files:
        try:
            gathered.sources.append(
                ExportFile(read_export(file, reading, expected=expected), time_of_export(file), file in named)
            )
        except UnsuitedError as error:
            if file in named:
                raise
            gathered.passed_over.append(error)
    if unread := dict.fromkeys(header for source in gathered.sources for header in source.export.unread.values()):
        progress.note(f"Columns that were not read: {quoted([*unread])}.")
    return gathered


def is_export(path: Path) -> bool:
    return path.suffix.lower() in _SUFFIXES or is_saved_reply(path)


def _in_folder(folder: Path, progress: Progress) -> Iterator[Path]:
    """Systems and spreadsheets leave hidden files behind, which are not worth a word."""
    paths = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    tables = {path for path in paths if path.is_file() and is_export(path)}
    if not tables:
        raise InputError(
            "this folder has no exports.", fix="Name a CSV or xlsx export, or a folder of them.", file=folder
        )
    if others := [path.name for path in paths if path not in tables]:
        progress.note(f"Passed over, as no CSV, xlsx or saved reply: {listed(others, 20)}.")
    return (path for path in paths if path in tables)
