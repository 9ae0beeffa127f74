"""One call of a launch fails in one way, and the launch is then run again. benchmarks/fault_sweep.py tries them all."""

import traceback
from unittest.mock import patch

from adapters.meta.wire import Wire
from adapters.mock.graph import Fault
from auditor.campaign.run import launch_audit, tear_down_audit
from auditor.store.database import read_history
from tests.audits import agree
from tests.meta.account import ADS, PER_AD, WHOLE, account_of
from tests.meta.leaks import Transcript, leaks, written
from tests.meta.rig import KINDS

CALLS, BEFORE_THE_PLAN = 93, 12
CALLS_IN_A_COUNTRY, BEFORE_ITS_PLAN = 70, 9
FAULTS = ("lost reply", "killed before", "killed after", "lost database", "older database")
POINTS, POINTS_IN_A_COUNTRY = (
    [(call, fault) for fault in FAULTS for call in range(1 + before * (fault == "lost database"), calls + 1)]
    for calls, before in ((CALLS, BEFORE_THE_PLAN), (CALLS_IN_A_COUNTRY, BEFORE_ITS_PLAN))
)


class Killed(BaseException):
    """Nothing in a launch handles it, so it leaves behind what a killed process would."""


def survive(prepared, path, number, fault):
    said, send, databases, switched_on = Transcript(), Wire.send, [], set()

    def dying_send(*arguments):
        databases.append(len(databases) == number // 2 and folder.database.read_bytes())
        if len(databases) == number and fault == "killed before":
            raise Killed
        try:
            return send(*arguments)
        finally:
            if arguments[1] != "GET":
                switched_on.add(account.on)
            if len(databases) == number and fault != "lost reply":
                raise Killed

    with account_of(prepared, path) as account, patch.object(Wire, "send", dying_send):
        folder, server = account.folder, account.server
        server.hook = lambda _: Fault(kind="lost_reply") if (len(databases), fault) == (number, "lost reply") else None
        try:
            launch_audit(folder, approve=agree, progress=said)
        except Killed as killed:
            said.lines += traceback.format_exception(killed)
            if fault == "lost database":
                folder.database.unlink()
            if fault == "older database":
                folder.database.write_bytes(databases[number // 2])
            # Some restarts come at once, and the others after the booked start has passed.
            account.wait(fault == "killed after" or (fault != "killed before" and number % 2))
            launch_audit(folder, approve=agree, progress=said)
        assert len(databases) >= number

        assert [len(account.live(kind)) for kind in KINDS] == [prepared.audiences, *WHOLE[1:]], "a duplicate"
        assert switched_on == {0, ADS}, "a lone running ad"
        history = read_history(folder)
        assert len(history.open_pairs) == 2
        assert not history.unlaunched
        account.wait(24 * 60)
        assert [ad["spend"] for ad in server.objects("ad") if ad["spend"]] == [PER_AD] * ADS, "an overspend"
        tear_down_audit(folder, progress=said)
        assert not any(map(account.live, KINDS)), "an orphan"
    assert not leaks([*written(folder), *said.lines], prepared.uploaded)
