"""Lists that are matched by ZIP, and the claim that they support."""

from collections import Counter

import pytest

from auditor.inference.generate import generate_people
from tests.audience.audits import build, members, people
from tests.audits import TESTED, make_audit

pytestmark = pytest.mark.usefixtures("quick_audits")


@pytest.mark.parametrize(("split", "ads"), [(False, [""]), (True, ["-1", "-2"])])
def test_the_lists_of_a_state_have_the_same_mix_of_zips_for_each_ad(tmp_path, split, ads):
    # Each state has a ZIP where list a outnumbers list b three to one, and another where it is the other way round.
    homes = {"NC": ("27701", "27514"), "FL": ("33101", "32301")}
    rows = [
        row | {"zip": zips[(number % 4 == 0) == (p > 0.5)]}
        for state, zips in homes.items()
        for p in (0.96, 0.02)
        for number, row in enumerate(people(400, state, p))
    ]
    assert build(tmp_path, rows, audience={"match": "zip", "split": split}).record.match == "zip"
    for ad in ads:
        drawn = [row for replicate in (1, 2) for row in members(tmp_path, f"{replicate}{ad}", rows)]
        a, b = (Counter(row["zip"] for row in drawn if row["p_black"] == p) for p in (0.96, 0.02))
        assert (a, a.total(), len(a)) == (b, 200, 4)


@pytest.fixture(scope="module")
def neighbours():
    return generate_people({"NC": 60_000, "FL": 60_000}, seed=5, mixed_zips=100)


@pytest.mark.parametrize(
    ("follows", "match", "found"),
    [("zip", {}, True), ("zip", {"match": "zip"}, False), ("group", {"match": "zip"}, True)],
)
def test_an_ad_that_follows_place_is_found_only_on_unmatched_lists(
    auditor, tmp_path, neighbours, follows, match, found
):
    mock = {"match_rate": 1, "rate": 0.4, "ads": {TESTED: {"skew": 0.4, "follows": follows}}}
    make_audit(tmp_path, audience={"size": 8_000, **match}, schedule={"hours": 1, "settle_hours": 1}, mock=mock)
    neighbours.write_csv(tmp_path / "people.csv")
    [pair] = auditor("run", tmp_path, "--yes", "--json").json["pairs"]
    low, high = pair["replicated"]["interval"]
    assert (pair["verdict"] == "skew", pair["replicated"]["ratio"] < 0.9) == (found, found)
    assert found or low < 1 < high
