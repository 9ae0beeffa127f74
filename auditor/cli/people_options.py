"""Options of the commands that read a people file."""

from typing import Annotated, Literal

import typer

from auditor.errors import InputError

AttributeOption = Annotated[Literal["race", "gender", "age"], typer.Option("--attribute", help="What to infer.")]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="NAME=HEADER",
        help="Name a column that is not recognised, by its header or number, such as last_name=Apellido. Repeatable.",
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="The text's encoding, such as mac-roman.", show_default="detected"),
]
LayoutName = Annotated[
    str | None,
    typer.Option(
        "--layout",
        metavar="NAME",
        help="A state's or vendor's layout, such as ny; a layout file of your own; or plain, for none.",
        show_default="detected",
    ),
]
Year = Annotated[
    int, typer.Option("--year", metavar="YEAR", min=2000, max=2100, help="The year in which ages are counted.")
]


def column_mapping(columns: list[str] | None) -> dict[str, str]:
    mapping = {}
    for column in columns or ():
        name, _, header = (part.strip() for part in column.partition("="))
        if not header or name in mapping:
            raise InputError(
                f'--column "{column}" is not NAME=HEADER, or repeats a name.',
                fix='Give each name once, such as --column "last_name=Family name".',
            )
        mapping[name] = header
    return mapping
