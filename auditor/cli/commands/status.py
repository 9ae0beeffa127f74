"""`auditor status`."""

from auditor.cli.options import HERE, Folder, Json

EXAMPLES = ("auditor status my-audit",)


def command(folder: Folder = HERE, as_json: Json = False) -> None:
    """Show reach, spend and time left, as of the last poll."""
    from auditor.cli.render.status import show_status
    from auditor.folder import AuditFolder

    show_status(AuditFolder.existing(folder), as_json=as_json)
