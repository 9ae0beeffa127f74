"""`auditor verify`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import export_options as exports
from auditor.cli.options import Json
from auditor.cli.statistics_options import refuse_unused

EXAMPLES = (
    "auditor verify my-audit",
    "auditor verify audit.yaml --digest 5f1d0c3a9b7e42d68c10aa93be57f204 --export ads.csv",
)


def command(
    source: Annotated[Path, typer.Argument(metavar="SOURCE", help="An audit's folder, or its cassette.")],
    digest: Annotated[str | None, typer.Option(metavar="HEX", help="Fail unless the evidence has this digest.")] = None,
    export: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Fail unless this export has the stored figures. Ads from the Ad Library are only compared.",
        ),
    ] = None,
    *,
    reading: exports.HowToRead,
    as_json: Json = False,
) -> None:
    """Check an audit's evidence and work out its result again. Offline; changes nothing."""
    from auditor.cli.output import TerminalProgress, show
    from auditor.cli.render.verification import Verified, render_verified
    from auditor.replay.verify import verify

    if export is None:
        refuse_unused("without --export", **reading)
    found = verify(
        source, digest=digest, export=export, reading=exports.reading_of(reading), progress=TerminalProgress()
    )
    verified = Verified(found, None)
    if found.report:
        from auditor.report.origin import check_report  # It loads Matplotlib.

        verified = Verified(found, check_report(found.report, found.findings, found.images))
    show(verified, render_verified, as_json=as_json, next_step=None)
    if verified.failure:
        raise verified.failure
