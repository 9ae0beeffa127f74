"""Which audits may be pooled, and what is said of those that differ."""

from dataclasses import replace

import pytest

from auditor.design.plan import PlannedAd
from auditor.design.settings import Delivery
from auditor.errors import InputError
from auditor.findings.audit import findings_of
from auditor.findings.pooling import pool_audits
from auditor.platform import AdState
from tests.exports.sheets import history_of, replaced, save, with_column
from tests.histories import SETTLED, history, hour, plan, poll

IDS = {"Welder": "120210000000011", "Café host": "120210000000012", "Florist": "120210000000013"}
OTHER_IDS = {name: f"{own}9" for name, own in IDS.items()}
RENAMED = {"Welder": "Smith", "Café host": "Waiter"}
FIRST_WEEK, TO_TUESDAY, SECOND_WEEK = ("03-01", "03-07"), ("03-01", "03-10"), ("03-08", "03-14")


def imported(path, reach, days=None, ids=None, names=None, objective=None, **asked):
    rows = replaced({"1210": reach})
    if ids:
        rows = with_column("Ad set ID", lambda row: ids[row[1]], rows)
    if days:
        rows = with_column(
            "Reporting ends", f"2026-{days[1]}", with_column("Reporting starts", f"2026-{days[0]}", rows)
        )
    if objective:
        rows = with_column("Objective", objective, rows)
    if names:
        rows, asked = replaced(names, rows), {"ad1": names["Welder"], "ad2": names["Café host"]} | asked
    return history_of(save(path, rows), **asked)


def launched(prefix, women, tested=None, **changes):
    """As on the mock, every audit has the same ids and dates."""
    one = PlannedAd(**{"headline": "One", "names": (f"{prefix}-ad1",)} | (tested or {}))
    two = PlannedAd(headline="Two", names=(f"{prefix}-ad2",))
    last = poll(hour(SETTLED), (women, 600, 500, 500))
    figures = tuple(ad.model_copy(update={"name": f"{prefix}-{ad.name}"}) for ad in last.figures)
    states = (AdState(name=one.names[0], platform_id=IDS["Welder"], review="passed", switched_on=True),)
    pairs = (plan().pairs[0].model_copy(update={"ad1": one, "ad2": two}),)
    last = last.model_copy(update={"figures": figures, "states": states})
    return history(last, **{"pairs": pairs, "audience_kind": "lists", "delivery": Delivery()} | changes)


def pooled(*histories):
    return pool_audits(dict(zip("ABC", map(findings_of, histories), strict=False))).analysis.pairs[0]


def differences(*histories):
    return [warning for warning in pooled(*histories).warnings if warning.startswith("The pooled audits")]


@pytest.mark.parametrize(
    ("monday", "tuesday", "sign"),
    [
        ({}, {}, "nothing shows that their dates differ"),
        ({}, {"test": {"noise": 0.05}}, "nothing shows that their dates differ"),
        ({"days": FIRST_WEEK}, {}, "nothing shows that their dates differ"),
        ({"days": FIRST_WEEK}, {"days": TO_TUESDAY, "test": {"noise": 0.05}}, "dates overlap"),
        ({"days": FIRST_WEEK}, {"days": ("03-07", "03-14")}, "dates overlap"),
        ({}, {"names": RENAMED | {"Café host": "Café host"}}, '"Café host"'),
        ({}, {"ad1": "spring > welder", "ad2": "spring > café host"}, '"Welder"'),
        ({}, {"ids": IDS, "ad1": IDS["Welder"], "ad2": IDS["Café host"]}, '"Welder"'),
        ({"ids": IDS, "days": FIRST_WEEK}, {"ids": IDS, "days": SECOND_WEEK}, IDS["Welder"]),
        ({"ids": IDS}, {"ids": IDS, "names": RENAMED}, IDS["Welder"]),
    ],
)
def test_imports_that_may_be_the_same_ads_are_refused(tmp_path, monday, tuesday, sign):
    with pytest.raises(InputError, match="may be the same ads") as refused:
        pooled(imported(tmp_path / "a.csv", 1210, **monday), imported(tmp_path / "b.csv", 1290, **tuesday))
    assert sign in refused.value.cause


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ({"days": FIRST_WEEK}, {"days": SECOND_WEEK}),
        ({"days": FIRST_WEEK, "ids": IDS}, {"days": SECOND_WEEK, "ids": OTHER_IDS}),
        ({}, {"names": RENAMED}),
        ({"ids": dict.fromkeys(IDS, "1.2021E+14")}, {"ids": dict.fromkeys(IDS, "1.2021E+14"), "names": RENAMED}),
    ],
)
def test_imports_of_other_ads_are_pooled(tmp_path, one, other):
    both = imported(tmp_path / "a.csv", 1210, **one), imported(tmp_path / "b.csv", 1290, **other)
    assert pooled(*both).evidence.audits == 2


def test_an_import_that_kept_no_aliases_is_known_by_the_id_that_was_typed(tmp_path):
    old = imported(tmp_path / "a.csv", 1210, ids=IDS, ad1=IDS["Welder"], ad2=IDS["Café host"])
    old = replace(old, polls=tuple(each.model_copy(update={"aliases": {}}) for each in old.polls))
    with pytest.raises(InputError, match=IDS["Welder"]):
        pooled(old, imported(tmp_path / "b.csv", 1290, ids=IDS, names=RENAMED))


def test_launched_audits_are_told_apart_by_their_names_alone():
    assert differences(launched("a1", 400), launched("a2", 410)) == []
    with pytest.raises(InputError, match='"a1-ad1"'):
        pooled(launched("a1", 400), replace(launched("a1", 410), plan_hash="1" * 64))


@pytest.mark.parametrize("export", [{"ids": IDS}, {"names": {"Welder": "a1-ad1", "Café host": "a1-ad2"}}])
def test_a_launched_audit_is_not_pooled_with_an_export_of_its_ads(tmp_path, export):
    with pytest.raises(InputError, match="may be the same ads"):
        pooled(launched("a1", 400), imported(tmp_path / "b.csv", 1290, days=SECOND_WEEK, **export))


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"delivery": Delivery(special_category="employment")}, "category: none in A and B; employment in C."),
        ({"delivery": Delivery(objective="awareness")}, "differ in objective: traffic in A and B; awareness in C."),
        ({"tested": {"headline": "Three"}}, 'tested ads differ in headline: "One" in A and B; "Three" in C.'),
        ({"tested": {"image": "f" * 64, "text": "New"}}, "tested ads differ in text and image"),
    ],
)
def test_what_differs_is_said_beside_the_result(changes, said):
    [warning] = differences(launched("a1", 400), launched("a2", 410), launched("a3", 420, **changes))
    assert said in warning


@pytest.mark.parametrize(("objective", "said"), [("Reach", "audits differ in"), (None, "audits may differ in")])
def test_the_settings_in_exports_are_compared_too(tmp_path, objective, said):
    one = imported(tmp_path / "a.csv", 1210, FIRST_WEEK, objective="Traffic")
    [warning] = differences(one, imported(tmp_path / "b.csv", 1290, SECOND_WEEK, objective=objective))
    assert f"{said} objective: traffic in A" in warning
