"""A calibration's three tables: size against purity, the error rates, and predicted against true shares."""

from rich import box
from rich.console import Console
from rich.table import Column, Table

from auditor.calibration.results import Calibration, Proportion
from auditor.cli.render.account import render_account

_SMALL_LIST = 100


def render_calibration(console: Console, calibration: Calibration) -> None:
    groups = calibration.groups
    named = ", ".join(f"list {side} is inferred {group}" for side, group in calibration.sides.items())
    console.print(
        f"{groups.attribute.capitalize()} from {calibration.method}, checked on {calibration.account.used:,} labelled "
        f"people.\nL{named[1:]}, and list o is everybody else."
    )
    sections = {
        "Size against purity": [_trade(calibration)],
        "False discovery rates, with 95% intervals": [_rates(calibration, side) for side in (*calibration.sides, "o")],
        "Predicted against true shares": [_reliability(calibration)],
    }
    for title, tables in sections.items():
        console.print(f"\n{title}", style="bold")
        for table in tables:
            console.print()
            console.print(table)
    if any(0 < lists.size(side) < _SMALL_LIST for lists in calibration.thresholds for side in calibration.sides):
        console.print(f"\nA list of under {_SMALL_LIST} people gives only rough rates: go by their intervals.")
    console.print()
    render_account(console, calibration.account)


def _trade(calibration: Calibration) -> Table:
    table = _table("List", "Threshold", "People", "Purity", "Predicted", "Share of the group")
    for side, group in calibration.sides.items():
        for row, lists in enumerate(calibration.thresholds):
            shares = (lists.purity(side).value, lists.predicted[side], lists.share_of_group(side).value)
            name = "" if row else f"{side}: {group}"
            table.add_row(name, f"{lists.threshold:g}", f"{lists.size(side):,}", *map(_percent, shares))
    return table


def _rates(calibration: Calibration, side: str) -> Table:
    words = calibration.sides | {"o": "other"}
    wrong = [group for group in words if group != side]
    table = _table("Threshold", f"In list {side}", *(f"{(group + side).upper()}: {words[group]}" for group in wrong))
    for lists in calibration.thresholds:
        rates = (_with_interval(lists.fdr(group + side)) for group in wrong)
        table.add_row(f"{lists.threshold:g}", f"{lists.size(side):,}", *rates)
    return table


def _reliability(calibration: Calibration) -> Table:
    table = _table("Group", "Probability", "People", "Predicted", "True")
    for side, group in calibration.sides.items():
        for row, band in enumerate(calibration.reliability[side]):
            table.add_row(
                "" if row else group,
                f"{band.low:.1f}-{band.high:.1f}",
                f"{band.true.total:,}",
                f"{band.predicted:.3f}",
                _with_interval(band.true),
            )
    return table


def _table(first: str, *others: str) -> Table:
    columns = (Column(name, justify="right", overflow="fold") for name in others)
    return Table(first, *columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)


def _percent(share: float | None) -> str:
    return "-" if share is None else f"{share:.1%}"


def _with_interval(share: Proportion) -> str:
    interval = share.interval
    return f"{share.value:.3f} ({interval[0]:.3f}-{interval[1]:.3f})" if interval else "-"
