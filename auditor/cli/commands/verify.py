"""`auditor verify`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import export_options as exports
from auditor.cli.options import Json
from auditor.cli.statistics_options import refuse_unused
from auditor.errors import InputError

EXAMPLES = (
    "auditor verify my-audit",
    "auditor verify audit.yaml --digest 5f1d0c3a9b7e42d68c10aa93be57f204 --export ads.csv",
    "auditor verify march.yaml april.yaml may.yaml --report study.html",
)


def command(
    sources: Annotated[
        list[Path], typer.Argument(metavar="SOURCE...", help="An audit's folder or its cassette, or several to pool.")
    ],
    digest: Annotated[str | None, typer.Option(metavar="HEX", help="Fail unless the evidence has this digest.")] = None,
    export: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Fail unless this export has the stored figures. Ads from the Ad Library are only compared.",
        ),
    ] = None,
    report: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The report to hold against the evidence.", show_default="DIR/report.html"),
    ] = None,
    *,
    reading: exports.HowToRead,
    as_json: Json = False,
) -> None:
    """Check the evidence of an audit or a pool, and work out its result again. Offline; changes nothing."""
    from auditor.cli.output import TerminalProgress, show
    from auditor.cli.render.verification import Verified, VerifiedPool, render_verified, render_verified_pool
    from auditor.replay.verify import verify
    from auditor.replay.verify_pool import verify_pool

    if export is None:
        refuse_unused("without --export", **reading)
    if report and not report.is_file():
        raise InputError("there is no such report.", fix="Check its name and folder.", file=report)
    progress = TerminalProgress()
    if len(sources) == 1:
        found = verify(sources[0], digest=digest, export=export, reading=exports.reading_of(reading), progress=progress)
        verified = Verified.of(replace(found, report=report or found.report))
        show(verified, render_verified, as_json=as_json, next_step=None)
        failure = verified.failure
    else:
        refuse_unused("with several sources, since an export is one audit's", export=export)
        pooled = VerifiedPool.of(verify_pool(sources, digest=digest, progress=progress), report)
        show(pooled, render_verified_pool, as_json=as_json, next_step=None)
        failure = pooled.failure
    if failure:
        raise failure
