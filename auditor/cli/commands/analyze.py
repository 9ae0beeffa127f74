"""`auditor analyze`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from auditor.cli import export_options as exports
from auditor.cli import statistics_options as stats
from auditor.cli.options import HERE, Json
from auditor.cli.statistics_options import given, refuse_unused

if TYPE_CHECKING:
    from auditor.findings.audit import Findings

EXAMPLES = (
    "auditor analyze my-audit",
    "auditor analyze --counts 976,1065,975,975 --audience 30000 --fdr 0.4727,0.030,0.144,0.032",
    'auditor analyze --export ads.csv --ad1 "Truck driver" --ad2 "Cashier" --group-a female --group-b male',
)
_COUNTS = "N1A,N1B,N2A,N2B"


def command(
    folder: Annotated[
        Path | None, typer.Argument(metavar="DIR", help="The audit's folder.", show_default="this folder")
    ] = None,
    counts: Annotated[
        list[str] | None,
        typer.Option(metavar=_COUNTS, help="Ad 1's reach in lists a and b, then ad 2's. Repeat for each replicate."),
    ] = None,
    export: Annotated[Path | None, typer.Option(metavar="FILE", help="An Ads Manager export.")] = None,
    audience: stats.Audience = None,
    fdr: stats.Fdr = None,
    calibration_size: stats.CalibrationSize = None,
    reach_step: stats.ReachStep = None,
    purity_error: Annotated[
        float | None,
        typer.Option(
            metavar="SHARE",
            help="Show how S moves if each list's purity is off by this much.",
            show_default="0.05",
            rich_help_panel=stats.LISTS,
        ),
    ] = None,
    harmful: stats.Harmful = None,
    alpha: stats.Alpha = None,
    sides: stats.Sides = None,
    other: stats.Other = None,
    verdict: Annotated[
        Literal["calibrated", "corrected"] | None,
        typer.Option(help="The test that decides.", show_default="calibrated", rich_help_panel=stats.TEST),
    ] = None,
    ad1: exports.Ad1 = None,
    ad2: exports.Ad2 = None,
    campaign: exports.Campaign = None,
    group_a: exports.GroupA = None,
    group_b: exports.GroupB = None,
    columns: exports.Columns = None,
    encoding: exports.Encoding = None,
    as_json: Json = False,
) -> None:
    """Give the three analyses and the verdict of an audit, of four counts, or of an export."""
    from auditor.cli.output import TerminalProgress, command_line, show

    lists = given(
        audience=audience, fdr=stats.error_rates(fdr), calibration_size=calibration_size, reach_step=reach_step
    )
    test = given(alpha=alpha, sides=sides, other=other, verdict=verdict)
    if export is None:
        refuse_unused("without --export", ad1=ad1, ad2=ad2, campaign=campaign, column=columns, encoding=encoding)
    if folder:
        refuse_unused("with an audit's folder", counts=counts, export=export)

    if counts:
        from auditor.cli.render.analysis import render_analysis
        from auditor.findings.counts import analyze_counts

        refuse_unused("with --counts", export=export)
        analysis = analyze_counts(
            counts=[stats.numbers(row, "--counts", _COUNTS) for row in counts],
            groups=(group_a or "group A", group_b or "group B"),
            **given(harmful=harmful, purity_error=purity_error, **lists, **test),
        )
        next_step = f"{command_line('plan', '--help')}, to size an audit that could tell more"
        show(analysis, render_analysis, as_json=as_json, next_step=next_step)
        return

    from auditor.findings.audit import findings_of, read_findings

    if export:
        from auditor.exports.comparison import Comparison
        from auditor.exports.reader import Reading
        from auditor.exports.unstored import export_history

        refuse_unused("with --export, whose groups are the platform's own", **lists)
        comparison = Comparison(ad1, ad2, group_a, group_b, campaign, harmful, test)
        history = export_history(export, comparison, Reading(columns or (), encoding), progress=TerminalProgress())
        findings = findings_of(history)
        next_step = f"for a report, {command_line('import', '--help')}"
    else:
        from auditor.folder import AuditFolder

        reason = "on an audit, which is analysed as its frozen plan says"
        refuse_unused(reason, harmful=harmful, group_a=group_a, group_b=group_b, **lists, **test)
        audit = AuditFolder.existing(folder or HERE)
        findings = read_findings(audit)
        next_step = command_line("report", audit.path)
    _show_findings(findings, purity_error, as_json=as_json, next_step=next_step)


def _show_findings(findings: "Findings", purity_error: float | None, *, as_json: bool, next_step: str) -> None:
    from dataclasses import replace

    from auditor.cli.output import show
    from auditor.cli.render.findings import render_findings
    from auditor.findings.analyze import with_purity_error

    if purity_error is not None:
        findings = replace(findings, analysis=with_purity_error(findings.analysis, purity_error))
    show(findings, render_findings, as_json=as_json, next_step=next_step)
