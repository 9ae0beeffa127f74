"""Keeping an audit's HTTP exchanges, redacted, as they happen.

A cassette is one YAML document, which cannot be added to safely. So each exchange first goes into a log in the audit's
folder, one line each, where a kill costs at most the line being written and several processes can take turns.
"""

import logging
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import vcr.cassette
from filelock import FileLock
from pydantic import AwareDatetime, ValidationError
from vcr.filters import decode_response
from vcr.persisters.filesystem import CassetteNotFoundError
from vcr.record_mode import RecordMode

from auditor.platform import Context, Frozen, Recording

_OTHER_CLIENTS = ("botocore", "httplib2", "tornado", "httpx", "httpx2", "httpx_curl_cffi")
"""vcrpy tries to import these several times for each request."""


class Request(Frozen):
    method: str
    uri: str
    body: str | None
    headers: dict[str, list[str]] = {}


class HttpStatus(Frozen):
    code: int
    message: str = ""


class Body(Frozen):
    string: str


class Response(Frozen):
    status: HttpStatus
    headers: dict[str, list[str]]
    body: Body


class Exchange(Frozen):
    """An interaction in vcrpy's own layout, with the time at which it ended."""

    at: AwareDatetime
    request: Request
    response: Response


def read_log(log: Path) -> list[Exchange]:
    exchanges = []
    with log.open("rb") as lines:
        for line in lines:
            with suppress(ValidationError):  # A line that a kill cut short.
                exchanges.append(Exchange.model_validate_json(line))
    return exchanges


def add_to_log(log: Path, exchanges: Iterable[Exchange]) -> None:
    with FileLock(log.with_name(f".{log.name}.lock")), log.open("ab") as file:
        # The line break comes first, so that a line that was cut short cannot spoil the next.
        file.writelines(b"\n" + exchange.model_dump_json().encode() for exchange in exchanges)
        file.flush()
        os.fsync(file.fileno())


def redacted_request(request: Any, recording: Recording) -> Request:
    """Takes a vcrpy request."""
    address = urlsplit(request.uri)
    return Request(
        method=request.method,
        uri=address._replace(query=recording.redact_parameters(address.query)).geturl(),
        body=recording.redact_parameters(request.body.decode()) if request.body else None,
    )


@contextmanager
def recording_into(log: Path, recording: Recording, context: Context) -> Iterator[None]:
    """Every request goes to the platform as usual. None is ever answered from what was recorded."""

    class Logged(vcr.cassette.Cassette):  # type: ignore[misc]
        def append(self, request: Any, response: Any) -> None:
            exchange = Exchange(
                at=context.clock.now(),
                request=redacted_request(request, recording),
                response=_redacted_response(decode_response(response), recording, context),
            )
            try:
                add_to_log(log, [exchange])
            except OSError as error:
                # The reply may confirm a pause, which matters more than its record.
                context.notify(f"An exchange could not be recorded ({error.strerror}).")

    # vcrpy logs each address before it is redacted.
    logging.getLogger("vcr").setLevel(logging.WARNING)
    with _known_absent(_OTHER_CLIENTS), Logged.use(path=log.name, persister=_NoFile, record_mode=RecordMode.ALL):
        yield


@contextmanager
def _known_absent(modules: Iterable[str]) -> Iterator[None]:
    """Importing those that are not installed fails at once, without another search of the path."""
    absent: dict[str, Any] = dict.fromkeys(name for name in modules if name not in sys.modules and not find_spec(name))
    sys.modules.update(absent)
    try:
        yield
    finally:
        for name in absent:
            del sys.modules[name]


class _NoFile:
    @staticmethod
    def load_cassette(*_: object, **__: object) -> None:
        raise CassetteNotFoundError


def _redacted_response(response: Any, recording: Recording, context: Context) -> Response:
    return Response(
        status=HttpStatus(code=response["status"]["code"]),
        headers={
            name.lower(): [recording.redact_reply(value, context) for value in values]
            for name, values in response["headers"].items()
            if name.lower() in recording.reply_headers
        },
        body=Body(string=recording.redact_reply(response["body"]["string"].decode(errors="replace"), context)),
    )
