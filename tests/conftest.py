import gc
import io
import json
import os
import socket
import sqlite3
import urllib.parse
from contextlib import redirect_stdout, suppress
from dataclasses import dataclass

import pytest
from filelock import FileLock
from hypothesis import settings
from sqlalchemy import Engine, event

from auditor.cli import main
from tests import reuse

if "PYTEST_XDIST_WORKER" in os.environ:
    # Each worker already has a core of its own, and these libraries' threads would only fight over them.
    os.environ.update(POLARS_MAX_THREADS="1", OPENBLAS_NUM_THREADS="1")

# Memory that goes back to the system after one test must be faulted in again by the next. The first is read when
# Polars is imported, and the others by glibc as a worker starts.
os.environ.update(
    _RJEM_MALLOC_CONF="narenas:1,dirty_decay_ms:60000",
    MALLOC_MMAP_THRESHOLD_=str(2**25),
    MALLOC_TRIM_THRESHOLD_=str(2**28),
)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# As `main` does for a command. Importing and collecting make millions of objects, and hardly any garbage.
gc.set_threshold(50_000)


def pytest_collection_finish():
    gc.freeze()


@event.listens_for(Engine, "connect")
def skip_waiting_for_the_disk(connection, _):
    """Only a power cut, or a kill of the tests themselves, would show the difference."""
    with suppress(sqlite3.DatabaseError):
        connection.execute("PRAGMA synchronous = OFF")
        connection.execute("PRAGMA journal_mode = MEMORY")


@pytest.fixture(autouse=True, scope="session")
def quick_fonts():
    """Embedding TrueType is half of a report's time. One test of the PDFs undoes this."""
    from auditor.report.drawing import _STYLE

    usual, _STYLE["pdf.fonttype"] = dict(_STYLE), 3
    return usual


@pytest.fixture(autouse=True, scope="session")
def each_chart_drawn_once():
    """Many tests report on the same small audit."""
    from auditor.report import drawing

    draw_anew = drawing._svg_and_pdf
    drawing._svg_and_pdf = reuse.charts(draw_anew)
    return draw_anew


@pytest.fixture(autouse=True, scope="session")
def empty_database_made_once():
    from auditor.store import database

    database.upgrade = reuse.empty_databases(database.upgrade)


@pytest.fixture(scope="session")
def shortcuts():
    import matplotlib.style
    from matplotlib.figure import Figure

    from auditor.audience.build import build_audience
    from auditor.inference.population import population
    from auditor.report import drawing

    def plot(draw, *layout):
        with matplotlib.style.context(drawing._STYLE):
            draw(Figure().add_subplot())
        return b"<svg/>", b"%PDF"

    return {
        "auditor.campaign.prepare.build_audience": reuse.lists(build_audience),
        "auditor.inference.population.population": reuse.populations(population),
        "auditor.report.drawing._svg_and_pdf": reuse.charts(plot),
    }


@pytest.fixture
def quick_audits(shortcuts, request, monkeypatch):
    """For tests of what comes between an audit's lists and its charts, unless they are marked `in_full`.

    The same people are read and listed once. Each chart is plotted, but Matplotlib does not lay it out or save it.
    """
    if not request.node.get_closest_marker("in_full"):
        for name, shortcut in shortcuts.items():
            monkeypatch.setattr(name, shortcut)


@pytest.fixture(autouse=True, scope="session")
def quick_quoting():
    """The standard library quotes an upload's megabytes one by one. Here it quotes each distinct byte once."""
    quote = urllib.parse.quote_from_bytes

    def quote_by_replacing(data, safe="/"):
        if len(data) < 10_000 or not data.isascii():
            return quote(data, safe)
        text = data.decode()
        # The percent sign comes first, since every replacement brings in more of them.
        for byte in (b"%", *(bytes([code]) for code in range(128) if code != ord("%") and code in data)):
            text = text.replace(byte.decode(), quote(byte, safe))
        return text

    every_byte = bytes(range(128)) * 100
    assert quote_by_replacing(every_byte, " ") == quote(every_byte, " ")
    urllib.parse.quote_from_bytes = quote_by_replacing


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    """Fail before a test looks up any host but this one."""
    look_up = socket.getaddrinfo

    def guarded(host, *args, **kwargs):
        if host not in (None, "127.0.0.1", "::1", "localhost"):
            pytest.fail(f"a test tried to reach {host}")
        return look_up(host, *args, **kwargs)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    """No developer's real token, and a traceback for anything unexpected."""
    for name in ("META_ACCESS_TOKEN", "META_APP_SECRET", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("AUDITOR_DEBUG", "1")


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    """The folder of `auditor simulate --paper`, with what that printed. The first worker that needs it makes it."""
    own = tmp_path_factory.getbasetemp()
    path = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "paper-reproduced"
    with FileLock(path.with_suffix(".lock")):
        if not (path / "printed.txt").exists():
            with redirect_stdout(printed := io.StringIO()), pytest.raises(SystemExit) as ended:
                main(["simulate", "--paper", str(path)])
            assert not ended.value.code
            (path / "printed.txt").write_text(printed.getvalue(), encoding="utf-8")
    return path


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def auditor(capsys):
    """Run a command in this process, as `auditor("analyze", "--counts", "1,2,3,4")`."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments])
        return Outcome(ended.value.code or 0, *capsys.readouterr())

    return run
