"""The options that state a baseline. `design.baseline.baseline_from` takes them as keywords."""

from typing import Annotated, Any

import typer

from auditor.cli.options import Together

_PANEL = "Distance from a baseline"

Shares = Annotated[
    str | None,
    typer.Option(
        "--baseline",
        metavar="GROUP=SHARE,...",
        help="Who could have seen the ads, by gender or by age, such as female=0.52,male=0.48.",
        rich_help_panel=_PANEL,
    ),
]
Error = Annotated[
    float | None,
    typer.Option(metavar="E", help="How far off those shares may be.", show_default="0.03", rich_help_panel=_PANEL),
]
Source = Annotated[
    str | None,
    typer.Option(metavar="TEXT", help="Where they come from. It is quoted beside them.", rich_help_panel=_PANEL),
]

StatedBaseline = Annotated[dict[str, Any], Together(baseline=Shares, baseline_error=Error, baseline_source=Source)]
