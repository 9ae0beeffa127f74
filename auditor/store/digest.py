"""One short value over all of an audit's evidence.

Digests are published, so what is hashed here can never change for an audit that exists. tests/released pins some.
"""

import hashlib
import json
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from auditor.design.plan import PlannedPair
from auditor.store.history import Event, EventKind, History

DIGITS = 32
_NEVER_EVIDENCE: tuple[EventKind, ...] = ("replayed", "torn-down")
_CLEAN_UP: tuple[EventKind, ...] = ("changed", "stop-requested", "paused", "poll-missed", "removing")
"""Evidence before the verdict, and unable to bear on it afterwards. Every kind that is not listed is evidence."""


def evidence_digest(history: History) -> str:
    """The start of the SHA-256 of the plan's hash, the images' hashes, the polls and the events, one to a line."""
    digest = hashlib.sha256()
    for line in _lines(history):
        digest.update(json.dumps(line, sort_keys=True, separators=(",", ":")).encode() + b"\n")
    return digest.hexdigest()[:DIGITS]


def split_by_digest(history: History) -> tuple[History, tuple[Event, ...]]:
    """All that the digest covers, and the events that it does not."""
    covered = tuple(_evidence(history))
    kept = set(map(id, covered))
    return replace(history, events=covered), tuple(event for event in history.events if id(event) not in kept)


def _lines(history: History) -> Iterator[object]:
    yield {"plan": history.plan_hash, "images": history.images}
    # Defaults are left out, so that a field added in a later release changes nothing.
    yield from ({"poll": poll.model_dump(mode="json", exclude_defaults=True)} for poll in history.polls)
    yield from ({"event": event.model_dump(mode="json", exclude_defaults=True)} for event in _evidence(history))


def _evidence(history: History) -> list[Event]:
    events = [event for event in history.events if event.kind not in _NEVER_EVIDENCE]
    # A stop that cut a pair short decides its outcome, whenever it claims to have come.
    faults = {id(history.fault(pair)) for pair in history.plan.pairs}
    deciding = [event for event in events if event.kind not in _CLEAN_UP or id(event) in faults]
    decided = replace(history, events=tuple(deciding))
    if decided.open_pairs:
        # Without settled figures, it is a teardown that makes the stored ones final.
        removal = next((event for event in events if event.kind == "removing"), None)
        if removal is None:
            return events
        deciding.append(removal)
        before = events[: events.index(removal)]
    else:
        verdicts = [_decided_at(decided, pair) for pair in history.plan.pairs]
        before = [event for event in events if any(event.at < verdict for verdict in verdicts)]
    kept = set(map(id, deciding + before))
    return [event for event in events if id(event) in kept]


def _decided_at(history: History, pair: PlannedPair) -> datetime:
    if fault := history.fault(pair):
        return fault.at
    polls = history.polls
    first = bisect_left(range(len(polls)), True, key=lambda n: replace(history, polls=polls[: n + 1]).settled(pair))
    return polls[first].taken_at
