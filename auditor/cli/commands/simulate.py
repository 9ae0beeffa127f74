"""`auditor simulate`."""

from pathlib import Path
from typing import Annotated, Literal

from auditor.cli import statistics_options as stats
from auditor.cli.options import Flag, Given, Json, Together
from auditor.cli.statistics_options import given, refuse_unused

EXAMPLES = (
    "auditor simulate --skew 0.87 --audience 30000 --rate 0.065 --fdr 0.4727,0.030,0.144,0.032",
    "auditor simulate --skew 1 --replicates 12 --audience 5000 --noise 0.1",
    "auditor simulate my-audit --runs 50 --mock",
    "auditor simulate --paper paper-figures",
)
_BY = Literal["list", "group"]
_HOW = Together(
    runs=Flag(int, "N", "Audits to run.", "100,000; mock 100"),
    seed=Flag(int, "N", "The same seed gives the same figures."),
    mock=Flag(bool, None, "Send each audit through the mock adapter."),
)
_PLATFORM = Together(
    "The simulated platform",
    skew=Flag(float, "S", "1 is fair.", "0.9"),
    rate=Flag(float, "R", "The share of matched people reached.", "0.065"),
    noise=Flag(float, "SD", "How much ads drift.", "0, or as in plan DIR"),
    drift_by=Flag(_BY, None, "Ads drift between lists or true groups.", "group"),
    heavy_tails=Flag(bool, None, "A few ads drift very far."),
    match=Flag(str, "A,B", "The shares of a and b that are matched.", "1,1"),
    match_by=Flag(_BY, None, "--match is by list or by true group.", "list"),
    state_effect=Flag(float, "SHARE", "Ad 1 reaches this much less in one state. Turns the flip on, unless --no-flip."),
    follow_list=Flag(float, "SHARE", "This much of the skew follows the inferred attribute."),
    follow_neighbourhood=Flag(float, "SHARE", "This much of it follows the neighbourhood."),
    neighbourhoods=Flag(str, "A,B", "Group A's share of the neighbourhoods of list a and of list b.", "0.5,0.1"),
)
_CALIBRATION = Together(stats.LISTS, calibration_size=stats.CALIBRATION_SIZE)
_PEEKS = Together(stats.TEST, peeks=Flag(int, "N", "Test at N polls, and stop at the first finding."))
_PAPER = Together(
    "The paper",
    paper=Flag(Path, "DIR", "Reproduce the paper's tables and figures here."),
    labelled=Flag(
        Path, "FILE", "Labelled people, for the error rates that the paper does not print.", "generated people"
    ),
)


def command(
    folder: stats.DesignFolder = None,
    *,
    simulated: Annotated[Given, _HOW, _PLATFORM],
    proposed: Annotated[stats.Proposed, _CALIBRATION, _PEEKS],
    of_paper: Annotated[Given, _PAPER],
    as_json: Json = False,
) -> None:
    """Run many simulated audits, for their false findings, power, bias and coverage."""
    from auditor.cli.output import TerminalProgress, command_line, opening, show

    choices, labelled = stats.parsed(simulated | proposed), of_paper.get("labelled")
    seed = given(seed=choices.pop("seed", None))
    if paper := of_paper.get("paper"):
        from auditor.cli.render.reproduction import render_reproduction
        from auditor.report.paper import reproduce_paper

        refuse_unused("with --paper, which has the paper's own design", **choices)
        reproduction = reproduce_paper(paper, labelled=labelled, progress=TerminalProgress(), **seed)
        show(reproduction, render_reproduction, as_json=as_json, next_step=opening(paper))
        return

    from auditor.cli.render.simulation import render_simulated
    from auditor.simulation.runs import simulate

    refuse_unused("without --paper", labelled=labelled)
    if not choices.get("follow_neighbourhood"):
        refuse_unused("without --follow-neighbourhood", neighbourhoods=choices.get("neighbourhoods"))
    folder = stats.design_folder(folder, proposed)
    result = simulate(folder=folder, progress=TerminalProgress(), **choices, **seed)
    show(result, render_simulated, as_json=as_json, next_step=command_line("plan", folder or "--help"))
