"""HTTP on loopback."""

import json
import socket
import threading
from collections.abc import Callable
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import parse_qsl

from adapters.mock.graph.api import Reply
from adapters.mock.graph.errors import GraphError
from adapters.mock.graph.faults import Outcome
from adapters.mock.graph.request import Call

LARGEST_BODY = 64_000_000
"""Room for a 30 MB image in base64."""
_MOST_PARAMETERS = 200


class Listener(ThreadingTCPServer):
    """Not `HTTPServer`, which looks up the machine's name and can take seconds to do so."""

    def __init__(self, respond: Callable[[Call], Outcome]) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.respond = respond
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self._connections: set[socket.socket] = set()
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def process_request(self, request: Any, client_address: Any) -> None:
        self._connections.add(request)
        super().process_request(request, client_address)

    def shutdown_request(self, request: Any) -> None:
        self._connections.discard(request)
        super().shutdown_request(request)

    def close(self) -> None:
        """Returns once no call is being handled. Clients keep connections alive, so it has to cut those."""
        self.shutdown()
        for connection in self._connections.copy():
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: Listener
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self) -> None:
        try:
            outcome = self.server.respond(self._call())
        except GraphError as error:
            outcome = Reply(error.status, error.envelope(), {"Connection": "close"})
        if isinstance(outcome, Reply):
            self._send(outcome)
            return
        self.close_connection = True
        if outcome == "hang":
            # This returns when the client gives up and closes the connection.
            self.rfile.read()

    do_POST = do_DELETE = do_GET  # noqa: N815

    def log_message(self, *_: Any, **__: Any) -> None:
        """A request line can hold a token."""

    def _call(self) -> Call:
        path, _, query = self.path.partition("?")
        scheme, _, token = self.headers.get("Authorization", "").partition(" ")
        bearer, key = token if scheme == "Bearer" else None, self.headers.get("X-Client-Idempotent-Key")
        return Call(self.command, path, _form(query), _form(self._body()), bearer, key)

    def _body(self) -> str:
        length = self.headers.get("Content-Length", "0")
        if (
            not length.isdecimal()
            or len(length) > 10
            or int(length) > LARGEST_BODY
            or "Transfer-Encoding" in self.headers
        ):
            raise GraphError(f"A body needs a Content-Length of at most {LARGEST_BODY}.")
        body = self.rfile.read(int(length))
        if len(body) < int(length):
            raise ConnectionAbortedError
        if body and self.headers.get_content_type() != "application/x-www-form-urlencoded":
            raise GraphError("The stand-in reads only form-encoded bodies.")
        return body.decode(errors="replace")

    def _send(self, reply: Reply) -> None:
        html = isinstance(reply.body, str)
        content = (str(reply.body) if html else json.dumps(reply.body, separators=(",", ":"))).encode()
        # `send_response` would add this machine's date, and the world has its own.
        self.send_response_only(reply.status)
        self.send_header("Content-Type", f"{'text/html' if html else 'application/json'}; charset=UTF-8")
        self.send_header("Content-Length", str(len(content)))
        for name, value in reply.headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)


def _form(text: str) -> dict[str, str]:
    try:
        return dict(parse_qsl(text, keep_blank_values=True, max_num_fields=_MOST_PARAMETERS))
    except ValueError:
        raise GraphError(f"A call can have at most {_MOST_PARAMETERS} parameters.") from None
