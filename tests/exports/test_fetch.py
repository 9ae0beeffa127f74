"""Importing past ads by id, from the stand-in for the Graph API."""

import pytest

from auditor.design.template import write_settings
from auditor.importing import past_ads
from tests.exports.sheets import counts_in
from tests.meta.rig import ORDER, running

GROUPS = ("--group-a", "female", "--group-b", "male")


@pytest.fixture(scope="module")
def account(tmp_path_factory):
    """A stand-in on which a pair has run, and each ad's id with its reach by gender."""
    with running(tmp_path_factory.mktemp("account")) as rig:
        platform = rig.started()
        rig.wait(hours=72)
        ids = [state.platform_id for state in platform.inspect(ORDER)]
        reach = [{row.label: row.reach for row in ad.rows} for ad in platform.figures(ORDER, "gender")]
        yield rig, ids, reach


@pytest.fixture
def audit(account, tmp_path, monkeypatch):
    context = account[0].server.context
    for name, value in context.environment.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(past_ads, "SystemClock", lambda: context.clock)
    write_settings(tmp_path / "audit.toml", {"platform": "meta", "meta": dict(context.options["meta"])})
    return tmp_path


def test_two_ids_start_an_audit_and_only_read(auditor, account, audit):
    rig, ids, (first, second, *_) = account
    calls = len(rig.server.calls)
    for _ in range(2):
        outcome = auditor(
            "import", "--ad-id", ids[0], "--ad-id", ids[1], *GROUPS, "--audit", audit, "--final", "--json"
        )
        assert outcome.json["polls"] == 1
    assert {call.label.split()[0] for call in rig.server.calls[calls:]} == {"GET"}
    outcome = auditor("analyze", audit, "--json")
    assert counts_in(outcome) == [(first["female"], first["male"], second["female"], second["male"])]
    assert outcome.json["pairs"][0]["ads"] == [ad.name for ad in ORDER.ads[:2]]


def test_an_id_can_be_given_the_name_that_the_audit_uses(auditor, account, audit):
    _, ids, (first, second, *_) = account
    names = ("--ad-id", f"Neutral={ids[0]}", "--ad-id", f"Tested={ids[1]}", "--ad1", "tested", "--ad2", "neutral")
    auditor("import", *names, *GROUPS, "--audit", audit, "--final")
    outcome = auditor("analyze", audit, "--json")
    assert counts_in(outcome) == [(second["female"], second["male"], first["female"], first["male"])]


@pytest.mark.parametrize(
    ("second", "message"), [("1.20253E+17", "not an ad id"), (None, "the same ad"), ("404", "404")]
)
def test_a_bad_id_stores_nothing(auditor, account, audit, second, message):
    first = account[1][0]
    outcome = auditor("import", "--ad-id", first, "--ad-id", second or first, *GROUPS, "--audit", audit)
    assert outcome.status != 0
    assert message in outcome.err
    assert not (audit / "audit.db").exists()
