"""Who saw each ad of an audit, at what cost, and how far from the baseline, as text."""

from rich.console import Console

from auditor.cli.render.figures import figure_table
from auditor.findings.audit import Findings
from auditor.findings.words import viewers as words
from auditor.report.sheet import Sheet
from auditor.report.viewers import ViewerTables
from auditor.visible import one_line


def render_viewers(console: Console, findings: Findings, *, details: bool = False) -> None:
    plan, tables = findings.history.plan, ViewerTables(findings)
    if plan.unpaired:
        mark = f"[{tables.mark.upper()}] " if tables.mark else ""
        console.print(mark + one_line(words.headline(tables.ads, tables.level)), style="bold")
        for caveat in findings.history.polls[-1].caveats:
            console.print(f"Warning: {one_line(caveat.text)}", style="yellow")
    sheets = [tables.distances]
    if details:
        sheets += [
            tables.shares("gender"),
            tables.shares("age"),
            tables.both,
            tables.costs(),
            tables.costs(by_age=True),
        ]
    for sheet in (sheet for sheet in sheets if sheet.rows):
        _table(console, sheet)
    if plan.baseline:
        console.print(f"\n{words.DISTANCE} {words.NO_FINDING}")
    for note in tables.notes if plan.baseline or details else ():
        console.print(f"Note: {one_line(note)}")


def _table(console: Console, sheet: Sheet) -> None:
    mark = f"[{sheet.mark.upper()}] " if sheet.mark else ""
    table = figure_table(*(one_line(column.heading) for column in sheet.columns))
    for row in sheet.shown_rows():
        table.add_row(*(one_line(text) for text, _ in row))
    console.print(f"\n{mark}{one_line(sheet.caption)}:")
    console.print(table)
