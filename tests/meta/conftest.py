import json
import threading
from dataclasses import replace
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler
from socketserver import TCPServer

import pytest

from adapters.meta import ADAPTER
from auditor.replay.playback import PlaybackClock
from tests.meta.account import account_of, launch, prepare
from tests.meta.rig import POPULATION, running
from tests.mock import worlds


@pytest.fixture
def rig(tmp_path):
    with running(tmp_path) as rig:
        yield rig


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    return prepare(tmp_path_factory.mktemp("prepared"))


@pytest.fixture(scope="session")
def launched_once(prepared, tmp_path_factory):
    return launch(prepared, tmp_path_factory.mktemp("launched"))


@pytest.fixture
def account(prepared, tmp_path):
    with account_of(prepared, tmp_path) as account:
        yield account


class Canned(TCPServer):
    """Gives replies that the stand-in never would, in order, and the last one from then on."""

    token = "EAAmade|up/token0123456789"

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.replies, self.requests = [], []
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self.context = replace(
            worlds.context(folder, POPULATION, notify=lambda note: None),
            options={"meta": {"account_id": "1", "page_id": "2", "base_url": self.url}},
            environment={"META_ACCESS_TOKEN": self.token, "META_APP_SECRET": "made-up-app-secret"},
            clock=PlaybackClock(datetime(2026, 6, 1, tzinfo=UTC)),
        )

    def reply(self, body, status=200, **headers):
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.replies.append((status, {name.replace("_", "-"): value for name, value in headers.items()}, content))

    def connect(self):
        return ADAPTER.connect(self.context)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.requests.append((self.command, self.path, self.headers))
        replies = self.server.replies
        status, headers, content = replies.pop(0) if len(replies) > 1 else replies[0]
        self.send_response_only(status)
        for name, value in {**headers, "Content-Length": len(content)}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_GET  # noqa: N815

    def log_message(self, *_):
        pass


@pytest.fixture
def canned(tmp_path):
    with Canned(tmp_path) as server:
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        yield server
        server.shutdown()
