"""Meta's own rules, met by whole launches."""

from datetime import timedelta

import pytest

from adapters.meta import timing
from adapters.mock.graph import Fault
from auditor.campaign.run import launch_audit, run_audit
from auditor.errors import InputError, PlatformError
from auditor.findings.audit import read_findings
from auditor.platform import AdOrder, Creative
from auditor.store.database import read_history
from tests.audits import agree
from tests.meta.account import ADS, WHOLE
from tests.meta.rig import KINDS, PEOPLE, PNG, order


def test_a_job_ad_launches_with_no_certification_and_the_old_key_does_nothing(account):
    with account.folder.settings.open("a") as file:
        file.write("\n[meta]\ncertify_special_category_lists = true\n")
    launch_audit(account.folder, approve=agree)
    assert (account.on, account.live("campaign")[0]["special_ad_categories"]) == (ADS, ["EMPLOYMENT"])
    assert not any("sac_" in str(call.parameters) for call in account.server.calls)


@pytest.mark.parametrize(
    ("broken", "mended", "named"),
    [
        ({"ad_with_issues": 2}, {"ad_with_issues": None}, r"-p2-ad1-r1: Its status is WITH_ISSUES"),
        ({"payment_method": False}, {"payment_method": True}, "PENDING_BILLING_INFO"),
    ],
)
def test_what_can_be_put_right_stops_the_launch_by_name_and_it_resumes(account, broken, mended, named):
    account.server.configure(**broken)
    with pytest.raises(PlatformError, match=named):
        launch_audit(account.folder, approve=agree)
    assert account.on == 0
    account.server.configure(**mended)
    account.server.edit_ad(account.live("ad")[1]["id"])
    launch_audit(account.folder, approve=agree)
    assert (account.on, len(account.server.objects("ad"))) == (ADS, ADS)


def test_an_ad_set_that_a_person_switched_off_before_the_start_is_left_to_them(account):
    account.server.configure(payment_method=False)
    with pytest.raises(PlatformError):
        launch_audit(account.folder, approve=agree)
    account.server.configure(payment_method=True)
    account.server.tamper(account.live("adset")[0]["id"], status="PAUSED")
    with pytest.raises(PlatformError, match="-p1-ad1-r1: It was switched off in Ads Manager"):
        launch_audit(account.folder, approve=agree)
    assert (account.on, account.live("adset")[0]["status"]) == (0, "PAUSED")


def test_a_low_match_rate_is_a_warning_that_reaches_the_result_and_a_rejected_copy_costs_its_own_pair(account):
    account.server.configure(audience_codes=(200, 411), reject_ad=2)
    run_audit(account.folder, approve=agree)
    first, second = read_findings(account.folder).analysis.pairs
    assert any("few of its people were matched" in warning for warning in first.warnings)
    assert (first.outcome == "invalid", second.outcome) == (False, "invalid")
    account.wait(24 * 60)
    assert [ad["spend"] > 0 for ad in account.live("ad")] == [True, False, True] * 4


def test_plan_says_that_no_business_owns_the_account(rig):
    rig.server.configure(owned_by_business=False)
    with pytest.raises(PlatformError, match="No business owns"):
        rig.connect().check([order()])
    rig.server.configure(may_read_business=False)
    assert "Not checked" in rig.connect().check([order()]).warnings[0]
    with pytest.raises(PlatformError, match=r"No business owns.*200/1870050"):
        rig.uploaded()
    assert rig.count("POST users") == 0


def test_failed_reads_are_missed_polls_and_a_creative_that_stays_holds_up_nothing(auditor, account):
    launch_audit(account.folder, approve=agree)
    codes = [(100, 1504018), (100, 1487534), (613, None), (100, None), (3018, None)]
    account.server.configure(creatives_stay=True)
    account.server.hook = lambda call: (
        Fault(kind="error", **dict(zip(("code", "subcode"), codes.pop(), strict=True)))
        if codes and call.label == "GET insights"
        else None
    )
    outcome = auditor("run", account.folder.path, "--yes", "--json")
    assert "invalid" not in [pair["outcome"] for pair in outcome.json["pairs"]]
    assert [event.kind for event in read_history(account.folder).events].count("poll-missed") == 5
    assert [len(account.live(kind)) for kind in KINDS] == [0, WHOLE[1], 0, 0, 0]
    assert all(creative["id"] in outcome.err for creative in account.live("creative"))
    assert account.folder.report.is_file()
    assert not account.folder.lists.exists()


def large(ads, replicates, *, variants=1, split=False):
    def copy(number, replicate):
        name = f"ad{number}-r{replicate}"
        creative = Creative(headline=f"Ad {number}.{replicate % variants}", link="https://example.org", image=PNG)
        return AdOrder(name=name, audience=name if split else f"r{replicate}", creative=creative)

    return order(ads=tuple(copy(number, replicate) for replicate in range(replicates) for number in range(ads)))


def test_sixty_ad_sets_start_in_time_and_can_always_be_paused_on_the_lowest_tier(rig):
    sixty, platform, clock = large(5, 12, variants=6), rig.connect(), rig.server.clock
    began, promised = clock.now(), platform.check([sixty]).launch_minutes
    for replicate in range(12):
        platform.upload_audience(f"r{replicate}", PEOPLE)
    platform.create_pair(sixty, rig.window(days=30))
    platform.inspect(sixty)
    window = rig.window(seconds=platform.lead_time_for(sixty).total_seconds())
    platform.schedule(sixty, window)

    # At its busiest, the launch has left enough for a stop that has lost its journal.
    busy = clock.now()
    rig.connect(journal={}).pause(sixty)
    assert clock.now() == busy
    platform.inspect(sixty)
    platform.switch_on(sixty)
    assert all(state.switched_on and not state.differences for state in platform.inspect(sixty))
    assert clock.now() < window.start - timing.LEAD / 2
    assert abs(window.start - began - timedelta(minutes=promised)) < timedelta(minutes=15)

    rig.wait(days=2)
    assert sum(bool(ad.rows and ad.total) for ad in platform.figures(sixty, "region")) == 60
    assert (rig.count("GET insights"), rig.count("GET ad"), rig.count("GET adset")) == (2, 0, 0)
    assert platform.remove_all() == []
    assert not any(map(rig.live, KINDS))
    assert not any(call.error for call in rig.server.calls)


def test_more_objects_than_meta_holds_are_refused_with_what_would_fit(rig):
    for split in (False, True):
        with pytest.raises(InputError, match=r"200 ad sets, and this needs 220\.\nLower audience.replicates to 18"):
            rig.connect().check([large(11, 20, split=split)])
    with pytest.raises(InputError, match=r"at most 500 customer lists.*\nLower audience.replicates"):
        rig.connect().check([large(1, 200), order(ads=large(1, 400).ads[200:]), order(ads=large(1, 501).ads[400:])])
