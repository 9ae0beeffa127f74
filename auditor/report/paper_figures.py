"""The paper's sweeps and hidden ranges, drawn."""

import textwrap
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from auditor.report.drawing import BLUE, GREY, INK, ORANGE, VERMILION
from auditor.simulation.paper import published
from auditor.simulation.paper.sweeps import SKEWS, Sweep

_LINES = {
    "true": ("True labels", INK, "-"),
    "corrected": ("Inferred, corrected", BLUE, "--"),
    "uncorrected": ("Inferred, uncorrected", VERMILION, "-."),
}
_LOWEST_SKEW, _HIGHEST_Z = 0.65, 8
_LETTERS_AN_INCH = 15


def sweep_figure(sweeps: Sequence[Sweep], *, columns: int, note: str) -> Figure:
    rows = len(sweeps) // columns
    figure = Figure(figsize=(3.6 * columns, 2.1 * rows + 1.3), layout="constrained")
    panels = figure.subplots(rows, columns, sharex=True, sharey=True, squeeze=False)
    for axes, sweep in zip(panels.flat, sweeps, strict=True):
        _draw_sweep(axes, sweep)
        axes.label_outer()
    return _finished(figure, f"Expected counts at R = 0.065. {note}")


def hidden_figure(sweeps: Sequence[Sweep], *, note: str) -> Figure:
    figure = Figure(figsize=(9, 4), layout="constrained")
    panels = figure.subplots(1, len(published.THRESHOLDS), sharex=True, sharey=True)
    for axes, threshold in zip(panels, published.THRESHOLDS, strict=True):
        shown = [sweep for sweep in sweeps if sweep.threshold == threshold]
        for offset, ranges, style in (
            (-0.19, [sweep.hidden for sweep in shown], {"label": "Hidden skew, ours", "color": ORANGE}),
            (0.19, [sweep.paper_hidden for sweep in shown], {"label": "The paper's", "color": GREY, "hatch": "///"}),
        ):
            positions, widths = [row + offset for row in range(len(shown))], [high - low for low, high in ranges]
            axes.barh(positions, widths, 0.34, left=[low for low, _ in ranges], edgecolor=INK, linewidth=0.5, **style)
        axes.set_yticks(range(len(shown)), [f"{sweep.audience:,}" for sweep in shown])
        axes.set(title=_threshold(threshold), xlabel="Skew S", ylabel="Audience U", ylim=(len(shown) - 0.4, -0.6))
        axes.set_xlim(min(0.7, *(sweep.hidden[0] - 0.02 for sweep in sweeps)), 1)
        axes.label_outer()
    return _finished(figure, note)


def _draw_sweep(axes: Axes, sweep: Sweep) -> None:
    for name, (label, colour, dashes) in _LINES.items():
        axes.plot(SKEWS, sweep.z[name], dashes, color=colour, label=label)
    axes.axhline(sweep.critical, color=INK, linestyle=":", linewidth=1, label=f"Significant above {sweep.critical:.2f}")
    axes.axvspan(*sweep.hidden, color=ORANGE, alpha=0.35, linewidth=0, label="Hidden skew, ours")
    axes.plot(
        sweep.paper_hidden, [0.93 * _HIGHEST_Z] * 2, "|-", color=INK, linewidth=1, label="Hidden skew, the paper's"
    )
    axes.set(xlim=(_LOWEST_SKEW, 1), ylim=(0, _HIGHEST_Z), xlabel="Skew S", ylabel="Z")
    axes.set_title(f"U = {sweep.audience:,}\n{_threshold(sweep.threshold)}", size=10)


def _threshold(threshold: float) -> str:
    whose = "the paper's" if threshold == published.THRESHOLDS[0] else "our"
    return f"Threshold {threshold}, {whose} rates"


def _finished(figure: Figure, note: str) -> Figure:
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3, frameon=False)
    figure.supxlabel(textwrap.fill(note, int(figure.get_figwidth() * _LETTERS_AN_INCH)), size=8, parse_math=False)
    return figure
