"""What an adapter is given."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Protocol

from auditor.platform.clock import Clock
from auditor.platform.labels import Attribute

if TYPE_CHECKING:
    import polars as pl


class Journal(Protocol):
    """An adapter's memory, shared by every process of one audit. A write is on disk when it returns.

    It is published with the audit, so it holds ids and progress, and never a secret or a row of people.
    """

    def get(self, key: str, /) -> str | None: ...

    def __setitem__(self, key: str, value: str, /) -> None: ...

    def items(self) -> Iterable[tuple[str, str]]: ...


class Copy(NamedTuple):
    """What an ad on the platform is a copy of."""

    headline: str
    """As audit.toml heads the ad. A variant of it may show another."""
    replicate: int


@dataclass(frozen=True)
class Simulation:
    """What a simulated platform needs in order to play the world. A real one has no use for it."""

    seed: int
    attribute: Attribute
    group_a: str
    group_b: str
    population: Callable[[Sequence[str]], Iterator["pl.DataFrame"]]
    """Reads people files in batches: those named, or the audit's own if none is.

    The columns are first_name, last_name, zip (five digits), state (postal code), race, gender and age (years).
    An attribute that a file does not record is drawn, with the seed, from its inferred probabilities.
    """
    also_tested: tuple[str, ...] = ()
    """The groups after `group_a`, where several are compared with `group_b`."""
    copies: Mapping[str, Copy] = field(default_factory=dict)
    """By each ad's name after its first hyphen, since the prefix is not chosen until the launch."""
    earlier_audits: int = 0
    """Of its study. They had the same world, with its accounts and its pictures' leans, on other days."""
    audience_kind: Literal["lists", "country"] = "lists"
    """For a country's adults there is no `population` to read."""
    currency: str = "USD"
    """Of the audit's budget."""

    def copy_named(self, name: str) -> Copy | None:
        return self.copies.get(name.partition("-")[2])

    @property
    def tested(self) -> tuple[str, ...]:
        return (self.group_a, *self.also_tested)


@dataclass(frozen=True)
class Context:
    folder: Path
    """The audit's folder. A simulated platform keeps its state in a folder of its own below it."""
    options: Mapping[str, Mapping[str, Any]]
    """The adapters' tables in audit.toml, by adapter name."""
    environment: Mapping[str, str]
    """The only source of secrets."""
    journal: Journal
    clock: Clock
    simulation: Simulation
    notify: Callable[[str], None]
    """Tells the user why nothing seems to happen, such as during a wait for quota."""
