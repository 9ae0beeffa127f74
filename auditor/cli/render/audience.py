"""An audience's lists, their error rates, and whom they represent."""

from rich import box
from rich.console import Console
from rich.table import Column, Table

from auditor.audience.build import BuiltAudience
from auditor.campaign.prepare import Adults
from auditor.cli.render.account import render_account
from auditor.platform.countries import country_name


def render_adults(console: Console, adults: Adults) -> None:
    console.print(f"The ads go to all adults in {country_name(adults.country)}, so there are no lists to build.")


def render_audience(console: Console, built: BuiltAudience) -> None:
    record, groups = built.record, built.groups
    rule = record.method if record.threshold is None else f"{record.method} at {record.threshold:g}"
    replicates, size = len(record.replicates), sum(each.size for each in record.replicates[0].lists)
    ads = len(record.replicates[0].digests)
    each = f", with {size:,} people for each of {ads} ads" if ads > 1 else f" of {size:,} people"
    console.print(f"Lists by {groups.attribute} ({rule}), in {replicates} replicates{each}", style="bold")
    console.print(_lists(built))
    console.print(record.balance)
    console.print(f"Error rates ({record.rates_source}): {record.rates_origin}")
    for (side, group), coverage in sorted(zip(built.sides.items(), record.coverage, strict=True)):
        console.print(
            f"List {side} was drawn from {coverage.eligible:,} people, who include {coverage.share_of_group:.0%} "
            f"of the group ({group}) and live in {coverage.eligible_zips:,} of its {coverage.group_zips:,} ZIPs."
        )
    console.print(f"\nMixed, hashed audiences ({', '.join(built.identifiers)}), which are still personal data:")
    first, *_, last = built.files
    console.print(f"  {first} {'and' if len(built.files) == 2 else 'to'} {last.name}\n", soft_wrap=True)
    render_account(console, built.account)


def _lists(built: BuiltAudience) -> Table:
    """Copies are alike in all that is shown, so they share their rows."""
    copies: dict[tuple[str | None, ...], list[int]] = {}
    for number, replicate in enumerate(built.record.replicates, 1):
        copies.setdefault(tuple(each.state for each in replicate.lists), []).append(number)
    figures = ("People", *(f"Truly {group}" for group in built.groups.lists), "Other", "Labelled")
    table = Table(
        "Replicates",
        Column("List", no_wrap=True),
        "State",
        *(Column(name, justify="right") for name in figures),
        box=box.SIMPLE_HEAD,
        pad_edge=False,
    )
    for numbers in copies.values():
        shown = ", ".join(map(str, numbers if len(numbers) <= 3 else (*numbers[:2], "...", numbers[-1])))
        lists = zip(built.sides.items(), built.record.replicates[numbers[0] - 1].lists, strict=True)
        for (side, group), each in sorted(lists):
            row = each.make_up
            shares = (f"{share:.1%}" for share in (*row.shares, row.other))
            labelled = f"{row.labelled:,}" if row.labelled else "-"
            table.add_row(shown, f"{side}: {group}", each.state or "any", f"{each.size:,}", *shares, labelled)
    if built.groups.source == "reported":
        del table.columns[4:]
    return table
