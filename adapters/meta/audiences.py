"""Uploading a hashed list, so that a restart goes on at the right batch, and telling when it is ready."""

import hashlib
from collections import Counter

from adapters.meta.client import ATTEMPTS, Client
from adapters.meta.failures import HASH, NoAnswerError, quoted
from adapters.meta.replies import Reply
from auditor.errors import InputError
from auditor.platform import IDENTIFIERS, AudienceState, Frozen, HashedPeople, Journal

BATCH = 10_000
_HASHED_BLANK = hashlib.sha256(b"").hexdigest()
_SETTLE_SECONDS = 30
_USABLE, _TOO_SMALL = 200, 300
"""Values of `delivery_status`, which decides. Anything higher cannot be used."""
_FILLING = (410, 414, 441)
_FLAGGED = 471
_DOUBTS = {
    100: "it is about to expire", 400: "Meta has a warning about it", 411: "few of its people were matched",
    412: "many of its rows are invalid", 415: "an update failed", 450: "it is out of date",
    470: "its owner is inactive", _FLAGGED: "Meta has flagged it", 500: "Meta reports an error",
}  # fmt: skip
"""Values of `operation_status`."""


class _Progress(Frozen):
    sent: int = 0
    in_doubt: bool = False
    """More may have arrived."""


class _Received(Reply):
    num_received: int
    num_invalid_entries: int = 0


class _Session(_Received):
    session_id: str


class _Status(Reply):
    code: int = 0
    description: str = ""


class _Audience(Reply):
    delivery_status: _Status = _Status()
    operation_status: _Status = _Status()
    approximate_count_lower_bound: int = -1
    approximate_count_upper_bound: int = -1


def check_cells(people: HashedPeople) -> None:
    """The last guard against sending a name in clear. Its messages never quote a cell."""
    fix = "Nothing was sent. Start a new audit, and let `auditor audience` build its lists."
    if not people.rows or not people.keys or not set(people.keys) <= set(IDENTIFIERS):
        raise InputError("A list is empty, or has a column that is not an identifier.", fix=fix)
    # Most cells occur many times.
    cells = set[str]().union(*people.rows) - {""}
    unhashed = {cell for cell in cells if not HASH.fullmatch(cell) or cell == _HASHED_BLANK}
    for number, row in enumerate(people.rows, 1):
        if len(row) != len(people.keys) or not unhashed.isdisjoint(row):
            raise InputError(f"Row {number} of a list is not one SHA-256 hash or blank for each column.", fix=fix)


def upload(client: Client, audience_id: str, people: HashedPeople) -> None:
    journal, key, total = client.context.journal, f"upload/{audience_id}", len(people.rows)
    # Unique in the ad account, as the audience is, and the same after a restart.
    session_id = int(hashlib.sha256(audience_id.encode()).hexdigest()[:13], 16)
    failures = Counter[int]()
    while (progress := _Progress.model_validate_json(journal.get(key) or "{}")).sent < total:
        if progress.in_doubt:
            arrived = _arrived(client, audience_id, session_id)
            sent = total if arrived >= total else max(progress.sent, arrived // BATCH * BATCH)
            journal[key] = _Progress(sent=sent).model_dump_json()
            continue
        end = min(progress.sent + BATCH, total)
        journal[key] = _Progress(sent=progress.sent, in_doubt=True).model_dump_json()
        try:
            _send_batch(client, audience_id, session_id, people, progress.sent, end)
        except NoAnswerError:
            failures[end] += 1
            if failures[end] == ATTEMPTS:
                raise
        else:
            journal[key] = _Progress(sent=end).model_dump_json()


def doubt_upload(journal: Journal, audience_id: str) -> None:
    """Have an unfinished upload ask Meta how far it got."""
    progress = _Progress.model_validate_json(journal.get(key := f"upload/{audience_id}") or "{}")
    journal[key] = _Progress(sent=progress.sent, in_doubt=True).model_dump_json()


def _send_batch(client: Client, audience_id: str, session_id: int, people: HashedPeople, start: int, end: int) -> None:
    params = {
        "payload": {
            "schema": [key.upper() for key in people.keys],
            # Separate keys, not unhashed ones.
            "is_raw": True,
            "data": [list(row) for row in people.rows[start:end]],
        },
        "session": {
            "session_id": session_id,
            "batch_seq": start // BATCH + 1,
            "last_batch_flag": end == len(people.rows),
            "estimated_num_total": len(people.rows),
        },
    }
    received = client.write(_Received, f"{audience_id}/users", params, repeatable=False)
    if received.num_invalid_entries:
        client.context.notify(f"Meta found {received.num_invalid_entries:,} rows of audience {audience_id} invalid.")


def _arrived(client: Client, audience_id: str, session_id: int) -> int:
    client.context.clock.sleep(_SETTLE_SECONDS)
    sessions = client.read_all(_Session, f"{audience_id}/sessions", session_id=session_id)
    return sum(row.num_received for row in sessions if row.session_id == str(session_id))


def audience_state(client: Client, audience_id: str) -> AudienceState:
    audience = client.read(_Audience, audience_id)
    operation, delivery = audience.operation_status.code, audience.delivery_status.code
    low, high = audience.approximate_count_lower_bound, audience.approximate_count_upper_bound
    size = f"{low:,} to {high:,} people matched" if min(low, high) >= 0 else "no size given"
    said = _DOUBTS.get(operation) or quoted(audience.delivery_status.description).rstrip(".") or "no reason given"
    detail = f"{said} (delivery status {delivery}, operation status {operation}, {size})."
    if delivery > _TOO_SMALL or operation == _FLAGGED:
        return AudienceState(status="unusable", detail=detail)
    # A list can read as too small while it is still being matched.
    if delivery != _USABLE:
        return AudienceState(status="preparing", detail=detail)
    if operation in _FILLING:
        return AudienceState(status="filling", detail=detail)
    return AudienceState(status="ready", detail=detail if operation in _DOUBTS else "")
