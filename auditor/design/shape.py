"""Which ad, replicate, list and reported label belong together.

Replicates and lists count from 0 here, and list 0 is the comparison group's. Users see replicates from 1.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

Labels = tuple[str, ...]
"""The rows of a breakdown that together stand for one list."""

FEWEST_COPIES = 2
"""What every rotation must keep for a replicate to be spared."""


@dataclass(frozen=True)
class Cell:
    """One ad's reach in one list of one replicate."""

    ad_name: str
    replicate: int
    list: int
    labels: Labels


@dataclass(frozen=True)
class Shape:
    groups: tuple[str, ...]
    """The group of each list."""
    labels: tuple[tuple[Labels, ...], ...]
    """By replicate, then by list."""

    @property
    def replicates(self) -> int:
        return len(self.labels)

    @cached_property
    def rotations(self) -> tuple[int, ...]:
        """Each replicate's rotation. Replicates whose lists are read from the same rows are copies."""
        numbers = {labels: number for number, labels in enumerate(dict.fromkeys(self.labels))}
        return tuple(numbers[labels] for labels in self.labels)

    def cells(self, names: Sequence[str]) -> Iterator[Cell]:
        """The cells of an ad that has these names, one in each replicate."""
        for replicate, (name, lists) in enumerate(zip(names, self.labels, strict=True)):
            for number, labels in enumerate(lists):
                yield Cell(name, replicate, number, labels)

    def keeps_copies(self, lost: Sequence[int]) -> bool:
        """Whether every rotation keeps enough copies without these replicates."""
        kept = [rotation for replicate, rotation in enumerate(self.rotations) if replicate not in lost]
        return all(kept.count(rotation) >= FEWEST_COPIES for rotation in set(self.rotations))


def rotated(states: Sequence[str], replicate: int) -> tuple[str, ...]:
    """The state of each list in a replicate. The first replicate has the first tested group in the first state."""
    return tuple(states[(replicate + number - 1) % len(states)] for number in range(len(states)))
