"""`auditor replay`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import export_options as exports
from auditor.cli.baseline_options import StatedBaseline
from auditor.cli.options import Details, Json

EXAMPLES = (
    "auditor replay my-audit --out checked",
    "auditor replay audit.yaml --out checked",
    'auditor replay exports --out trucks --ad1 "Truck driver" --ad2 "Cashier" --group-a female --group-b male',
    "auditor replay ads.csv --out seen --baseline female=0.52,male=0.48",
)


def command(
    source: Annotated[
        Path, typer.Argument(metavar="SOURCE", help="A cassette, an audit's folder, an export or a folder of them.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="A new folder for the audit.")],
    *,
    asked: exports.Asked,
    reading: exports.HowToRead,
    baseline: StatedBaseline,
    test: exports.HowToTest,
    details: Details = False,
    as_json: Json = False,
) -> None:
    """Rebuild a past audit offline, with its analysis and report."""
    from auditor.cli.output import TerminalProgress, opening, show
    from auditor.cli.render.findings import render_findings
    from auditor.folder import AuditFolder
    from auditor.replay.source import replayed

    question, how, progress = (
        exports.question_of(asked, test, baseline),
        exports.reading_of(reading),
        TerminalProgress(),
    )
    with replayed(source, out, question=question, reading=how, progress=progress) as folder:
        from auditor.report.write import write_report  # It loads Matplotlib, for which a refusal need not wait.

        findings = write_report(folder, progress=progress).findings
    render = partial(render_findings, details=details)
    show(findings, render, as_json=as_json, next_step=opening(AuditFolder(out).report))
