"""`auditor simulate`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli import statistics_options as stats
from auditor.cli.options import Json
from auditor.cli.statistics_options import given, numbers, refuse_unused

EXAMPLES = (
    "auditor simulate --skew 0.87 --audience 30000 --rate 0.065 --fdr 0.4727,0.030,0.144,0.032",
    "auditor simulate --skew 1 --replicates 12 --audience 5000 --noise 0.1",
    "auditor simulate my-audit --runs 50 --mock",
    "auditor simulate --paper paper-figures",
)
_PLATFORM = "The simulated platform"
_PAPER = "The paper"


def command(
    folder: stats.DesignFolder = None,
    runs: Annotated[
        int | None, typer.Option(metavar="N", help="Audits to run.", show_default="100,000; mock 100")
    ] = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="The same seed gives the same figures.")] = None,
    mock: Annotated[bool | None, typer.Option("--mock", help="Send each audit through the mock adapter.")] = None,
    skew: Annotated[
        float | None, typer.Option(metavar="S", help="1 is fair.", show_default="0.9", rich_help_panel=_PLATFORM)
    ] = None,
    rate: Annotated[
        float | None,
        typer.Option(
            metavar="R", help="The share of matched people reached.", show_default="0.065", rich_help_panel=_PLATFORM
        ),
    ] = None,
    noise: Annotated[
        float | None,
        typer.Option(
            metavar="SD", help="How much ads drift.", show_default="0, or as in plan DIR", rich_help_panel=_PLATFORM
        ),
    ] = None,
    drift_by: Annotated[
        Literal["list", "group"] | None,
        typer.Option(help="Ads drift between lists or true groups.", show_default="group", rich_help_panel=_PLATFORM),
    ] = None,
    heavy_tails: Annotated[
        bool | None, typer.Option("--heavy-tails", help="A few ads drift very far.", rich_help_panel=_PLATFORM)
    ] = None,
    match: Annotated[
        str | None,
        typer.Option(
            metavar="A,B", help="The shares of a and b that are matched.", show_default="1,1", rich_help_panel=_PLATFORM
        ),
    ] = None,
    match_by: Annotated[
        Literal["list", "group"] | None,
        typer.Option(help="--match is by list or by true group.", show_default="list", rich_help_panel=_PLATFORM),
    ] = None,
    state_effect: Annotated[
        float | None,
        typer.Option(
            metavar="SHARE",
            help="Ad 1 reaches this much less in one state. Turns the flip on, unless --no-flip.",
            rich_help_panel=_PLATFORM,
        ),
    ] = None,
    follow_list: Annotated[
        float | None,
        typer.Option(
            metavar="SHARE", help="This much of the skew follows the inferred attribute.", rich_help_panel=_PLATFORM
        ),
    ] = None,
    follow_neighbourhood: Annotated[
        float | None,
        typer.Option(metavar="SHARE", help="This much of it follows the neighbourhood.", rich_help_panel=_PLATFORM),
    ] = None,
    neighbourhoods: Annotated[
        str | None,
        typer.Option(
            metavar="A,B",
            help="Group A's share of the neighbourhoods of list a and of list b.",
            show_default="0.5,0.1",
            rich_help_panel=_PLATFORM,
        ),
    ] = None,
    *,
    proposed: stats.Proposed,
    calibration_size: stats.CalibrationSize = None,
    peeks: Annotated[
        int | None,
        typer.Option(metavar="N", help="Test at N polls, and stop at the first finding.", rich_help_panel=stats.TEST),
    ] = None,
    paper: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Reproduce the paper's tables and figures here.", rich_help_panel=_PAPER),
    ] = None,
    labelled: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Labelled people, for the error rates that the paper does not print.",
            show_default="generated people",
            rich_help_panel=_PAPER,
        ),
    ] = None,
    as_json: Json = False,
) -> None:
    """Run many simulated audits, for their false findings, power, bias and coverage."""
    from auditor.cli.output import TerminalProgress, command_line, show

    choices = given(
        skew=skew,
        rate=rate,
        calibration_size=calibration_size,
        noise=noise,
        drift_by=drift_by,
        heavy_tails=heavy_tails,
        match=None if match is None else numbers(match, "--match", "A,B"),
        match_by=match_by,
        state_effect=state_effect,
        peeks=peeks,
        follow_list=follow_list,
        follow_neighbourhood=follow_neighbourhood,
        neighbourhoods=None if neighbourhoods is None else numbers(neighbourhoods, "--neighbourhoods", "A,B"),
        runs=runs,
        mock=mock,
        **stats.changes(proposed),
    )
    if paper:
        from auditor.cli.render.reproduction import render_reproduction
        from auditor.report.paper import reproduce_paper

        refuse_unused("with --paper, which has the paper's own design", **choices)
        reproduction = reproduce_paper(paper, labelled=labelled, progress=TerminalProgress(), **given(seed=seed))
        show(reproduction, render_reproduction, as_json=as_json, next_step=f"open {paper}")
        return

    from auditor.cli.render.simulation import render_simulated
    from auditor.simulation.runs import simulate

    refuse_unused("without --paper", labelled=labelled)
    if not follow_neighbourhood:
        refuse_unused("without --follow-neighbourhood", neighbourhoods=neighbourhoods)
    folder = stats.design_folder(folder, proposed)
    simulated = simulate(folder=folder, progress=TerminalProgress(), **choices, **given(seed=seed))
    show(simulated, render_simulated, as_json=as_json, next_step=command_line("plan", folder or "--help"))
