"""A sample of the sweep, for a launch that uploads nothing."""

import pytest

from auditor.campaign.run import launch_audit
from tests.audits import agree
from tests.meta.account import account_of, prepare_country
from tests.meta.sweep import BEFORE_ITS_PLAN, CALLS_IN_A_COUNTRY, survive

SWITCH = CALLS_IN_A_COUNTRY - 6


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    return prepare_country(tmp_path_factory.mktemp("country"))


def test_the_sweep_covers_every_call_of_a_launch(prepared, tmp_path):
    with account_of(prepared, tmp_path) as account:
        launch_audit(account.folder, approve=agree)
    labels = [call.label for call in account.server.calls]
    assert len(labels) == CALLS_IN_A_COUNTRY
    assert [labels[call - 1] for call in (BEFORE_ITS_PLAN + 1, SWITCH)] == ["POST adimages", "POST campaign"]


@pytest.mark.parametrize(("number", "fault"), [(30, "older database"), (SWITCH, "lost database")])
def test_a_launch_survives(prepared, tmp_path, number, fault):
    survive(prepared, tmp_path, number, fault)
