from typing import Annotated

import typer

from auditor.cli.options import HERE, Folder, Json

EXAMPLES = ("auditor audience my-audit", "auditor audience my-audit --checklist")


def command(
    path: Folder = HERE,
    checklist: Annotated[
        bool,
        typer.Option(
            "--checklist",
            help="Also write the steps for running the ads by hand in Ads Manager, as a manual audit does.",
        ),
    ] = False,
    as_json: Json = False,
) -> None:
    """Build the balanced lists of every replicate, mixed and hashed for upload."""
    from auditor.campaign.checklist import write_checklist
    from auditor.campaign.prepare import Adults, prepare_audience
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.audience import render_adults, render_audience
    from auditor.design.load import load_settings
    from auditor.design.settings import MANUAL
    from auditor.folder import AuditFolder

    folder = AuditFolder.existing(path)
    progress = TerminalProgress()
    built = prepare_audience(folder, progress=progress)
    next_step = command_line("plan", folder.path)
    if checklist or load_settings(folder.settings).platform == MANUAL:
        steps = write_checklist(folder)
        progress.note(f"Wrote {steps}")
        next_step += f", then follow {steps} in Ads Manager"
    if isinstance(built, Adults):
        show(built, render_adults, as_json=as_json, next_step=next_step)
    else:
        show(built, render_audience, as_json=as_json, next_step=next_step)
