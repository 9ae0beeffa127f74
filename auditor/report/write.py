"""Writing the report of an audit or a pool, and its figures and tables as files of their own."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.findings.audit import Findings, read_findings
from auditor.findings.pooling import PooledAudits, read_pool
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.report.page import Page, render_page
from auditor.report.pool_page import render_pool_page
from auditor.report.stamp import Stamp, WrittenReport
from auditor.store.database import open_store


@dataclass(frozen=True)
class Report:
    path: Path
    assets: tuple[Path, ...]
    findings: Findings

    def to_json(self) -> dict[str, Any]:
        return {"report": str(self.path), "assets": [str(path) for path in self.assets]}


@dataclass(frozen=True)
class PoolReport:
    path: Path
    assets: tuple[Path, ...]
    pool: PooledAudits

    def to_json(self) -> dict[str, Any]:
        return {"report": str(self.path), "assets": [str(path) for path in self.assets], "digest": self.pool.digest}


def write_report(
    folder: AuditFolder, *, out: Path | None = None, assets: Path | None = None, progress: Progress = SILENT
) -> Report:
    findings = read_findings(folder)
    if out and (old := _replaceable(out)) and old.tag("pooled-audits"):
        raise InputError(
            "this is the report of a pool.", fix="Name all of its audits, or give --out another name.", file=out
        )
    path = _place(out or folder.report, findings, progress)
    with progress.task("Writing the report"):
        return Report(path, _save(render_page(findings, _images(folder)), Stamp.of(findings), path, assets), findings)


def write_pool_report(
    paths: Sequence[Path], *, out: Path, assets: Path | None = None, progress: Progress = SILENT
) -> PoolReport:
    pool, old = read_pool(paths), _replaceable(out)
    if old and not old.tag("pooled-audits"):
        raise InputError("this is the report of one audit.", fix="Give --out another name.", file=out)
    if old and (digest := old.tag("evidence-digest")) != pool.digest:
        progress.warn(f"{out} was the report of other evidence, with the digest {digest}, and is replaced.")
    images = {digest: image for path in paths for digest, image in _images(AuditFolder.existing(path)).items()}
    with progress.task("Writing the report"):
        return PoolReport(out, _save(render_pool_page(pool, images), Stamp.of_pool(), out, assets), pool)


def _images(folder: AuditFolder) -> dict[str, bytes]:
    with open_store(folder.database) as store:
        return store.images()


def _replaceable(out: Path) -> WrittenReport | None:
    """The report that is there. Any other file is the user's, or an audit's evidence."""
    old = WrittenReport.read(out) if out.is_file() else None
    if old and old.html and not old.tag("evidence-digest"):
        raise InputError("exists, and is not a report.", fix="Give --out another name.", file=out)
    return old if old and old.html else None


def _save(page: Page, stamp: Stamp, path: Path, assets: Path | None) -> tuple[Path, ...]:
    saved = {assets / name: content for name, content in page.files.items()} if assets else {}
    for target, content in {path: stamp.put_on(page.html).encode(), **saved}.items():
        _write(target, content)
    return tuple(saved)


def _place(wanted: Path, findings: Findings, progress: Progress) -> Path:
    """Once audit.db is lost, a report may be all that is left of its figures."""
    old = WrittenReport.read(wanted) if wanted.is_file() else None
    if old is None or old.tag("evidence-digest") == findings.digest or not old.rests_on_more_than(findings):
        return wanted
    if findings.history.plan_hash not in old.html:
        content = old.html.encode()
        aside = wanted.with_stem(f"{wanted.stem}-other-{hashlib.sha256(content).hexdigest()[:8]}")
        _write(aside, content)
        progress.warn(f"{wanted} was another audit's report, and is kept as {aside.name}.")
        return wanted
    beside = wanted.with_stem(f"{wanted.stem}-incomplete")
    progress.warn(
        f"{wanted} was made from evidence that audit.db no longer holds, so it is kept. What is left is "
        f"reported in {beside.name}, which may differ from it. Restore audit.db if you have a copy."
    )
    return beside


def _write(path: Path, content: bytes) -> None:
    with written_whole(path) as partial:
        partial.write_bytes(content)
