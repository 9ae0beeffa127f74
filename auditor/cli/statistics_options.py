"""The options that `analyze`, `simulate` and `plan` share. None stands for an option that was not given."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli.options import HERE, Flag, Given, Together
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
OF_LISTS = {
    "audience": Flag(int, "U", "People in one replicate's audience, all its lists together."),
    "fdr": Flag(
        str,
        "BA,OA,AB,OB",
        "The shares of list a that are B and Other, then of list b that are A and Other.",
        "exact groups",
    ),
    "reach_step": Flag(int, "Q", "Reach is sampled, in multiples of this."),
}
CALIBRATION_SIZE = Flag(int, "M", "Labelled people in each list on whom --fdr is measured.")
OF_EVERY_TEST = {
    "harmful": Flag(bool, None, "Ad 1 does harm, so test for S > 1 in place of S < 1."),
    "alpha": Flag(float, "P", "The accepted rate of false findings.", "0.05"),
    "sides": Flag(int, "1|2", "2 looks for skew in either direction.", "1"),
}
OTHER = Flag(Literal["a", "b"], None, "The group whose delivery rate Other shares.", "b")
Proposed = Annotated[
    Given,
    Together(
        LISTS,
        replicates=Flag(int, "B", "Separate audiences, judged by the replicated test."),
        **OF_LISTS,
        flip=Flag(bool, None, "Whether the lists take turns in the states.", negatable=True),
    ),
    Together(
        TEST,
        pairs=Flag(int, "N", "Pairs under Holm's adjustment; all but the first are taken as fair."),
        variants=Flag(int, "G", "Variants of each ad, for a claim about their kind."),
        lean=Flag(float, "SD", "How much each creative leans by itself.", "0, or 0.1 in a plan with variants"),
        shared_neutral=Flag(bool, None, "One neutral ad serves all pairs.", negatable=True),
        control=Flag(bool, None, "Run a control pair too.", negatable=True),
        **OF_EVERY_TEST,
        other=OTHER,
    ),
]
_FORMS = {"fdr": "BA,OA,AB,OB", "match": "A,B", "neighbourhoods": "A,B"}


def parsed(options: Given) -> Given:
    """With those that hold several numbers as numbers."""
    return options | {key: numbers(options[key], f"--{key}", form) for key, form in _FORMS.items() if key in options}


def design_folder(folder: Path | None, proposed: Given) -> Path | None:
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


def refuse_unused(reason: str, **options: object) -> None:
    """An option that was ignored in silence would leave the user believing that it had counted."""
    if flags := [f"--{name.replace('_', '-')}" for name in given(**options)]:
        raise InputError(
            f"{', '.join(flags)} cannot be used {reason}.", fix="Leave that out, or see the examples in --help."
        )
