"""`auditor poll`."""

from typing import Annotated

import typer

from auditor.cli.options import HERE, Folder, Json

EXAMPLES = ("auditor poll my-audit", "auditor poll my-audit --once")


def command(
    folder: Folder = HERE,
    once: Annotated[bool, typer.Option("--once", help="Take one poll and end, as from a scheduled task.")] = False,
    as_json: Json = False,
) -> None:
    """Store the ads' figures on the audit's schedule, until they have settled."""
    from auditor.campaign.run import poll_audit
    from auditor.cli.driving import minding_ads
    from auditor.cli.output import TerminalProgress
    from auditor.cli.render.status import show_status
    from auditor.folder import AuditFolder

    audit = AuditFolder.existing(folder)
    with minding_ads(audit, "poll"):
        poll_audit(audit, once=once, progress=TerminalProgress())
    show_status(audit, as_json=as_json)
