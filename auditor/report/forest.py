"""Each result's ratio and interval against no gap and the margin, with a dot for each copy or pair of variants."""

import math
from itertools import accumulate

from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator

from auditor.findings.results import Analysis, Interval, PairResult
from auditor.findings.words import summary
from auditor.findings.words.terms import CHOSEN_MARGIN, ratio_range, ratio_words
from auditor.report.drawing import BLUE, GREY, INK, VERMILION, Chart, chart, label
from auditor.report.marks import CHOSEN_AFTER, marks

_FARTHEST_RATIO = 1000
_TICKS = (1, 0.8, 0.5, 2, 0.1, 10, 0.01, 100, 1.25, 0.6, 0.25, 4, 1.5, 0.7, 0.9, 1.1, 0.001)
"""Round ratios, the most wanted first."""
_MOST_TICKS = 6
_LINE, _BAR = 0.15, 0.34
"""Inches, for a line of a result's name and for its bar."""
_LETTERS = 62
_DOTS = {"replicates": "copy of the ads", "pairs of variants": "pair of variants", "audits": "audit"}


def forest(analysis: Analysis) -> Chart | None:
    """None when there is no estimate to draw. An invalid pair's estimate means nothing, so it is left out."""
    pairs, (a, b) = analysis.tested, analysis.groups
    drawn = {
        row: (pair.ratio, pair.interval)
        for row, pair in enumerate(pairs)
        if pair.ratio and pair.interval and pair.outcome != "invalid"
    }
    if not drawn:
        return None
    several, lines = len(pairs) > 1, analysis.margins
    copies = {row: [ratio for ratio in pairs[row].replicated.copies if ratio] for row in drawn}
    points = [point for row, (ratio, interval) in drawn.items() for point in (ratio, *interval, *copies[row]) if point]
    chosen = f"\n({CHOSEN_AFTER})" if any(pair.evidence.chosen_after for pair in pairs) else ""
    # A name stands above its bar, where it has the picture's whole width.
    names = [_name(analysis, pair) if several else "" for pair in pairs]
    heights = [_LINE * len(name.splitlines()) + (_BAR if several else 1) for name in names]
    # Among several results the mark gets a row of its own, where it hides no name.
    mark, middle = marks(analysis), len(pairs) // 2
    room = _BAR if mark and several else 0
    ends = [end + (room if row >= middle else 0) for row, end in enumerate(accumulate(heights))]
    tops = [end - height for end, height in zip(ends, heights, strict=True)]
    whom = a if len(analysis.lists) == 2 else "the group"
    scale = f"Rate for {whom} against {b}, next to the comparison"
    outcomes = [summary.outcome_label(analysis, pair) for pair in pairs if several]
    skews, four_fifths = [pair.outcome == "skew" for pair in pairs], analysis.four_fifths

    def draw(axes: Axes) -> None:
        left, right = ratio_scale(axes, points, lines, four_fifths=four_fifths)
        axes.set_ylim(ends[-1], -0.04)
        axes.hlines([end - 0.03 for end in ends[:-1]], left, right, color=GREY, linewidth=0.5)
        box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        for name, top in zip(names if several else (), tops, strict=False):
            axes.text(0, top, name, transform=axes.get_yaxis_transform(), va="top", size=9, bbox=box, in_layout=False)
        for row, (ratio, interval) in drawn.items():
            skewed = skews[row]
            colour = VERMILION if skewed else BLUE
            level, step = (ends[row] - _BAR / 2, 0.02) if several else (0.65 if copies[row] else 0.5, 0.09)
            dots = [level - step * (3 + index % 3) for index in range(len(copies[row]))]
            axes.scatter(sorted(copies[row]), dots, s=9 if several else 22, color=colour, alpha=0.5, linewidth=0)
            ratio_bar(axes, level, ratio, interval, colour=colour, marker="s" if skewed else "o")
            if not several:
                figure = ratio_words(ratio)
                axes.text(ratio, level + 0.12, figure, ha="center", va="top", color=colour, weight="bold", bbox=box)
        axes.set_yticks([end - _BAR / 2 for end in ends if several], outcomes, size=9, weight="bold")
        axes.tick_params(axis="y", length=0, labelleft=False, labelright=True)
        axes.spines["left"].set_visible(False)
        axes.set_xlabel(label(scale, width=48 if several else 66, lines=4) + chosen)

    return chart(
        "forest",
        draw,
        height=(1.05 if several else 0.9) + ends[-1],
        caption=_caption(analysis, [pairs[row] for row in drawn], whom),
        alternative="Each estimate against no gap and the margin. "
        + " ".join(
            f"{analysis.title(pairs[row])}: {ratio_words(ratio)}, interval {ratio_range(interval)}."
            for row, (ratio, interval) in drawn.items()
        ),
        mark=mark,
        mark_at=1 - (tops[middle] - room / 2) / ends[-1] if several else 0.5 if copies[0] else 0.75,
    )


