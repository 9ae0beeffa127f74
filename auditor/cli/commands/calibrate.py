from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli.options import Flag, Given, Json, Together
from auditor.cli.people_options import AttributeOption, HowToRead, Year, choices_of
from auditor.design import YEAR

EXAMPLES = (
    "auditor calibrate ncvoter_Statewide.zip --save calibration.json",
    "auditor calibrate labelled.csv --threshold 0.8 --group-a black --group-a hispanic",
    "auditor calibrate labelled.csv --attribute age --group-a 55+ --group-b 18-34",
)
_GROUPS = Together(
    group_a=Flag(list[str], "GROUP", "A group that may be harmed. Repeatable.", "black, female or 55+"),
    group_b=Flag(str, "GROUP", "The group to compare it with.", "white, male or 18-34"),
)
_OUTPUT = Together(
    threshold=Flag(list[float], "T", "The least probability for a place in a list. Repeatable.", "0.5 to 0.95"),
    save=Flag(Path, "JSON", "Keep the result, for an audit whose people have no labels."),
)


def command(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="People whose race, gender or birth year is recorded.")
    ],
    attribute: AttributeOption = "race",
    *,
    groups: Annotated[Given, _GROUPS],
    method: Annotated[
        Literal["bifsg", "bisg", "given"],
        typer.Option(help="bisg uses surname and ZIP, and bifsg first name too. given reads columns such as p_black."),
    ] = "bifsg",
    output: Annotated[Given, _OUTPUT],
    reading: HowToRead,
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

    if save := output.get("save"):
        check_replaceable(save)
    progress = TerminalProgress()
    calibration = calibrate_files(
        files,
        blind_classifier(attribute, groups.get("group_a"), groups.get("group_b"), method=method, year=year),
        thresholds=output.get("threshold", THRESHOLDS),
        choices=Choices(**choices_of(reading)),
        progress=progress,
    )
    key = "inference.labelled_files"
    if save:
        calibration.save(save)
        progress.note(f"Saved {save}")
        key = "inference.calibration"
    next_step = f"set inference.threshold and {key} in audit.toml, then {command_line('audience', 'DIR')}"
    show(calibration, render_calibration, as_json=as_json, next_step=next_step)
