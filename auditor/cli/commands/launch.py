"""`auditor launch`."""

from auditor.cli.options import HERE, Folder, Json, Yes

EXAMPLES = ("auditor launch my-audit", "auditor launch my-audit --yes")


def command(folder: Folder = HERE, yes: Yes = False, as_json: Json = False) -> None:
    """Freeze the plan, upload the audiences and start the ads. Asks first."""
    from auditor.campaign.run import launch_audit
    from auditor.cli.driving import approval, asking, minding_ads
    from auditor.cli.output import TerminalProgress
    from auditor.cli.render.status import show_status
    from auditor.folder import AuditFolder

    audit, progress = AuditFolder.existing(folder), TerminalProgress()
    with minding_ads(audit, "launch"):
        launch_audit(audit, approve=approval(progress, yes=yes), ask=asking(yes=yes), progress=progress)
    show_status(audit, as_json=as_json)
