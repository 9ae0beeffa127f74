"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

HERE = Path()

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The audit's folder.", show_default="this folder")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Details = Annotated[bool, typer.Option("--details", help="Also print the counts, analyses and checks.")]
Yes = Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")]
