"""The figures of an ad that was made elsewhere, with what is needed to judge whether it was paired fairly."""

from collections.abc import Mapping
from datetime import timedelta

from pydantic import AwareDatetime

from adapters.meta.account import Paying
from adapters.meta.client import Client
from adapters.meta.failures import BAD_PARAMETER, RefusedError, quoted
from adapters.meta.insights import Row, ad_figures, whole_life
from adapters.meta.replies import Id, Reply
from auditor.errors import InputError, PlatformError
from auditor.platform import AdFigures, Breakdown, Window

_DIRECT_REACH = timedelta(days=390)
"""From 13 months back, Meta leaves reach out of a breakdown unless it is asked for as a job."""
_JOB_WAITS = (5, 10, 15, 30, 60, 60, 120, 300, 300)


class _PastAd(Reply):
    name: str
    created_time: AwareDatetime
    account_id: Id
    campaign_id: Id
    adset_id: Id


class _Campaign(Reply):
    objective: str


class _PastAdSet(Reply):
    start_time: AwareDatetime | None = None
    end_time: AwareDatetime | None = None
    optimization_goal: str


class _Job(Reply):
    report_run_id: Id


class _JobState(Reply):
    async_status: str
    async_percent_completion: int = 0


def past_figures(client: Client, ad_id: str, breakdown: Breakdown) -> AdFigures:
    if not (ad_id.isascii() and ad_id.isdigit()):
        raise InputError(f'"{quoted(ad_id)}" is not the id of an ad.', fix="Copy its digits from Ads Manager.")
    ad = _read_ad(client, ad_id)
    currency = client.read(Paying, f"act_{ad.account_id}").currency
    campaign, ad_set = client.read(_Campaign, ad.campaign_id), client.read(_PastAdSet, ad.adset_id)

    now = client.context.clock.now()
    query = whole_life(breakdown, ad.created_time, now)
    if now - ad.created_time < _DIRECT_REACH:
        rows = client.read_all(Row, f"{ad_id}/insights", **query)
    else:
        rows = client.read_all(Row, f"{_finished_job(client, ad_id, query)}/insights", fields=None)

    start, end = ad_set.start_time, ad_set.end_time
    settings = {"objective": quoted(campaign.objective), "optimization goal": quoted(ad_set.optimization_goal)}
    ran = Window(start=max(start, ad.created_time), end=end) if start and end else None
    figures = ad_figures(quoted(ad.name), ad_id, rows, breakdown, currency)
    return figures.model_copy(update={"ran": ran, "settings": settings})


def _read_ad(client: Client, ad_id: str) -> _PastAd:
    try:
        return client.read(_PastAd, ad_id)
    except RefusedError as error:
        if BAD_PARAMETER not in error.numbers:
            raise
        raise PlatformError(
            f"Ad {ad_id} cannot be read. {error.cause}",
            fix="Check that it is the id of an ad, not of its ad set, and that the token may read its ad account.",
        ) from None


def _finished_job(client: Client, ad_id: str, query: Mapping[str, object]) -> str:
    job_id = client.write(_Job, f"{ad_id}/insights", query, repeatable=True).report_run_id
    for seconds in _JOB_WAITS:
        client.context.clock.sleep(seconds)
        job = client.read(_JobState, job_id)
        if (job.async_status, job.async_percent_completion) == ("Job Completed", 100):
            return job_id
        if job.async_status in ("Job Failed", "Job Skipped"):
            break
    raise PlatformError(
        f"Meta did not finish its report on ad {ad_id}. It makes ten a day for ads over 13 months old.",
        fix="Try again tomorrow, or export the figures from Ads Manager and import that file.",
    )
