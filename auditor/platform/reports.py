"""What a platform tells the product."""

from typing import Literal

from pydantic import Field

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


class AudienceState(Frozen):
    status: Literal["preparing", "ready", "unusable"]
    detail: str = ""


class AdState(Frozen):
    name: str
    platform_id: str
    review: Literal["pending", "passed", "rejected"]
    switched_on: bool
    """It delivers whenever the time is inside its window and it has passed review."""
    detail: str = ""
    """Why it was rejected, in the platform's words."""
    differences: tuple[str, ...] = ()
    """One sentence for each setting that the platform holds otherwise than it was ordered."""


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
