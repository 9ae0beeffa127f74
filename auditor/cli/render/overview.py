"""Every ad of an export and whom it reached, as text."""

from collections.abc import Sequence
from itertools import groupby

from rich.console import Console

from auditor.cli.render.figures import figure_table
from auditor.exports.overview import Overview, Reached
from auditor.exports.roster import WITHIN
from auditor.findings.words import viewers as words
from auditor.findings.words.terms import level_words
from auditor.platform import UNKNOWN

_MOST_ADS = 500
_MOST_LABELS = 8
_MOST_WITH_COUNTS = 3
_MISSING = "–"


def render_overview(console: Console, overview: Overview) -> None:
    counted = "reach" if overview.measure == "reach" else "showings"
    days = " from {} to {}".format(*overview.covers) if overview.covers else ""
    ads, count = overview.ads[:_MOST_ADS], len(overview.ads)
    console.print(
        f"{overview.file}: the {counted} of {count:,} ad{'s' if count != 1 else ''}{days}", "", sep="\n", style="bold"
    )
    # Where each ad has a campaign of its own, a table for each would only repeat their names.
    apart = len({ad.campaign for ad in ads}) < len(ads)
    for campaign, members in groupby(ads, lambda ad: ad.campaign if apart else ""):
        own = list(members)
        if campaign:
            console.print(f"Campaign: {campaign}", style="bold")
        for field, labels in overview.labels.items():
            _table(console, [ad for ad in own if field in ad.by], field, labels, counted, campaign)
        _costs_and_distances(console, own, overview, campaign)
    if count > len(ads):
        console.print(f"And {count - len(ads):,} more ads. Choose a campaign with --campaign, or see all with --json.")
    console.print(f"Shares are of each ad's {counted}. A dash is a figure that the file lacks, which is not a zero.")
    if overview.measure == "impressions":
        console.print("This file counts showings: one viewer can have had several.")
    if overview.baseline:
        console.print(words.baseline_words(overview.baseline), words.DISTANCE, words.NO_FINDING)
    for warning in (*overview.warnings, *(f"{ad.name}: {ad.problem}" for ad in ads if ad.problem)):
        console.print(f"Warning: {warning}", style="yellow")
    console.print("There is no verdict here: even copies of one ad differ by chance.")
    if overview.baseline:
        return
    console.print(
        overview.obstacle
        or "The command below tests for a skew either way. Its neutral ad (--ad2) and its groups are only examples: "
        "choose an ad that anyone might want to see, and the groups that your question is about."
    )


def _table(
    console: Console, ads: Sequence[Reached], field: str, labels: Sequence[str], counted: str, campaign: str
) -> None:
    present = [label for label in labels if any(label in ad.by[field] for ad in ads)]
    shown = present
    if len(present) > _MOST_LABELS:
        known = (label for label in present if label != UNKNOWN)
        shown = sorted(known, key=lambda label: -sum(ad.by[field].get(label) or 0 for ad in ads))[:4]
    rest = len(present) - len(shown)
    table = figure_table(f"By {field}", *shown, *([f"{rest:,} others"] if rest else []), counted)
    for ad in ads:
        counts, total = [ad.by[field].get(label) for label in shown], ad.whole(field)
        if rest:
            counts.append(None if total is None else total - sum(filter(None, counts)))
        cells = (_cell(count, total, with_count=len(counts) <= _MOST_WITH_COUNTS) for count in counts)
        table.add_row(ad.name.removeprefix(campaign + WITHIN), *cells, _MISSING if total is None else f"{total:,}")
    if ads:
        console.print(table, "")


def _costs_and_distances(console: Console, ads: Sequence[Reached], overview: Overview, campaign: str) -> None:
    """The cost is by the first breakdown that has few enough labels. --json has all of them."""
    costs = [ad.costs for ad in ads]
    priced = ([label for label in own if any(label in each for each in costs)] for own in overview.labels.values())
    labels = next((own for own in priced if 0 < len(own) <= _MOST_LABELS), [])
    if not (labels or overview.baseline):
        return
    currencies = sorted({cost.currency for each in costs for cost in each.values()})
    one = len(currencies) == 1
    title = f"Cost of 1,000 reached{f', in {currencies[0]}' if one else ''}" if labels else "Ad"
    table = figure_table(title, *labels, *([f"Distance ({level_words(overview.level)})"] if overview.baseline else []))
    for ad, own in zip(ads, costs, strict=True):
        cells = [_MISSING if not cost else f"{cost.amount:,.2f}" if one else str(cost) for cost in map(own.get, labels)]
        if overview.baseline:
            cells.append(words.distance_words(ad.distance.value, *ad.distance.interval) if ad.distance else _MISSING)
        table.add_row(ad.name.removeprefix(campaign + WITHIN), *cells)
    console.print(table, "")


def _cell(count: int | None, total: int | None, *, with_count: bool) -> str:
    if count is None:
        return _MISSING
    if total is None:
        return f"{count:,} {_MISSING:>4}" if with_count else f"{count:,}"
    share = f"{count / (total or 1):.0%}"
    return f"{count:,} {share:>4}" if with_count else share