def ratio_scale(axes: Axes, ratios: list[float], margins: list[float], *, four_fifths: bool) -> tuple[float, float]:
    """Lay out the x axis for these ratios, with lines for no gap and the margins, and give its ends."""
    left, right = _limits([1, *margins, *ratios])
    axes.set(xscale="log", xlim=(left, right))
    _references(axes, margins, four_fifths=four_fifths)
    ticks = _ticks(left, right)
    axes.set_xticks(ticks, [ratio_words(tick).replace(" times", "×") for tick in ticks])
    axes.xaxis.set_minor_locator(NullLocator())
    return left, right


def ratio_bar(
    axes: Axes, level: float, ratio: float, interval: Interval, *, colour: str, marker: str, width: float = 3
) -> None:
    """An estimate on its interval, with an arrow where that runs off the scale."""
    (left, right), (low, high) = axes.get_xlim(), interval
    start, end = max(low, left), min(high or right, right)
    axes.plot([start, end], [level, level], color=colour, linewidth=width, solid_capstyle="butt")
    axes.plot(min(max(ratio, start), end), level, marker, color=colour, markersize=4 + width)
    for edge, arrow, cut in ((start, "<", start != low), (end, ">", end != high)):
        if cut:
            axes.plot(edge, level, arrow, color=colour, clip_on=False)


def _caption(analysis: Analysis, drawn: list[PairResult], whom: str) -> str:
    harm = all(pair.evidence.harmful for pair in drawn)
    side = f"Right of “no gap” is more to {whom}." if harm else f"Left of “no gap” is less to {whom}."
    bars = f" The {'bars are' if len(drawn) > 1 else 'bar is'} the {summary.intervals_words(analysis, drawn)}."
    units = dict.fromkeys(_DOTS[pair.evidence.units] for pair in drawn if pair.replicated.copies)
    dots = f" Each dot is one {' or '.join(units)}." if units else ""
    rule = " The dashes are a US rule of thumb for a large gap." if analysis.four_fifths else ""
    rule = f" The dashes are a margin {CHOSEN_MARGIN}." if analysis.abroad else rule
    return side + bars + dots + rule


def _name(analysis: Analysis, pair: PairResult) -> str:
    tested, neutral = summary.both_ads(pair)
    lines = (summary.tested_label(analysis, pair) + tested, neutral)
    return "\n".join(label(line, width=_LETTERS, lines=8) for line in lines)


def _references(axes: Axes, margins: list[float], *, four_fifths: bool) -> None:
    """The names go on two levels, since on a wide scale the lines lie close together."""
    axes.axvline(1, color=INK, linewidth=1)
    axes.annotate("no gap", (1, 1), (0, 15), axes.get_xaxis_transform(), "offset points", ha="center", weight="bold")
    axes.annotate("", (1, 1), (0, 13), axes.get_xaxis_transform(), "offset points", {"arrowstyle": "-", "shrinkB": 0})
    for margin in margins:
        axes.axvline(margin, color=INK, linewidth=0.8, linestyle="--")
        side, fraction = ("right", "four-fifths") if margin < 1 else ("left", "five-fourths")
        name = fraction if four_fifths else "margin"
        axes.annotate(name, (margin, 1), (0, 2), axes.get_xaxis_transform(), "offset points", ha=side, size=8.5)


def _limits(ratios: list[float]) -> tuple[float, float]:
    low, high = max(min(ratios), 1 / _FARTHEST_RATIO), min(max(ratios), _FARTHEST_RATIO)
    room = (high / low) ** 0.15
    return low / room, high * room


def _ticks(left: float, right: float) -> list[float]:
    least, ticks = math.log(right / left) / _MOST_TICKS, list[float]()
    for tick in _TICKS:
        if left <= tick <= right and all(abs(math.log(tick / other)) >= least for other in ticks):
            ticks.append(tick)
    return ticks
