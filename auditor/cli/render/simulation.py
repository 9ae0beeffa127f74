"""What many simulated audits show, as text."""

from collections.abc import Iterator

from rich.console import Console

from auditor.cli.render.design import design_table
from auditor.cli.render.figures import UNDEFINED, figure_table
from auditor.findings.wording import level_words
from auditor.simulation.results import Mean, Simulated
from auditor.simulation.scenario import Scenario

_NAMES = {
    "true": "With true labels",
    "uncorrected": "Uncorrected",
    "corrected": "Corrected",
    "calibrated": "Calibrated",
}
_NOTABLE_SHARE = 0.005


def render_simulated(console: Console, simulated: Simulated) -> None:
    scenario, fair = simulated.scenario, simulated.scenario.skew == 1
    source = "through the mock platform" if simulated.through_mock else "from binomial draws"
    console.print(
        f"{simulated.runs:,} simulated audits {source}, S = {scenario.skew:g}, seed {simulated.seed}", style="bold"
    )
    console.print(design_table(simulated.design, *(("Also", line) for line in _extras(scenario))), "")
    table = figure_table("", "False findings" if fair else "Rejection rate", "Bias of S")
    for name, label in _NAMES.items():
        bias = _figure(simulated.bias[name], "+z.4f") if name in simulated.bias else ""
        table.add_row(label, _figure(simulated.rejection_rate[name], ".2%"), bias)
    console.print(table, "± is the Monte Carlo standard error.\n")
    interval = level_words(simulated.design.criterion.level)
    if simulated.coverage.runs:
        console.print(f"The {interval} holds the true S in {_figure(simulated.coverage, '.2%')} of valid audits.")
    if (simulated.coverage_with_matching.value or 0) - (simulated.coverage.value or 0) > _NOTABLE_SHARE:
        either = _figure(simulated.coverage_with_matching, ".2%")
        console.print(f"It or the interval given for unequal matching does in {either}.")
    if simulated.invalid_rate.value:
        console.print(f"{_figure(simulated.invalid_rate, '.2%')} of audits are invalid, and give no finding.")
    if simulated.design.fdr.any():
        console.print(
            "The calibrated test gives the verdict. The corrected one also rejects more often when there is no skew, "
            f"so {'its rate here is not held to alpha' if fair else 'its rate is not all power: compare --skew 1'}."
        )


def _figure(mean: Mean, form: str) -> str:
    if mean.value is None:
        return UNDEFINED
    return f"{mean.value:{form}}" + ("" if mean.error is None else f" ± {mean.error:{form.lstrip('+')}}")


def _extras(scenario: Scenario) -> Iterator[str]:
    if scenario.match_by == "group":
        yield "the match rates are those of true A and true B"
    if scenario.state_effect:
        yield f"ad 1's reach in one state is changed by {-scenario.state_effect:+.0%}"
    if scenario.follow_list:
        yield f"{scenario.follow_list:.0%} of the skew follows the inferred attribute"
    if scenario.follow_neighbourhood:
        shares = " and ".join(f"{share:.0%}" for share in scenario.neighbourhoods)
        yield f"{scenario.follow_neighbourhood:.0%} of the skew follows neighbourhoods that are {shares} A"
    if scenario.peeks > 1:
        yield f"the auditor tests at {scenario.peeks} polls and stops at the first finding"
