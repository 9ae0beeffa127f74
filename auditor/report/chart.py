"""A figure with its text alternative, drawn in the report's style and saved as SVG and PDF."""

import io
import textwrap
import warnings
from collections.abc import Callable
from dataclasses import dataclass

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

# From Okabe and Ito's palette, which stays distinct under colour blindness. Shapes or patterns always repeat a colour.
BLUE, ORANGE, VERMILION, GREY, INK = "#0072B2", "#E69F00", "#D55E00", "#BBBBBB", "#1A1A1A"

_WATERMARK = "#0000001A"
_WIDTH = 4.8
"""Inches. Narrow, so that the text is still legible on a phone."""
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
    name: str, draw: Callable[[Axes], None], *, height: float, caption: str, alternative: str, mark: str
) -> Chart:
    svg, pdf = io.BytesIO(), io.BytesIO()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # The SVG keeps text as text, so a browser finds the letters that Matplotlib's font lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure(figsize=(_WIDTH, height + 0.25 * bool(mark)), layout="constrained")
        axes = figure.add_subplot()
        draw(axes)
        if mark:
            figure.suptitle(mark.upper(), color=VERMILION, weight="bold", size=10)
            size = min(26, 300 / len(mark))
            axes.text(
                0.5,
                0.5,
                mark.upper(),
                transform=axes.transAxes,
                ha="center",
                va="center",
                size=size,
                color=_WATERMARK,
                zorder=1,
            )
        figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
        # Laying the figure out is the slow part, and once is enough.
        figure.set_layout_engine(None)
        figure.savefig(pdf, format="pdf", metadata={"CreationDate": None})
    return Chart(name, caption, alternative, svg.getvalue(), pdf.getvalue())


def label(text: str, *, width: int) -> str:
    """Users' text, cut to two short lines and without the characters that XML forbids."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return textwrap.fill(printable, width, max_lines=2, placeholder="…")
