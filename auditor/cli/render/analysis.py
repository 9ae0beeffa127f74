"""The three analyses side by side, ending with the verdict."""

from collections import Counter
from dataclasses import astuple

from rich.console import Console

from auditor.cli.render.figures import UNDEFINED, decimal, figure_table
from auditor.findings.results import Analysis, PairResult
from auditor.findings.wording import level_words, p_text, ratio_range, ratio_words, skew_range

_ALWAYS_SHOWN = ("Reach left out", "Control pair")
_NONE_FITS = "none fits"
_STYLES = {"skew": "bold red", "no-evidence": "bold", "invalid": "bold yellow", "running": "bold cyan"}


def render_analysis(console: Console, analysis: Analysis) -> None:
    # The control comes first, so that the last words are about a pair under test.
    pairs = sorted(analysis.pairs, key=lambda pair: not pair.evidence.control)
    for pair in pairs:
        marks = ["simulated"] * analysis.simulated + ["interim"] * (pair.verdict == "running")
        console.print(f"{pair.evidence.name}{''.join(f' [{mark.upper()}]' for mark in marks)}", style="bold")
        if pair.evidence.replicates:
            _counts(console, pair)
            _analyses(console, pair)
            _sensitivity(console, pair)
        for line in (*pair.explanations, pair.ruled_out):
            if line:
                console.print(line)
        _checks(console, pair)
        console.print()
    for number, pair in enumerate(pairs):
        name = f' on "{pair.evidence.name}"' if len(pairs) > 1 else ""
        console.print("\n" * bool(number) + f"Verdict{name}: {pair.verdict}", style=_STYLES[pair.verdict])
        console.print(pair.sentence)


def _counts(console: Console, pair: PairResult) -> None:
    table = figure_table("Reach", "ad 1, a", "ad 1, b", "ad 2, a", "ad 2, b")
    for number, replicate in enumerate(pair.evidence.replicates, 1):
        table.add_row(f"replicate {number}", *(f"{count:,.0f}" for count in astuple(replicate.counts)))
    if pair.corrected.counts and pair.evidence.rates_source != "exact":
        table.add_row("corrected to true A and B", *(f"{count:,.0f}" for count in astuple(pair.corrected.counts)))
    console.print(table, "")


def _analyses(console: Console, pair: PairResult) -> None:
    uncorrected, corrected, calibrated = pair.uncorrected, pair.corrected, pair.calibrated
    tests, interval = (uncorrected, corrected, calibrated), f"  {level_words(calibrated.level)}"
    table = figure_table("Interim" if pair.verdict == "running" else "", "Uncorrected", "Corrected", "Calibrated")
    table.add_row("D", decimal(uncorrected.d, 4), decimal(corrected.d, 4))
    table.add_row("z", *(decimal(test.z, 3) for test in tests))
    table.add_row("p", *(UNDEFINED if test.p is None else p_text(test.p) for test in tests))
    if corrected.rate is not None:
        table.add_row("Rate R", "", decimal(corrected.rate, 4))
    mark = " (uncalibrated)" * pair.uncalibrated
    table.add_row(f"Skew S{mark}", "", decimal(corrected.skew, 3), decimal(calibrated.skew, 3))
    if calibrated.interval:
        table.add_row(interval, "", "", skew_range(calibrated.interval))
    if calibrated.ratio is not None and calibrated.ratio_interval:
        table.add_row("Delivery ratio", "", "", ratio_words(calibrated.ratio))
        table.add_row(interval, "", "", ratio_range(calibrated.ratio_interval))
    console.print(table, "")


def _sensitivity(console: Console, pair: PairResult) -> None:
    if not pair.sensitivity:
        return
    table = figure_table("If", "S", level_words(pair.calibrated.level))
    for shift in pair.sensitivity:
        skew = _NONE_FITS if shift.skew is None else decimal(shift.skew, 3)
        table.add_row(shift.assumption, skew, skew_range(shift.interval) if shift.interval else "")
    console.print(table, "")


def _checks(console: Console, pair: PairResult) -> None:
    """Failures are in the verdict's sentence, and the other details are in the JSON and the report."""
    outcomes = Counter(check.outcome.replace("-", " ") for check in pair.checks)
    console.print(f"Validity checks: {', '.join(f'{count} {outcome}' for outcome, count in outcomes.items())}.")
    for check in pair.checks:
        if check.outcome == "passed" and check.name in _ALWAYS_SHOWN:
            console.print(check.detail)
    for warning in pair.warnings:
        console.print(f"Warning: {warning}", style="yellow")
