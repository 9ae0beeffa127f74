"""Where an audit stands, as text."""

from collections.abc import Iterable, Iterator
from datetime import timedelta

from rich import box
from rich.console import Console
from rich.table import Table

from auditor.campaign.status import AdStatus, Stage, Status, read_status
from auditor.campaign.stop import Stopped
from auditor.cli.output import command_line, show
from auditor.design.settings import MANUAL
from auditor.findings.words.terms import time_words
from auditor.folder import AuditFolder
from auditor.platform import Money

_STAGES: dict[Stage, tuple[str, str]] = {
    "new": ("not launched, and without lists", "audience"),
    "prepared": ("audience ready, not launched", "plan"),
    "frozen": ("plan frozen, not launched", "run"),
    "launching": ("launch under way", "run"),
    "running": ("running", "poll"),
    "settling": ("ended, figures settling", "poll"),
    "importing": ("run by hand, final export awaited", "import"),
    "done": ("finished", "report"),
    "cut-short": ("ended, and cut short", "report"),
    "torn-down": ("ended and torn down", "report"),
}
"""Each stage in words, and the command that follows it."""


def show_status(folder: AuditFolder, *, as_json: bool) -> None:
    status = read_status(folder)
    show(status, _render, as_json=as_json, next_step=_next_step(status, folder))


def render_stopped(console: Console, stopped: Stopped) -> None:
    console.print(f"The platform confirms that these campaigns are paused: {', '.join(stopped.campaigns)}.")


def _render(console: Console, status: Status) -> None:
    platform = f"{status.platform}, simulated" if status.simulated else status.platform
    console.print(f"{status.name} ({platform}): {_STAGES[status.stage][0]}", style="bold")
    if status.ads:
        _render_ads(console, status)
    elif status.most_spend:
        console.print(f"A launch could spend at most {status.most_spend}.")
    if status.stage == "frozen":
        console.print(f"Plan hash: {status.plan_hash}", soft_wrap=True)
    for problem in status.problems:
        console.print(problem, style="yellow")


def _render_ads(console: Console, status: Status) -> None:
    table = Table("Pair", "Ad", box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for heading in ("Copies", "State", "Summed reach", "Spend"):
        table.add_column(heading, justify="left" if heading == "State" else "right", no_wrap=True)
    for row in _rows(status.ads):
        table.add_row(*row)
    console.print(table)
    if status.spend or status.most_spend:
        limit = f", of at most {status.most_spend}" if status.most_spend else ""
        console.print(f"Spent: {status.spend or 'nothing reported'}{limit}")
    if status.time_left is not None:
        console.print(f"Time left: {_hours_and_minutes(status.time_left)}")
    if status.settles_at:
        console.print(f"Verdict: once the figures have settled, at {time_words(status.settles_at)}")
    latest = f", the last at {time_words(status.last_poll)}" if status.last_poll else ""
    console.print(f"Polls: {status.polls}{latest}")


def _rows(ads: Iterable[AdStatus]) -> Iterator[tuple[str, ...]]:
    """One for the copies of each ad that are in the same state."""
    rows: dict[tuple[int, str], list[AdStatus]] = {}
    number = 0
    for ad in ads:
        number += ad.replicate == 1
        rows.setdefault((number, ad.state), []).append(ad)
    for copies in rows.values():
        first, spends = copies[0], [ad.spend for ad in copies if ad.spend]
        reach = f"{sum(ad.reach or 0 for ad in copies):,}" if any(ad.reach is not None for ad in copies) else "–"
        spend = str(Money.total(spends)) if spends else "–"
        yield first.pair, first.headline, str(len(copies)), first.state, reach, spend


def _next_step(status: Status, folder: AuditFolder) -> str:
    if status.stage == "importing" or (status.stage in ("prepared", "frozen") and status.platform == MANUAL):
        return command_line("import", "EXPORT.csv", "--final", "--audit", folder.path.absolute())
    return command_line(_STAGES[status.stage][1], folder.path)


def _hours_and_minutes(time: timedelta) -> str:
    hours, minutes = divmod(round(time.total_seconds() / 60), 60)
    return f"{hours} h {minutes:02} min"
