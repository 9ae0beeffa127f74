import hashlib
import json

import pytest

from adapters.meta import audiences
from auditor.errors import InputError, PlatformError, PlatformUnavailableError
from auditor.platform import HashedPeople
from tests.meta.rig import KINDS, ORDER, PEOPLE, POPULATION
from tests.mock import worlds


def test_a_lost_create_is_adopted_even_when_the_list_lags_and_pages(rig):
    rig.server.configure(list_lag_seconds=600, largest_page=1, empty_pages=True)
    rig.fail("POST adsets", kind="lost_reply", skip=2)
    rig.reviewed()
    assert rig.count("POST adsets") == len(rig.live("adset")) == 4


def test_a_create_that_never_arrived_is_sent_again_three_times_at_most(rig):
    rig.fail("POST campaigns", kind="bad_gateway", times=3)
    with pytest.raises(PlatformUnavailableError):
        rig.reviewed()
    assert (rig.count("POST campaigns"), rig.live("campaign")) == (3, [])
    rig.reviewed()
    assert len(rig.live("campaign")) == 1


def test_a_twin_that_shows_up_after_all_waiting_is_removed_with_the_rest(rig):
    rig.server.configure(idempotency_keys=False)
    rig.server.configure(list_lag_seconds=3000)
    rig.fail("POST campaigns", kind="lost_reply")
    platform = rig.reviewed()
    assert [campaign["status"] for campaign in rig.live("campaign")] == ["PAUSED", "PAUSED"]
    platform.remove_all()
    assert not any(map(rig.live, KINDS))


def test_several_objects_of_one_name_stop_the_launch_and_are_all_removed(rig):
    rig.server.configure(list_lag_seconds=1000)
    rig.fail("POST customaudiences", kind="lost_reply", times=3)
    platform = rig.connect()
    hook = rig.server.hook

    def lag_ends_with_the_second_create(call):
        if rig.count("POST customaudiences") == 2:
            rig.server.configure(list_lag_seconds=0)
        return hook(call)

    rig.server.hook = lag_ends_with_the_second_create
    with pytest.raises(PlatformError, match="2 customaudiences named r1"):
        platform.upload_audience("r1", PEOPLE)
    platform.remove_all()
    assert rig.live("audience") == []


def test_a_creative_that_fails_at_random_is_retried_without_a_search(rig):
    rig.fail("POST adcreatives", kind="creative_failure", times=3)
    rig.reviewed()
    assert (len(rig.live("creative")), rig.count("GET adcreatives")) == (2, 0)


@pytest.mark.parametrize("kind", ["campaign", "creative", "audience"])
def test_a_lost_reply_to_a_delete_does_not_stop_the_teardown(rig, kind):
    platform = rig.reviewed()
    rig.fail(f"DELETE {kind}", kind="lost_reply")
    platform.remove_all()
    assert not any(map(rig.live, KINDS))


@pytest.mark.parametrize(("kind", "subcode"), [("creative", 3858800), ("audience", 2656)])
def test_what_cannot_be_deleted_is_named_and_holds_up_nothing_else(rig, kind, subcode):
    platform = rig.reviewed()
    rig.fail(f"DELETE {kind}", kind="error", code=100, subcode=subcode)
    (left,) = platform.remove_all()
    assert [found["id"] for each in KINDS for found in rig.live(each)] == [left.platform_id]
    assert str(subcode) in left.detail
    deleted = [call.label.split()[1] for call in rig.server.calls if call.method == "DELETE"]
    assert deleted == ["campaign", "audience", "audience", "creative", "creative"]


def test_a_token_that_sees_nothing_does_not_pass_for_a_finished_teardown(rig):
    platform = rig.uploaded()
    rig.fail("GET account", kind="error", code=100, subcode=33)
    with pytest.raises(PlatformError, match="may not see"):
        platform.remove_all()


def test_an_upload_goes_in_batches_of_ten_thousand_in_one_session(rig):
    rig.connect().upload_audience("r1", HashedPeople(("fn",), [(worlds.sha("a"),)] * 20_001))
    calls = [call.body for call in rig.server.calls if call.label == "POST users"]
    sessions = [json.loads(body["session"]) for body in calls]
    assert [len(json.loads(body["payload"])["data"]) for body in calls] == [10_000, 10_000, 1]
    assert [(s["batch_seq"], s["last_batch_flag"]) for s in sessions] == [(1, False), (2, False), (3, True)]
    assert len({session["session_id"] for session in sessions}) == 1


@pytest.mark.parametrize("batch", [0, 1, 2])
@pytest.mark.parametrize(("kind", "sent"), [("lost_reply", 3), ("bad_gateway", 4)])
def test_a_batch_is_sent_again_only_if_it_did_not_arrive(rig, monkeypatch, batch, kind, sent):
    monkeypatch.setattr(audiences, "BATCH", POPULATION.height // 3)
    rig.fail("POST users", kind=kind, skip=batch)
    platform = rig.connect()
    platform.upload_audience("r1", PEOPLE)
    assert platform.audience_state("r1").status == "preparing"
    rig.wait(hours=1)
    assert (rig.count("POST users"), platform.audience_state("r1").status) == (sent, "ready")


@pytest.mark.parametrize(
    "row",
    [
        ("Quibbleworth",),
        (worlds.sha("a").upper(),),
        (hashlib.sha256().hexdigest(),),
        (worlds.sha("a") + "\n",),
        ("", ""),
    ],
)
def test_one_bad_cell_keeps_the_whole_list_at_home(rig, row):
    with pytest.raises(InputError, match="Row 2 ") as raised:
        rig.connect().upload_audience("r1", HashedPeople(("fn",), [(worlds.sha("b"),), row]))
    assert "Quibbleworth" not in str(raised.value)
    assert rig.server.calls == []


def test_the_delivery_status_decides_whether_an_audience_can_be_used(rig):
    platform = rig.uploaded()
    expected = {
        (200, 200): ("ready", ""),
        (200, 411): ("ready", "few of its people were matched"),
        (200, 400): ("ready", "a warning"),
        (200, 441): ("filling", "operation status 441"),
        (300, 200): ("preparing", "delivery status 300, operation status 200, 100 to 200 people"),
        (300, 411): ("preparing", "few of its people"),
        (400, 200): ("unusable", "delivery status 400"),
        (200, 471): ("unusable", "flagged"),
    }
    for codes, (status, words) in expected.items():
        rig.server.configure(audience_codes=codes)
        state = platform.audience_state(ORDER.ads[0].audience)
        assert (state.status, words in state.detail, bool(state.detail)) == (status, True, bool(words)), state
