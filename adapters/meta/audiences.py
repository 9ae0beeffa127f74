"""Uploading a hashed list, so that a restart goes on at the right batch, and telling when it is ready."""

import hashlib

from adapters.meta.client import ATTEMPTS, Client
from adapters.meta.failures import HASH, NoAnswerError, quoted
from adapters.meta.options import Options
from adapters.meta.replies import Reply
from adapters.meta.specs import CATEGORIES
from auditor.errors import InputError, PlatformError
from auditor.platform import IDENTIFIERS, AudienceState, Frozen, HashedPeople, SpecialCategory

BATCH = 10_000
_HASHED_BLANK = hashlib.sha256(b"").hexdigest()
_SETTLE_SECONDS = 30
_NORMAL = 200
_DEAD_ENDS = {
    411: "too few of its people were matched", 412: "many of its rows are invalid", 415: "an update failed",
    470: "its owner is inactive", 471: "Meta has flagged it", 500: "Meta reports an error",
}  # fmt: skip


class _Progress(Frozen):
    sent: int = 0
    in_doubt: bool = False
    """The batch that follows may have arrived."""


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


class _Eligibility(Reply):
    is_eligible_for_sac_campaigns: bool = False


def check_cells(people: HashedPeople) -> None:
    """The last guard against sending a name in clear. Its messages never quote a cell."""
    fix = "Nothing was sent. Start a new audit, and let `auditor audience` build its lists."
    if not people.rows or not people.keys or not set(people.keys) <= set(IDENTIFIERS):
        raise InputError("A list is empty, or has a column that is not an identifier.", fix=fix)
    for number, row in enumerate(people.rows, 1):
        hashed = all(HASH.fullmatch(cell) and cell != _HASHED_BLANK for cell in row if cell != "")
        if len(row) != len(people.keys) or not hashed:
            raise InputError(f"Row {number} of a list is not one SHA-256 hash or blank for each column.", fix=fix)


def upload(client: Client, audience_id: str, people: HashedPeople) -> None:
    journal, key, total = client.context.journal, f"upload/{audience_id}", len(people.rows)
    # Unique in the ad account, as the audience is, and the same after a restart.
    session_id = int(hashlib.sha256(audience_id.encode()).hexdigest()[:13], 16)
    failures = 0
    while (progress := _Progress.model_validate_json(journal.get(key) or "{}")).sent < total:
        end = min(progress.sent + BATCH, total)
        if not (progress.in_doubt and _arrived(client, audience_id, session_id) >= end):
            journal[key] = _Progress(sent=progress.sent, in_doubt=True).model_dump_json()
            try:
                _send_batch(client, audience_id, session_id, people, progress.sent, end)
            except NoAnswerError:
                failures += 1
                if failures == ATTEMPTS:
                    raise
                continue
        journal[key] = _Progress(sent=end).model_dump_json()
        failures = 0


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
    operation, delivery = audience.operation_status, audience.delivery_status
    if operation.code in _DEAD_ENDS:
        return AudienceState(status="unusable", detail=f"{_DEAD_ENDS[operation.code]} (status {operation.code}).")
    # Until matching ends, the delivery status describes a list that is still filling.
    if operation.code != _NORMAL or delivery.code < _NORMAL:
        return AudienceState(status="preparing", detail=quoted(operation.description))
    if delivery.code != _NORMAL:
        return AudienceState(status="unusable", detail=f"{quoted(delivery.description)} (status {delivery.code})")
    return AudienceState(status="ready")


def check_eligible(client: Client, options: Options, audience_id: str, category: SpecialCategory) -> None:
    answer = client.read(
        _Eligibility,
        audience_id,
        ad_account_id=options.account_id,
        special_ad_categories=",".join(CATEGORIES[category]),
        special_ad_category_countries="US",
    )
    if not answer.is_eligible_for_sac_campaigns:
        raise PlatformError(
            f"Meta does not allow audience {audience_id} in {category} ads.",
            fix="Nothing has been spent. See why under Audiences in Ads Manager, or run `auditor teardown`.",
        )
