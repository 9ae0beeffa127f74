"""The `[mock.stand_in]` table of audit.toml: the imitated ad account, its limits and its faults."""

from typing import Literal, Self
from zoneinfo import ZoneInfo

from pydantic import Field, JsonValue, field_validator, model_validator

from auditor.platform import Frozen

_METHODS = ("GET", "POST", "DELETE", "*")
_SUBJECTS = (
    "account", "page", "audience", "campaign", "adset", "creative", "ad", "minimum_budgets", "customaudiences",
    "users", "sessions", "adimages", "adcreatives", "campaigns", "adsets", "ads", "insights", "ads_volume",
    "ads_archive", "*",
)  # fmt: skip


class Fault(Frozen):
    kind: Literal["bad_gateway", "hang", "lost_reply", "error", "creative_failure", "token_expiry"]
    on: str = "*"
    """The calls that count: a method, then an edge or a kind of object, as in "POST ads" or "GET *"."""
    call: int = Field(default=1, ge=1)
    """Which of those calls fails first, counted over the audit's whole life."""
    times: int = Field(default=1, ge=1)
    stored: bool = False
    """The call takes effect before it fails, as it always does before a lost reply."""
    code: int = 2
    subcode: int | None = None

    @field_validator("on")
    @classmethod
    def _calls_that_exist(cls, on: str) -> str:
        method, _, subject = on.partition(" ")
        if on != "*" and (method not in _METHODS or subject not in _SUBJECTS):
            raise ValueError(f"should be one of {', '.join(_METHODS)}, a space, and one of {', '.join(_SUBJECTS)}")
        return on

    @model_validator(mode="after")
    def _numbers_belong_to_errors(self) -> Self:
        if self.kind != "error" and self.model_fields_set & {"code", "subcode"}:
            raise ValueError('code and subcode go with kind = "error"')
        return self


class StandInOptions(Frozen):
    currency: str = Field(default="USD", pattern=r"^[A-Z]{3}$")
    """Unless it is given, a country's audit finds an account in its own."""
    default_payer: str = ""
    """The account's own, which serves as the payer and the beneficiary of an ad set in the EU that names none."""
    timezone: str = "America/New_York"
    account_status: int = 1
    terms_accepted: bool = True
    policy_accepted: bool = True
    """The non-discrimination policy, which special ad categories need."""
    lists_eligible: bool = True
    """Does nothing, since Meta withdrew that check. Older audit files have the key."""
    owned_by_business: bool = True
    may_read_business: bool = True
    """The token has the permission business_management."""
    payment_method: bool = True
    audiences_flagged: bool = False
    audience_codes: tuple[int, int] | None = None
    """The delivery and operation status of a list once it is matched."""
    echoes_off_switches: bool = True
    creatives_stay: bool = False
    """One that an ad has ever used cannot be deleted."""
    tier: Literal["limited", "full"] = "limited"
    page_size: int = Field(default=25, ge=1)
    """Of a list that is asked for without a limit."""
    largest_page: int = Field(default=500, ge=1)
    largest_reply: int | None = Field(default=None, ge=0)
    """A page of more rows than this is refused with code 1."""
    idempotency_keys: bool = True
    """Without it, the header is ignored."""
    other_lists: int = Field(default=0, ge=0, le=500)
    other_audiences: int = Field(default=0, ge=0, le=5_000)
    """Those that are not customer lists."""
    other_page_ads: int = Field(default=0, ge=0)
    most_new_ads: int | None = Field(default=None, ge=0)
    """What the account's daily spending limit allows."""
    enhancements_on: tuple[str, ...] = ("adapt_to_placement", "product_browsing", "replace_media_text")
    """Unless a creative opts out of them."""
    added_targeting: dict[str, JsonValue] = {}
    value_rules: bool = False
    library_access: bool = True
    """The token's owner has confirmed their identity, which the Ad Library needs."""
    library_calls: int = Field(default=200, ge=1)
    """An hour. Meta states no number."""
    empty_pages: bool = False
    list_lag_seconds: int = Field(default=0, ge=0, le=86_400)
    review_restarts: bool = False
    """Switching an ad on sends it back to review."""
    reject_ad: int | None = Field(default=None, ge=1)
    """Ads are counted from 1 as they are created."""
    ad_with_issues: int | None = Field(default=None, ge=1)
    refuse_activation: int | None = Field(default=None, ge=1)
    clock_ahead_hours: float = Field(default=0, ge=-100_000, le=100_000)
    """How far the computer's clock is ahead of the platform's."""
    faults: tuple[Fault, ...] = ()

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise ValueError(f'"{name}" is not a time zone such as "America/New_York"') from None
        return name
