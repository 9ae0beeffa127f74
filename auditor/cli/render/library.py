"""Leads from the Ad Library, as text and as JSON."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rich.cells import cell_len, set_cell_size
from rich.console import Console

from auditor.cli.render.figures import figure_table
from auditor.library import table, words
from auditor.library.leads import Leads, Whole

_MOST_SHOWN = 10
_NARROWEST = 16


@dataclass(frozen=True)
class ShownLeads:
    leads: Leads
    written: tuple[Path, ...]

    def to_json(self) -> dict[str, Any]:
        written = [str(path) for path in self.written]
        return {**table.about(self.leads), "written": written, "ads": table.entries(self.leads)}


def render_leads(console: Console, shown: ShownLeads) -> None:
    leads = shown.leads

    def say(*sentences: str, style: str | None = None) -> None:
        console.print(" ".join(sentences), style=style)

    if leads.simulated:
        say("SIMULATED.", words.SIMULATED, style="bold yellow")
    say(words.title(leads), style="bold")
    say(words.summary(leads))
    for warning in words.warnings(leads):
        say("Warning:", warning, style="yellow")
    say("\nAimed at one gender or narrow ages", style="bold")
    say(words.aimed_count(leads))
    _ads(console, leads, leads.aimed, {"Aimed at": lambda ad: words.aim(leads.ads[ad])})
    say("\nThe most lopsided of the rest", style="bold")
    say(words.baseline(leads))
    if leads.baseline:
        say(words.DISTANCE, words.lopsided_count(leads))
    figures = {"Leans to": lambda ad: words.leaning(leads, ad), "Distance": lambda ad: words.distance(leads, ad)}
    _ads(console, leads, leads.lopsided, figures)
    if leads.kinds:
        say("\nKinds of ad", style="bold")
        say(words.KINDS)
        kinds = figure_table("Kind", "Women (90% interval)", *words.KIND_COUNTS)
        for kind in leads.kinds:
            kinds.add_row(kind.name, words.women(kind), *(f"{count:,}" for count in words.kind_counts(kind)))
        console.print("", kinds)
    say(f"\n{words.ONLY_LEADS}", words.TO_TEST)
    for path in shown.written:
        console.print(f"Wrote {path}", soft_wrap=True)


def _ads(console: Console, leads: Leads, chosen: Whole, figures: Mapping[str, Callable[[int], str]]) -> None:
    headings = ("Id", "Reach", *figures)
    first = chosen[:_MOST_SHOWN].tolist()
    rows = [(leads.ads[ad].id, words.reach(leads, ad), *(figure(ad) for figure in figures.values())) for ad in first]
    room = max(
        console.width - sum(max(map(len, column)) + 3 for column in zip(headings, *rows, strict=True)), _NARROWEST
    )
    listed = figure_table("Ad", *headings)
    for ad, row in zip(first, rows, strict=True):
        text = ": ".join(filter(None, (words.advertiser(leads.ads[ad]), words.excerpt(leads.ads[ad]))))
        listed.add_row(text if cell_len(text) <= room else f"{set_cell_size(text, room - 1)}…", *row)
    if rows:
        console.print("", listed)
    if len(chosen) > len(rows):
        console.print(f"And {len(chosen) - len(rows):,} more. The table that --out writes has them all.")
