"""The account of rows with which every command on people files ends, and the result of `infer`."""

from rich.console import Console
from rich.table import Table

from auditor.inference.annotate import Annotation
from auditor.people.account import RowAccount

_SHOWN_LINES = 10


def render_account(console: Console, account: RowAccount) -> None:
    table = Table(box=None, show_header=False, pad_edge=False)
    table.add_column()
    table.add_column(justify="right")
    table.add_row("Rows read", f"{account.read:,}", style="bold")
    table.add_row("Used", f"{account.used:,}", style="bold")
    for reason, count in sorted(account.fallbacks.items()):
        table.add_row(f"  with a fallback: {reason}", f"{count:,}")
    table.add_row("Left out", f"{account.left_out.total():,}", style="bold")
    for reason, count in sorted(account.left_out.items()):
        table.add_row(f"  {reason}", f"{count:,}")
    console.print(table)
    for file, line in account.malformed[:_SHOWN_LINES]:
        console.print(f"Malformed: {file}, line {line}", soft_wrap=True)
    if len(account.malformed) > _SHOWN_LINES:
        console.print("More malformed rows are located by --json.")
    for note in account.notes:
        console.print(note, soft_wrap=True)


def render_annotation(console: Console, result: Annotation) -> None:
    console.print(f"Wrote {result.out}, with {', '.join(result.model.columns)} and basis added.\n")
    render_account(console, result.account)
    if result.account.left_out:
        console.print("Rows that were left out are written too, with no probabilities.")
    if result.barred:
        counts = ", ".join(f"{count:,} {reason}" for reason, count in sorted(result.barred.items()))
        console.print(f"Among the rows used are people who never enter an audience: {counts}.")
