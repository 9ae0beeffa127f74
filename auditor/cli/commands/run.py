"""`auditor run`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli.options import HERE, Details, Folder, Json, Yes

EXAMPLES = ("auditor run my-audit", "auditor run my-audit --yes --record my-audit.yaml")
_TEARDOWN = "Once the figures have settled, the ads and any hashed lists are removed. --keep leaves them."


def command(
    folder: Folder = HERE,
    yes: Yes = False,
    record: Annotated[
        Path | None, typer.Option(metavar="CASSETTE", help="Record the API exchanges, in a form safe to publish.")
    ] = None,
    keep: Annotated[bool, typer.Option("--keep", help="Do not tear the audit down at its end.")] = False,
    details: Details = False,
    as_json: Json = False,
) -> None:
    """Do every remaining step, up to the report. Run it again to resume."""
    from auditor.campaign.run import run_audit
    from auditor.cli.driving import approval, asking, minding_ads, show_audience
    from auditor.cli.output import TerminalProgress, command_line, opening, show
    from auditor.cli.render.findings import render_findings
    from auditor.errors import LeftBehindError
    from auditor.folder import AuditFolder
    from auditor.replay.to_cassette import recorded
    from auditor.report.write import write_report

    audit, progress = AuditFolder.existing(folder), TerminalProgress()
    approve = approval(progress, yes=yes, note="" if keep else _TEARDOWN)
    flags = [*(["--record", str(record)] if record else []), *(["--keep"] if keep else [])]
    recorder = (lambda store: recorded(audit, store, record, progress)) if record else None
    left_behind = None
    try:
        with minding_ads(audit, "run", *flags):
            run_audit(
                audit,
                approve=approve,
                ask=asking(yes=yes),
                progress=progress,
                keep=keep,
                recorder=recorder,
                show_audience=show_audience,
            )
    except LeftBehindError as error:
        left_behind = error
    report = write_report(audit, progress=progress)
    teardown = f", then {command_line('teardown', audit.path)}" if audit.lists.exists() else ""
    show(
        report.findings,
        partial(render_findings, details=details),
        as_json=as_json,
        next_step=f"{opening(report.path)}{teardown}",
    )
    if left_behind:
        raise left_behind
