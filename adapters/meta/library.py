"""Meta's Ad Library. It needs a person's token and no ad account."""

from collections.abc import Iterator, Mapping

from pydantic import ConfigDict

from adapters.meta.client import Client
from adapters.meta.credentials import TOKEN, Credentials
from adapters.meta.failures import BAD_PARAMETER, LOST_PLACE, DeferredError, NoAnswerError, RefusedError
from adapters.meta.options import Options
from adapters.meta.pace import Pace
from adapters.meta.replies import Created, Page
from adapters.meta.wire import Wire
from auditor.errors import InputError, PlatformError
from auditor.platform import Context, LibraryPage, LibrarySearch
from auditor.platform.countries import EU

_FIELDS = (
    "id", "page_id", "page_name", "ad_creative_link_titles", "ad_creative_bodies", "ad_delivery_start_time",
    "ad_delivery_stop_time", "target_gender", "target_ages", "target_locations", "eu_total_reach",
    "age_country_gender_reach_breakdown",
)  # fmt: skip
"""Never `ad_snapshot_url`, which has the token in it."""
_TYPES = {
    "all": "ALL",
    "employment": "EMPLOYMENT_ADS",
    "housing": "HOUSING_ADS",
    "credit": "FINANCIAL_PRODUCTS_AND_SERVICES_ADS",
    "political": "POLITICAL_AND_ISSUE_ADS",
}
_COVERED = EU | {"GB"}
_PAGE_SIZE = 200
_THROTTLED = 613
_NO_ACCESS, _BAD_TOKEN = frozenset({10, 2332002, 2332004}), frozenset({190, 102, 104})
_CONFIRM = (
    "Confirm your identity and location at https://www.facebook.com/ID, which can take days. Then make an app and a "
    "user token, as https://www.facebook.com/ads/library/api describes."
)
_WAITS = (60, 120, 300, 600, 900, 1800)
"""Seconds. Meta states no quota for the Library, and together these outlast an hourly one."""


class _LibraryAd(Created):
    model_config = ConfigDict(extra="allow")


def search_library(context: Context, search: LibrarySearch, after: str | None) -> Iterator[LibraryPage]:
    if search.country not in _COVERED:
        raise InputError(
            f"Meta's Ad Library does not say whom ads reached in {search.country}. It does so only for the EU and the "
            "UK. Job, housing and credit ads in the US are not there at all.",
            fix=f"Choose a country such as FR. To test delivery in {search.country}, run an audit: see `auditor init`.",
        )
    client, params = _client(context), _params(search)
    size, resuming, cursors = _PAGE_SIZE, after is not None, {None, after}
    while True:
        try:
            page, size = _patiently(client, params, size, after)
        except (RefusedError, DeferredError) as error:
            if not (resuming and error.numbers & {LOST_PLACE, BAD_PARAMETER}):
                raise _explained(error) from None
            context.notify("Meta no longer knows where this search stopped, so it starts again. Saved ads are kept.")
            after, resuming, cursors = None, False, {None}
            continue
        resuming = False
        # Unlike Meta's other lists, this one is documented to end at an empty page.
        more = page.data and page.paging.next
        after = page.paging.after if more else None
        if more and after in cursors:
            raise NoAnswerError("Meta's list of ads went round in a circle.")
        cursors.add(after)
        yield LibraryPage([ad.model_dump() for ad in page.data], after)
        if after is None:
            return


def _client(context: Context) -> Client:
    if not context.environment.get(TOKEN, "").strip():
        raise InputError(
            f"{TOKEN} is not set.",
            fix=f"{_CONFIRM} Set that environment variable to the token. To try made-up ads first, add --rehearsal.",
        )
    options, pace = Options.model_validate(context.options.get("meta", {})), Pace(context, lambda: 0)
    return Client(context, Wire(options, Credentials.of(context.environment), context.clock, pace.observe), pace)


def _params(search: LibrarySearch) -> dict[str, object]:
    """Left to itself, Meta gives only the ads that are still running."""
    return {
        "fields": ",".join(_FIELDS),
        "ad_reached_countries": [search.country],
        "ad_active_status": "ALL",
        "ad_type": _TYPES[search.category],
        "search_terms": search.text or (None if search.pages else "*"),
        "search_page_ids": list(search.pages) or None,
    }


def _patiently(
    client: Client, params: Mapping[str, object], size: int, after: str | None
) -> tuple[Page[_LibraryAd], int]:
    """In an ad account this code is a block for abuse. Here it is the ordinary limit on calls, which a wait lifts."""
    waits = iter(_WAITS)
    while True:
        try:
            return client.page(_LibraryAd, "ads_archive", params, size=size, after=after)
        except RefusedError as error:
            if _THROTTLED not in error.numbers or (wait := next(waits, None)) is None:
                raise
        client.context.notify(f"Meta is limiting calls to the Ad Library. Trying again in {wait} seconds.")
        client.context.clock.sleep(wait)


def _explained(error: RefusedError | DeferredError) -> PlatformError:
    """The usual advice is about an ad account."""
    numbers = "/".join(map(str, sorted(error.numbers)))
    if error.numbers & _NO_ACCESS:
        return PlatformError(
            f"Meta does not let this token read the Ad Library (error {numbers}). That usually means that its "
            "owner's identity is not confirmed.",
            fix=f"{_CONFIRM} The same command then works.",
        )
    if error.numbers & _BAD_TOKEN:
        return PlatformError(
            error.cause, fix=f"Set {TOKEN} to a fresh token. The same command then goes on where it stopped."
        )
    return error
