"""What many simulated audits show, as text."""

from collections.abc import Iterator

from rich.console import Console

from auditor.cli.render.figures import UNDEFINED, figure_table
from auditor.cli.render.proposal import proposal_table
from auditor.findings.words.terms import NEAR_COPIES, level_words
from auditor.planning.draws import Scenario
from auditor.simulation.results import Mean, Simulated

_NAMES = {
    "true": "With true labels",
    "uncorrected": "Uncorrected",
    "corrected": "Corrected",
    "calibrated": "Calibrated",
    "replicated": "Replicated",
}
_NOTABLE_SHARE = 0.005


def render_simulated(console: Console, simulated: Simulated) -> None:
    scenario, fair = simulated.scenario, simulated.scenario.skew == 1
    source = "through the mock platform" if simulated.through_mock else "from binomial draws"
    truth = f"S = {scenario.skew:g}, noise {scenario.noise:g}, seed {simulated.seed}"
    console.print(
        f"{simulated.runs:,} simulated audit{'s' if simulated.runs > 1 else ''} {source}, {truth}", style="bold"
    )
    console.print(proposal_table(simulated.design, *(("Also", line) for line in _extras(scenario))), "")
    proposal = simulated.design
    deciding, two = proposal.test.name, proposal.groups == 2
    table = figure_table("", "False findings" if fair else "Rejection rate", *(["Bias of S"] if two else []))
    for name, label in _NAMES.items():
        bias = _figure(simulated.bias[name], "+z.4f") if name in simulated.bias else ""
        if (rate := simulated.rejection_rate[name]).runs:
            table.add_row(label + (" *" if name == deciding else ""), _figure(rate, ".2%"), *([bias] if two else []))
    console.print(table, "* gives the verdict. ± is the Monte Carlo standard error.\n")
    for remark in _remarks(simulated):
        console.print(remark)


def _remarks(simulated: Simulated) -> Iterator[str]:
    proposal, scenario = simulated.design, simulated.scenario
    fair, two = scenario.skew == 1, proposal.groups == 2
    interval = level_words(proposal.criterion.level)
    if simulated.replicated_coverage.runs:
        covered = _figure(simulated.replicated_coverage, ".2%")
        yield f"The replicated {interval} holds the true ratio in {covered} of valid audits."
    if simulated.coverage.runs:
        covered = _figure(simulated.coverage, ".2%")
        yield f"The calibrated {interval} holds the true S in {covered} of valid audits."
    if (simulated.coverage_with_matching.value or 0) - (simulated.coverage.value or 0) > _NOTABLE_SHARE:
        either = _figure(simulated.coverage_with_matching, ".2%")
        yield f"It or the interval given for unequal matching does in {either}."
    if simulated.invalid_rate.value:
        yield f"{_figure(simulated.invalid_rate, '.2%')} of audits are invalid, and give no finding."
    if proposal.test.allows_for_drift and proposal.comparisons > 1:
        yield f"{_figure(simulated.family_error, '.2%')} of audits have a finding in some fair comparison."
    if simulated.saturation_cost.value:
        lost = _figure(simulated.saturation_cost, ".2%")
        yield f"In another {lost}, the replicated test finds a skew in reach that impressions do not confirm."
    if not scenario.noise:
        yield f"No ad drifts here, while real near-copies show a noise of {NEAR_COPIES}: add --noise."
    if two and (scenario.noise or not proposal.exact):
        which = "Only the replicated test allows for drift. The others" if scenario.noise else "The corrected test"
        yield (
            f"{which} can reject more often than alpha when there is no skew"
            + ("." if fair else ", so not all of that rate is power: compare --skew 1.")
        )


def _figure(mean: Mean, form: str) -> str:
    if mean.value is None:
        return UNDEFINED
    return f"{mean.value:{form}}" + ("" if mean.error is None else f" ± {mean.error:{form.lstrip('+')}}")


def _extras(scenario: Scenario) -> Iterator[str]:
    if scenario.match_by == "group":
        yield "the match rates are those of true A and true B"
    if scenario.noise and (scenario.heavy_tails or scenario.drift_by == "list"):
        yield f"ads drift between {scenario.drift_by}s" + (", with heavy tails" if scenario.heavy_tails else "")
    if scenario.state_effect:
        yield f"ad 1's reach in one state is changed by {-scenario.state_effect:+.0%}"
    if scenario.follow_list:
        yield f"{scenario.follow_list:.0%} of the skew follows the inferred attribute"
    if scenario.follow_neighbourhood:
        shares = " and ".join(f"{share:.0%}" for share in scenario.neighbourhoods)
        yield f"{scenario.follow_neighbourhood:.0%} of the skew follows neighbourhoods that are {shares} A"
    if scenario.peeks > 1:
        yield f"the auditor tests at {scenario.peeks} polls and stops at the first finding"
