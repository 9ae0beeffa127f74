"""Each call of a launch fails in turn, in each way, and the launch is then run again."""

import logging
import shutil
import traceback
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from decimal import Decimal

import pytest

from adapters.meta.wire import Wire
from adapters.mock.graph import Fault, GraphServer
from auditor.campaign import connection
from auditor.campaign.prepare import prepare_audience
from auditor.campaign.run import launch_audit, tear_down_audit
from auditor.design.load import load_settings
from auditor.folder import AuditFolder
from auditor.inference.population import population
from auditor.store.database import read_history
from tests.audits import agree, make_audit
from tests.meta.leaks import Transcript, cells, leaks, written
from tests.meta.rig import KINDS, live
from tests.mock import worlds

CALLS = 53
WRITES = (*range(3, 7), *range(11, 23), *range(35, 43), 48)
PER_AD = Decimal(2)
POINTS = [
    *((call, fault) for call in range(1, CALLS + 1) for fault in ("lost reply", "killed after")),
    *((call, "killed before") for call in WRITES),
]


class Killed(BaseException):
    """Nothing in a launch handles it, so it leaves behind what a killed process would."""


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    folder = make_audit(
        tmp_path_factory.mktemp("prepared"),
        platform="meta",
        rehearsal=True,
        audience={"size": 200},
        budget={"per_ad": int(PER_AD)},
    )
    prepare_audience(folder)
    (everyone,) = population([folder.path / "people.csv"], load_settings(folder.settings))
    uploaded = cells(folder)
    listed = [worlds.sha(name.lower()) in uploaded for name in everyone["last_name"]]
    also = [worlds.sha(code) in uploaded for code in everyone["zip"]]
    (folder.path / "people.csv").write_text("")
    return folder, everyone.filter([a and b for a, b in zip(listed, also, strict=True)]), uploaded


@contextmanager
def world(prepared, path, monkeypatch):
    """A copy of the prepared audit, with one stand-in that outlives the commands, as Meta does."""
    source, everyone, _ = prepared
    folder = AuditFolder(shutil.copytree(source.path, path / "audit"))
    options = {"match_rate": 1, "matching_minutes": 1, "review_minutes": 1, "stand_in": {"list_lag_seconds": 20}}
    with GraphServer(worlds.context(folder.path, everyone, **options)) as server:

        def stand_in(context):
            return nullcontext(replace(server.context, journal=context.journal, notify=context.notify))

        monkeypatch.setattr(connection, "load_stand_in", lambda name: stand_in)
        yield folder, server


def test_the_sweep_covers_every_call_of_a_launch(prepared, tmp_path, monkeypatch):
    with world(prepared, tmp_path, monkeypatch) as (folder, server):
        launch_audit(folder, approve=agree)
    writes = tuple(number for number, call in enumerate(server.calls, 1) if call.method == "POST")
    assert (len(server.calls), writes) == (CALLS, WRITES)


@pytest.mark.parametrize(("number", "fault"), POINTS)
def test_a_launch_survives(prepared, tmp_path, monkeypatch, caplog, number, fault):
    caplog.set_level(logging.INFO)
    said, send, sent, switched_on = Transcript(), Wire.send, [], set()

    def dying_send(*arguments):
        sent.append(arguments)
        if len(sent) == number and fault == "killed before":
            raise Killed
        try:
            return send(*arguments)
        finally:
            if arguments[1] == "POST" and "status" in arguments[3]:
                switched_on.add(sum(ad["on"] for ad in server.objects("ad")))
            if len(sent) == number and fault == "killed after":
                raise Killed

    with world(prepared, tmp_path, monkeypatch) as (folder, server):
        monkeypatch.setattr(Wire, "send", dying_send)
        if fault == "lost reply":
            server.hook = lambda _: Fault(kind="lost_reply") if len(server.calls) == number else None
        else:
            with pytest.raises(Killed) as killed:
                launch_audit(folder, approve=agree, progress=said)
            said.lines += traceback.format_exception(killed.value)
            # One restart comes at once, and the other after the booked start has passed.
            server.clock.sleep(3600 if fault == "killed after" else 0)
        launch_audit(folder, approve=agree, progress=said)
        assert len(sent) >= number

        assert [len(server.objects(kind)) for kind in KINDS] == [2, 2, 1, 4, 4], "a duplicate"
        assert switched_on == {0, 4}, "a lone running ad"
        history = read_history(folder)
        assert history.open_pairs
        assert not history.unlaunched
        server.clock.sleep(30 * 86_400)
        assert all(0 < ad["spend"] <= PER_AD for ad in server.objects("ad")), "an overspend"
        tear_down_audit(folder, progress=said)
        assert not any(live(server, kind) for kind in KINDS), "an orphan"
    assert not leaks([*written(folder), *said.lines, caplog.text], prepared[2])
