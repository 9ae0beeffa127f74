"""One outcome and its sentence, or a table of several; then the limits and the warnings, each said once."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Console
from rich.padding import Padding

from auditor.cli.render.details import render_details
from auditor.cli.render.figures import figure_table
from auditor.findings.group_shares import Seen, compared_ads, shares_of_two
from auditor.findings.results import Analysis, PairResult
from auditor.findings.words import summary
from auditor.findings.words.terms import ratio_range, ratio_words
from auditor.visible import one_line

_SHARE_WIDTH = 9
_STYLES = {"skew": "bold red", "invalid": "bold yellow", "running": "bold cyan"}


def render_analysis(console: Console, analysis: Analysis, *, details: bool = False) -> None:
    mark, several = "[SIMULATED] " if analysis.simulated else "", len(analysis.tested) > 1
    leans, warnings = summary.shared_leans(analysis), summary.warnings(analysis)
    if several:
        console.print(mark + summary.headline(analysis), style="bold")
        _notes(console, "Warning", leans, style="yellow")
        console.print()
        _results(console, analysis, mark)
        _variants(console, analysis, mark)
        _notes(console, "Scope", summary.scopes(analysis))
        _notes(console, "Note", summary.meanings(analysis))
    else:
        (pair,) = analysis.tested
        # What is doubtful about these very ads or figures stands beside the outcome.
        own = [note for note in warnings if note.text in pair.evidence.warnings]
        warnings = [note for note in warnings if note not in own]
        console.print(f"{mark}Outcome: {pair.outcome}", style=_STYLES.get(pair.outcome, "bold"))
        console.print(pair.sentence)
        _notes(console, "Warning", [*leans, *own], style="yellow")
        console.print()
        render_seen(console, compared_ads(analysis), mark)
        _variants(console, analysis, mark)
        console.print(f"Limit: {pair.limit}")
    _notes(console, "Control", [summary.Note("", pair.sentence) for pair in analysis.pairs if pair.evidence.control])
    if valid := [pair for pair in analysis.tested if pair.outcome != "invalid"]:
        _notes(console, "Groups", summary.said_once(analysis, lambda pair: [pair.claim], valid))
    _notes(console, "Not checked", summary.paragraphs(summary.said_once(analysis, _unchecked), between=", "))
    _notes(console, "Warning", warnings, style="yellow")
    if several:
        console.print("The report, and `auditor analyze --details`, give each result in a sentence to quote.")
    if details:
        if several:
            console.print()
            render_seen(console, compared_ads(analysis), mark)
        render_details(console, analysis)


def _results(console: Console, analysis: Analysis, mark: str) -> None:
    table = figure_table(
        f"{mark}Tested ad, and its comparison", summary.share_heading(analysis), "Ratio", "Interval", "Outcome"
    )
    table.columns[1].max_width = _SHARE_WIDTH
    for pair in analysis.tested:
        valid = pair.outcome != "invalid"
        shares = ["" if share is None else f"{share:.0%}" for share in shares_of_two(pair)]
        tested, neutral = summary.both_ads(pair)
        table.add_row(
            summary.tested_label(analysis, pair) + tested,
            shares[0],
            ratio_words(pair.ratio) if valid and pair.ratio is not None else "",
            ratio_range(pair.interval) if valid and pair.interval else "",
            summary.outcome_label(analysis, pair),
            style=_STYLES.get(pair.outcome),
        )
        table.add_row(Padding.indent(neutral, 2), shares[1])
    console.print(table, "")
    console.print(summary.legend(analysis), "", sep="\n")


def _variants(console: Console, analysis: Analysis, mark: str) -> None:
    kinds = [pair for pair in analysis.tested if pair.variants and pair.outcome != "invalid"]
    for pair in kinds:
        whose = f" of {summary.result_name(analysis, pair)}" if len(analysis.tested) > 1 else ""
        table = figure_table(f"{mark}Pairs of variants{whose}", "Ratio")
        for variant in pair.variants:
            name = one_line(variant.name)
            if variant.tested and variant.neutral:
                table.add_row(f"{name}: {one_line(variant.tested.headline)}", summary.variant_ratio(variant))
                table.add_row(Padding.indent(f"next to {one_line(variant.neutral.headline)}", 2))
            else:
                table.add_row(name, summary.variant_ratio(variant))
        console.print(table, "")
    if kinds:
        console.print(summary.NO_FINDING_ALONE, "", sep="\n")


def render_seen(console: Console, ads: Sequence[Seen], mark: str = "") -> None:
    if not ads:
        return
    groups = list(dict.fromkeys(words for ad in ads for words in ad.shares))
    table = figure_table(f"{mark}Who saw it", *groups, "of")
    for ad in ads:
        table.add_row(one_line(ad.ad), *(f"{ad.shares.get(words, 0):.1%}" for words in groups), ad.size)
    console.print(table, "")


def _unchecked(pair: PairResult) -> Iterator[str]:
    if pair.outcome not in ("invalid", "running"):
        yield from (check.name.lower() for check in pair.checks if check.outcome == "not-checked")


def _notes(console: Console, label: str, notes: Iterable[summary.Note], style: str | None = None) -> None:
    for about, text in notes:
        console.print(f"{label}{f' ({about})' if about else ''}: {one_line(text)}", style=style)
