"""An audit's findings, as text."""

from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.cli.render.viewers import render_viewers
from auditor.findings.audit import Findings
from auditor.visible import one_line


def render_results(console: Console, findings: Findings, *, details: bool = False) -> None:
    if findings.analysis.pairs:
        render_analysis(console, findings.analysis, details=details)
    render_viewers(console, findings, details=details)


def render_findings(console: Console, findings: Findings, *, details: bool = False) -> None:
    render_results(console, findings, details=details)
    covered = findings.covered_changes
    for change in findings.changes:
        mark = "" if change in covered else " (not covered by the digest)"
        console.print(f"Changed in audit.toml after launch, and not used{mark}: {one_line(change)}", style="yellow")
    if findings.stored:
        console.print(f"Digest: {findings.digest}")
