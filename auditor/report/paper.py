"""Writing the reproduction of the paper as CSV files and figures."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, dataclass
from io import BytesIO
from itertools import chain
from pathlib import Path
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from auditor.files.disk import written_whole
from auditor.keywords import check_number
from auditor.progress import SILENT, Progress
from auditor.report.drawing import BLUE, GREY, INK, ORANGE, VERMILION
from auditor.report.sheet import Column, Sheet, Value
from auditor.simulation.paper import published
from auditor.simulation.paper.expected import SKEWS, Sweep, WorkedValue, sweep, worked_tables
from auditor.simulation.paper.rates import rates_by_threshold

_LINES = {
    "true": ("True labels", INK, "-"),
    "corrected": ("Inferred, corrected", BLUE, "--"),
    "uncorrected": ("Inferred, uncorrected", VERMILION, "-."),
}
_LOWEST_SKEW, _HIGHEST_Z = 0.65, 8
_LETTERS_AN_INCH = 15


@dataclass(frozen=True)
class Reproduction:
    worked: tuple[WorkedValue, ...]
    sweeps: tuple[Sweep, ...]
    note: str
    """Where each threshold's error rates came from."""
    files: tuple[Path, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            "worked_tables": [asdict(entry) for entry in self.worked],
            "hidden_ranges": [_hidden_range(each) for each in self.sweeps],
            "note": self.note,
            "files": [str(path) for path in self.files],
        }


def reproduce_paper(
    folder: Path, *, labelled: Path | None = None, seed: int = 1, progress: Progress = SILENT
) -> Reproduction:
    """`labelled` people give the error rates that the paper does not print. Without them, generated people do."""
    check_number("The seed", seed, at_least=0, whole=True)
    rates, note = rates_by_threshold(labelled, seed, progress)
    worked, files = worked_tables(), []
    sweeps = tuple(
        sweep(audience, threshold, rates[threshold], published.HIDDEN_RANGES[threshold][row])
        for row, audience in enumerate(published.AUDIENCES)
        for threshold in published.THRESHOLDS
    )
    with progress.task("Writing the tables and figures"):
        for name, content in chain(_tables(worked, sweeps), _figures(sweeps, note)):
            with written_whole(folder / name) as partial:
                partial.write_bytes(content)
            files.append(folder / name)
    return Reproduction(worked, sweeps, note, tuple(files))


def _hidden_range(each: Sweep) -> dict[str, Value]:
    (low, high), (paper_low, paper_high) = each.hidden, each.paper_hidden
    return {
        "audience": each.audience,
        "threshold": each.threshold,
        "from": low,
        "to": high,
        "width": high - low,
        "paper_from": paper_low,
        "paper_to": paper_high,
        "paper_width": round(paper_high - paper_low, 2),
        **dict(zip(("ba", "oa", "ab", "ob"), astuple(each.rates), strict=False)),
        "rates_from": "the paper" if each.rates is published.RATES else "our calibration",
    }


def _tables(worked: Sequence[WorkedValue], sweeps: Sequence[Sweep]) -> Iterator[tuple[str, bytes]]:
    points: list[dict[str, Value]] = [
        {"audience": each.audience, "threshold": each.threshold, "skew": skew}
        | {f"z_{name}": float(z[index]) for name, z in each.z.items()}
        | {"hidden": int(each.hidden[0] < skew < each.hidden[1]), "rates_from": _hidden_range(each)["rates_from"]}
        for each in sweeps
        for index, skew in enumerate(SKEWS.tolist())
    ]
    for name, rows in (
        ("worked-tables", [asdict(entry) for entry in worked]),
        ("sweeps", points),
        ("hidden-ranges", [_hidden_range(each) for each in sweeps]),
    ):
        cells = [[round(cell, 6) + 0 if isinstance(cell, float) else cell for cell in row.values()] for row in rows]
        yield f"{name}.csv", Sheet(name, "", [Column(heading) for heading in rows[0]], cells, mark="").to_csv()


def _figures(sweeps: Sequence[Sweep], note: str) -> Iterator[tuple[str, bytes]]:
    by_panel = {(each.audience, each.threshold): each for each in sweeps}
    for name, figure in (
        ("sweeps", sweep_figure([by_panel[panel] for panel in published.FIGURE_PANELS], columns=2, note=note)),
        ("sweeps-all", sweep_figure(sweeps, columns=len(published.THRESHOLDS), note=note)),
        ("hidden-ranges", hidden_figure(sweeps, note=note)),
    ):
        for ending in ("png", "pdf"):
            content = BytesIO()
            figure.savefig(content, format=ending, dpi=120)
            # Laying the panels out is the slow part, and once is enough.
            figure.set_layout_engine(None)
            yield f"{name}.{ending}", content.getvalue()


def sweep_figure(sweeps: Sequence[Sweep], *, columns: int, note: str) -> Figure:
    rows = len(sweeps) // columns
    figure = Figure(figsize=(3.6 * columns, 2.1 * rows + 1.3), layout="constrained")
    panels = figure.subplots(rows, columns, sharex=True, sharey=True, squeeze=False)
    for axes, each in zip(panels.flat, sweeps, strict=True):
        _draw_sweep(axes, each)
        axes.label_outer()
    return _finished(figure, f"Expected counts at R = 0.065. {note}")


def hidden_figure(sweeps: Sequence[Sweep], *, note: str) -> Figure:
    figure = Figure(figsize=(9, 4), layout="constrained")
    panels = figure.subplots(1, len(published.THRESHOLDS), sharex=True, sharey=True)
    for axes, threshold in zip(panels, published.THRESHOLDS, strict=True):
        shown = [each for each in sweeps if each.threshold == threshold]
        for offset, ranges, style in (
            (-0.19, [each.hidden for each in shown], {"label": "Hidden skew, ours", "color": ORANGE}),
            (0.19, [each.paper_hidden for each in shown], {"label": "The paper's", "color": GREY, "hatch": "///"}),
        ):
            positions, widths = [row + offset for row in range(len(shown))], [high - low for low, high in ranges]
            axes.barh(positions, widths, 0.34, left=[low for low, _ in ranges], edgecolor=INK, linewidth=0.5, **style)
        axes.set_yticks(range(len(shown)), [f"{each.audience:,}" for each in shown])
        axes.set(title=_threshold(threshold), xlabel="Skew S", ylabel="Audience U", ylim=(len(shown) - 0.4, -0.6))
        axes.set_xlim(min(0.7, *(each.hidden[0] - 0.02 for each in sweeps)), 1)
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
