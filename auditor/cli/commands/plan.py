"""`auditor plan`."""

from decimal import Decimal, InvalidOperation
from typing import Annotated

import typer

from auditor.cli import statistics_options as stats
from auditor.cli.options import Json
from auditor.cli.statistics_options import given
from auditor.errors import AuditorError, InputError

EXAMPLES = (
    "auditor plan my-audit",
    "auditor plan my-audit --skew 0.95 --budget 100",
    "auditor plan --replicates 12 --audience 5000 --budget 7.50 --noise 0.2 --fdr 0.09,0.007,0.006,0.011",
)


def command(
    folder: stats.DesignFolder = None,
    skew: Annotated[float | None, typer.Option(metavar="S", help="The skew to detect.", show_default="0.9")] = None,
    power: Annotated[float | None, typer.Option(metavar="SHARE", help="The power wanted.", show_default="0.8")] = None,
    budget: Annotated[str | None, typer.Option(metavar="AMOUNT", help="Each ad's budget.", show_default="45")] = None,
    match_rate: Annotated[
        float | None, typer.Option(metavar="SHARE", help="Uploaded people whom the platform finds.", show_default="0.6")
    ] = None,
    reach_per_dollar: Annotated[
        float | None, typer.Option(metavar="N", help="People reached for one unit of currency.", show_default="45")
    ] = None,
    noise: Annotated[
        float | None, typer.Option(metavar="SD", help="How much ads truly drift.", show_default="0.1 with replicates")
    ] = None,
    *,
    proposed: stats.Proposed,
    as_json: Json = False,
) -> None:
    """Show the power, the smallest detectable skew and the cost, and check the account. Spends nothing."""
    from dataclasses import replace

    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.outlook import render_outlook
    from auditor.folder import AuditFolder
    from auditor.planning.outlook import WhatIf, outlook_from_numbers, outlook_of_audit

    assumed = given(skew=skew, power=power, match_rate=match_rate, reach_per_dollar=reach_per_dollar, noise=noise)
    what_if = WhatIf(changes=stats.changes(proposed), budget=None if budget is None else _amount(budget), **assumed)
    folder = stats.design_folder(folder, proposed)
    if folder is None:
        next_step = f"{command_line('init', 'my-audit')}, and plan again with your people file"
        show(outlook_from_numbers(what_if), render_outlook, as_json=as_json, next_step=next_step)
        return

    from auditor.campaign.preview import preview

    audit, progress = AuditFolder.existing(folder), TerminalProgress()
    outlook = outlook_of_audit(audit, what_if, progress=progress)
    try:
        outlook = replace(outlook, preview=preview(audit, progress=progress))
    except AuditorError:
        # The power figures need no account, and are what a user without one came for.
        show(outlook, render_outlook, as_json=as_json, next_step=None)
        raise
    next_step = command_line("audience", audit.path)
    if what_if != WhatIf():
        next_step = f"put what you chose into audit.toml, which alone a launch follows, then {next_step}"
    show(outlook, render_outlook, as_json=as_json, next_step=next_step)


def _amount(text: str) -> Decimal:
    try:
        return Decimal(text).quantize(Decimal("0.01"))
    except InvalidOperation:
        raise InputError(f'"{text[:80]}" is not an amount.', fix="Write --budget 45 or --budget 22.50.") from None
