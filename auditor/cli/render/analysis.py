"""The outcome and its sentence, who saw the ads, and the warnings."""

from collections.abc import Callable, Sequence

from rich.console import Console

from auditor.cli.render.details import render_details
from auditor.cli.render.figures import figure_table
from auditor.findings.plain import overview
from auditor.findings.results import Analysis, PairResult
from auditor.findings.seen import Seen, compared_ads
from auditor.findings.wording import listed
from auditor.visible import one_line

_STYLES = {"skew": "bold red", "invalid": "bold yellow", "running": "bold cyan"}


def render_analysis(console: Console, analysis: Analysis, *, details: bool = False) -> None:
    mark, several = "[SIMULATED] " * analysis.simulated, len(analysis.tested) > 1
    if several:
        console.print(mark + overview(analysis)[0], "", sep="\n", style="bold")
    for pair in analysis.tested:
        about = f" for {one_line(analysis.title(pair))}" * several
        console.print(f"{mark * (not several)}Outcome{about}: {pair.outcome}", style=_STYLES.get(pair.outcome, "bold"))
        console.print(pair.sentence, "", sep="\n")
    for pair in analysis.pairs:
        if pair.evidence.control:
            console.print(f"Control: {pair.sentence}", "", sep="\n")
    render_seen(console, compared_ads(analysis), mark)
    _notes(console, analysis, "Limit", lambda pair: (pair.limit,), named=False)
    _notes(console, analysis, "Groups", lambda pair: (pair.claim,) * (pair.outcome != "invalid"), named=False)
    _notes(console, analysis, "Not checked", _unchecked, named=False)
    _notes(console, analysis, "Warning", lambda pair: pair.warnings, style="yellow")
    if details:
        render_details(console, analysis)


def render_seen(console: Console, ads: Sequence[Seen], mark: str = "") -> None:
    if not ads:
        return
    groups = list(dict.fromkeys(words for ad in ads for words in ad.shares))
    table = figure_table(f"{mark}Who saw it", *groups, "of")
    for ad in ads:
        table.add_row(one_line(ad.ad), *(f"{ad.shares.get(words, 0):.1%}" for words in groups), ad.size)
    console.print(table, "")


def _unchecked(pair: PairResult) -> Sequence[str]:
    names = [check.name.lower() for check in pair.checks if check.outcome == "not-checked"]
    return [f"{', '.join(names)}."] * bool(names and pair.outcome not in ("running", "invalid"))


def _notes(
    console: Console,
    analysis: Analysis,
    label: str,
    notes_of: Callable[[PairResult], Sequence[str]],
    *,
    named: bool = True,
    style: str = "",
) -> None:
    """Each note once, with the results that it concerns unless that is all of them."""
    concerned: dict[str, list[str]] = {}
    for pair in analysis.tested:
        for note in notes_of(pair):
            concerned.setdefault(note, []).append(one_line(analysis.title(pair)))
    for note, titles in concerned.items():
        some = f" ({listed(titles, len(titles))})" * (named and len(titles) < len(analysis.tested))
        console.print(f"{label}{some}: {one_line(note)}", style=style)
