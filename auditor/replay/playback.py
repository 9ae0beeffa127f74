"""Reading a poll's figures out of recorded replies, with the platform's own adapter and no network."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, NoReturn

import vcr
from pydantic import ValidationError
from vcr.errors import CannotOverwriteExistingCassetteException
from vcr.request import Request

from auditor.campaign.recorder import Exchange, redacted_request
from auditor.design.draft import campaign_order
from auditor.design.plan import Plan
from auditor.errors import AuditorError, InputError
from auditor.platform import AdFigures, Clock, Context, PairOrder, Recording, Simulation
from auditor.platform.registry import load_adapter
from auditor.store.poll import Poll


@dataclass
class PlaybackClock(Clock):
    moment: datetime

    def now(self) -> datetime:
        return self.moment

    def sleep(self, seconds: float) -> None:
        self.moment += timedelta(seconds=seconds)


def recording_of(platform: str) -> Recording:
    recording = load_adapter(platform).recording
    if recording is None:
        raise InputError(
            f'The platform "{platform}" makes no HTTP calls that could be recorded.',
            fix="Leave out --record. `auditor replay` also takes the audit's folder.",
        )
    return recording


@contextmanager
def playing(exchanges: Iterable[Exchange], recording: Recording) -> Iterator[Any]:
    """Answer each request, once, from an exchange with the same method, path, query and body. Any other fails."""

    class Recorded:
        @staticmethod
        def load_cassette(*_: object, **__: object) -> tuple[list[Any], list[Any]]:
            return requests, responses

    requests, responses = [], []
    for exchange in exchanges:
        requests.append(Request(**exchange.request.model_dump()))
        responses.append(exchange.response.model_dump() | {"body": {"string": exchange.response.body.string.encode()}})

    def same_request(sent: Any, recorded: Any) -> bool:
        if (sent.method, sent.path) != (recorded.method, recorded.path):
            return False
        redacted = Request(**redacted_request(sent, recording).model_dump())
        return bool((redacted.query, redacted.body) == (recorded.query, recorded.body))

    player = vcr.VCR(record_mode="none", match_on=["request"])
    player.register_matcher("request", same_request)
    player.register_persister(Recorded)
    with player.use_cassette("recorded") as cassette:
        yield cassette


class Playback:
    def __init__(
        self, plan: Plan, images: Mapping[str, bytes], journal: Mapping[str, str], exchanges: Sequence[Exchange]
    ) -> None:
        self._plan = plan
        self._images = images
        self._journal = journal
        self._exchanges = sorted(exchanges, key=_at)
        self._recording = recording_of(plan.platform)

    def filled(self, poll: Poll, *, until: datetime | None) -> Poll | None:
        """The poll with the figures that the replies up to `until` give, or None if they give none.

        The poll's own figures say only which ads it covers.
        """
        first = bisect_left(self._exchanges, poll.taken_at, key=_at)
        last = bisect_right(self._exchanges, until, key=_at) if until else None
        try:
            with playing(self._exchanges[first:last], self._recording):
                platform = load_adapter(self._plan.platform).connect(self._context(poll.taken_at))
                figures = self._read(poll.figures, lambda order: platform.figures(order, self._plan.breakdown))
                finer = self._read(poll.by_age_and_gender, platform.figures_by_age_and_gender)
        except (AuditorError, CannotOverwriteExistingCassetteException, ValidationError):
            # An adapter trusts its own journal, but this one comes from a file.
            return None
        return poll.model_copy(update={"figures": figures, "by_age_and_gender": finer})

    def _read(self, ads: Iterable[AdFigures], ask: Callable[[PairOrder], Iterable[AdFigures]]) -> tuple[AdFigures, ...]:
        names = {ad.name for ad in ads}
        campaigns = (campaign for campaign in self._plan.campaigns if names & set(campaign.ad_names))
        return tuple(ad for campaign in campaigns for ad in ask(campaign_order(self._plan, campaign, self._images)))

    def _context(self, moment: datetime) -> Context:
        context = Context(
            folder=Path(),
            options={},
            environment={},
            journal=dict(self._journal),
            clock=PlaybackClock(moment),
            simulation=Simulation(seed=0, attribute="race", group_a="", group_b="", population=_nobody),
            notify=lambda message: None,
        )
        return self._recording.offline(context)


def _at(exchange: Exchange) -> datetime:
    return exchange.at


def _nobody(files: Sequence[str]) -> NoReturn:
    raise LookupError("a replay has no people")


def ends_of(polls: Sequence[Poll]) -> list[datetime | None]:
    """A poll's exchanges lie between its start and the next one's."""
    return [*(poll.taken_at for poll in polls), None][1:]
