"""Pooled audits, as text."""

from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.cli.render.figures import UNDEFINED, figure_table
from auditor.findings.pooling import PooledAudits
from auditor.findings.words.pool import days_words, standing
from auditor.findings.words.summary import outcome_label
from auditor.findings.words.terms import ratio_range, ratio_words
from auditor.visible import one_line


def render_pool(console: Console, pool: PooledAudits, *, details: bool = False, digest: bool = True) -> None:
    console.print(one_line(standing(pool)), "", sep="\n")
    render_analysis(console, pool.analysis, details=details)
    several = len(pool.analysis.pairs) > 1
    for whole in pool.analysis.pairs:
        about = f", for {one_line(pool.analysis.title(whole))}" if several else ""
        table = figure_table(f"Each audit alone{about}", "Days", "Outcome", "Ratio", "Interval")
        for name, own in pool.parts_of(whole).items():
            ratio, interval = (None, None) if own.outcome == "invalid" else (own.ratio, own.interval)
            figures = ratio_words(ratio) if ratio else UNDEFINED, ratio_range(interval) if interval else UNDEFINED
            days = days_words([pool.audits[name].history]) or UNDEFINED
            table.add_row(one_line(name), days, outcome_label(pool.audits[name].analysis, own), *figures)
        console.print("", table)
    if digest:
        console.print(f"\nDigest: {pool.digest}")
