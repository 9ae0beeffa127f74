"""Options of the commands that read a people file."""

from typing import Annotated, Literal

import typer

from auditor.cli.options import Flag, Given, Together
from auditor.errors import InputError

AttributeOption = Annotated[Literal["race", "gender", "age"], typer.Option("--attribute", help="What to infer.")]
_COLUMN = "Name a column that is not recognised, by its header or number, such as last_name=Apellido. Repeatable."
_LAYOUT = "A state's or vendor's layout, such as ny; a layout file of your own; or plain, for none."
HowToRead = Annotated[
    Given,
    Together(
        column=Flag(list[str], "NAME=HEADER", _COLUMN),
        encoding=Flag(str, "NAME", "The text's encoding, such as mac-roman.", "detected"),
        layout=Flag(str, "NAME", _LAYOUT, "detected"),
    ),
]
Year = Annotated[
    int, typer.Option("--year", metavar="YEAR", min=2000, max=2100, help="The year in which ages are counted.")
]


def choices_of(reading: Given) -> Given:
    """The keywords of `Choices`."""
    mapping = {}
    for column in reading.pop("column", ()):
        name, _, header = (part.strip() for part in column.partition("="))
        if not header or name in mapping:
            raise InputError(
                f'--column "{column}" is not NAME=HEADER, or repeats a name.',
                fix='Give each name once, such as --column "last_name=Family name".',
            )
        mapping[name] = header
    return reading | {"columns": mapping}
