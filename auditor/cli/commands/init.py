"""`auditor init`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli.options import Json
from auditor.cli.statistics_options import refuse_unused

if TYPE_CHECKING:
    from rich.console import Console

    from auditor.starter import NewAudit

EXAMPLES = (
    "auditor init jobs --country FR --platform meta",
    "auditor init my-audit --platform meta",
    "auditor init trial --generate-people",
    "auditor init april --after march",
)


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the new audit.")],
    platform: Annotated[
        str | None, typer.Option(metavar="NAME", help="mock, meta, or manual to run it by hand.", show_default="mock")
    ] = None,
    country: Annotated[
        str | None, typer.Option(metavar="CODE", help="Show the ads to all adults there, with no people file.")
    ] = None,
    generate_people: Annotated[
        bool, typer.Option("--generate-people", help="Add generated people and plain images, to try things out.")
    ] = False,
    after: Annotated[
        Path | None,
        typer.Option(metavar="EARLIER", help="Start the next audit of this one's study, with its settings."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Write a commented audit.toml."""
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.folder import AuditFolder
    from auditor.starter import new_audit, new_country_audit, next_audit

    if after:
        refuse_unused(
            "with --after, which copies the settings",
            platform=platform,
            country=country,
            generate_people=generate_people or None,
        )
        audit = next_audit(folder, AuditFolder.existing(after), progress=TerminalProgress())
        show(audit, _render, as_json=as_json, next_step=command_line("freeze", folder))
        return
    platform = "mock" if platform is None else platform
    if country is not None:
        refuse_unused("with --country, which needs no people", generate_people=generate_people or None)
        audit = new_country_audit(folder, platform=platform, country=country)
        show(
            audit,
            _render,
            as_json=as_json,
            next_step=f"fill in its ads and [meta], then {command_line('plan', folder)}",
        )
        return
    audit = new_audit(folder, platform=platform, generate=generate_people, progress=TerminalProgress())
    edit = "" if generate_people else "name your people files and ads in it, then "
    show(audit, _render, as_json=as_json, next_step=edit + command_line("audience", folder))


def _render(console: "Console", audit: "NewAudit") -> None:
    people = f", with {audit.generated_people:,} generated people in NC, FL and GA" if audit.generated_people else ""
    study = audit.study
    part = f', for audit {study.number} of {study.audits} in the study "{study.name}"' if study else ""
    console.print(f"Wrote {audit.folder.settings}{people}{part}.")
