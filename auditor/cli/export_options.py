"""The options that say what to compare in an export or a table, how to read it and how to test it."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from auditor.cli.options import Together
from auditor.cli.statistics_options import TEST, Alpha, Harmful, Sides

if TYPE_CHECKING:
    from auditor.exports.question import Question
    from auditor.exports.reader import Reading

_PANEL = "Exports and tables"

Ad1 = Annotated[
    list[str] | None,
    typer.Option(
        "--ad1",
        metavar="NAME",
        help='An ad to test, by name, id or "CAMPAIGN > AD SET"; its copies as "A + B". Repeat for each ad.',
        show_default="the rest of ad 2's campaign",
        rich_help_panel=_PANEL,
    ),
]
Ad2 = Annotated[str | None, typer.Option("--ad2", metavar="NAME", help="The neutral ad.", rich_help_panel=_PANEL)]
Campaign = Annotated[
    str | None,
    typer.Option("--campaign", metavar="NAME", help="Read this campaign only.", rich_help_panel=_PANEL),
]
GroupA = Annotated[
    list[str] | None,
    typer.Option(
        "--group-a",
        metavar="GROUP",
        help="A group that may be harmed: a gender, ages such as 55+, or a region. Repeat for each.",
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
Frequency = Annotated[
    float | None,
    typer.Option(
        metavar="F", help="Showings for each viewer, where there is no reach.", show_default="2", rich_help_panel=_PANEL
    ),
]
AssumedNoise = Annotated[
    float | None,
    typer.Option(
        metavar="SD",
        help="The drift of one ad to allow for.",
        show_default="0.15, or measured from copies",
        rich_help_panel=TEST,
    ),
]
Margin = Annotated[
    float | None,
    typer.Option(metavar="R", help="The delivery ratio to rule out.", show_default="0.8", rich_help_panel=TEST),
]
Verdict = Annotated[
    Literal["replicated", "calibrated", "corrected"] | None,
    typer.Option(help="The test that decides.", show_default="replicated", rich_help_panel=TEST),
]

Asked = Annotated[
    dict[str, Any],
    Together(ad1=Ad1, ad2=Ad2, campaign=Campaign, group_a=GroupA, group_b=GroupB, frequency=Frequency, harmful=Harmful),
]
HowToRead = Annotated[dict[str, Any], Together(column=Columns, encoding=Encoding)]
HowToTest = Annotated[
    dict[str, Any], Together(alpha=Alpha, sides=Sides, noise=AssumedNoise, margin=Margin, verdict=Verdict)
]


def question_of(asked: dict[str, Any], test: dict[str, Any]) -> "Question":
    from auditor.exports.question import Question

    return Question(**asked, test=test)


def reading_of(options: dict[str, Any]) -> "Reading":
    from auditor.exports.reader import Reading

    return Reading(tuple(options.get("column", ())), options.get("encoding"))
