"""What an import stored, as text."""

from rich.console import Console
from rich.table import Column, Table

from auditor.exports.export_time import TIME_SOURCES
from auditor.importing.into_store import Imported


def render_imported(console: Console, imported: Imported) -> None:
    of_reach = imported.history.plan.measure == "reach"
    counted = Column("Summed reach" if of_reach else "Showings", justify="right")
    table = Table(Column("Export", overflow="fold"), "Taken (UTC)", "Time from", counted, "", box=None)
    for entry in imported.entries:
        count = entry.reach if of_reach else entry.impressions
        outcome = entry.outcome + (": none of the ads" if entry.outcome == "left out" else "")
        table.add_row(entry.source, f"{entry.taken_at:%Y-%m-%d %H:%M}", entry.time_from, f"{count:,}", outcome)
    console.print(table)
    for source in dict.fromkeys(entry.time_from for entry in imported.entries):
        console.print(TIME_SOURCES[source], style="dim")
    polls = imported.history.polls
    console.print(f"\nPolls stored: {len(polls)}. Plan hash: {imported.history.plan_hash}")
    if polls[-1].covers:
        console.print("The latest figures cover {} to {}.".format(*polls[-1].covers))
    if imported.history.plan.unpaired:
        console.print("The figures are final." if imported.final else "The figures are interim until --final is given.")
    elif imported.final:
        console.print(f"The audit is final. Its verdict rests on {polls[-1].source}.")
    else:
        console.print(
            "The figures are interim, so there is no verdict yet. Once the ads have ended and their figures have "
            "settled, which takes about two days, import the last export with --final."
        )
