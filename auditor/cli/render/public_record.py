"""An audit's figures beside the Ad Library's, as text."""

from rich.console import Console

from auditor.cli.render.figures import figure_table
from auditor.library.public_record import PublicRecord
from auditor.library.words import counted
from auditor.visible import one_line


def render_public_record(console: Console, record: PublicRecord) -> None:
    console.print("\nBeside Meta's Ad Library, with the copies of each ad summed", style="bold")
    matched = [each for each in record.creatives if each.library_ids]
    table = figure_table("Ad", "Copies", "In the Library", "Reach of", "Stored", "Library", "Difference")
    for each in matched:
        start = (one_line(each.headline), f"{each.copies:,}", f"{len(each.library_ids):,}")
        for label, (ours, theirs) in each.reach.items():
            both = ("–" if count is None else f"{count:,}" for count in (ours, theirs))
            table.add_row(*start, label, *both, f"{theirs / ours - 1:+z.1%}" if ours and theirs is not None else "–")
            start = ("", "", "")
    if matched:
        console.print(table)
    for each in record.creatives:
        if not each.library_ids:
            console.print(f'Not matched: no ad in the file has the words of "{one_line(each.headline)}".')
    if record.other_ads:
        console.print(f"Not matched to this audit: {counted(record.other_ads, 'ad')} in the file.")
    for warning in record.warnings:
        console.print(f"Warning: {warning}", style="yellow")
    console.print(
        "Nobody has confirmed that the Library counts reach as an ad account does, so a difference does not fail."
    )
