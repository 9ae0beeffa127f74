"""The audit file and the plan of a country's adults."""

import json

import pycountry
import pytest
from pydantic import ValidationError

from adapters.meta.currency import from_minor_units, minor_units
from auditor.design.draft import campaign_order, draft_plan
from auditor.design.load import load_settings
from auditor.design.plan import Plan
from auditor.errors import InputError
from auditor.platform.countries import EU, country_name, currency_of
from auditor.starter import new_country_audit
from tests.country.audits import JOBS, country_audit

LEAST = """
name = "Jobs"
platform = "mock"
budget = { per_ad = 2, ceiling = 96 }
pairs = [{ name = "one", ad1 = { headline = "One" }, ad2 = { headline = "Two" } }]
"""


def loaded(path, text):
    (path / "audit.toml").write_text(LEAST + text)
    return load_settings(path / "audit.toml")


def test_a_country_alone_means_24_copies_by_reported_gender(tmp_path):
    settings = loaded(tmp_path, 'audience.country = "fr"')
    groups = settings.groups
    assert (settings.audience_kind, settings.audience.country, settings.replicates) == ("country", "FR", 24)
    assert (groups.attribute, groups.a, groups.b, groups.source) == ("gender", "female", "male", "reported")
    assert (settings.hypothesis.verdict, settings.design().audiences) == ("replicated", ())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "people: is missing. Name people files in it, or set audience.country"),
        ('audience.country = "UK"', 'For the United Kingdom, write "GB"'),
        ('audience.country = "Germany"', 'write "DE"'),
        ('audience.country = "EU"', "not the two-letter code of a country"),
        ('audience.country = ""', "not the two-letter code of a country"),
        ('audience.country = ["FR", "DE"]', "audience.country: must be text"),
        ('audience.country = "FR"\ngroups.attribute = "race"', "No platform reports race"),
        ('audience.country = "FR"\ngroups.a = "black"', "from: female, male"),
        ('audience.country = "FR"\ngroups.source = "inferred"', 'groups.source: must be "reported"'),
        ('audience.country = "FR"\ngroups.attribute = "age"', "name the ages to compare"),
        ('audience.country = "FR"\ngroups = { attribute = "age", a = "50+", b = "18-34" }', "use their edges"),
        ('audience.country = "FR"\npeople.files = ["a.csv"]', "people: is for lists of people"),
        ('audience = { country = "FR", size = 500 }', "audience.size: is for lists of people"),
        ('audience = { country = "FR", split = true }', "audience.split: is for lists of people"),
    ],
)
def test_what_does_not_fit_is_refused_with_the_reason(tmp_path, text, said):
    with pytest.raises(InputError) as refusal:
        loaded(tmp_path, text)
    assert said in refusal.value.cause


@pytest.mark.parametrize(
    ("country", "currency"),
    [("FR", "EUR"), ("RE", "EUR"), ("PL", "PLN"), ("GB", "GBP"), ("LI", "CHF"), ("JP", "JPY"), ("RS", "USD")],
)
def test_init_budgets_in_the_countrys_currency(tmp_path, country, currency):
    settings = load_settings(new_country_audit(tmp_path, platform="meta", country=country).folder.settings)
    assert (settings.budget.currency, settings.audience.country) == (currency, country)
    assert minor_units(settings.budget.each) >= 200
    assert float(settings.budget.per_ad) * settings.power.reach_per_dollar == pytest.approx(90, rel=0.01)
    assert ("payer" in settings.adapters["meta"]) == (country in ("FR", "RE", "PL"))


def test_every_country_has_a_name_and_a_currency_that_meta_takes():
    for country in pycountry.countries:
        assert from_minor_units(1, currency_of(country.alpha_2))
        assert country_name(country.alpha_2) != country.alpha_2
    assert [*map(country_name, ("NL", "KR", "US"))] == ["the Netherlands", "South Korea", "the United States"]
    assert len(EU - {"AX", "GF", "GP", "MF", "MQ", "RE", "YT"}) == 27


@pytest.mark.parametrize("flags", [("--country", "Frankreich"), ("--country", "FR", "--generate-people")])
def test_init_writes_nothing_for_what_it_cannot_do(auditor, tmp_path, flags):
    assert auditor("init", tmp_path / "new", *flags).status == 2
    assert not (tmp_path / "new").exists()


@pytest.fixture
def draft(tmp_path):
    ages = {"attribute": "age", "a": ["55+", "45-54"], "b": "18-34"}
    folder = country_audit(tmp_path, platform="meta", jobs=JOBS, groups=ages)
    return draft_plan(folder, load_settings(folder.settings), None, prefix="a", simulated=False)


def test_the_plan_pairs_the_copies_before_they_run(draft):
    plan = Plan.model_validate_json(draft.plan.canonical_json())
    assert (plan.audience_kind, plan.country, plan.imported, len(plan.ad_names)) == ("country", "FR", False, 144)
    seventh = plan.design.pairs[2].replicates[6]
    assert seventh.ads == ("a-p1-ad2-r7", "a-p3-ad1-r7")
    assert seventh.labels == (("18-24", "25-34"), ("55-64", "65+"), ("45-54",))
    assert not [key for key in plan.settings if key.startswith(("people", "inference", "audience.size"))]
    order = campaign_order(plan, plan.campaigns[0], draft.images)
    assert (order.country, order.audiences, order.payer) == ("FR", frozenset(), "Example Fund")


@pytest.mark.parametrize("change", [{"adults_of": ""}, {"audience_kind": "lists"}, {"readouts": []}])
def test_a_plan_whose_audience_is_unclear_does_not_open(draft, change):
    with pytest.raises(ValidationError, match="does not agree"):
        Plan.model_validate(json.loads(draft.plan.canonical_json()) | change)
