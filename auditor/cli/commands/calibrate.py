from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli.options import Json
from auditor.cli.people_options import AttributeOption, Columns, Encoding, LayoutName, Year, column_mapping
from auditor.design import YEAR

EXAMPLES = (
    "auditor calibrate ncvoter_Statewide.zip --save calibration.json",
    "auditor calibrate labelled.csv --threshold 0.8 --group-a black --group-a hispanic",
    "auditor calibrate labelled.csv --attribute age --group-a 55+ --group-b 18-34",
)


def command(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="People whose race, gender or birth year is recorded.")
    ],
    attribute: AttributeOption = "race",
    group_a: Annotated[
        list[str] | None,
        typer.Option(
            metavar="GROUP", help="A group that may be harmed. Repeatable.", show_default="black, female or 55+"
        ),
    ] = None,
    group_b: Annotated[
        str | None,
        typer.Option(metavar="GROUP", help="The group to compare it with.", show_default="white, male or 18-34"),
    ] = None,
    method: Annotated[
        Literal["bifsg", "bisg", "given"],
        typer.Option(help="bisg uses surname and ZIP, and bifsg first name too. given reads columns such as p_black."),
    ] = "bifsg",
    thresholds: Annotated[
        list[float] | None,
        typer.Option(
            "--threshold",
            metavar="T",
            help="The least probability for a place in a list. Repeatable.",
            show_default="0.5 to 0.95",
        ),
    ] = None,
    save: Annotated[
        Path | None, typer.Option(metavar="JSON", help="Keep the result, for an audit whose people have no labels.")
    ] = None,
    columns: Columns = None,
    encoding: Encoding = None,
    layout: LayoutName = None,
    year: Year = YEAR,
    as_json: Json = False,
) -> None:
    """Measure the lists' sizes and error rates on labelled people."""
    from auditor.calibration.calibrate import blind_classifier, calibrate_files
    from auditor.calibration.saved import check_replaceable
    from auditor.calibration.tally import THRESHOLDS
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.calibration import render_calibration
    from auditor.people.choices import Choices

    if save:
        check_replaceable(save)
    progress = TerminalProgress()
    calibration = calibrate_files(
        files,
        blind_classifier(attribute, group_a, group_b, method=method, year=year),
        thresholds=thresholds or THRESHOLDS,
        choices=Choices(layout, columns=column_mapping(columns), encoding=encoding),
        progress=progress,
    )
    key = "inference.labelled_files"
    if save:
        calibration.save(save)
        progress.note(f"Saved {save}")
        key = "inference.calibration"
    next_step = f"set inference.threshold and {key} in audit.toml, then {command_line('audience', 'DIR')}"
    show(calibration, render_calibration, as_json=as_json, next_step=next_step)
