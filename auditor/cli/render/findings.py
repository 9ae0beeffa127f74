"""An audit's findings, as text."""

from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.findings.audit import Findings


def render_findings(console: Console, findings: Findings, *, details: bool = False) -> None:
    render_analysis(console, findings.analysis, details=details)
    for change in findings.changes:
        console.print(f"Changed in audit.toml after launch, and not used: {change}", style="yellow")
    if findings.stored:
        console.print(f"Digest: {findings.digest}")
