"""`auditor import`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import export_options as exports
from auditor.cli.baseline_options import StatedBaseline
from auditor.cli.options import HERE, Json

EXAMPLES = (
    "auditor import 2026-03-02_0930.csv --audit my-audit",
    "auditor import 2026-03-05_0900.csv --audit my-audit --final",
    "auditor import ads.xlsx --audit new --final --ad2 Cashier --group-a female --group-b male",
    "auditor import --ad-id 120201 --ad-id 120202 --audit new --final --group-a 55+ --group-b 18-34",
)


def command(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="FILE...", help="Exports as CSV or xlsx, or a folder of them.")
    ] = None,
    audit: Annotated[
        Path, typer.Option(metavar="DIR", help="The audit's folder, or a new one.", show_default="this folder")
    ] = HERE,
    final: Annotated[
        bool, typer.Option("--final", help="The ads have ended and the last export has their settled figures.")
    ] = False,
    ad_ids: Annotated[
        list[str] | None,
        typer.Option(
            "--ad-id",
            metavar="[NAME=]ID",
            help="Fetch a past ad's figures from Meta. Repeat for each ad. NAME is its name in the checklist.",
        ),
    ] = None,
    *,
    asked: exports.Asked,
    reading: exports.HowToRead,
    baseline: StatedBaseline,
    test: exports.HowToTest,
    as_json: Json = False,
) -> None:
    """Store exports, or past ads' figures, as an audit's polls."""
    from auditor.cli.digest_note import noting_a_new_digest
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.imported import render_imported
    from auditor.folder import AuditFolder
    from auditor.importing.into_store import import_exports

    folder = AuditFolder.existing(audit) if audit.is_file() else AuditFolder(audit)
    progress = TerminalProgress()
    with noting_a_new_digest(folder, progress):
        imported = import_exports(
            folder,
            files or (),
            question=exports.question_of(asked, test, baseline),
            reading=exports.reading_of(reading),
            ad_ids=ad_ids or (),
            final=final,
            progress=progress,
        )
    for warning in imported.warnings:
        progress.warn(warning)
    if imported.final:
        next_step = command_line("report", folder.path)
    else:
        where = () if folder.path == HERE else ("--audit", folder.path)
        next_step = command_line("import", "FILE", "--final", *where)
    show(imported, render_imported, as_json=as_json, next_step=next_step)
