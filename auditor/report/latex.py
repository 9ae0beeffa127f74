"""A table as LaTeX that needs no package, and in which users' text stays text."""

from collections.abc import Iterable, Sequence

from auditor.report.sheet import Column, Sheet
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
        # Two hyphens would become a dash, and a [ or * after a line break would be read as part of it.
        **{character: f"{{{character}}}" for character in "[]*"},
        "-": "-{}",
        "–": "--",
        "α": r"$\alpha$",
        "−": "$-$",
    }
)
_LONGEST_UNWRAPPED = 14
_LETTERS_A_LINE = 87
"""In script size, on a page of the standard classes."""
_BETWEEN_COLUMNS = 1.5
_LEAST_SHARE = 0.13


def to_latex(sheet: Sheet) -> bytes:
    """A `table` to `\\input`. Its mark is in the caption, and so is a column that is the same all down a wide table."""
    rows = [[text for text, _ in row] for row in sheet.shown_rows()]
    columns = [(column, [row[place] for row in rows]) for place, column in enumerate(sheet.columns)]
    caption = [sheet.caption]
    if len(rows) > 1 and sum(_width(*each) for each in columns) > _LETTERS_A_LINE:
        caption += [f"{column.heading}: {cells[0]}" for column, cells in columns[1:] if len(set(cells)) == 1]
        columns[1:] = [(column, cells) for column, cells in columns[1:] if len(set(cells)) > 1]
    mark = f"\\textbf{{{_text(sheet.mark.upper())}.}} " if sheet.mark else ""
    wraps = [not column.shown and max(map(len, cells), default=0) > _LONGEST_UNWRAPPED for column, cells in columns]

    def line(cells: Iterable[str]) -> str:
        ragged = (f"\\raggedright {cell}" if wrap else cell for cell, wrap in zip(cells, wraps, strict=True))
        return " & ".join(ragged) + r" \tabularnewline"

    lines = [
        r"\begin{table}",
        r"\centering\scriptsize\setlength{\tabcolsep}{3pt}",
        f"\\caption{{{mark}{_text('. '.join(caption))}.}}",
        f"\\label{{tab:{sheet.name}}}\\smallskip",
        f"\\begin{{tabular}}{{{_layout(columns, wraps)}}}",
        r"\hline",
        line(_heading(column) for column, _ in columns),
        r"\hline",
        *(line(map(_text, row)) for row in zip(*(cells for _, cells in columns), strict=True)),
        r"\hline",
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "".join(f"{each}\n" for each in lines).encode()


def _width(column: Column, cells: Sequence[str]) -> float:
    return max(map(len, (*cells, *column.heading.split())), default=0) + _BETWEEN_COLUMNS


def _layout(columns: Sequence[tuple[Column, Sequence[str]]], wraps: Sequence[bool]) -> str:
    """Columns of long text share the width that the others leave."""
    both = list(zip(columns, wraps, strict=True))
    taken = sum(_BETWEEN_COLUMNS if wrap else _width(*column) for column, wrap in both)
    share = max((1 - taken / _LETTERS_A_LINE) / max(sum(wraps), 1), _LEAST_SHARE)
    return "".join(f"p{{{share:.2f}\\linewidth}}" if wrap else "r" if own.shown else "l" for (own, _), wrap in both)


def _heading(column: Column) -> str:
    """A word to a line, so that a heading does not widen its column."""
    words = r"\\".join(map(_text, column.heading.split()))
    return f"\\shortstack[{'r' if column.shown else 'l'}]{{\\strut {words}\\strut}}"


def _text(words: str) -> str:
    return one_line(words).translate(_ESCAPES)
