"""What the simulated world remembers between commands, apart from its people."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

from adapters.mock.options import AdOptions, Market
from auditor.platform import Window
from auditor.platform.frozen import added
from auditor.platform.labels import US

BEGINNING = datetime(2026, 1, 5, 14, tzinfo=UTC)
SMALLEST_AUDIENCE = 100
_TICK = timedelta(microseconds=1)


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Audience(Record):
    number: int
    name: str
    uploads: int = 0
    ready_at: datetime | None = None
    """Set once the last upload is in."""
    size: int | None = None
    """Matched people, once they have been looked for."""
    removed: bool = False

    @property
    def usable(self) -> bool:
        return not self.removed and (self.size or 0) >= SMALLEST_AUDIENCE

    def status(self, now: datetime) -> Literal["empty", "matching", "too small", "ready"]:
        if not self.uploads:
            return "empty"
        if self.ready_at is None or now < self.ready_at:
            return "matching"
        return "ready" if self.usable else "too small"


class Stretch(NamedTuple):
    """Money that is spent evenly over a stretch of time."""

    start: datetime
    end: datetime
    cents: int

    def until(self, moment: datetime) -> "Stretch":
        end = min(moment, self.end)
        elapsed, length = (end - self.start) // _TICK, (self.end - self.start) // _TICK
        return Stretch(self.start, end, self.cents * elapsed // length)


class Row(NamedTuple):
    labels: tuple[str, ...]
    reach: int
    impressions: int
    cents: int

    @property
    def spend(self) -> Decimal:
        return Decimal(self.cents).scaleb(-2)


class Booking(Record):
    """What an advertiser decides about an ad's delivery."""

    audiences: tuple[int, ...]
    """With none, the ad goes to all adults of its country."""
    country: str = added(US)
    expanded: bool = False
    """The platform may also deliver to people who are in none of the audiences."""
    cents: int
    """The lifetime budget, in hundredths of the currency's major unit."""
    currency: str
    pool: str
    """Ads with the same pool share that one budget."""
    window: Window
    on: bool = False


class Ad(Record):
    number: int
    name: str
    headline: str
    creative: int = added(0)
    """A hash of what it shows, where creatives lean."""
    booking: Booking
    options: AdOptions
    market: Market
    reviewed_at: datetime
    rejected_at: datetime | None = None
    switched_at: datetime | None = None
    spending: list[Stretch] = []
    """Past and planned. Every change to the ad plans the rest afresh."""
    totals: dict[str, list[Row]] | None = None
    """By breakdown, all that is left of its delivery once an audience is gone."""
    removed: bool = False

    def review(self, now: datetime) -> Literal["pending", "passed", "rejected"]:
        if self.rejected_at and now >= self.rejected_at:
            return "rejected"
        return "passed" if now >= self.reviewed_at else "pending"

    def spending_until(self, moment: datetime) -> list[Stretch]:
        moment = min(moment, self.rejected_at or moment)
        return [stretch.until(moment) for stretch in self.spending if stretch.start < moment]

    def spent(self, moment: datetime) -> int:
        return sum(stretch.cents for stretch in self.spending_until(moment))


class Allowance(Record):
    """What the account lets the audit's ads spend together, in cents."""

    in_all: int | None = None
    a_day: int | None = None


class State(Record):
    format: Literal[1] = 1
    now: datetime = BEGINNING
    allowance: Allowance = Allowance()
    """The one under which the ads' spending was planned."""
    audiences: list[Audience] = []
    ads: list[Ad] = []
    """Both are numbered from 1 as they are created. Chance depends on these numbers, never on names or times."""
