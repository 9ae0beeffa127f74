"""`auditor teardown`."""

from auditor.cli.options import HERE, Folder, Json, Yes

EXAMPLES = ("auditor teardown my-audit",)


def command(folder: Folder = HERE, yes: Yes = False, as_json: Json = False) -> None:
    """Remove the ads, the audiences and the hashed lists. The figures are kept."""
    from auditor.campaign.run import tear_down_audit
    from auditor.campaign.status import read_status
    from auditor.cli.driving import asking, confirm, minding_ads
    from auditor.cli.output import TerminalProgress
    from auditor.cli.render.status import show_status
    from auditor.folder import AuditFolder

    audit = AuditFolder.existing(folder)
    status = read_status(audit)
    unfinished = status.stage in ("running", "settling") or any(ad.state == "unknown" for ad in status.ads)
    if unfinished and not (yes or status.simulated):
        confirm("This audit has not finished, and a teardown cannot be undone. Go on?")
    with minding_ads(audit, "teardown"):
        tear_down_audit(audit, ask=asking(yes=yes), progress=TerminalProgress())
    show_status(audit, as_json=as_json)
