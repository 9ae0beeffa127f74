"""`auditor replay`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import export_options as exports
from auditor.cli import statistics_options as stats
from auditor.cli.options import Details, Json

EXAMPLES = (
    "auditor replay my-audit --out checked",
    "auditor replay audit.yaml --out checked",
    'auditor replay exports --out trucks --ad1 "Truck driver" --ad2 "Cashier" --group-a female --group-b male',
)


def command(
    source: Annotated[
        Path, typer.Argument(metavar="SOURCE", help="A cassette, an audit's folder, an export or a folder of them.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="A new folder for the audit.")],
    ad1: exports.Ad1 = None,
    ad2: exports.Ad2 = None,
    campaign: exports.Campaign = None,
    group_a: exports.GroupA = None,
    group_b: exports.GroupB = None,
    columns: exports.Columns = None,
    encoding: exports.Encoding = None,
    frequency: exports.Frequency = None,
    harmful: stats.Harmful = None,
    alpha: stats.Alpha = None,
    sides: stats.Sides = None,
    noise: exports.AssumedNoise = None,
    margin: exports.Margin = None,
    verdict: exports.Verdict = None,
    details: Details = False,
    as_json: Json = False,
) -> None:
    """Rebuild a past audit offline, with its analysis and report."""
    from auditor.cli.output import TerminalProgress, show
    from auditor.cli.render.findings import render_findings
    from auditor.exports.comparison import Comparison
    from auditor.exports.reader import Reading
    from auditor.folder import AuditFolder
    from auditor.replay.source import replayed

    test = stats.given(alpha=alpha, sides=sides, noise=noise, margin=margin, verdict=verdict)
    comparison = Comparison(ad1 or (), ad2, group_a or (), group_b, campaign, harmful, frequency, test)
    reading, progress = Reading(columns or (), encoding), TerminalProgress()
    with replayed(source, out, comparison=comparison, reading=reading, progress=progress) as folder:
        from auditor.report.write import write_report  # It loads Matplotlib, for which a refusal need not wait.

        findings = write_report(folder, progress=progress).findings
    render = partial(render_findings, details=details)
    show(findings, render, as_json=as_json, next_step=f"open {AuditFolder(out).report}")
