"""Customer lists: creating them, uploading to them and their status."""

import hashlib
import re
from typing import Literal

from pydantic import Field
from pydantic import Json as Encoded

from adapters.mock.graph.account import AdAccount, Node, Session
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.paging import page
from adapters.mock.graph.parameters import ListRead, Name, Parameters
from adapters.mock.graph.request import Request
from auditor.platform import HashedPeople

_MOST_AUDIENCES = 500
_MOST_ROWS = 10_000
_KEYS = ("FN", "LN", "FI", "CT", "ST", "ZIP", "COUNTRY", "DOBY", "DOBM", "DOBD", "GEN", "PHONE", "EMAIL")
_DIGEST = re.compile("[0-9a-f]{64}")
_HASHED_BLANK = hashlib.sha256().hexdigest()
_STATUSES = {
    "empty": (410, "No file has been uploaded."),
    "matching": (441, "The audience is still being filled."),
    "too small": (200, "Normal"),
    "ready": (200, "Normal"),
}
_SESSION_FIELDS = frozenset(
    ("session_id", "stage", "progress", "num_received", "num_invalid_entries", "num_matched", "start_time", "end_time")
)


class _NewAudience(Parameters):
    name: Name
    description: str | None = None
    subtype: Literal["CUSTOM"]
    customer_file_source: Literal["USER_PROVIDED_ONLY", "PARTNER_PROVIDED_ONLY", "BOTH_USER_AND_PARTNER_PROVIDED"]


class _Payload(Parameters):
    keys: list[str] | str = Field(alias="schema")
    is_raw: bool = False
    data: list[list[str] | str] = Field(min_length=1)


class _Batch(Parameters):
    session_id: int = Field(ge=0, lt=2**63)
    batch_seq: int = Field(ge=1)
    last_batch_flag: bool
    estimated_num_total: int | None = None


class _Upload(Parameters):
    payload: Encoded[_Payload]
    session: Encoded[_Batch] | None = None


class _SessionsRead(ListRead):
    session_id: int | None = None


def create_audience(request: Request) -> Json:
    account = request.account
    if not account.options.owned_by_business:
        raise GraphError("A business account is needed to create a customer list.", 1870050, code=200)
    _require_terms(account)
    new = _NewAudience.read(request.form)
    if len(account.live("audience")) + account.options.other_lists >= _MOST_AUDIENCES:
        raise GraphError(f"An ad account holds at most {_MOST_AUDIENCES} customer lists.", code=2654)
    return {"id": account.add("audience", new.given(), number=account.world.create_audience(new.name).number).id}


def upload(request: Request) -> Json:
    account, node = request.account, request.node
    _require_terms(account)
    if account.options.audiences_flagged:
        raise GraphError("This audience is flagged, and people cannot be added to it.", 1713230)
    sent = _Upload.read(request.form)
    people = _people(sent.payload)
    if node.multi_key and len(people.keys) == 1:
        raise GraphError("Failed to update the audience: it has several keys, and this schema has one.", code=2650)
    batch = sent.session or _Batch(session_id=_own_session_id(node), batch_seq=1, last_batch_flag=True)
    session = node.sessions.get(batch.session_id) or Session(started_at=account.now)
    if session.ended_at:
        raise GraphError("This session has already had its last batch.")
    if batch.batch_seq > len(session.batches) + 1:
        raise GraphError(f"Batch {len(session.batches) + 1} of this session is missing.")

    account.world.upload(account.audience(node), people, last=batch.last_batch_flag)
    session.batches[batch.batch_seq] = len(people.rows)
    session.ended_at = account.now if batch.last_batch_flag else None
    node.sessions[batch.session_id] = session
    node.multi_key = len(people.keys) > 1
    return {
        "audience_id": node.id,
        "session_id": str(batch.session_id),
        "num_received": sum(session.batches.values()),
        "num_invalid_entries": 0,
        "invalid_entry_samples": {},
    }


def list_sessions(request: Request) -> Json:
    read = _SessionsRead.read(request.form)
    read.refuse_unknown(_SESSION_FIELDS)
    rows = [
        {
            "session_id": str(session_id),
            "stage": "uploading",
            "progress": "100" if session.ended_at else "0",
            "num_received": str(sum(session.batches.values())),
            "num_invalid_entries": "0",
            "num_matched": "-1",
            "start_time": str(int(session.started_at.timestamp())),
            "end_time": str(int(session.ended_at.timestamp()) if session.ended_at else 0),
        }
        for session_id, session in request.node.sessions.items()
        if read.session_id in (None, session_id)
    ]
    return page(request, read, [{field: row[field] for field in read.fields or row} for row in rows])


def audience_fields(account: AdAccount, node: Node) -> Json:
    audience, flagged = account.audience(node), account.options.audiences_flagged
    status = audience.status(account.now)
    operation = (471, "The audience is flagged.") if flagged else _STATUSES[status]
    delivery = (200, "The audience is ready for use.") if status == "ready" else (300, "The audience is too small.")
    if (codes := account.options.audience_codes) and status == "ready":
        delivery, operation = ((code, "As the stand-in was told.") for code in codes)
    size = (audience.size or 0) if status == "ready" else None
    return {
        "operation_status": dict(zip(("code", "description"), operation, strict=True)),
        "delivery_status": dict(zip(("code", "description"), delivery, strict=True)),
        "approximate_count_lower_bound": size * 9 // 1000 * 100 if size else -1,
        "approximate_count_upper_bound": size * 11 // 1000 * 100 + 100 if size else -1,
        "fields_violating_integrity_policy": ["name"] if flagged else None,
    }


def _require_terms(account: AdAccount) -> None:
    if not account.options.terms_accepted:
        raise GraphError("The Custom Audience terms have not been accepted.", 1870090, code=200)


def _people(payload: _Payload) -> HashedPeople:
    if len(payload.data) > _MOST_ROWS:
        raise GraphError("An unknown error occurred.", 99, code=1)
    keys = [payload.keys] if isinstance(payload.keys, str) else payload.keys
    if not keys or len(set(keys) & set(_KEYS)) < len(keys):
        raise GraphError("The schema is empty, or has a key that is unknown or repeated.")
    rows = [[row] if isinstance(row, str) else row for row in payload.data]
    if any(len(row) != len(keys) for row in rows):
        raise GraphError("A row is not as wide as the schema.")
    cells = {cell for row in rows for cell in row if cell}
    if not all(map(_DIGEST.fullmatch, cells)):
        raise GraphError("A cell is neither blank nor a SHA-256 in lowercase hex.")
    if _HASHED_BLANK in cells:
        raise GraphError("A cell is the hash of a blank.")
    return HashedPeople(tuple(key.lower() for key in keys), rows)


def _own_session_id(node: Node) -> int:
    return min(set(range(1, len(node.sessions) + 2)) - set(node.sessions))
