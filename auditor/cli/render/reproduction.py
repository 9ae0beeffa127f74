"""The paper's figures beside ours, as text."""

from rich.console import Console

from auditor.cli.render.figures import decimal, figure_table
from auditor.report.paper import Reproduction
from auditor.simulation.paper import published

_DECIMALS = {"n1a": 0, "n1b": 0, "n2a": 0, "n2b": 0, "D": 2, "Z": 2}


def render_reproduction(console: Console, reproduction: Reproduction) -> None:
    console.print("Our figures, with the paper's in brackets\n", style="bold")
    for skew, columns in published.WORKED_TABLES.items():
        table = figure_table(f"Worked table, S = {skew:g}", *(column.capitalize() for column in columns))
        for quantity, places in _DECIMALS.items():
            entries = [entry for entry in reproduction.worked if (entry.skew, entry.quantity) == (skew, quantity)]
            table.add_row(quantity, *(f"{decimal(e.ours, places)} ({decimal(e.paper, places)})" for e in entries))
        console.print(table, "")
    table = figure_table("Hidden S", *(f"Threshold {threshold}" for threshold in published.THRESHOLDS))
    for audience in published.AUDIENCES:
        row = [sweep for sweep in reproduction.sweeps if sweep.audience == audience]
        table.add_row(f"U = {audience:,}", *(f"{_range(s.hidden, 3)} ({_range(s.paper_hidden, 2)})" for s in row))
    console.print(table, "")
    console.print(reproduction.note)
    console.print(f"Wrote {', '.join(path.name for path in reproduction.files)}.")


def _range(ends: tuple[float, float], places: int) -> str:
    return "-".join(decimal(end, places).removeprefix("0") for end in ends)
