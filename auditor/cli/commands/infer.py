from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli.options import Json
from auditor.cli.people_options import AttributeOption, HowToRead, Year, choices_of
from auditor.design import YEAR

EXAMPLES = (
    "auditor infer ncvoter_Statewide.zip --out voters.csv",
    "auditor infer people.xlsx --out people.csv --attribute gender",
    'auditor infer people.csv --out inferred.csv --column "last_name=Apellido"',
)


def command(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A voter file or any table of people: a file, a folder or a zip.")
    ],
    out: Annotated[Path, typer.Option(metavar="CSV", help="Where to write the rows with their probabilities.")],
    attribute: AttributeOption = "race",
    method: Annotated[
        Literal["bifsg", "bisg"], typer.Option(help="For race: bisg uses surname and ZIP, and bifsg first name too.")
    ] = "bifsg",
    *,
    reading: HowToRead,
    year: Year = YEAR,
    as_json: Json = False,
) -> None:
    """Add probabilities of race, gender or age group to a people file."""
    from concurrent.futures import ThreadPoolExecutor

    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.account import render_annotation
    from auditor.inference.annotate import annotate
    from auditor.inference.model import Model
    from auditor.inference.race import load_tables
    from auditor.people.bundle import opened
    from auditor.people.choices import Choices
    from auditor.people.reader import PeopleReader

    model = Model(attribute, method, year=year)
    choices = Choices(**choices_of(reading))
    with ThreadPoolExecutor(max_workers=1) as beside:
        if attribute == "race":
            # While the file is recognised. A failure shows again where they are used.
            beside.submit(load_tables, first_names=method == "bifsg")
        people = PeopleReader(opened([file], choices), needs=model.needs, year=year, progress=TerminalProgress())
        result = annotate(people, model, out)
    calibrate = command_line("calibrate", "LABELLED_FILE", "--attribute", attribute, "--method", method)
    show(result, render_annotation, as_json=as_json, next_step=f"{calibrate}, to measure how often this is wrong")
