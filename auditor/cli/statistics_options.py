"""The options that `analyze`, `simulate` and `plan` share. None stands for an option that was not given."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from auditor.cli.options import HERE, Together
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.keywords import check_sizes
from auditor.keywords import given as given

LISTS = "The lists"
TEST = "The test"

DesignFolder = Annotated[
    Path | None,
    typer.Argument(
        metavar="DIR",
        help="An audit whose design the options change.",
        show_default="this folder if it is one, unless --audience or --fdr is given",
    ),
]
Audience = Annotated[
    int | None,
    typer.Option(
        metavar="U", help="People in one replicate's audience, all its lists together.", rich_help_panel=LISTS
    ),
]
Fdr = Annotated[
    str | None,
    typer.Option(
        metavar="BA,OA,AB,OB",
        help="The shares of list a that are B and Other, then of list b that are A and Other.",
        show_default="exact groups",
        rich_help_panel=LISTS,
    ),
]
CalibrationSize = Annotated[
    int | None,
    typer.Option(metavar="M", help="Labelled people in each list on whom --fdr is measured.", rich_help_panel=LISTS),
]
ReachStep = Annotated[
    int | None, typer.Option(metavar="Q", help="Reach is sampled, in multiples of this.", rich_help_panel=LISTS)
]
Flip = Annotated[
    bool | None,
    typer.Option("--flip/--no-flip", help="Whether the lists take turns in the states.", rich_help_panel=LISTS),
]
Replicates = Annotated[
    int | None,
    typer.Option(metavar="B", help="Separate audiences, judged by the replicated test.", rich_help_panel=LISTS),
]
SharedNeutral = Annotated[
    bool | None,
    typer.Option("--shared-neutral/--no-shared-neutral", help="One neutral ad serves all pairs.", rich_help_panel=TEST),
]
Harmful = Annotated[
    bool | None,
    typer.Option("--harmful", help="Ad 1 does harm, so test for S > 1 in place of S < 1.", rich_help_panel=TEST),
]
Alpha = Annotated[
    float | None,
    typer.Option(metavar="P", help="The accepted rate of false findings.", show_default="0.05", rich_help_panel=TEST),
]
Sides = Annotated[
    int | None,
    typer.Option(metavar="1|2", help="2 looks for skew in either direction.", show_default="1", rich_help_panel=TEST),
]
Other = Annotated[
    Literal["a", "b"] | None,
    typer.Option(help="The group whose delivery rate Other shares.", show_default="b", rich_help_panel=TEST),
]
Pairs = Annotated[
    int | None,
    typer.Option(
        metavar="N", help="Pairs under Holm's adjustment; all but the first are taken as fair.", rich_help_panel=TEST
    ),
]
Control = Annotated[
    bool | None, typer.Option("--control/--no-control", help="Run a control pair too.", rich_help_panel=TEST)
]
Proposed = Annotated[
    dict[str, Any],
    Together(
        replicates=Replicates, audience=Audience, fdr=Fdr, reach_step=ReachStep, flip=Flip, pairs=Pairs,
        shared_neutral=SharedNeutral, control=Control, harmful=Harmful, alpha=Alpha, sides=Sides, other=Other,
    ),
]  # fmt: skip


def changes(proposed: dict[str, Any]) -> dict[str, Any]:
    """As `Proposal.revised` takes them."""
    return proposed | given(fdr=error_rates(proposed.get("fdr")))


def design_folder(folder: Path | None, proposed: dict[str, Any]) -> Path | None:
    """Flags that describe a whole design mean the same wherever they are typed."""
    if folder is None and not proposed.keys() & {"audience", "fdr"} and AuditFolder(HERE).settings.is_file():
        return HERE
    return folder


def numbers(text: str, flag: str, form: str) -> tuple[float, ...]:
    """The comma-separated numbers of an option whose `form` is, say, "BA,OA,AB,OB"."""
    try:
        values = tuple(float(part) for part in text.split(","))
    except ValueError:
        values = ()
    if len(values) != len(form.split(",")):
        raise InputError(
            f'{flag} takes {len(form.split(","))} numbers, and "{text[:80]}" is not that.',
            fix=f"Write {flag} {form}, with a point for decimals and no thousands separators or percent signs.",
        )
    check_sizes(flag, values)
    return values


def error_rates(fdr: str | None) -> tuple[float, ...] | None:
    return None if fdr is None else numbers(fdr, "--fdr", "BA,OA,AB,OB")


def refuse_unused(reason: str, **options: object) -> None:
    """An option that was ignored in silence would leave the user believing that it had counted."""
    if flags := [f"--{name.replace('_', '-')}" for name in given(**options)]:
        raise InputError(
            f"{', '.join(flags)} cannot be used {reason}.", fix="Leave that out, or see the examples in --help."
        )
