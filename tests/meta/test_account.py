import subprocess
import sys
from decimal import Decimal

import pytest
from pydantic import ValidationError

from adapters.meta import ADAPTER
from adapters.meta.options import Options
from auditor.errors import InputError, PlatformError
from auditor.platform import AdOrder, Creative, Money
from tests.meta.rig import ORDER, PNG, order


def test_a_check_only_reads_and_gives_the_daily_minimum_for_each_started_day(rig):
    account = rig.connect().check([order(hours=49)])
    assert account.minimum_budget == Money(amount=Decimal(3), currency="USD")
    assert account.simulated
    assert {call.method for call in rig.server.calls} == {"GET"}


def test_terms_are_for_the_user_to_accept_at_a_link(rig):
    rig.server.configure(terms_accepted=False)
    with pytest.raises(PlatformError, match=r"customaudiences/tos/\?act=1010101010"):
        rig.connect().check([ORDER])


def test_an_account_that_is_not_active_is_refused_with_its_status(rig):
    rig.server.configure(account_status=3)
    with pytest.raises(PlatformError, match="is unsettled"):
        rig.connect().check([ORDER])


def test_a_currency_with_an_unknown_unit_is_refused(rig):
    rig.server.configure(currency="BHD")
    with pytest.raises(InputError, match="unit for BHD"):
        rig.connect().check([ORDER])


@pytest.mark.parametrize(("currency", "amount", "sent"), [("USD", "19.99", "1999"), ("JPY", "1999", "1999")])
def test_budgets_are_sent_in_the_currencys_smallest_unit(rig, currency, amount, sent):
    rig.server.configure(currency=currency)
    rig.reviewed(order(budget=Money(amount=Decimal(amount), currency=currency)))
    assert {ad_set["lifetime_budget"] for ad_set in rig.live("adset")} == {sent}


def test_a_fraction_of_a_yen_is_refused_not_rounded(rig):
    with pytest.raises(InputError, match="whole number"):
        rig.connect().check([order(budget=Money(amount=Decimal("500.50"), currency="JPY"))])


@pytest.mark.parametrize("content", [{"link": "https://example.org"}, {"image": PNG}])
def test_an_ad_needs_a_link_and_an_image(rig, content):
    ads = (AdOrder(name="ad", audience="r1", creative=Creative(headline="Bare", **content)),)
    with pytest.raises(InputError, match=r'needs a link and an image.*"Bare"'):
        rig.connect().check([order(ads=ads)])


def test_a_live_launch_needs_the_operators_own_statement_of_the_lists_source():
    with pytest.raises(InputError, match="customer_file_source"):
        Options(account_id="1", page_id="2").stated_source()


def test_the_templates_placeholder_ids_are_refused_before_any_call(rig):
    with pytest.raises(InputError, match=r"meta\.account_id"):
        rig.connect(account_id="000000000").check([ORDER])
    assert 'account_id = "000000000"' in ADAPTER.template
    assert rig.server.calls == []


@pytest.mark.parametrize("environment", [{}, {"META_ACCESS_TOKEN": " "}, {"META_ACCESS_TOKEN": "EAAfirst\nsecond"}])
def test_a_missing_or_mangled_token_is_named_but_not_shown(rig, environment):
    with pytest.raises(InputError, match="META_ACCESS_TOKEN") as raised:
        rig.connect(environment)
    assert "EAAfirst" not in str(raised.value)


def test_a_wrong_token_gets_its_fix(rig):
    with pytest.raises(PlatformError, match="fresh token"):
        rig.connect({"META_ACCESS_TOKEN": "EAAwrongToken"}).check([ORDER])


@pytest.mark.parametrize(
    "url",
    [
        "http://example.org", "http://127.0.0.1.example.org", "http://127.0.0.1@example.org", "ftp://127.0.0.1",
        "http://example.org\\@127.0.0.1", "https://example.org?x=1", "example.org", "https://example.org:port",
    ],
)  # fmt: skip
def test_an_address_that_could_expose_the_token_does_not_load(url):
    with pytest.raises(ValidationError):
        Options(base_url=url)


@pytest.mark.parametrize(
    ("url", "simulated"),
    [
        ("http://localhost:80/", True),
        ("http://[::1]:80", True),
        ("https://127.0.0.2", True),
        ("https://a.example", False),
    ],
)
def test_only_an_account_on_loopback_is_simulated(url, simulated):
    assert Options(base_url=url).on_loopback is simulated


@pytest.mark.parametrize("written", ["act_123", " 123 ", 123])
def test_an_account_id_is_taken_as_people_write_it(written):
    assert Options(account_id=written).account == "act_123"


@pytest.mark.parametrize("change", [{"account_id": "77"}, {"base_url": "https://elsewhere.invalid"}])
def test_a_launched_audit_does_not_connect_to_another_account_or_host(rig, change):
    rig.uploaded()
    with pytest.raises(InputError, match="launched in ad account 1010101010"):
        rig.connect(**change)


def test_loading_the_options_does_not_load_the_sdk():
    code = "import sys, adapters.meta; sys.exit('facebook_business' in sys.modules or 'requests' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
