"""What an adapter implements."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from auditor.platform.clock import Clock
from auditor.platform.context import Context
from auditor.platform.frozen import Frozen
from auditor.platform.labels import Breakdown
from auditor.platform.library import Library
from auditor.platform.orders import HashedPeople, PairOrder, Window
from auditor.platform.recording import Recording
from auditor.platform.reports import Account, AdFigures, AdState, AudienceState, Found, Standing


class Platform(ABC):
    """One ad account, as one audit uses it.

    The process can die inside any method, and any reply can be lost. So every method may be called again with the
    same arguments, by this process or another, and then finishes the work without doing any of it twice.
    Methods raise only `auditor.errors` types.
    """

    clock: Clock
    lead_time: timedelta
    """How far ahead a window must start for `schedule`, `switch_on` and an `inspect` to finish before it."""
    any_design: bool = False
    """Whether it takes orders of any size and honours `PairOrder.left_out`. If not, every order has four ads."""
    any_country: bool = False
    """Whether it takes orders whose `audience_kind` is "country". If not, it is sent none."""

    @abstractmethod
    def check(self, orders: Sequence[PairOrder]) -> Account:
        """Raise if the credentials, the account, its terms or these orders would stop a launch. Creates nothing."""

    @abstractmethod
    def upload_audience(self, name: str, people: HashedPeople) -> None: ...

    @abstractmethod
    def audience_state(self, name: str) -> AudienceState: ...

    @abstractmethod
    def create_pair(self, order: PairOrder, window: Window) -> None:
        """Create the ads, switched off, and submit them for review. The window is provisional.

        It is called again before each further try at a start, and then replaces ads whose start has passed unused.
        """

    @abstractmethod
    def inspect(self, order: PairOrder) -> tuple[AdState, ...]:
        """Read each ad back from the platform, in the order's order, and compare it with the order and last window."""

    @abstractmethod
    def schedule(self, order: PairOrder, window: Window) -> None:
        """Give the wanted ads this window, still switched off. After it, `switch_on` starts them all together."""

    @abstractmethod
    def switch_on(self, order: PairOrder) -> None:
        """Switch on all of the wanted ads or none, whenever the process dies."""

    @abstractmethod
    def pause(self, order: PairOrder) -> None:
        """Switch the campaign off, and return only once the platform confirms it. Fine if it is not fully created."""

    @abstractmethod
    def figures(self, order: PairOrder, breakdown: Breakdown) -> tuple[AdFigures, ...]:
        """Each ad's totals since its start, in the order's order: complete, or an error."""

    @abstractmethod
    def past_figures(self, ad_id: str, breakdown: Breakdown) -> AdFigures:
        """The lifetime totals of an ad that was made elsewhere, under the name that the platform has for it."""

    @abstractmethod
    def remove_all(self) -> Sequence[Found] | None:
        """Delete everything that this audit created, including whatever a lost reply left behind.

        What the platform refuses to delete holds up nothing else, and is returned.
        """

    def lead_time_for(self, order: PairOrder) -> timedelta:
        """`lead_time`, for a platform on which it grows with the order."""
        return self.lead_time

    def own_time(self) -> datetime:
        """The present, corrected by the platform's last reply if `clock` is far off. It makes no call.

        An adapter that can tell raises `ClockError` from every read, except those of a pause. See `ClockCheck`.
        """
        return self.clock.now()

    def figures_by_age_and_gender(self, order: PairOrder) -> tuple[AdFigures, ...]:
        """As `figures`, with labels such as "female 18-24", of which either half can be `UNKNOWN`.

        Without them, whatever needs them is "not checked".
        """
        return ()

    def leave_out(self, order: PairOrder) -> None:
        """Switch off the ads in `order.left_out`, and no other. An adapter with `any_design` needs it."""
        raise NotImplementedError

    def recover(self, orders: Sequence[PairOrder], *, patient: bool) -> Mapping[str, Standing]:
        """Find by name what the platform holds of these orders and the journal lacks, and take it into the journal.

        Gives the standing of each order that may ever have been switched on. `patient` is set when a create may
        follow, and then it waits for objects that are too new to be found.
        """
        return {}

    def survey(self, *, thorough: bool) -> Sequence[Found]:
        """The account's campaigns, whoever made them. `thorough` adds audiences, creatives and audits' headlines."""
        return ()

    def pause_found(self, campaign: Found) -> None:
        """As `pause`. An adapter with a `survey` needs it."""
        raise NotImplementedError

    def claim(self, found: Sequence[Found]) -> None:
        """Have `remove_all` delete these too. An adapter with a `survey` needs it."""
        raise NotImplementedError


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
    library: Library | None = None
    """How to search the platform's public library of ads, if it has one."""
    country_template: str = ""
    """In place of `template`, for an audit of a country's adults."""
    simulated: Callable[[Mapping[str, Any]], bool] = lambda table: False
    """What `Account.simulated` will be with this table. A plan that is frozen without connecting must know."""
    unset: Callable[[Mapping[str, Any], str], Sequence[str]] = lambda table, audience_kind: ()
    """The keys that a launch needs and this table lacks. Setting them later would change a frozen plan's hash."""


StandIn = Callable[[Context], AbstractContextManager[Context]]
"""What an entry point in the group `auditor.stand_ins` names.

It serves an imitation of the platform on loopback, and yields a context whose options, environment and clock lead
the real adapter there.
"""
