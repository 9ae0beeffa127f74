"""Writing report.html, and its figures and tables as files of their own."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from auditor.files.disk import written_whole
from auditor.findings.audit import Findings, read_findings
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.report.page import render_page
from auditor.report.stamp import Stamp, WrittenReport
from auditor.store.database import open_store


@dataclass(frozen=True)
class Report:
    path: Path
    assets: tuple[Path, ...]
    findings: Findings

    def to_json(self) -> dict[str, Any]:
        return {"report": str(self.path), "assets": [str(path) for path in self.assets]}


def write_report(folder: AuditFolder, *, assets: Path | None = None, progress: Progress = SILENT) -> Report:
    findings = read_findings(folder)
    with open_store(folder.database) as store:
        images = store.images()
    path = _place(folder, findings, progress)
    with progress.task("Writing the report"):
        page = render_page(findings, images)
        saved = {assets / name: content for name, content in page.files.items()} if assets else {}
        for target, content in {path: Stamp.of(findings).put_on(page.html).encode(), **saved}.items():
            _write(target, content)
    return Report(path, tuple(saved), findings)


def _place(folder: AuditFolder, findings: Findings, progress: Progress) -> Path:
    """Once audit.db is lost, a report may be all that is left of its figures."""
    old = WrittenReport.read(folder.report) if folder.report.is_file() else None
    if old is None or old.tag("evidence-digest") == findings.digest or not old.rests_on_more_than(findings):
        return folder.report
    if findings.history.plan_hash not in old.html:
        content = old.html.encode()
        aside = folder.report.with_stem(f"report-other-{hashlib.sha256(content).hexdigest()[:8]}")
        _write(aside, content)
        progress.warn(f"{folder.report} was another audit's report, and is kept as {aside.name}.")
        return folder.report
    beside = folder.report.with_stem("report-incomplete")
    progress.warn(
        f"{folder.report} was made from evidence that audit.db no longer holds, so it is kept. What is left is "
        f"reported in {beside.name}, which may differ from it. Restore audit.db if you have a copy."
    )
    return beside


def _write(path: Path, content: bytes) -> None:
    with written_whole(path) as partial:
        partial.write_bytes(content)
