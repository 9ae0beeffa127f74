"""Checking a stored audit as a stranger would: offline, and without changing it."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from auditor.design.changes import changes_since
from auditor.errors import AuditorError, InputError
from auditor.exports.reader import Reading
from auditor.findings.audit import Findings, findings_of
from auditor.findings.words.terms import time_words
from auditor.folder import AuditFolder
from auditor.importing.read_only import Difference, differences_from
from auditor.library.public_record import PublicRecord, public_record
from auditor.library.saved import is_saved_library
from auditor.progress import SILENT, Progress
from auditor.store.damage import DamagedError, DamagedRowError, explained
from auditor.store.database import not_launched, open_copy
from auditor.store.digest import DIGITS
from auditor.store.history import History

_ASK = "Ask whoever published the audit for the copy that they published, and why this one differs."


class NotVerifiedError(AuditorError):
    code = "not-verified"


@dataclass(frozen=True)
class Verification:
    findings: Findings
    images: Mapping[str, bytes]
    report: Path | None
    """The folder's report, if it has one."""
    published: str | None
    differences: tuple[Difference, ...] | None
    """From an export, if one was given."""
    public_record: PublicRecord | None
    """From the Ad Library, if the export was a file of its ads."""

    @property
    def failure(self) -> NotVerifiedError | None:
        if self.published not in (None, self.findings.digest):
            cause = f"The evidence has the digest {self.findings.digest}, and not {self.published}."
            return NotVerifiedError(cause, fix=f"A later poll or import changes it, as any edit does. {_ASK}")
        if self.differences:
            return NotVerifiedError(
                f"The export differs from the stored figures in {len(self.differences):,} of them.",
                fix="Check that it covers the ads' whole run. Meta revises figures a little for up to 28 days.",
            )
        return None

    def to_json(self) -> dict[str, Any]:
        return {
            **self.findings.to_json(),
            "digest_matches": self.published and self.published == self.findings.digest,
            "settings_differences": list(self.findings.notes.edits),
            "export_differences": None if self.differences is None else [asdict(each) for each in self.differences],
            "library": self.public_record and self.public_record.to_json(),
        }


def verify(
    source: Path, *, digest: str | None, export: Path | None, reading: Reading, progress: Progress = SILENT
) -> Verification:
    published = None if digest is None else as_digest(digest)
    folder = AuditFolder.around(source)
    try:
        history, images = _evidence(source, folder, progress)
    except DamagedError as error:
        raise NotVerifiedError(error.cause, fix=_ASK, file=error.file) from None
    findings = findings_of(history, changes_since(history.plan.settings, folder.settings))
    differences = record = None
    if export and is_saved_library(export):
        if reading != Reading():
            raise InputError("--column and --encoding do not apply to the Ad Library's ads.", fix="Leave them out.")
        record = public_record(export, findings.basis, progress)
    elif export:
        differences = tuple(differences_from(export, findings.basis, reading))
    report = folder.report if folder.report.is_file() else None
    return Verification(findings, images, report, published, differences, record)


def as_digest(text: str) -> str:
    digits = "".join(text.split()).strip(".").lower()
    if len(digits) != DIGITS or digits.strip("0123456789abcdef"):
        raise InputError(
            f'"{text[:80]}" is not a digest.',
            fix=f"Give its {DIGITS} digits and letters, as in the report. The plan hash is another, longer value.",
        )
    return digits


def _evidence(source: Path, folder: AuditFolder, progress: Progress) -> tuple[History, dict[str, bytes]]:
    with ExitStack() as stack:
        if folder.path.is_file():
            from auditor.replay.from_cassette import replay_cassette  # It loads vcrpy and the platform's SDK.

            folder = AuditFolder(Path(stack.enter_context(TemporaryDirectory())))
            replay_cassette(source, folder, progress=progress)
        elif not AuditFolder.existing(folder.path).database.is_file():
            raise not_launched(folder.path)
        store = stack.enter_context(open_copy(folder.database))
        store.check_tables()
        history = store.history()
        with explained(source):
            if contradiction := next(_contradictions(history), None):
                raise DamagedRowError(contradiction)
        return history, store.images()


def _contradictions(history: History) -> Iterator[str]:
    frozen = [event for event in history.events if event.kind == "frozen"]
    if [event.detail for event in frozen] != [history.plan_hash]:
        yield "its plan is not the one that its log says was frozen"
    planned = set(history.plan.ad_names)
    for poll in history.polls:
        when = f"the poll of {time_words(poll.taken_at)}"
        if any(len({ad.name for ad in ads}) < len(ads) for ads in (poll.figures, poll.by_age_and_gender)):
            yield f"{when} has one ad twice"
        if poll.source != "platform":
            continue
        if poll.taken_at < frozen[0].at or poll.final:
            yield f"{when} does not fit the log of the launch"
        for ad in (*poll.figures, *poll.by_age_and_gender):
            if ad.name not in planned or len({row.label for row in ad.rows}) < len(ad.rows):
                yield f"{when} has a row twice, or an ad that the plan lacks"
