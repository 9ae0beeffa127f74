"""Meta's Marketing API, through the facebook-business SDK."""

from collections.abc import Iterator

from adapters.meta.options import Options
from adapters.meta.recording import MetaRecording
from auditor.platform import Adapter, Context, LibraryPage, LibrarySearch, Platform

_ACCOUNT = """\
# The token comes from the environment variable META_ACCESS_TOKEN, and the app secret, if needed, from META_APP_SECRET.
[meta]
account_id = "000000000"  # The ad account that pays, as Ads Manager shows it.
page_id = "000000000"     # The Facebook Page under whose name the ads appear.
"""
_OF_A_COUNTRY = """\
# The EU demands both of these, and shows them to everyone who sees an ad.
# payer = ""  # Who pays for the ads.
# beneficiary = ""  # On whose behalf they run, which may be the same.
"""
_OF_LISTS = """\
# Meta asks where a list came from, and a launch needs your answer: "USER_PROVIDED_ONLY" (from the people themselves),
# "PARTNER_PROVIDED_ONLY" (from someone else) or "BOTH_USER_AND_PARTNER_PROVIDED".
# customer_file_source = "PARTNER_PROVIDED_ONLY"
# base_url = "https://graph.facebook.com"  # Where the token is sent. Plain http:// works for this machine only.
# timeout_seconds = 60                     # The longest wait for one answer.
"""


def _connect(context: Context) -> Platform:
    # Every command that reads audit.toml imports this package, and few of them need the SDK.
    from adapters.meta.platform import MetaPlatform

    return MetaPlatform(context)


def _library(context: Context, search: LibrarySearch, after: str | None) -> Iterator[LibraryPage]:
    from adapters.meta.library import search_library

    return search_library(context, search, after)


ADAPTER = Adapter(
    options=Options,
    connect=_connect,
    template=_ACCOUNT + _OF_LISTS,
    country_template=_ACCOUNT + _OF_A_COUNTRY,
    recording=MetaRecording(),
    library=_library,
    simulated=lambda table: Options.model_validate(table).on_loopback,
    unset=lambda table, audience_kind: Options.model_validate(table).unset(on_lists=audience_kind == "lists"),
)
