"""The options that state a baseline. `design.baseline.baseline_from` takes them as keywords."""

from typing import Annotated

from auditor.cli.options import Flag, Given, Together

_SHARES = "Who could have seen the ads, by gender or by age, such as female=0.52,male=0.48."

StatedBaseline = Annotated[
    Given,
    Together(
        "Distance from a baseline",
        baseline=Flag(str, "GROUP=SHARE,...", _SHARES),
        baseline_error=Flag(float, "E", "How far off those shares may be.", "0.03"),
        baseline_source=Flag(str, "TEXT", "Where they come from. It is quoted beside them."),
    ),
]
