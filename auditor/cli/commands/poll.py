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
    from auditor.cli.digest_note import noting_a_new_digest
    from auditor.cli.driving import minding_ads
    from auditor.cli.output import TerminalProgress
    from auditor.cli.render.status import show_status
    from auditor.folder import AuditFolder

    audit, progress = AuditFolder.existing(folder), TerminalProgress()
    with minding_ads(audit, "poll"), noting_a_new_digest(audit, progress):
        poll_audit(audit, once=once, progress=progress)
    show_status(audit, as_json=as_json)
