"""A figure with its text alternative, drawn in the report's style and saved as SVG and PDF."""

import io
import textwrap
import unicodedata
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from itertools import cycle, islice
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from auditor.visible import one_line

# From Okabe and Ito's palette, which stays distinct under colour blindness. Shapes or patterns always repeat a colour.
BLUE, ORANGE, VERMILION, GREY, INK = "#0072B2", "#E69F00", "#D55E00", "#BBBBBB", "#1A1A1A"

_GROUP_COLOURS = (BLUE, "#009E73", "#CC79A7", "#56B4E9", VERMILION, "#F0E442")
_WATERMARK = "#9A3B0073"
_WIDTH = 4.8
"""Inches. Narrow, so that the text is still legible on a phone."""
_POINTS_PER_INCH = 72
_STYLE = {
    "font.size": 9.5,
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "ad-auditor",
    "pdf.fonttype": 42,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
}


@dataclass(frozen=True)
class Chart:
    name: str
    """Its files' name, without the ending."""
    caption: str
    alternative: str
    svg: bytes
    pdf: bytes


def chart(
    name: str,
    draw: Callable[[Axes], None],
    *,
    height: float,
    caption: str,
    alternative: str,
    mark: str,
    mark_at: float = 0.5,
) -> Chart:
    return Chart(name, caption, alternative, *_svg_and_pdf(draw, height, mark, mark_at))


def _svg_and_pdf(draw: Callable[[Axes], None], height: float, mark: str, mark_at: float) -> tuple[bytes, bytes]:
    svg, pdf = io.BytesIO(), io.BytesIO()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # The SVG keeps text as text, so a browser finds the letters that Matplotlib's font lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure(figsize=(_WIDTH, height), dpi=_POINTS_PER_INCH, layout="constrained")
        # The layout then measures text as the SVG does.
        FigureCanvasSVG(figure)
        axes = figure.add_subplot()
        draw(axes)
        if mark:
            # Across the data, since a title can be cropped away.
            style: dict[str, Any] = {"size": min(20, 200 / len(mark)), "color": _WATERMARK, "weight": "bold"}
            axes.text(0.5, mark_at, mark.upper(), transform=axes.transAxes, ha="center", va="center", zorder=5, **style)
        # Left to `savefig`, the layout would be made for each format, with a trial drawing each time.
        ConstrainedLayoutEngine().execute(figure)
        figure.set_layout_engine(None)
        figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
        figure.savefig(pdf, format="pdf", metadata={"CreationDate": None})
    return svg.getvalue(), pdf.getvalue()


def colours(groups: int) -> list[str]:
    """For the tested groups, the comparison group and then any rest, the same in every picture."""
    return [*islice(cycle(_GROUP_COLOURS), groups - 1), ORANGE, GREY]


def label(text: str, *, width: int, lines: int = 2) -> str:
    """Users' text, cut to a few short lines and without the characters that XML forbids."""
    printable = "".join(character if character.isprintable() else " " for character in one_line(text))
    # Chinese, Japanese and Korean letters take twice the room.
    wide = sum(unicodedata.east_asian_width(character) in ("W", "F") for character in printable)
    wrapped = textwrap.wrap(printable, round(width / (1 + wide / max(len(printable), 1))))
    return "\n".join(wrapped[:lines]) + ("…" if len(wrapped) > lines else "")
