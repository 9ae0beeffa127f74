"""`auditor init`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli.options import Json

if TYPE_CHECKING:
    from rich.console import Console

    from auditor.starter import NewAudit

EXAMPLES = ("auditor init my-audit --platform meta", "auditor init trial --generate-people")


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the new audit.")],
    platform: Annotated[str, typer.Option(metavar="NAME", help="mock, meta, or manual to run it by hand.")] = "mock",
    generate_people: Annotated[
        bool, typer.Option("--generate-people", help="Add generated people and plain images, to try things out.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Write a commented audit.toml."""
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.starter import new_audit

    audit = new_audit(folder, platform=platform, generate=generate_people, progress=TerminalProgress())
    edit = "" if generate_people else "name your people files and ads in it, then "
    show(audit, _render, as_json=as_json, next_step=edit + command_line("audience", folder))


def _render(console: "Console", audit: "NewAudit") -> None:
    people = f", with {audit.generated_people:,} generated people in NC, FL and GA" if audit.generated_people else ""
    console.print(f"Wrote {audit.folder.settings}{people}.")
