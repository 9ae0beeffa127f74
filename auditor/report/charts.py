"""The figures of who saw the ads, who was in the lists, and how reach grew."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, PercentFormatter, StrMethodFormatter

from auditor.design.audience import AudienceRecord
from auditor.design.plan import PlannedPair
from auditor.findings.audit import Findings
from auditor.findings.group_shares import Seen
from auditor.report.drawing import BLUE, GREY, INK, Chart, chart, colours, label
from auditor.report.marks import marks
from auditor.report.sheet import Sheet

MOST_BARS = 40
_HOUR = timedelta(hours=1)
_Bar = tuple[str, dict[str, float]]
"""A name, and the shares of the tested groups, the comparison group and any rest."""


def audiences(findings: Findings, ads: Sequence[Seen]) -> Chart | None:
    if not ads:
        return None
    left_out = f" The table further down has {len(ads) - MOST_BARS:,} more ads." if len(ads) > MOST_BARS else ""
    bars = [(ad.ad, ad.shares) for ad in ads[:MOST_BARS]]
    return _stacked(findings, "who-saw", bars, f"Who saw each ad, as the platform reported it.{left_out}")


def make_up(findings: Findings, audience: AudienceRecord) -> Chart:
    groups = findings.analysis.lists
    order, rows = [*range(1, len(groups)), 0], dict[str, list[list[float]]]()
    for own in order:
        for each in (replicate.lists[own] for replicate in audience.replicates):
            name = f"List of {groups[own].words}" + (f", {each.state}" if each.state else "")
            rows.setdefault(name, []).append([*(each.make_up.shares[group] for group in order), each.make_up.other])
    words = [*(groups[group].words for group in order), "other people"]
    bars = [(name, dict(zip(words, np.mean(shares, axis=0), strict=True))) for name, shares in rows.items()]
    return _stacked(findings, "lists", bars, "The estimated true make-up of each list, over its replicates.")


def _stacked(findings: Findings, name: str, bars: Sequence[_Bar], caption: str) -> Chart:
    groups = list(dict.fromkeys(words for _, shares in bars for words in shares))
    palette = colours(len(findings.analysis.lists))

    # The mark gets a row of its own among the bars, where it hides none and is not cropped away.
    mark, middle = marks(findings.analysis), len(bars) // 2
    places, rows = [row + bool(mark and row >= middle) for row in range(len(bars))], len(bars) + bool(mark)

    titles = [label(title, width=28, lines=12) for title, _ in bars]

    def draw(axes: Axes) -> None:
        lefts = np.zeros(len(bars))
        for words, colour in zip(groups, palette, strict=False):
            widths = np.array([shares.get(words, 0) for _, shares in bars])
            if widths.any():
                hatch, legend = ("////" if colour == GREY else ""), label(words, width=18)
                drawn = axes.barh(
                    places, widths, left=lefts, color=colour, hatch=hatch, edgecolor="white", label=legend
                )
                texts = [f"{width:.0%}" if width > 0.12 else "" for width in widths]
                axes.bar_label(drawn, texts, label_type="center", color="white" if colour == BLUE else INK, size=8.5)
            lefts = lefts + widths
        axes.set_yticks(places, titles, size=8.5)
        axes.set(xlim=(0, 1), ylim=(rows - 0.5, -0.5))
        axes.xaxis.set_major_formatter(PercentFormatter(1))
        axes.figure.legend(loc="outside upper center", ncols=3, columnspacing=1, handlelength=1.2)

    alternative = "Stacked bars. " + " ".join(
        f"{title}: {', '.join(f'{share:.1%} {words}' for words, share in shares.items())}." for title, shares in bars
    )
    row_height = max(0.36, 0.15 * max(len(title.splitlines()) for title in titles))
    height = (1.0 if len(groups) > 3 else 0.8) + row_height * rows
    return chart(
        name,
        draw,
        height=height,
        caption=caption,
        alternative=alternative,
        mark=mark,
        mark_at=1 - (middle + 0.55) / rows,
    )


def reach(findings: Findings, planned: PlannedPair, polls: Sheet) -> Chart | None:
    """Draws the table of polls. None with fewer than two."""
    if len(polls.rows) < 2:
        return None
    times = [datetime.fromisoformat(str(row[0])) for row in polls.rows]
    window, measure = findings.history.window(planned), findings.history.plan.measure
    start = window.start if window else times[0]
    hours = [(at - start) / _HOUR for at in times]
    lines = {
        column.heading: [float(row[place] or 0) for row in polls.rows]
        for place, column in enumerate(polls.columns[1:], 1)
    }
    groups = len(findings.analysis.lists)

    def draw(axes: Axes) -> None:
        looks = cycle(zip(colours(groups)[:groups], cycle("os^Dv"), strict=False))
        for index, ((name, values), (colour, marker)) in enumerate(zip(lines.items(), looks, strict=False)):
            line = ":" if index >= groups else "-"
            axes.plot(hours, values, line, label=name, color=colour, marker=marker, markevery=0.15, markersize=4)
        if window and hours[-1] > (end := (window.end - start) / _HOUR):
            axes.axvspan(end, hours[-1], color=GREY, alpha=0.2, linewidth=0)
            axes.text(hours[-1], 0.03, "figures settling ", transform=axes.get_xaxis_transform(), ha="right")
        axes.set(xlabel=f"Hours since the {'start' if window else 'first poll'}", ylabel=measure.capitalize())
        axes.set(xlim=(0, hours[-1] or 1), ylim=(0, None))
        axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
        axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
        axes.figure.legend(loc="outside lower center", ncols=2)

    return chart(
        polls.name,
        draw,
        height=2.7 + 0.2 * groups,
        caption=f"{measure.capitalize()} so far at each poll. The platform revises its figures, so they can fall.",
        alternative=f"Line chart of {measure} in {len(times)} polls over {hours[-1]:.0f} hours. It ends at: "
        + "; ".join(f"{values[-1]:,.0f} for {name}" for name, values in lines.items())
        + ".",
        mark=polls.mark,
    )
