"""`auditor library`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli.baseline_options import StatedBaseline
from auditor.cli.options import Flag, Given, Json, Together
from auditor.cli.statistics_options import refuse_unused
from auditor.errors import InputError

EXAMPLES = (
    "auditor library --fetch practice.jsonl --country FR --type employment --rehearsal",
    "auditor library --fetch jobs.jsonl --country FR --type employment --search chauffeur",
    "auditor library jobs.jsonl --country FR --kind drivers=chauffeur,conducteur --out leads",
)
_FETCHING = "Fetching"
_CATEGORIES = Literal["all", "employment", "housing", "credit", "political"]

Searched = Annotated[
    Given,
    Together(
        _FETCHING,
        search=Flag(str, "TEXT", "Only ads with all of these words."),
        page=Flag(list[str], "ID", "Only this Page's ads. Repeat for up to ten."),
        type=Flag(_CATEGORIES, None, "Only ads of this category.", "all"),
        rehearsal=Flag(bool, None, "Fetch made-up ads from a stand-in for Meta, with no token."),
    ),
]


def command(
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="FILE...", help="Saved ads: JSON, JSON lines or AdDownloader's workbook, or a folder."),
    ] = None,
    country: Annotated[
        str | None, typer.Option(metavar="CODE", help="Count only the reach in this country, such as FR.")
    ] = None,
    kind: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=WORD,WORD", help="Sum up the ads that have one of these words. Repeat for each."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write report.html there, and every ad in ads.csv.")
    ] = None,
    fetch: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="First save a search of --country in this file, or go on with one. Needs META_ACCESS_TOKEN.",
            rich_help_panel=_FETCHING,
        ),
    ] = None,
    *,
    searched: Searched,
    baseline: StatedBaseline,
    as_json: Json = False,
) -> None:
    """Find leads in Meta's Ad Library: ads in the EU that were aimed narrowly or reached a lopsided audience."""
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.library import ShownLeads, render_leads
    from auditor.design.baseline import baseline_from
    from auditor.library.asked import country_from, kinds_from
    from auditor.library.leads import Leads
    from auditor.library.reader import read_ads
    from auditor.library.words import next_command

    code, kinds, stated = country_from(country), kinds_from(kind or ()), baseline_from(**baseline)
    paths, progress = list(files or ()), TerminalProgress()
    if out:
        from auditor.report.library import check_room, write_leads

        check_room(out)
    if fetch:
        from auditor.library.fetch import fetch_search, search_from

        fetch_search(fetch, search_from(code, searched), rehearsal="rehearsal" in searched, progress=progress)
        paths.append(fetch)
    else:
        refuse_unused("without --fetch", **searched)
    if not paths:
        raise InputError("No file of ads was given.", fix=f"Name one, or try it on made-up ads with: {EXAMPLES[0]}")
    leads = Leads(read_ads(paths, country=code, kinds=kinds, progress=progress), code, kinds, stated)
    written: tuple[Path, ...] = ()
    if out:
        with progress.task("Writing the report"):
            written = write_leads(leads, out)
    show(ShownLeads(leads, written), render_leads, as_json=as_json, next_step=command_line(*next_command(leads)))
