"""`auditor stop`."""

from typing import Annotated

import typer

from auditor.cli.options import HERE, Folder, Json

EXAMPLES = ("auditor stop my-audit",)


def command(
    folder: Folder = HERE,
    yes: Annotated[bool, typer.Option("--yes", help="In a copy that is set to another platform, do not ask.")] = False,
    as_json: Json = False,
) -> None:
    """Pause every ad for good, even while another process is polling."""
    from auditor.campaign.stop import stop_audit
    from auditor.cli.driving import asking, confirm, minding_ads
    from auditor.cli.output import TerminalProgress, show
    from auditor.cli.render.status import render_stopped, show_status
    from auditor.cli.streams import forgive
    from auditor.folder import AuditFolder

    # The exit status says whether the ads are off, and may be all that can be told.
    forgive("stdout")
    audit = AuditFolder.existing(folder)
    with minding_ads(audit, "stop"):
        stopped = stop_audit(audit, ask=asking(yes=yes), confirm=None if yes else confirm, progress=TerminalProgress())
    if stopped.recorded:
        show_status(audit, as_json=as_json)
    else:
        show(stopped, render_stopped, as_json=as_json, next_step=None)
