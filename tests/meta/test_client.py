import hashlib
import hmac
import traceback
from datetime import timedelta
from urllib.parse import parse_qs, quote_plus, urlsplit

import pytest

from adapters.meta.usage import Usage
from auditor.errors import PlatformError, PlatformUnavailableError
from tests.meta.rig import ORDER, order

THROTTLED = (17, 2446079)


def test_the_token_travels_in_a_header_with_its_proof(canned):
    canned.reply({"error": {"code": 100}}, 400)
    with pytest.raises(PlatformError):
        canned.connect().check([])
    ((_, path, headers),) = canned.requests
    proof = hmac.new(b"made-up-app-secret", canned.token.encode(), hashlib.sha256).hexdigest()
    assert path.startswith("/v26.0/act_1?")
    assert parse_qs(urlsplit(path).query).keys() == {"fields", "appsecret_proof"}
    assert proof in path
    assert headers["Authorization"] == f"Bearer {canned.token}"


def test_a_redirect_is_not_followed(canned):
    canned.reply(b"", 307, Location=f"{canned.url}/elsewhere")
    with pytest.raises(PlatformUnavailableError, match="HTTP 307"):
        canned.connect().check([])
    assert not any("elsewhere" in path for _, path, _ in canned.requests)


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"<html>success</html>", 502), (b"Service Unavailable error", 200), (b"", 200), (b"true", 200), (b"[1]", 200),
        ({"id": "1"}, 200), ({"currency": "USD", "account_status": 1}, 500), ({"error": "text"}, 400),
        ({"error": {"code": 2, "error_data": "plain text"}}, 400), (b"[" * 100_000, 200), (b"\xff\xfe", 200),
    ],
    ids=lambda value: repr(value)[:30],
)  # fmt: skip
def test_a_reply_that_is_not_the_apis_is_tried_four_times_and_never_trusted(canned, body, status):
    canned.reply(body, status)
    with pytest.raises(PlatformUnavailableError):
        canned.connect().check([])
    assert len(canned.requests) == 4


@pytest.mark.parametrize(
    ("code", "subcode", "calls", "words"),
    [
        (190, 463, 1, "may still be running"), (200, None, 1, "ads_management"), (200, 1870090, 1, "tos/?act=1"),
        (100, 33, 1, "meta.account_id"), (100, None, 1, "Put right"), (2635, None, 1, "Upgrade"),
        (613, None, 1, "unusual traffic"), (613, 1487225, 1, "cap on new ads"), (613, 1487632, 1, "Wait an hour"),
        (368, None, 1, "policy"), (1404078, None, 1, "policy"), (100, 1885183, 1, "live mode"),
        (2650, None, 1, "at most 500"), (1, None, 4, "passing fault"), (613, 4841018, 4, "30 seconds"),
        (*THROTTLED, 4, "five minutes"), (80004, 2446079, 4, "calls for"), (4, 1504022, 4, "limiting"),
    ],
)  # fmt: skip
def test_an_error_gets_its_fix_and_is_retried_only_if_it_can_pass(canned, code, subcode, calls, words):
    canned.reply({"error": {"code": code, "error_subcode": subcode, "message": "Texto traducido"}}, 400)
    with pytest.raises(PlatformError) as raised:
        canned.connect().check([])
    assert words in str(raised.value)
    assert "Texto traducido" in str(raised.value)
    assert (len(canned.requests), isinstance(raised.value, PlatformUnavailableError)) == (calls, calls > 1)


def test_what_meta_echoes_of_the_token_or_a_row_is_not_shown(canned):
    cell = hashlib.sha256(b"someone").hexdigest()
    message = f"Malformed {canned.token} {quote_plus(canned.token)} {cell} \x1b[31m"
    canned.reply({"error": {"code": 190, "message": message}}, 400)
    with pytest.raises(PlatformError) as raised:
        canned.connect().check([])
    assert "Malformed REDACTED REDACTED REDACTED [31m" in "".join(traceback.format_exception(raised.value))
    assert raised.value.__context__ is None


def test_a_hang_ends_at_the_timeout_with_no_exception_of_the_sdk_attached(rig):
    rig.fail("GET account", kind="hang", times=4)
    with pytest.raises(PlatformUnavailableError, match=r"within 0\.05 seconds") as raised:
        rig.connect(timeout_seconds=0.05).check([ORDER])
    assert (raised.value.__cause__, raised.value.__context__) == (None, None)


def test_an_hourly_quota_is_waited_out_as_its_header_says(canned):
    header = '{"9": [{"type": "ads_management", "call_count": 100, "estimated_time_to_regain_access": 19}]}'
    canned.reply({"error": {"code": 80004}}, 400, X_Business_Use_Case_Usage=header)
    canned.reply({"error": {"code": 100}}, 400)
    began = canned.context.clock.now()
    with pytest.raises(PlatformError):
        canned.connect().check([])
    assert canned.context.clock.now() - began == timedelta(minutes=19)


@pytest.mark.parametrize(
    "header", ["", "{", "[]", "7", '{"acc_id_util_pct": "x", "call_count": null}', '{"acc_id_util_pct": NaN}']
)
def test_a_malformed_usage_header_says_nothing(header):
    assert Usage.of({"x-ad-account-usage": header, "x-business-use-case-usage": header}) == Usage(0, 0, 0)


def test_quota_that_other_tools_have_used_is_respected(canned):
    standing = {"currency": "USD", "account_status": 1, "tos_accepted": {"custom_audience_tos": 1}}
    canned.reply(standing, X_Ad_Account_Usage='{"acc_id_util_pct": 1e999}')
    canned.reply({"business": {"id": "3"}, "data": []})
    began = canned.context.clock.now()
    canned.connect().check([])
    assert canned.context.clock.now() - began >= timedelta(seconds=300)


def test_restarts_share_one_score_and_are_never_throttled(rig):
    for _ in range(14):
        rig.connect().check([ORDER])
    assert [call.error for call in rig.server.calls] == [None] * 84


def test_the_largest_audit_starts_in_its_lead_time_and_can_always_be_paused_without_a_wait(rig):
    platform, pairs = rig.uploaded(), [order(f"p{number}") for number in range(11)]
    for pair in pairs:
        platform.create_pair(pair, rig.window(hours=48))
    rig.wait(hours=1)
    for pair in pairs:
        window = rig.window(seconds=platform.lead_time.total_seconds())
        platform.schedule(pair, window)
        platform.inspect(pair)
        platform.switch_on(pair)
        platform.inspect(pair)
        assert rig.server.clock.now() < window.start
    rig.wait(seconds=310)
    platform.inspect(pairs[0])
    platform.inspect(pairs[1])

    began, stopper = rig.server.clock.now(), rig.connect()
    for pair in pairs:
        stopper.pause(pair)
    assert rig.server.clock.now() == began
    assert not any(ad["on"] for ad in rig.live("ad"))
    assert not [call.error for call in rig.server.calls if call.error and call.error != (613, 4841018)]
