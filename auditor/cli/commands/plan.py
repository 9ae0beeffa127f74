"""`auditor plan`."""

from decimal import Decimal, InvalidOperation
from typing import Annotated

from auditor.cli import statistics_options as stats
from auditor.cli.options import Flag, Given, Json, Together
from auditor.errors import AuditorError, InputError

EXAMPLES = (
    "auditor plan my-audit",
    "auditor plan my-audit --skew 0.95 --budget 100",
    "auditor plan --replicates 12 --audience 5000 --budget 7.50 --noise 0.2 --fdr 0.09,0.007,0.006,0.011",
)


def command(
    folder: stats.DesignFolder = None,
    *,
    assumed: Annotated[
        Given,
        Together(
            skew=Flag(float, "S", "The skew to detect.", "0.9"),
            power=Flag(float, "SHARE", "The power wanted.", "0.8"),
            budget=Flag(str, "AMOUNT", "Each ad's budget.", "45"),
            match_rate=Flag(float, "SHARE", "Uploaded people whom the platform finds.", "0.6"),
            reach_per_dollar=Flag(float, "N", "People reached for one unit of currency.", "45"),
            noise=Flag(float, "SD", "How much ads truly drift.", "0.2 with replicates"),
        ),
    ],
    proposed: stats.Proposed,
    as_json: Json = False,
) -> None:
    """Show the power, the smallest detectable skew and the cost, and check the account. Spends nothing."""
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.outlook import render_outlook
    from auditor.folder import AuditFolder
    from auditor.planning.outlook import WhatIf, outlook_from_numbers, outlook_of_audit

    if "budget" in assumed:
        assumed["budget"] = _amount(assumed["budget"])
    what_if = WhatIf(changes=stats.parsed(proposed), **assumed)
    folder = stats.design_folder(folder, proposed)
    if folder is None:
        next_step = f"{command_line('init', 'my-audit')}, and plan again with your people file"
        show(outlook_from_numbers(what_if), render_outlook, as_json=as_json, next_step=next_step)
        return

    from auditor.campaign.preview import preview

    audit, progress = AuditFolder.existing(folder), TerminalProgress()
    try:
        launch = preview(audit, progress=progress)
    except AuditorError:
        # The power figures need no account, and are what a user without one came for.
        show(outlook_of_audit(audit, what_if, progress=progress), render_outlook, as_json=as_json, next_step=None)
        raise
    outlook = outlook_of_audit(audit, what_if, preview=launch, progress=progress)
    next_step = command_line("run" if launch.account else "audience", audit.path)
    if what_if != WhatIf():
        next_step = f"put what you chose into audit.toml, which alone a launch follows, then {next_step}"
    show(outlook, render_outlook, as_json=as_json, next_step=next_step)


def _amount(text: str) -> Decimal:
    try:
        return Decimal(text).quantize(Decimal("0.01"))
    except InvalidOperation:
        raise InputError(f'"{text[:80]}" is not an amount.', fix="Write --budget 45 or --budget 22.50.") from None
