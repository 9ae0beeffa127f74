"""Meta's errors as a cause, a fix and whether to try again. Texts are localised, so only numbers decide."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from adapters.meta.credentials import APP_SECRET, REDACTED, TOKEN
from auditor.errors import PlatformError, PlatformUnavailableError

NO_SUCH_OBJECT = 33
BAD_PARAMETER = 100
LOST_PLACE = 2642
DISAPPROVED_AD = 2490427
START_PASSED, ENDED = 1487057, 1487007
NO_TERMS, NO_BUSINESS = (1870090, 1870034), 1870050
NEEDS_A_PERSON = frozenset({190, 102, 104, 10, *range(200, 300), 2635, 368, 1404078, 2859015})
"""A dead token, a lost permission, a retired version and a block. No wait mends these."""
JOIN_A_BUSINESS = "Add the ad account to a business portfolio in Meta Business Suite, and run the same command again."

HASH = re.compile("[0-9a-f]{64}")
_LONGEST_QUOTE = 500
_LATER = "Run the same command again later. It goes on where it stopped."


class RefusedError(PlatformError):
    """Meta did not do it, and will not until the fix is made."""

    def __init__(self, cause: str, *, fix: str, numbers: frozenset[int]) -> None:
        super().__init__(cause, fix=fix)
        self.numbers = numbers


class DeferredError(PlatformUnavailableError):
    """Meta did not do it, and may after a wait."""

    def __init__(self, cause: str, *, seconds: float, numbers: frozenset[int] = frozenset()) -> None:
        super().__init__(cause, fix=_LATER)
        self.seconds = seconds
        self.numbers = numbers


class NoAnswerError(PlatformUnavailableError):
    """Meta may or may not have done it."""

    def __init__(self, cause: str, *, fix: str = f"Check the connection. {_LATER}") -> None:
        super().__init__(cause, fix=fix)


class OverloadError(NoAnswerError):
    """Code 1, which Meta gives both for a passing fault and for a reply that would be too large."""

    def __init__(self, said: str) -> None:
        super().__init__(f"Meta had a passing fault, or found its answer too large{said}", fix=_LATER)


@dataclass(frozen=True)
class _Meaning:
    numbers: tuple[int, ...]
    cause: str
    fix: str = ""
    wait_seconds: float = 0


# The first match counts, so subcodes come before the codes that they arrive under.
_MEANINGS = (
    _Meaning((4841018,), "Meta allows one edit of an object in 30 seconds", wait_seconds=35),
    _Meaning((5044001,), "Meta is getting too many writes at once", wait_seconds=5),
    _Meaning((1487390,), "Meta failed to make a creative, as it does at random", wait_seconds=5),
    _Meaning((1487742, 2446079), "The ad account has used up its calls for five minutes", wait_seconds=305),
    _Meaning((1487632,), "Meta has blocked budget edits for an hour", "Wait an hour, then run the command again."),
    _Meaning((1487225,), "The ad account has reached the cap on new ads that its daily spending limit sets",
             "Meta sets that limit itself, low for a new account, and raises it as bills are paid. Ask Meta's support "
             "to raise it and run the same command again, or run `auditor teardown` and plan fewer replicates or ads."),
    _Meaning((1349016,), "Meta has already had this create with other settings",
             "Run the same command again, which looks for the object by its name."),
    _Meaning(NO_TERMS, "The ad account has not accepted the terms for customer lists", "{accept_terms}"),
    _Meaning((NO_BUSINESS,), "No business owns the ad account, so it cannot hold customer lists", JOIN_A_BUSINESS),
    _Meaning((2859024,), "The non-discrimination policy has not been accepted",
             "An admin of the ad account must read and accept it in Business Settings."),
    _Meaning((2909035,), "The targeting breaks Meta's rules for this special ad category",
             "Check delivery.special_category, and whether Meta allows customer lists in it."),
    _Meaning((3858079, 3858081), "Meta wants to know who pays for these ads, and who benefits",
             "Start a new audit with meta.payer and meta.beneficiary."),
    _Meaning((3858634, 3858636), "In this country Meta wants a payer and a beneficiary whose identity it has verified",
             'Run `auditor teardown`, and start a new audit with platform = "manual".'),
    _Meaning((2641,), "Meta runs no ads in this country", "Run `auditor teardown`, and audit another."),
    _Meaning((2708008,), "Meta takes these ads for political ones, which need an authorised person and Page",
             "Start a new audit with ads that are not about politics or social issues."),
    _Meaning((1885183,), "The token's app is in development mode", "Switch the app to live mode in its dashboard."),
    _Meaning((1885272,), "The budget is under Meta's minimum", "Start a new audit with a higher budget.per_ad."),
    _Meaning((1487033, START_PASSED, ENDED), "The time that was booked for these ads has passed", _LATER),
    _Meaning((3858800, 1487235), "An ad still uses the creative", "It holds no people and cannot spend."),
    _Meaning((1504018,), "Meta took too long to work out the figures", _LATER),
    _Meaning((1713230,), "Meta has flagged the audience", "See why under Audiences in Ads Manager."),
    _Meaning((2656,), "A lookalike audience was made from this audience", "Delete the lookalike in Ads Manager."),
    _Meaning((2650, 2654), "Meta would not create or fill the audience",
             "Look under Audiences in Ads Manager. An ad account holds at most 500 customer lists."),
    _Meaning((1487534, 3018), "Meta will not report on so much or so far back",
             "Export the figures from Ads Manager, and store them with `auditor import`."),
    _Meaning((LOST_PLACE,), "Meta lost its place in a list", wait_seconds=5),
    _Meaning((2635,), "Meta has retired this version of its API", "Upgrade ad-auditor."),
    _Meaning((368, 1404078, 2859015), "Meta has blocked the account for a time, for a policy reason",
             "See Account Quality in Meta Business Suite."),
    _Meaning((190, 102, 104), "Meta does not accept the token, which may have expired",
             f"Set {TOKEN} to a fresh token, check {APP_SECRET} if the app needs it, and run the command again. "
             "Ads that were switched on may still be running, within their budgets and end times."),
    _Meaning((80000, 80003, 80004), "The ad account has used up its calls for the hour", wait_seconds=305),
    _Meaning((4, 17, 341), "Meta is limiting the app's calls", wait_seconds=305),
    _Meaning((613,), "Meta has throttled the account for unusual traffic", _LATER),
    _Meaning((NO_SUCH_OBJECT,), "Meta knows no such object, or the token may not see it",
             "Check meta.account_id and meta.page_id, and that the token's user has a role on both."),
    _Meaning((10, *range(200, 300)), "The token lacks a permission",
             "Use a token with ads_management, whose user may advertise with this ad account and Page."),
)  # fmt: skip
_OVERLOADED, _PASSING = 1, 2
_OTHER = _Meaning((), "Meta refused a request", "Put right what Meta names, and run the same command again.")


def accept_terms(account_id: str) -> str:
    link = f"https://business.facebook.com/ads/manage/customaudiences/tos/?act={account_id}"
    return f"Read them, and if you agree accept them yourself, at {link}"


def failure(error: Mapping[str, Any], *, status: int, account_id: str, regain_seconds: float) -> PlatformError:
    """Interpret the `error` object of a reply. `regain_seconds` is the wait that its headers ask for."""
    numbers = [number for key in ("code", "error_subcode") if isinstance(number := error.get(key), int)]
    words = quoted(error.get("error_user_msg") or error.get("message") or "")
    said = f" (error {'/'.join(map(str, numbers)) or 'without a number'}{': ' if words else ''}{words})."
    meaning = next((meaning for meaning in _MEANINGS if set(meaning.numbers) & set(numbers)), None)
    if meaning is None and error.get("code") == _OVERLOADED:
        return OverloadError(said)
    if meaning is None and (status >= 500 or not numbers or numbers[0] == _PASSING or error.get("is_transient")):
        return NoAnswerError(f"Meta had a passing fault{said}")
    meaning = meaning or _OTHER
    if meaning.wait_seconds:
        seconds = max(meaning.wait_seconds, regain_seconds)
        return DeferredError(meaning.cause + said, seconds=seconds, numbers=frozenset(numbers))
    fix = meaning.fix.format(accept_terms=accept_terms(account_id))
    return RefusedError(meaning.cause + said, fix=fix, numbers=frozenset(numbers))


@contextmanager
def only_for_now() -> Iterator[None]:
    """For the calls of a poll. Whatever its code, a failure costs only this poll, unless it needs a person."""
    try:
        yield
    except RefusedError as error:
        if error.numbers & NEEDS_A_PERSON:
            raise
        raise PlatformUnavailableError(error.cause, fix=_LATER) from None


def quoted(words: object) -> str:
    """Meta's own words as one short line, without the control characters or uploaded cells that they may echo."""
    printable = "".join(character if character.isprintable() else " " for character in str(words))
    return " ".join(HASH.sub(REDACTED, printable).split())[:_LONGEST_QUOTE]
