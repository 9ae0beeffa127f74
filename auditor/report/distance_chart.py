"""Each ad's distance from the baseline, with its interval."""

from matplotlib.axes import Axes
from matplotlib.ticker import PercentFormatter

from auditor.findings.words.viewers import baseline_words, distance_words, leaning
from auditor.report.charts import MOST_BARS
from auditor.report.drawing import BLUE, Chart, chart, label
from auditor.report.viewers import ViewerTables


def distance_chart(tables: ViewerTables) -> Chart | None:
    """Ranked by the interval's low end, so that a tiny ad does not lead."""
    baseline = tables.findings.history.plan.baseline
    measured = [(ad.name, ad.distance) for ad in tables.ads if ad.distance]
    if not (baseline and measured):
        return None
    ads = sorted(measured, key=lambda ad: (-ad[1].interval[0], -ad[1].value))[:MOST_BARS]
    names = [f"{label(name, width=32)}\n({leaning(found, baseline)})" for name, found in ads]
    points = [(found.value, *found.interval) for _, found in ads]
    source = label(baseline_words(baseline), width=80, lines=10)

    def draw(axes: Axes) -> None:
        for row, (value, low, high) in enumerate(points):
            axes.plot([low, high], [row, row], color=BLUE, linewidth=3, solid_capstyle="butt")
            axes.plot(value, row, "o", color=BLUE, markersize=7, clip_on=False)
        axes.set_yticks(range(len(names)), names, size=8)
        axes.set(xlim=(0, max(0.2, *(1.05 * high for _, _, high in points))), ylim=(len(names) - 0.5, -0.5))
        axes.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))
        axes.tick_params(labeltop=len(names) > 10)
        axes.grid(axis="x", linewidth=0.4)
        axes.set_xlabel("Distance from the baseline")
        # In the picture, since a caption can be left behind.
        axes.figure.supxlabel(source, size=7.5)

    more = f" The table has {len(measured) - len(ads):,} more ads." if len(measured) > len(ads) else ""
    said = (f"{name}: {distance_words(found.value, *found.interval)}." for name, found in ads)
    return chart(
        "distances",
        draw,
        height=0.95
        + 0.13 * source.count("\n")
        + len(ads) * (0.06 + 0.14 * max(name.count("\n") + 1 for name in names)),
        caption=f"The bar is the {tables.level}. Under each name is the group that the ad leans to most.{more}",
        alternative=" ".join(["Each ad's distance from the baseline.", *said]),
        mark=tables.mark,
    )
