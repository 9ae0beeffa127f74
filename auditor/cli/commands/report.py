"""`auditor report`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli.options import HERE, Folder, Json

if TYPE_CHECKING:
    from rich.console import Console

    from auditor.report.write import Report

EXAMPLES = ("auditor report my-audit", "auditor report my-audit --assets for-the-editor")


def command(
    folder: Folder = HERE,
    assets: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also save figures as SVG and PDF, and tables as CSV and LaTeX.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Write report.html: one file, to hand to an editor, a reviewer or a regulator."""
    from auditor.cli.output import TerminalProgress, command_line, opening, show
    from auditor.folder import AuditFolder
    from auditor.report.write import write_report

    audit = AuditFolder.existing(folder)
    report = write_report(audit, assets=assets, progress=TerminalProgress())
    over = not report.findings.history.open_pairs
    teardown = f", then {command_line('teardown', audit.path)}" if over and audit.lists.exists() else ""
    show(report, _render, as_json=as_json, next_step=f"{opening(report.path)}{teardown}")


def _render(console: "Console", report: "Report") -> None:
    for path in (report.path, *report.assets):
        console.print(f"Wrote {path}", soft_wrap=True)
