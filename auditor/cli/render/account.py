"""The account of rows with which every command on people files ends."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rich.console import Console
from rich.table import Table

if TYPE_CHECKING:
    from auditor.people.account import Account

_SHOWN_LINES = 10


def render_account(console: Console, account: Account) -> None:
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
