import logging
import random

import pytest

from auditor.campaign.run import launch_audit
from tests.audits import agree
from tests.meta.leaks import leaks
from tests.meta.sweep import BEFORE_THE_PLAN, CALLS, FAULTS, POINTS, survive

SWITCH = CALLS - 6
MOVING = SWITCH - 10
SAMPLE = sorted({*random.Random(1).sample(POINTS, 4), (MOVING, "killed after"), *((SWITCH, fault) for fault in FAULTS)})


def test_the_sweep_covers_every_call_of_a_launch(account):
    launch_audit(account.folder, approve=agree)
    labels = [call.label for call in account.server.calls]
    assert len(labels) == CALLS
    assert [labels[call - 1] for call in (BEFORE_THE_PLAN + 1, MOVING, SWITCH)] == [
        "POST customaudiences",
        "POST adset",
        "POST campaign",
    ]


@pytest.mark.parametrize(("number", "fault"), SAMPLE)
def test_a_launch_survives(prepared, tmp_path, caplog, number, fault):
    caplog.set_level(logging.INFO)
    survive(prepared, tmp_path, number, fault)
    assert not leaks([caplog.text], prepared.uploaded)
