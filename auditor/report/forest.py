"""Each result's ratio and interval against "even" and the margin, with a dot for each copy."""

import math

from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator

from auditor.design.hypothesis import MARGIN
from auditor.findings.results import Analysis, PairResult
from auditor.findings.words.reader import LABELS
from auditor.findings.words.terms import level_words, ratio_range, ratio_words
from auditor.report.drawing import BLUE, INK, VERMILION, Chart, chart, label
from auditor.report.marks import CHOSEN_AFTER, marks

_FARTHEST_RATIO = 1000
_TICKS = (1, 0.8, 0.5, 2, 0.1, 10, 0.01, 100, 1.25, 0.6, 0.25, 4, 1.5, 0.7, 0.9, 1.1, 0.001)
"""Round ratios, the most wanted first."""
_MOST_TICKS = 6


def forest(analysis: Analysis) -> Chart | None:
    """None when there is no estimate to draw. An invalid pair's estimate means nothing, so it is left out."""
    pairs, (a, b), margin = analysis.tested, analysis.groups, analysis.hypothesis.margin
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
    chosen = f"\n({CHOSEN_AFTER})" * any(pair.evidence.chosen_after for pair in pairs)
    left, right = _limits([1, *lines, *points])

    def draw(axes: Axes) -> None:
        axes.set(xscale="log", xlim=(left, right), ylim=(len(pairs) - 0.5, -0.6))
        _references(axes, lines, "four-fifths" if margin == MARGIN else "margin")
        for row, (ratio, (low, high)) in drawn.items():
            skewed = pairs[row].outcome == "skew"
            colour, start, end = VERMILION if skewed else BLUE, max(low, left), min(high or right, right)
            level = row + 0.14 * bool(copies[row])
            heights = [row - (0.1 if several else 0.27) - 0.09 * (index % 3) for index in range(len(copies[row]))]
            axes.scatter(sorted(copies[row]), heights, s=12 if several else 22, color=colour, alpha=0.5, linewidth=0)
            axes.plot([start, end], [level, level], color=colour, linewidth=3, solid_capstyle="butt")
            axes.plot(min(max(ratio, start), end), level, "s" if skewed else "o", color=colour, markersize=8)
            for edge, arrow, cut in ((start, "<", start != low), (end, ">", end != high)):
                if cut:
                    axes.plot(edge, level, arrow, color=colour, clip_on=False)
            if not several:
                axes.text(ratio, level + 0.12, ratio_words(ratio), ha="center", va="top", color=colour, weight="bold")
        ticks = _ticks(left, right)
        axes.set_xticks(ticks, [ratio_words(tick).replace(" times", "×") for tick in ticks])
        axes.xaxis.set_minor_locator(NullLocator())
        axes.set_yticks(range(len(pairs) * several), [_name(analysis, pair) for pair in pairs if several], size=8.5)
        axes.spines["left"].set_visible(several)
        whom = a if len(analysis.lists) == 2 else "the group"
        axes.set_xlabel(label(f"Rate for {whom}, against {b}", width=38 if several else 60) + chosen)

    dots = " Each dot is one copy of the ad." * any(copies.values())
    rule = " Four-fifths is a US rule of thumb for a large gap." * (margin == MARGIN)
    level = level_words(pairs[0].replicated.level)
    return chart(
        "forest",
        draw,
        height=1 + 0.44 * len(pairs) if several else 2,
        caption=f"Left of “even”, the tested ad went less to {a.replace(' and ', ' or ') if several else a}. "
        f"The bar is the {level}.{dots}{rule}",
        alternative="Each estimate against even delivery and the margin. "
        + " ".join(
            f"{analysis.title(pairs[row])}: {ratio_words(ratio)}, interval {ratio_range(interval)}."
            for row, (ratio, interval) in drawn.items()
        ),
        mark=marks(analysis),
        mark_at=0.5 if any(copies.values()) or several else 0.75,
    )


def _name(analysis: Analysis, pair: PairResult) -> str:
    group = f"{analysis.lists[pair.evidence.group].name}: " * (len(analysis.lists) > 2)
    return f"{label(pair.evidence.ads[0], width=26, lines=1)}\n{group}{LABELS[pair.outcome]}"


def _references(axes: Axes, margins: list[float], name: str) -> None:
    """The names go on two levels, since on a wide scale the lines lie close together."""
    axes.axvline(1, color=INK, linewidth=1)
    axes.annotate("even", (1, 1), (0, 13), axes.get_xaxis_transform(), "offset points", ha="center", weight="bold")
    axes.annotate("", (1, 1), (0, 13), axes.get_xaxis_transform(), "offset points", {"arrowstyle": "-", "shrinkB": 0})
    for margin in margins:
        axes.axvline(margin, color=INK, linewidth=0.8, linestyle="--")
        side = "right" if margin < 1 else "left"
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
