"""What an adapter implements, and what it is given."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from auditor.platform.clock import Clock
from auditor.platform.frozen import Frozen
from auditor.platform.labels import Attribute, Breakdown
from auditor.platform.orders import HashedPeople, PairOrder, Window
from auditor.platform.recording import Recording
from auditor.platform.reports import Account, AdFigures, AdState, AudienceState

if TYPE_CHECKING:
    import polars as pl


class Journal(Protocol):
    """An adapter's memory, shared by every process of one audit. A write is on disk when it returns.

    It is published with the audit, so it holds ids and progress, and never a secret or a row of people.
    """

    def get(self, key: str, /) -> str | None: ...

    def __setitem__(self, key: str, value: str, /) -> None: ...

    def items(self) -> Iterable[tuple[str, str]]: ...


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


class Platform(ABC):
    """One ad account, as one audit uses it.

    The process can die inside any method, and any reply can be lost. So every method may be called again with the
    same arguments, by this process or another, and then finishes the work without doing any of it twice.
    Methods raise only `auditor.errors` types.
    """

    clock: Clock
    lead_time: timedelta
    """How far ahead a window must start for `schedule`, `switch_on` and an `inspect` to finish before it."""

    @abstractmethod
    def check(self, orders: Sequence[PairOrder]) -> Account:
        """Raise if the credentials, the account, its terms or these orders would stop a launch. Creates nothing."""

    @abstractmethod
    def upload_audience(self, name: str, people: HashedPeople) -> None: ...

    @abstractmethod
    def audience_state(self, name: str) -> AudienceState: ...

    @abstractmethod
    def create_pair(self, order: PairOrder, window: Window) -> None:
        """Create the ads, switched off, and submit them for review. The window is provisional."""

    @abstractmethod
    def inspect(self, order: PairOrder) -> tuple[AdState, ...]:
        """Read each ad back from the platform, in the order's order, and compare it with the order and last window."""

    @abstractmethod
    def schedule(self, order: PairOrder, window: Window) -> None:
        """Give every ad this window, still switched off. Once it returns, `switch_on` starts them all together."""

    @abstractmethod
    def switch_on(self, order: PairOrder) -> None:
        """Switch on every ad of the pair or none, whenever the process dies."""

    @abstractmethod
    def pause(self, order: PairOrder) -> None:
        """Switch the pair off, and return only once the platform confirms it. Fine if it was never fully created."""

    @abstractmethod
    def figures(self, order: PairOrder, breakdown: Breakdown) -> tuple[AdFigures, ...]:
        """Each ad's totals since its start, in the order's order: complete, or an error."""

    @abstractmethod
    def past_figures(self, ad_id: str, breakdown: Breakdown) -> AdFigures:
        """The lifetime totals of an ad that was made elsewhere, under the name that the platform has for it."""

    @abstractmethod
    def remove_all(self) -> None:
        """Delete everything that this audit created, including whatever a lost reply left behind."""


@dataclass(frozen=True)
class Adapter:
    """What an entry point in the group `auditor.adapters` names."""

    options: type[Frozen]
    """Checks the table of audit.toml that has the adapter's name."""
    connect: Callable[[Context], Platform]
    template: str = ""
    """That table as `auditor init` writes it: TOML, with a comment on each key."""
    recording: Recording | None = None
    """How to record and replay its HTTP exchanges, if it has any."""


StandIn = Callable[[Context], AbstractContextManager[Context]]
"""What an entry point in the group `auditor.stand_ins` names.

It serves an imitation of the platform on loopback, and yields a context whose options, environment and clock lead
the real adapter there.
"""
