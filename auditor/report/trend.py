"""Each audit of a pool in time order, beside the whole."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from matplotlib.axes import Axes

from auditor.findings.pooling import PooledAudits
from auditor.findings.results import Analysis, Interval, PairResult
from auditor.findings.words.pool import days_words
from auditor.findings.words.summary import outcome_label
from auditor.findings.words.terms import capital, level_words, ratio_range, ratio_words
from auditor.report.drawing import BLUE, INK, VERMILION, Chart, chart, label
from auditor.report.forest import ratio_bar, ratio_scale
from auditor.report.marks import CHOSEN_AFTER, marks, result_marks
from auditor.report.sheet import Column, Sheet
from auditor.report.trend_figures import TrendFigures

_ROW, _LINE = 0.33, 0.13
"""Inches."""
_RATIOS, _COLUMN, _LETTER = 30, 42, 6
"""Widths in points: of the ratios beside the axes, of a further column at least, and of a letter in it."""
_PART = "#666666"
_INVALID = "invalid"


@dataclass(frozen=True)
class TrendRow:
    """One line of the picture and of its table."""

    name: str
    days: str | None
    outcome: str
    ratio: float | None
    interval: Interval | None


def trend_rows(pool: PooledAudits, whole: PairResult) -> list[TrendRow]:
    """The whole is last. An audit that the pool leaves out has no estimate."""

    valid = pool.valid_for(pool.key_of(whole))

    def row(name: str, days: str | None, result: PairResult, analysis: Analysis, *, counts: bool) -> TrendRow:
        if not counts:
            return TrendRow(name, days, _INVALID, None, None)
        return TrendRow(name, days, outcome_label(analysis, result), result.ratio, result.interval)

    rows = [
        row(capital(name), days_words([audit.history]), own, audit.analysis, counts=name in valid)
        for (name, audit), own in zip(pool.audits.items(), pool.parts_of(whole).values(), strict=True)
    ]
    together = f"All {len(valid)} together" if len(valid) == len(pool.audits) else "The rest together"
    return [*rows, row(together, None, whole, pool.analysis, counts=whole.outcome != "invalid")]


def trend_tables(pool: PooledAudits, number: int, whole: PairResult) -> tuple[Sheet, Sheet]:
    rows = [(r.name, r.days, r.outcome, r.ratio, *(r.interval or (None, None))) for r in trend_rows(pool, whole)]
    columns = [*map(Column, ("Audit", "Days", "Outcome")), *(Column(h, ratio_words) for h in ("Ratio", "From", "To"))]
    caption = "Each audit as its own plan judges it, and then the whole"
    results = Sheet(f"audits-{number}", caption, columns, rows, result_marks(pool.analysis, whole))
    return results, TrendFigures.of(pool, whole).table(number, marks(pool.analysis, whole))


def trend(pool: PooledAudits, number: int, whole: PairResult) -> Chart | None:
    analysis, rows = pool.analysis, trend_rows(pool, whole)
    points = [point for row in rows if row.ratio for point in (row.ratio, *(row.interval or ())) if point]
    if not points:
        return None
    group, others = analysis.lists[whole.evidence.group].words, analysis.lists[0].words
    colour, last = VERMILION if whole.outcome == "skew" else BLUE, len(rows) - 1
    margins, four_fifths = analysis.margins, analysis.four_fifths
    chosen = f"\n({CHOSEN_AFTER})" if whole.evidence.chosen_after else ""

    figures = TrendFigures.of(pool, whole)
    columns, categories = figures.texts, [*figures.categories, None]
    names = ["\n".join(filter(None, (row.name, row.days, own))) for row, own in zip(rows, categories, strict=True)]
    source = label(f"The baseline is {figures.baselines}.", width=80, lines=10) if figures.baselines else ""

    def draw(axes: Axes) -> None:
        ratio_scale(axes, points, margins, four_fifths=four_fifths)
        axes.set_ylim(last + 0.5, -0.5)
        axes.axhline(last - 0.5, color=INK, linewidth=0.5)
        for place, row in enumerate(rows):
            own, weight = (colour, "bold") if place == last else (_PART, "normal")
            figure = ratio_words(row.ratio) if row.ratio else _INVALID if row.outcome == _INVALID else "–"
            beside = axes.get_yaxis_transform()
            axes.annotate(figure, (1, place), (4, 0), beside, "offset points", va="center", color=own, weight=weight)
            if row.ratio and row.interval:
                width, marker = (3, "D") if place == last else (1.5, "o")
                ratio_bar(axes, place, row.ratio, row.interval, colour=own, marker=marker, width=width)
        _columns(axes, columns)
        if source:
            axes.figure.supxlabel(source, size=7.5)
        axes.set_yticks(range(len(rows)), names, size=8.5)
        axes.get_yticklabels()[-1].set_fontweight("bold")
        axes.tick_params(axis="y", length=0)
        axes.spines["left"].set_visible(False)
        axes.set_xlabel(label(f"Rate for {group} against {others}, next to the comparison", width=44, lines=3) + chosen)

    dated = all(row.days for row in rows[:-1])
    side = "Right of “no gap” is more" if whole.evidence.harmful else "Left of “no gap” is less"
    return chart(
        f"trend-{number}",
        draw,
        height=(1.25 if chosen else 1.1)
        + (_ROW + _LINE * any(categories)) * len(rows)
        + _LINE * len(source.splitlines()),
        caption=f"Each audit{', in time order,' if dated else ''} and then the whole, with its "
        f"{level_words(whole.level)}. {side} to {group}. No trend was tested.{figures.caption}",
        alternative="Each audit's estimate, and the whole's. " + " ".join([*map(_in_words, rows), *figures.in_words()]),
        mark=marks(analysis, whole),
    )


def _columns(axes: Axes, columns: Mapping[str, Sequence[str]]) -> None:
    """To the right of the ratios, which then need a heading too."""
    if not columns:
        return
    axes.tick_params(axis="x", labelsize=7.5)
    axes.annotate("Ratio", (1, 1), (4, 2), "axes fraction", "offset points", size=8)
    right = _RATIOS
    for heading, texts in columns.items():
        right += max(_COLUMN, _LETTER * max(map(len, texts)) + 6)
        axes.annotate(heading, (1, 1), (right, 2), "axes fraction", "offset points", ha="right", size=8)
        for place, text in enumerate(texts):
            at = axes.get_yaxis_transform()
            axes.annotate(text, (1, place), (right, 0), at, "offset points", ha="right", va="center", color=_PART)


def _in_words(row: TrendRow) -> str:
    name = f"{row.name}, {row.days}" if row.days else row.name
    if not (row.ratio and row.interval):
        return f"{name}: {row.outcome}."
    return f"{name}: {ratio_words(row.ratio)}, interval {ratio_range(row.interval)}."
