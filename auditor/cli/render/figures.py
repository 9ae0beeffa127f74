"""Tables of figures."""

from rich import box
from rich.table import Column, Table

UNDEFINED = "undefined"


def figure_table(label: str, *headers: str) -> Table:
    """A column of labels, then columns of figures aligned to the right."""
    figures = (Column(header, justify="right", overflow="fold") for header in headers)
    return Table(Column(label, overflow="fold"), *figures, box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)


def decimal(value: float | None, places: int) -> str:
    return UNDEFINED if value is None else f"{value:z.{places}f}"
