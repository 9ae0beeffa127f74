"""Whatever a person does in Ads Manager, it costs no replicate, and no run passes for whole that was not."""

import pytest

from auditor.campaign.run import launch_audit, poll_audit
from auditor.campaign.stop import stop_audit
from auditor.findings.audit import read_findings
from tests.audits import agree
from tests.meta.account import account_of
from tests.meta.machine import saved


@pytest.fixture(scope="module")
def launched(prepared, tmp_path_factory):
    with account_of(prepared, tmp_path_factory.mktemp("launched")) as account:
        launch_audit(account.folder, approve=agree)
        account.wait(1.5)
        yield saved(account)


@pytest.fixture
def running(launched):
    return launched()


def first(account, kind):
    return account.live(kind)[0]["id"]


def settled(account):
    poll_audit(account.folder, once=False)
    findings = read_findings(account.folder)
    assert not findings.history.last("rejected")
    return findings.analysis.pairs[0]


def check(result, name):
    return next(each for each in result.evidence.checks if each.name == name)


@pytest.mark.parametrize(
    ("kind", "status", "away"),
    [("ad", "ARCHIVED", 0), ("ad", "DELETED", 9), ("adset", "DELETED", 0), ("audience", "DELETED", 0),
     ("audience", "DELETED", 9)],
)  # fmt: skip
def test_closing_a_copy_before_the_end_makes_the_comparison_invalid(running, kind, status, away):
    running.server.close(first(running, kind), status)
    running.wait(away)
    assert (settled(running).outcome, running.on) == ("invalid", 0)


@pytest.mark.parametrize(
    ("kind", "status", "after", "polled"),
    [("ad", "ARCHIVED", 9, False), ("adset", "DELETED", 3.3, False), ("campaign", "DELETED", 3.3, True)],
)
def test_a_copy_that_is_closed_after_the_end_keeps_its_figures(running, kind, status, after, polled):
    running.wait(after)
    if polled:
        poll_audit(running.folder, once=True)
    running.server.close(first(running, kind), status)
    result = settled(running)
    history = read_findings(running.folder).history
    assert (result.outcome != "invalid", result.evidence.lost) == (True, ())
    assert all(ad.rows and ad.total.spend.amount == 2 for ad in history.polls[-1].figures)


@pytest.mark.parametrize("changes", [{}, {"name": "Another headline"}])
def test_an_edit_that_sends_a_copy_back_to_review_drops_no_replicate(running, changes):
    running.server.configure(review_minutes=600)
    running.server.edit_ad(first(running, "ad"), **changes)
    assert (settled(running).outcome, running.on) == ("invalid", 0)


def test_a_copy_that_is_edited_until_it_is_rejected_drops_no_replicate(running):
    running.server.edit_ad(first(running, "ad"), name="Forbidden words")
    with running.server._account.storage.opened() as state:
        running.server._account.world.review(state.ads[0], rejecting=True)
    assert settled(running).outcome == "invalid"


def test_ads_that_were_off_between_two_polls_are_a_warning(running):
    running.server.tamper(first(running, "ad"), status="PAUSED")
    running.wait(0.5)
    running.server.tamper(first(running, "ad"), status="ACTIVE")
    assert any("may have been switched off for a time" in warning for warning in settled(running).warnings)


def test_delivery_that_stops_with_every_status_active_is_a_warning(running):
    running.server.configure(spend_cap=6)
    ran = check(settled(running), "Ran as planned")
    assert (ran.outcome, "spending cap" in ran.detail, "planned end" in ran.detail) == ("warning", True, False)


def test_a_renamed_campaign_is_stopped_without_the_database(running):
    running.server.tamper(first(running, "campaign"), name="Spring jobs")
    running.folder.database.unlink()
    stop_audit(running.folder)
    assert running.on == 0
