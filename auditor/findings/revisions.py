"""Which figures the one verdict rests on, and what other figures would have given."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import Any, Literal

import numpy as np

from auditor.design.plan import PlannedPair
from auditor.findings.results import Analysis, Outcome
from auditor.findings.words.terms import ratio_words, time_words
from auditor.store.history import EventKind, History

_WITH_THEIR_POLL: tuple[EventKind, ...] = ("rejected", "removing")
"""What comes with a later export, or with a teardown, did not bear on an earlier verdict."""


@dataclass(frozen=True)
class Revision:
    """One result, on other figures than the verdict's."""

    pair: str
    group: str
    kind: Literal["later", "replaced"]
    """The figures came after the verdict, or gave a first verdict that an export or a fuller poll replaced."""
    at: datetime
    outcome: Outcome
    ratio: float | None
    warning: str

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"at": self.at.isoformat()}


def at_first_verdict(history: History) -> History:
    """The audit as it was when it first had a verdict. One that was cut short has none to keep to."""
    pairs = _whole_pairs(history)

    def decided(count: int) -> bool:
        then = _until(history, count)
        return then.last("removing") is not None or all(map(then.settled, pairs))

    return _until(history, bisect_left(range(len(history.polls)), True, key=decided)) if pairs else history


def amended(history: History, first: History) -> History:
    """The first verdict's figures, unless its poll lacked some, or they were not settled ones from the platform."""
    polls, count = history.polls, len(first.polls)

    def has_settled_figures(pair: PlannedPair, count: int) -> bool:
        poll = _until(history, count).latest_poll(pair)
        return poll is not None and replace(history, polls=(poll,)).settled(pair)

    later = range(count, len(polls) + 1)
    needed = [next((n for n in later if has_settled_figures(pair, n)), count) for pair in _whole_pairs(first)]
    count = max(needed, default=count)
    if count and polls[count - 1].final:
        count = max(number for number, poll in enumerate(polls, 1) if poll.final)
    return _until(history, count)


def makes_a_finding(first: Analysis, later: Analysis) -> bool:
    """A correction may withdraw a finding. If it could make one, testing again would lead to false ones."""
    both = zip(first.tested, later.tested, strict=True)
    return any(now.outcome == "skew" and before.outcome not in ("skew", "invalid") for before, now in both)


def revisions_of(verdict: Analysis, other: Analysis, *, at: datetime, later: bool) -> Iterator[tuple[int, Revision]]:
    """Each result that `other` has otherwise, with its place among the results."""
    for place, (own, new) in enumerate(zip(verdict.pairs, other.pairs, strict=True)):
        same_counts = np.array_equal(own.evidence.counts.values, new.evidence.counts.values)
        if own.outcome == new.outcome and (same_counts or own.outcome == "invalid"):
            continue
        ratio = None if new.outcome == "invalid" else new.ratio
        result = f'"{new.outcome}"'
        if len(verdict.lists) > 2:
            result += f" for {verdict.lists[new.evidence.group].words}"
        if ratio is not None:
            result += f", with a delivery ratio of {ratio_words(ratio)}"
        if later:
            warning = (
                f"The figures were revised after the verdict. On those of {time_words(at)}, the outcome would be "
                f"{result}. The verdict stands, since testing again as figures change leads to false findings."
            )
        else:
            warning = f"This result was revised. On the figures of {time_words(at)}, the first verdict was {result}."
        kind: Literal["later", "replaced"] = "later" if later else "replaced"
        yield place, Revision(new.evidence.name, new.group, kind, at, new.outcome, ratio, warning)


def _whole_pairs(history: History) -> list[PlannedPair]:
    """Those that no fault cut short before their figures had settled."""

    def cut_short(pair: PlannedPair) -> bool:
        fault = history.fault(pair)
        before = tuple(poll for poll in history.polls if fault and poll.taken_at < fault.at)
        return fault is not None and not replace(history, polls=before).settled(pair)

    return [pair for pair in history.plan.pairs if not cut_short(pair)]


def _until(history: History, count: int) -> History:
    """With only its first `count` polls."""
    if count == len(history.polls):
        return history
    polls, cut = history.polls[:count], history.polls[count].taken_at
    # A simulated clock can stand still from one poll to the next.
    tied = polls and polls[-1].taken_at == cut
    events = (e for e in history.events if e.kind not in _WITH_THEIR_POLL or e.at < cut or (tied and e.at == cut))
    return replace(history, polls=polls, events=tuple(events))
