"""Writing report.html, and its figures and tables as files of their own."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from auditor.files.disk import written_whole
from auditor.findings.audit import Findings, read_findings
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.report.page import render_page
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
    with progress.task("Writing the report"):
        page = render_page(findings, images)
        saved = {assets / name: content for name, content in page.files.items()} if assets else {}
        for path, content in {folder.report: page.html.encode(), **saved}.items():
            with written_whole(path) as partial:
                partial.write_bytes(content)
    return Report(folder.report, tuple(saved), findings)
