"""The options that say what to compare in an Ads Manager export, and how to read it."""

from typing import Annotated

import typer

_PANEL = "Ads Manager exports"

Ad1 = Annotated[
    str | None,
    typer.Option(
        "--ad1",
        metavar="NAME",
        help='The ad under test: the name or id of an ad, ad set or campaign, or "CAMPAIGN > AD SET".',
        rich_help_panel=_PANEL,
    ),
]
Ad2 = Annotated[str | None, typer.Option("--ad2", metavar="NAME", help="The neutral ad.", rich_help_panel=_PANEL)]
Campaign = Annotated[
    str | None,
    typer.Option("--campaign", metavar="NAME", help="Look for both ads in this campaign only.", rich_help_panel=_PANEL),
]
GroupA = Annotated[
    str | None,
    typer.Option(
        "--group-a",
        metavar="GROUP",
        help="The group that may be harmed: a gender, a range of age bands such as 55+, or a region.",
        rich_help_panel=_PANEL,
    ),
]
GroupB = Annotated[
    str | None, typer.Option("--group-b", metavar="GROUP", help="The comparison group.", rich_help_panel=_PANEL)
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="FIELD=HEADER",
        help="Name a column whose header is not recognised, such as reach=Copertura. Repeat for each.",
        rich_help_panel=_PANEL,
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding", metavar="NAME", help="The file's encoding, if it cannot be told.", rich_help_panel=_PANEL
    ),
]
