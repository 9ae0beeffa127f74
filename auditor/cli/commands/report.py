"""`auditor report`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli.options import HERE, Json
from auditor.errors import InputError

if TYPE_CHECKING:
    from rich.console import Console

    from auditor.report.write import PoolReport, Report

EXAMPLES = (
    "auditor report my-audit",
    "auditor report my-audit --assets for-the-editor",
    "auditor report march april may --out study.html",
)


def command(
    folders: Annotated[
        list[Path] | None,
        typer.Argument(metavar="DIR...", help="An audit's folder, or several to pool.", show_default="this folder"),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Where to write it. A pool needs this.", show_default="DIR/report.html"),
    ] = None,
    assets: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also save figures as SVG and PDF, and tables as CSV and LaTeX.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Write report.html: one file, to hand to an editor, a reviewer or a regulator."""
    from auditor.cli.output import TerminalProgress, command_line, opening, show
    from auditor.folder import AuditFolder
    from auditor.report.write import write_pool_report, write_report

    if folders and len(folders) > 1:
        if out is None:
            raise InputError("A pool has no folder for its report.", fix="Name the file, as in --out study.html.")
        pooled = write_pool_report(folders, out=out, assets=assets, progress=TerminalProgress())
        show(pooled, _render, as_json=as_json, next_step=opening(pooled.path))
        return
    audit = AuditFolder.existing(folders[0] if folders else HERE)
    report = write_report(audit, out=out, assets=assets, progress=TerminalProgress())
    over = not report.findings.history.open_pairs
    teardown = f", then {command_line('teardown', audit.path)}" if over and audit.lists.exists() else ""
    show(report, _render, as_json=as_json, next_step=f"{opening(report.path)}{teardown}")


def _render(console: "Console", report: "Report | PoolReport") -> None:
    for path in (report.path, *report.assets):
        console.print(f"Wrote {path}", soft_wrap=True)
