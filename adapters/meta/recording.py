"""What must stay out of a published cassette."""

import json
from dataclasses import replace
from functools import cache
from typing import Any, get_args
from urllib.parse import parse_qsl, urlencode

from adapters.meta.credentials import REDACTED, TOKEN, Credentials
from adapters.meta.failures import HASH
from adapters.meta.ledger import Edge, Ledger, bears
from adapters.meta.options import Options
from adapters.meta.usage import ACCOUNT_HEADER, HOURLY_HEADER
from auditor.platform import Context, Recording

_SECRETS = ("access_token", "appsecret_proof")
_PRIVATE_KEYS = ("invalid_entry_samples", "error_data", "next", "previous", "url", "permalink_url")
"""Echoed rows, and links that carry a token or a signature."""


class MetaRecording(Recording):
    reply_headers = frozenset({ACCOUNT_HEADER, HOURLY_HEADER})

    def redact_parameters(self, encoded: str) -> str:
        params = {key: value for key, value in parse_qsl(encoded, keep_blank_values=True) if key not in _SECRETS}
        if "payload" in params:
            payload = json.loads(params["payload"])
            params["payload"] = json.dumps({**payload, "data": f"{len(payload['data'])} rows {REDACTED}"})
        if "bytes" in params:
            params["bytes"] = REDACTED  # The cassette holds each image once, with the plan.
        return urlencode(params)

    def redact_reply(self, text: str, context: Context) -> str:
        @cache
        def ours() -> list[str]:
            return [entry.name for edge in get_args(Edge) for entry in Ledger(context.journal).entries(edge)]

        def redact(found: dict[str, Any]) -> dict[str, Any]:
            # A search lists everything else in the account too.
            if found.keys() >= {"id", "name"} and not any(bears(str(found["name"]), name) for name in ours()):
                return {"id": "0", "name": REDACTED}
            return {key: REDACTED if key in _PRIVATE_KEYS and value else value for key, value in found.items()}

        try:
            text = json.dumps(json.loads(text, object_hook=redact), separators=(",", ":"))
        except (ValueError, RecursionError):
            # A proxy's error page can echo the whole request, or name the user.
            return REDACTED
        return HASH.sub(REDACTED, Credentials.of(context.environment).scrub(text))

    def offline(self, context: Context) -> Context:
        ledger, options = Ledger(context.journal), Options(base_url="http://127.0.0.1")
        ledger.settle_in(options)
        ledger.date_reads("plain")
        return replace(context, options={"meta": options.model_dump()}, environment={TOKEN: "no-token-is-needed"})
