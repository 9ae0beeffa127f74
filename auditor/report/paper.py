"""Writing the reproduction of the paper as CSV files and figures."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, astuple, dataclass
from io import BytesIO
from itertools import chain
from pathlib import Path
from typing import Any

from auditor.files.disk import written_whole
from auditor.keywords import check_number
from auditor.progress import SILENT, Progress
from auditor.report.paper_figures import hidden_figure, sweep_figure
from auditor.report.sheet import Column, Sheet, Value
from auditor.simulation.paper import published
from auditor.simulation.paper.rates import rates_by_threshold
from auditor.simulation.paper.sweeps import SKEWS, Sweep, sweep
from auditor.simulation.paper.worked import Entry, worked_tables


@dataclass(frozen=True)
class Reproduction:
    worked: tuple[Entry, ...]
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


def _tables(worked: Sequence[Entry], sweeps: Sequence[Sweep]) -> Iterator[tuple[str, bytes]]:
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
