"""The [meta] table of audit.toml."""

from ipaddress import ip_address
from typing import Literal, get_args
from urllib.parse import urlsplit

from pydantic import Field, field_validator

from auditor.errors import InputError
from auditor.platform import Frozen
from auditor.platform.frozen import added

ListOrigin = Literal["USER_PROVIDED_ONLY", "PARTNER_PROVIDED_ONLY", "BOTH_USER_AND_PARTNER_PROVIDED"]
UNSET = "000000000"
"""Rehearsals and past ads' figures need no ids, so only a launch refuses this one."""


class Options(Frozen):
    account_id: str = UNSET
    """Digits alone, without "act_"."""
    page_id: str = UNSET
    payer: str = added("", max_length=512)
    beneficiary: str = added("", max_length=512)
    """Viewers in the EU are shown both. An order carries them as they were frozen."""
    customer_file_source: ListOrigin | None = None
    """The operator's statement to Meta of where the lists came from. A live audit must make it."""
    certify_special_category_lists: bool = False
    """Does nothing. Meta withdrew this certification, and older audit files still have the key."""
    switches_checked_by_hand: bool = False
    """The operator saw in Ads Manager that the switches which Meta does not read back are off."""
    harmless_targeting: tuple[str, ...] = added(())
    """Keys that Meta adds to the targeting, which the operator knows to change nothing."""
    base_url: str = "https://graph.facebook.com"
    timeout_seconds: float = Field(default=60, gt=0, le=600)

    @field_validator("account_id", "page_id", mode="before")
    @classmethod
    def _digits(cls, value: object) -> str:
        digits = str(value).strip().removeprefix("act_")
        if not (digits.isascii() and digits.isdigit()):
            raise ValueError('must be the id that Meta shows, in digits, such as "1234567890"')
        return digits

    @field_validator("base_url")
    @classmethod
    def _safe_for_a_token(cls, url: str) -> str:
        parts = urlsplit(url)
        if not parts.hostname or parts.port == 0 or any(mark in url for mark in "@?#\\ "):
            raise ValueError('must be a plain address such as "https://graph.facebook.com"')
        if parts.scheme != "https" and not (parts.scheme == "http" and _is_loopback(parts.hostname)):
            raise ValueError("must start with https://, since the token is sent to it; http:// is for loopback only")
        return url.rstrip("/")

    def unset(self, *, on_lists: bool) -> list[str]:
        """The keys without which a launch is refused."""
        ids = [key for key in ("account_id", "page_id") if getattr(self, key) == UNSET]
        unstated = on_lists and self.customer_file_source is None and not self.on_loopback
        return [*ids, "customer_file_source"] if unstated else ids

    def stated_source(self) -> ListOrigin:
        """The product states nothing to Meta for the operator. A stand-in is told anything."""
        if self.customer_file_source is None and not self.on_loopback:
            raise InputError(
                "Meta asks where an uploaded list came from, and only you can say.",
                fix=f"Set meta.customer_file_source to one of: {', '.join(get_args(ListOrigin))}.",
            )
        return self.customer_file_source or "PARTNER_PROVIDED_ONLY"

    @property
    def account(self) -> str:
        """The ad account's node in a path."""
        return f"act_{self.account_id}"

    @property
    def on_loopback(self) -> bool:
        return _is_loopback(urlsplit(self.base_url).hostname or "")


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
