"""A create that comes again with the same key gives the first reply, and makes nothing."""

import hashlib
import json
import re
from collections.abc import Callable
from datetime import timedelta

from adapters.mock.graph.account import Keyed
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.request import Call, Request

_COVERED = ("POST campaigns", "POST adsets", "POST ads", "POST adcreatives")
_KEPT = timedelta(days=7)


def once(call: Call, request: Request, handler: Callable[[Request], Json]) -> Json:
    account = request.account
    if call.key is None or call.label not in _COVERED or not account.options.idempotency_keys:
        return handler(request)
    if not re.fullmatch(r"[A-Za-z0-9_-]{1,128}", call.key) or "validate_only" in request.form.get(
        "execution_options", ""
    ):
        raise GraphError("The idempotency key is malformed, or came with validate_only.")
    digest = hashlib.sha256(json.dumps([call.label, dict(request.form)], sort_keys=True).encode()).hexdigest()[:32]
    earlier = account.state.keys.get(call.key)
    if earlier is None or account.now - earlier.at > _KEPT:
        earlier = account.state.keys[call.key] = Keyed(at=account.now, digest=digest, reply=handler(request))
    if earlier.digest != digest:
        raise GraphError("This idempotency key has been used with other parameters.", 1349016)
    return earlier.reply
