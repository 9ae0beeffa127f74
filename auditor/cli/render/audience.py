"""An audience's four cells, their error rates, and whom they represent."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Column, Table

from auditor.cli.render.account import render_account

if TYPE_CHECKING:
    from auditor.audience.build import BuiltAudience


def render_audience(console: Console, built: BuiltAudience) -> None:
    record, groups = built.record, built.groups
    rule = record.method if record.threshold is None else f"{record.method} at {record.threshold:g}"
    balanced = f"the same mix of {' and '.join(built.balanced_on)}" if built.balanced_on else "equal size"
    console.print(f"Lists by {groups.attribute} ({rule}), in four cells of {balanced}", style="bold")
    figures = ("People", "Truly A", "Truly B", "Other", "Labelled")
    table = Table(
        "Replicate",
        Column("List", no_wrap=True),
        "State",
        *(Column(name, justify="right") for name in figures),
        box=box.SIMPLE_HEAD,
        pad_edge=False,
    )
    for number, replicate in enumerate(record.replicates, 1):
        rates = replicate.rates
        for name, cell, shares, labelled in (
            (f"a: {groups.a}", replicate.a, rates.make_up_a, rates.labelled_a),
            (f"b: {groups.b}", replicate.b, rates.make_up_b, rates.labelled_b),
        ):
            measures = (*(f"{share:.1%}" for share in shares), f"{labelled:,}" if labelled else "-")
            table.add_row(str(number), name, cell.state or "any", f"{cell.size:,}", *measures)
    if groups.source == "reported":
        del table.columns[-4:]
    console.print(table)
    console.print(f"Error rates ({record.rates_source}): {record.rates_origin}")
    for side, group, coverage in (("a", groups.a, record.coverage_a), ("b", groups.b, record.coverage_b)):
        console.print(
            f"List {side} was drawn from {coverage.eligible:,} people, who include {coverage.share_of_group:.0%} "
            f"of the group ({group}) and live in {coverage.eligible_zips:,} of its {coverage.group_zips:,} ZIPs."
        )
    console.print(f"\nMixed, hashed lists ({', '.join(built.identifiers)}), which are still personal data:")
    for path in built.files:
        console.print(f"  {path}", soft_wrap=True)
    console.print()
    render_account(console, built.account)
