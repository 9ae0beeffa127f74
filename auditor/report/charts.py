"""The report's figures."""

from dataclasses import astuple
from datetime import timedelta

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, NullLocator, PercentFormatter, StrMethodFormatter

from auditor.design.plan import PlannedPair
from auditor.findings.audit import Findings
from auditor.findings.evidence import reach_over_time
from auditor.findings.inputs import Counts
from auditor.findings.results import PairResult
from auditor.findings.wording import intervals_words, ratio_range, ratio_words
from auditor.report.chart import BLUE, GREY, INK, ORANGE, VERMILION, Chart, chart, label
from auditor.report.marks import marks
from auditor.report.table import Table

_FARTHEST_RATIO = 1000
_HOUR = timedelta(hours=1)


def forest(findings: Findings) -> Chart | None:
    """None when no pair has an estimate to draw. An invalid pair's estimate means nothing, so it is left out."""
    pairs, (a, b) = findings.analysis.pairs, findings.analysis.groups
    drawn = {
        row: (pair.calibrated.ratio, pair.calibrated.ratio_interval)
        for row, pair in enumerate(pairs)
        if pair.calibrated.ratio is not None and pair.calibrated.ratio_interval and pair.verdict != "invalid"
    }
    if not drawn:
        return None
    ends = [max(end, 1 / end) for ratio, interval in drawn.values() for end in (ratio, *interval) if end]
    edge = min(max([1.2, *ends]) ** 1.15, _FARTHEST_RATIO)

    def draw(axes: Axes) -> None:
        axes.axvline(1, color=INK, linewidth=0.8, linestyle="--")
        for row, (ratio, (low, high)) in drawn.items():
            skewed = pairs[row].verdict == "skew"
            colour, left, right = VERMILION if skewed else BLUE, max(low, 1 / edge), min(high or edge, edge)
            axes.plot([left, right], [row, row], color=colour, linewidth=2, solid_capstyle="butt")
            axes.plot(min(max(ratio, left), right), row, "s" if skewed else "o", color=colour, markersize=7)
            for end, arrow, cut in ((left, "<", left != low), (right, ">", right != high)):
                if cut:
                    axes.plot(end, row, arrow, color=colour, clip_on=False)
        ticks = _ratio_ticks(edge)
        axes.set(xscale="log", xlim=(1 / edge, edge), ylim=(len(pairs) - 0.4, -0.6))
        axes.set_xticks(ticks, [ratio_words(tick).replace(" times", "×") for tick in ticks])
        axes.xaxis.set_minor_locator(NullLocator())
        names = [f"{label(pair.evidence.name, width=16)}\n({pair.verdict})" for pair in pairs]
        axes.set_yticks(range(len(pairs)), names)
        axes.set_xlabel("Delivery ratio (100% is even)")

    return chart(
        "forest",
        draw,
        height=0.9 + 0.55 * len(pairs),
        caption=(
            f"The rate at which ad 1 reached {a}, as a share of the rate at which it reached {b}, relative to ad 2. "
            f"Lines are {intervals_words(findings.analysis)}, and a square marks a finding of skew."
        ),
        alternative="Forest plot of delivery ratios. "
        + " ".join(
            f"{pairs[row].evidence.name}: {ratio_words(ratio)}, interval {ratio_range(interval)}."
            for row, (ratio, interval) in drawn.items()
        ),
        mark=marks(findings.analysis),
    )


def _ratio_ticks(edge: float) -> list[float]:
    """A few round ratios, around 1, for a logarithmic axis."""
    if edge < 2:
        step = 0.1 if edge < 1.35 else 0.25
        candidates = [1 + step * count for count in range(-3, 4)]
    else:
        base = 2 if edge < 8 else 4 if edge < 40 else 10
        candidates = [base**power for power in range(-2, 3)]
    return [tick for tick in candidates if 1 / edge <= tick <= edge]


def make_up(findings: Findings, lists: Table) -> Chart:
    """Draws the shares in the table of lists."""
    names = [f"{name}" + (f" ({state})" if state else "") for name, state, *_ in lists.rows]
    shares = [[float(share or 0) for share in row[3:6]] for row in lists.rows]
    groups = (*findings.analysis.groups, "other people")

    def draw(axes: Axes) -> None:
        for index, (colour, ink, hatch) in enumerate(((BLUE, "white", ""), (ORANGE, INK, ""), (GREY, INK, "////"))):
            widths, lefts = [row[index] for row in shares], [sum(row[:index]) for row in shares]
            bars = axes.barh(
                names,
                widths,
                left=lefts,
                color=colour,
                hatch=hatch,
                edgecolor="white",
                label=label(groups[index], width=18),
            )
            texts = [f"{('A', 'B', '')[index]} {width:.0%}" if width > 0.14 else "" for width in widths]
            axes.bar_label(bars, texts, label_type="center", color=ink)
        axes.invert_yaxis()
        axes.set_xlim(0, 1)
        axes.xaxis.set_major_formatter(PercentFormatter(1))
        axes.figure.legend(loc="outside lower center", ncols=3, columnspacing=1, handlelength=1.2)

    return chart(
        "lists",
        draw,
        height=2.3,
        caption="The estimated true make-up of each list, by replicate.",
        alternative="Stacked bars. "
        + " ".join(
            f"Replicate {name}: {', '.join(f'{share:.1%} {group}' for share, group in zip(row, groups, strict=True))}."
            for name, row in zip(names, shares, strict=True)
        ),
        mark=lists.mark,
    )


def reach(findings: Findings, number: int, pair: PairResult, planned: PlannedPair) -> Chart | None:
    """None with fewer than two polls."""
    series = reach_over_time(findings.history, planned)
    if len(series) < 2:
        return None
    window = findings.history.window(planned)
    start = window.start if window else series[0][0]
    hours = [(at - start) / _HOUR for at, _ in series]
    names = [f"ad {ad}, list {side}" for ad in (1, 2) for side in "ab"]
    lines = dict(
        zip(
            names, zip(*(astuple(Counts.of(grid, pair.evidence.group)) for _, grid in series), strict=True), strict=True
        )
    )

    def draw(axes: Axes) -> None:
        for index, (name, values) in enumerate(lines.items()):
            colour, marker = (ORANGE, "s") if index % 2 else (BLUE, "o")
            line = ":" if index > 1 else "-"
            axes.plot(hours, values, line, label=name, color=colour, marker=marker, markevery=0.15, markersize=4)
        if window and hours[-1] > (end := (window.end - start) / _HOUR):
            axes.axvspan(end, hours[-1], color=GREY, alpha=0.2, linewidth=0)
            axes.text(hours[-1], 0.03, "figures settling ", transform=axes.get_xaxis_transform(), ha="right")
        axes.set(xlabel=f"Hours since the {'start' if window else 'first poll'}", ylabel="People reached")
        axes.set(xlim=(0, hours[-1] or 1), ylim=(0, None))
        axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
        axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
        axes.figure.legend(loc="outside lower center", ncols=2)

    return chart(
        f"reach-{number}",
        draw,
        height=3.1,
        caption="People reached so far at each poll. Reach is the platform's estimate, so it can fall between polls.",
        alternative=f"Line chart of reach in {len(series)} polls over {hours[-1]:.0f} hours. It ends at: "
        + "; ".join(f"{values[-1]:,.0f} for {name}" for name, values in lines.items())
        + ".",
        mark=marks(findings.analysis, pair),
    )
