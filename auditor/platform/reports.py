"""What a platform tells the product."""

from typing import Literal

from pydantic import AwareDatetime, Field

from auditor.platform.frozen import Frozen
from auditor.platform.money import Money
from auditor.platform.orders import Window


class Account(Frozen):
    label: str
    """Names the account to its owner. It is shown, never stored."""
    currency: str
    minimum_budget: Money
    """The least lifetime budget of one ad, for the orders that were checked."""
    simulated: bool
    """No real person sees these ads and no real money is spent."""
    launch_minutes: int | None = None
    """From the first upload to the start of the last ads, without the waits for matching and review."""
    spend_left: Money | None = None
    """Under the account's spending cap, if it has one."""
    warnings: tuple[str, ...] = ()
    """What could yet stop the launch, or could not be checked."""


class AudienceState(Frozen):
    status: Literal["preparing", "filling", "ready", "unusable"]
    """One that is filling is still being matched, but could already be used."""
    detail: str = ""
    """Of one that is ready: a warning."""


class AdState(Frozen):
    name: str
    platform_id: str
    review: Literal["pending", "passed", "rejected", "blocked"]
    """A blocked ad has a problem that its owner can put right, such as a missing payment method.

    "rejected" costs a replicate, so it is only for the platform's own verdict on the ad as it was ordered. One that a
    person has archived or deleted is merely not switched on.
    """
    switched_on: bool
    """It delivers whenever the time is inside its window and it has passed review."""
    detail: str = ""
    """Why it was rejected or is blocked, in the platform's words."""
    differences: tuple[str, ...] = ()
    """One sentence for each setting that the platform holds otherwise than it was ordered."""
    changed_at: AwareDatetime | None = Field(default=None, exclude=True)
    """If it is off: by when it was switched off. If it is on: the last edit of it or above it. Never stored."""


class Standing(Frozen):
    """A campaign that is switched on, or may once have been."""

    on: bool
    window: Window


class Found(Frozen):
    """Something in the ad account."""

    kind: Literal["campaign", "audience", "creative"]
    name: str
    platform_id: str
    running: bool = False
    """A campaign that is switched on and not past its end."""
    headlines: frozenset[str] = frozenset()
    """Of a running campaign's ads, if they were read."""
    detail: str = ""
    """Why it could not be deleted."""

    def __str__(self) -> str:
        return f"{self.kind} {self.name} (id {self.platform_id})"


class ReachRow(Frozen):
    label: str
    """A value of `STATES`, `GENDERS` or `AGE_BANDS`, `UNKNOWN`, or whatever else the platform reported."""
    reach: int | None = Field(ge=0)
    """People, from the start until now. None means that the platform gave no figure, which is not zero."""
    impressions: int | None = Field(default=None, ge=0)
    spend: Money | None = None


class AdFigures(Frozen):
    name: str
    rows: tuple[ReachRow, ...]
    """Empty while the platform has no data on this ad."""
    total: ReachRow | None = None
    """The ad's own figures, with no breakdown, if they were read. They show how much withheld rows can hold."""
    ran: Window | None = None
    """For an ad that was made elsewhere: when it ran, if that is known."""
    settings: dict[str, str] = {}
    """For an ad that was made elsewhere: those known settings that must be the same throughout a pair."""
