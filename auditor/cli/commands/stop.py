"""`auditor stop`."""

from auditor.cli.options import HERE, Folder, Json

EXAMPLES = ("auditor stop my-audit",)


def command(folder: Folder = HERE, as_json: Json = False) -> None:
    """Pause every ad for good, even while another process is polling."""
    from auditor.campaign.run import stop_audit
    from auditor.cli.driving import minding_ads
    from auditor.cli.output import TerminalProgress
    from auditor.cli.render.status import show_status
    from auditor.folder import AuditFolder

    audit = AuditFolder.existing(folder)
    with minding_ads(audit, "stop"):
        stop_audit(audit, progress=TerminalProgress())
    show_status(audit, as_json=as_json)
