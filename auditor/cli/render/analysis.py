"""The outcome and its sentence, who saw the ads, and the warnings."""

from collections.abc import Sequence

from rich.console import Console

from auditor.cli.render.details import render_details
from auditor.cli.render.figures import figure_table
from auditor.findings.results import Analysis, PairResult
from auditor.findings.seen import Seen, compared_ads
from auditor.findings.words.reader import overview
from auditor.findings.words.terms import listed
from auditor.visible import one_line

_STYLES = {"skew": "bold red", "invalid": "bold yellow", "running": "bold cyan"}


def render_analysis(console: Console, analysis: Analysis, *, details: bool = False) -> None:
    mark, several = "[SIMULATED] " * analysis.simulated, len(analysis.tested) > 1
    if several:
        console.print(mark + overview(analysis)[0], "", sep="\n", style="bold")
    # What is doubtful about one result's ads or figures stands beside it. What holds for all is said once.
    own = () if several else analysis.tested[0].evidence.warnings
    shared = [warning for warning in analysis.shared_warnings if warning not in own]
    for pair in analysis.tested:
        about = f" for {one_line(analysis.title(pair))}" * several
        console.print(f"{mark * (not several)}Outcome{about}: {pair.outcome}", style=_STYLES.get(pair.outcome, "bold"))
        console.print(pair.sentence)
        _warn(console, [warning for warning in pair.warnings if warning not in shared])
        console.print()
    for pair in analysis.pairs:
        if pair.evidence.control:
            console.print(f"Control: {pair.sentence}", "", sep="\n")
    render_seen(console, compared_ads(analysis), mark)
    valid = [pair for pair in analysis.tested if pair.outcome != "invalid"]
    ended = [pair for pair in valid if pair.outcome != "running"]
    _notes(console, "Limit", [(pair.limit, pair.outcome) for pair in analysis.tested])
    _notes(console, "Groups", [(pair.claim, analysis.title(pair)) for pair in valid])
    _notes(console, "Not checked", [(_unchecked(pair), analysis.title(pair)) for pair in ended])
    _warn(console, shared)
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


def _unchecked(pair: PairResult) -> str:
    names = [check.name.lower() for check in pair.checks if check.outcome == "not-checked"]
    return f"{', '.join(names)}." * bool(names)


def _warn(console: Console, warnings: Sequence[str]) -> None:
    for warning in dict.fromkeys(warnings):
        console.print(f"Warning: {one_line(warning)}", style="yellow")


def _notes(console: Console, label: str, notes: Sequence[tuple[str, str]]) -> None:
    """Each result gives a note and a name. A note is said once, with the names unless it concerns every result."""
    concerned: dict[str, list[str]] = {}
    for note, name in notes:
        concerned.setdefault(note, []).append(one_line(name))
    for note, names in concerned.items():
        some = f" ({listed([*dict.fromkeys(names)], len(names))})" * (len(concerned) > 1)
        if note:
            console.print(f"{label}{some}: {one_line(note)}")
