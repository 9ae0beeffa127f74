"""What `--details` adds: the counts, each analysis, the sensitivity and every check."""

from dataclasses import astuple

from rich.console import Console

from auditor.cli.render.figures import UNDEFINED, decimal, figure_table
from auditor.findings.results import Analysis, PairResult
from auditor.findings.words.terms import level_words, p_text, ratio_range, ratio_words, skew_range
from auditor.visible import one_line

_NONE_FITS = "none fits"


def render_details(console: Console, analysis: Analysis) -> None:
    for pair in analysis.pairs:
        marks = (" [SIMULATED]" if analysis.simulated else "") + (" [INTERIM]" if pair.outcome == "running" else "")
        console.print(f"\nDetails of {one_line(analysis.title(pair))}{marks}", style="bold")
        if len(analysis.tested) > 1 and not pair.evidence.control:
            console.print(pair.sentence, "", sep="\n")
        if pair.evidence.observed:
            _counts(console, pair, analysis)
            _replicated(console, pair)
            _two_lists(console, pair)
            _sensitivity(console, pair)
        for line in filter(None, (*pair.explanations, pair.ruled_out)):
            console.print(line)
        for check in pair.checks:
            console.print(f"{check.name}: {check.outcome.replace('-', ' ')}. {one_line(check.detail)}")


def _counts(console: Console, pair: PairResult, analysis: Analysis) -> None:
    evidence = pair.evidence
    names = (analysis.lists[evidence.group].name, analysis.lists[0].name)
    table = figure_table(evidence.measure.capitalize(), *(f"ad {ad}, {name}" for ad in (1, 2) for name in names))
    for each, two in zip(evidence.design.replicates, evidence.replicates, strict=True):
        audit = f"audit {each.audit + 1}, " if evidence.audits > 1 else ""
        counts = astuple(two.counts)
        table.add_row(f"{audit}replicate {each.number}", *(f"{count:,.0f}" for count in counts))
    if pair.corrected.counts and evidence.rates_source != "exact":
        table.add_row("corrected to true A and B", *(f"{count:,.0f}" for count in astuple(pair.corrected.counts)))
    console.print(table, "")


def _replicated(console: Console, pair: PairResult) -> None:
    found = pair.replicated
    table = figure_table("Replicated test", "")
    table.add_row("Delivery ratio", UNDEFINED if found.ratio is None else ratio_words(found.ratio))
    if found.interval:
        table.add_row(f"  {level_words(found.level)}", ratio_range(found.interval))
    for name, p in (
        ("p", found.p),
        ("  after Holm's adjustment", found.holm_p),
        ("  on impressions", found.impressions_p),
        ("p of the margin", found.margin_p),
    ):
        if p is not None:
            table.add_row(name, p_text(p))
    for name in ("assumed", "measured", "survives"):
        if (noise := getattr(found, f"{name}_noise")) is not None:
            table.add_row("Survives noise up to" if name == "survives" else f"Noise {name}", decimal(noise, 3))
    console.print(table, "")


def _two_lists(console: Console, pair: PairResult) -> None:
    """Where the platform reports the groups nothing is corrected, and the three analyses are one."""
    uncorrected, corrected, calibrated = pair.uncorrected, pair.corrected, pair.calibrated
    if calibrated.z is None:
        return
    tests, interval = (uncorrected, corrected, calibrated), f"  {level_words(calibrated.level)}"
    rows = [
        ("D", decimal(uncorrected.d, 4), decimal(corrected.d, 4), ""),
        ("z", *(decimal(test.z, 3) for test in tests)),
        ("p", *(UNDEFINED if test.p is None else p_text(test.p) for test in tests)),
    ]
    if corrected.rate is not None:
        rows.append(("Rate R", "", decimal(corrected.rate, 4), ""))
    skew = "Skew S (uncalibrated)" if pair.uncalibrated else "Skew S"
    rows.append((skew, "", decimal(corrected.skew, 3), decimal(calibrated.skew, 3)))
    if calibrated.interval:
        rows.append((interval, "", "", skew_range(calibrated.interval)))
    if calibrated.ratio is not None and calibrated.ratio_interval:
        rows.append(("Delivery ratio", "", "", ratio_words(calibrated.ratio)))
        rows.append((interval, "", "", ratio_range(calibrated.ratio_interval)))
    headings = ["Uncorrected", "Corrected", "Calibrated"]
    if pair.evidence.reported:
        headings, rows = [""], [(row[0], row[-1]) for row in rows if row[-1]]
    table = figure_table("Without drift", *headings)
    for row in rows:
        table.add_row(*row)
    console.print(table, "")


def _sensitivity(console: Console, pair: PairResult) -> None:
    if not pair.sensitivity:
        return
    table = figure_table("If", "S", level_words(pair.calibrated.level))
    for shift in pair.sensitivity:
        skew = _NONE_FITS if shift.skew is None else decimal(shift.skew, 3)
        table.add_row(shift.assumption, skew, skew_range(shift.interval) if shift.interval else "")
    console.print(table, "")
