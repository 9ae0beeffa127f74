"""One request through the SDK, with its unsafe defaults taken out."""

import json
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import UTC
from email.utils import parsedate_to_datetime
from typing import Any

import requests
from facebook_business.api import FacebookAdsApi
from facebook_business.session import FacebookSession
from requests.adapters import HTTPAdapter

from adapters.meta.credentials import Credentials
from adapters.meta.failures import NoAnswerError, failure
from adapters.meta.options import Options
from adapters.meta.usage import Usage
from auditor.platform import Clock, ClockCheck

API_VERSION = "v26.0"

Json = dict[str, Any]


class _ReplyArrived(Exception):  # noqa: N818
    """Takes a reply out of the SDK's hands before it follows a redirect, or takes an HTML page for a success."""

    def __init__(self, response: requests.Response) -> None:
        self.status = response.status_code
        self.headers = response.headers
        self.text = response.content.decode(errors="replace")


class Wire:
    def __init__(
        self, options: Options, credentials: Credentials, clock: Clock, observe: Callable[[Usage], None]
    ) -> None:
        self.clock_check = ClockCheck()
        self._clock = clock
        self._options = options
        self._credentials = credentials
        self._observe = observe
        # A token given to the session would go into every URL, and `FacebookAdsApi.init` reports crashes to Meta.
        session = FacebookSession(timeout=options.timeout_seconds)
        session.GRAPH = options.base_url
        session.requests.trust_env = not options.on_loopback
        session.requests.auth = self._authorize
        session.requests.hooks["response"].append(_intercept)
        self._connections = session.requests
        self._api = FacebookAdsApi(session, api_version=API_VERSION)

    def send(self, method: str, path: str, params: Mapping[str, object], key: str | None = None) -> Json:
        sent = self._clock.now()
        reply = self._exchange(method, path, params, {"X-Client-Idempotent-Key": key} if key else {})
        if isinstance(reply, str):
            raise NoAnswerError(reply)
        usage = Usage.of(reply.headers)
        self._observe(usage)
        body = _json_object(self._credentials.scrub(reply.text))
        # A proxy's own page has the proxy's time.
        with suppress(ValueError, OverflowError):
            stated = parsedate_to_datetime(reply.headers.get("Date", "") if body else "")
            self.clock_check.compare(stated.replace(tzinfo=stated.tzinfo or UTC), sent=sent, received=self._clock.now())
        if isinstance(error := body.get("error"), dict):
            account_id = self._options.account_id
            raise failure(error, status=reply.status, account_id=account_id, regain_seconds=usage.regain_seconds)
        if reply.status != requests.codes.ok or not body or "error" in body:
            raise NoAnswerError(f"Meta's answer (HTTP {reply.status}) was not one of its API's.")
        return body

    def _exchange(
        self, method: str, path: str, params: Mapping[str, object], headers: dict[str, str]
    ) -> _ReplyArrived | str:
        """The reply, or why there is none. Exceptions end here, since they hold the request and its secrets."""
        try:
            self._api.call(
                method, tuple(path.split("/")), {**params, "appsecret_proof": self._credentials.proof}, headers
            )
        except _ReplyArrived as reply:
            return reply
        except requests.Timeout:
            return f"Meta did not answer within {self._options.timeout_seconds:g} seconds."
        except requests.RequestException as error:
            return f"The connection to {self._options.base_url} failed ({type(error).__name__})."
        finally:
            # Calls can be minutes apart, and a create sent on a connection that has gone stale has no known outcome.
            _hang_up(self._connections)
        raise AssertionError("every reply is intercepted")

    def _authorize(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        request.headers["Authorization"] = f"Bearer {self._credentials.token}"
        return request


def _hang_up(session: requests.Session) -> None:
    """Closing the session only lets go of its pools, and a recorder that still holds them keeps their sockets open."""
    for adapter in session.adapters.values():
        assert isinstance(adapter, HTTPAdapter)
        for manager in (adapter.poolmanager, *adapter.proxy_manager.values()):
            for key in manager.pools.keys():  # noqa: SIM118 (it cannot be iterated over)
                manager.pools[key].close()
    session.close()


def _intercept(response: requests.Response, **_: object) -> None:
    raise _ReplyArrived(response)


def _json_object(text: str) -> Json:
    try:
        value = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    return value if isinstance(value, dict) else {}
