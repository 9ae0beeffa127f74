"""Rows that one ad of a pair has and the other lacks, where a group is a sum of rows.

Meta leaves out a row that reached nobody. But a filter, a deleted line or a retyped name leaves the same gap, and a
large one would pass for skew.
"""

from collections.abc import Mapping

from auditor.exports.export import Export
from auditor.progress import Progress

MOST_UNREACHED = 100
"""A gap is refused where, going by the other ad, it would hold more people than this."""

Cells = Mapping[tuple[str, ...], int]
"""One ad's reach within one group, by the labels of each row."""


def check_gaps(export: Export, name: str, own: Cells, other: Cells, progress: Progress) -> None:
    # An ad that is broken down by fewer columns than the other lacks nothing.
    depths = set(map(len, own))
    lacking = [cell for cell, reach in other.items() if reach and cell not in own and len(cell) in depths]
    if not lacking:
        return
    cause = f'has no row for "{name}" and {", ".join(map(" ".join, lacking))}, though the other ad has.'
    shared = sum(other.get(cell, 0) for cell in own)
    if sum(own.values()) * sum(other[cell] for cell in lacking) > MOST_UNREACHED * shared:
        raise export.error(
            f"{cause} A missing figure is not a zero.",
            fix="Check how the ad's name is spelt in each row, or export the table again with no filter. "
            "If the ad really reached nobody there, add the row with a reach of 0.",
        )
    progress.warn(f"{export.file} {cause} It counts as nobody reached.")
