"""A table as LaTeX that needs no package, and in which users' text stays text."""

from auditor.report.sheet import Sheet
from auditor.visible import one_line

_ESCAPES = str.maketrans(
    {
        **{character: f"\\{character}" for character in "#$%&_{}"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "`": r"\textasciigrave{}",
        # The usual font has no straight quotation mark, and babel makes a command of it in several languages.
        '"': r"\texttt{\char34}",
        # Two hyphens would become a dash, and a row that starts with [ or * would be read as part of the \\ before it.
        **{character: f"{{{character}}}" for character in "[]*"},
        "-": "-{}",
        "–": "--",
        "α": r"$\alpha$",
        "−": "$-$",
    }
)
_LONGEST_UNWRAPPED = 16
_LETTERS_A_LINE = 95
"""In a footnote's size, on a page of usual width."""
_BETWEEN_COLUMNS = 2


def to_latex(sheet: Sheet) -> bytes:
    """A `table` to `\\input`. Its mark is in the caption."""
    headings = [column.heading for column in sheet.columns]
    rows = [[text for text, _ in row] for row in sheet.shown_rows()]
    mark = f"\\textbf{{{_text(sheet.mark.upper())}.}} " if sheet.mark else ""
    lines = [
        r"\begin{table}",
        r"\centering\footnotesize\setlength{\tabcolsep}{3pt}",
        f"\\caption{{{mark}{_text(sheet.caption)}.}}",
        f"\\label{{tab:{sheet.name}}}",
        f"\\begin{{tabular}}{{{_columns(sheet, [headings, *rows])}}}",
        r"\hline",
        _row(headings),
        r"\hline",
        *map(_row, rows),
        r"\hline",
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "".join(f"{line}\n" for line in lines).encode()


def _columns(sheet: Sheet, rows: list[list[str]]) -> str:
    """Columns of long text share the width that the others leave."""
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    wraps = [
        not column.shown and width > _LONGEST_UNWRAPPED for column, width in zip(sheet.columns, widths, strict=True)
    ]
    fixed = sum(_BETWEEN_COLUMNS + (0 if wrap else width) for wrap, width in zip(wraps, widths, strict=True))
    share = max((1 - fixed / _LETTERS_A_LINE) / max(sum(wraps), 1), 0.12)
    return "".join(
        f"p{{{share:.2f}\\linewidth}}" if wrap else "r" if column.shown else "l"
        for column, wrap in zip(sheet.columns, wraps, strict=True)
    )


def _row(cells: list[str]) -> str:
    return " & ".join(map(_text, cells)) + r" \\"


def _text(words: str) -> str:
    return one_line(words).translate(_ESCAPES)
