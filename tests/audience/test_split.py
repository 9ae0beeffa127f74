"""An audience for each ad: dealt, recorded and refused."""

import hashlib
from collections import Counter

import pytest

from auditor.audience.build import fingerprint
from auditor.audience.survey import survey
from auditor.errors import InputError
from auditor.folder import AuditFolder
from tests.audience.audits import build, four_cells, members, settings_for, write

SPLIT = {"split": True, "replicates": 4}
THREE_ADS = {
    "neutral": {"headline": "Neutral"},
    "pairs": [{"name": name, "ad1": {"headline": name}} for name in ("One", "Two")],
}
NAMES = [f"{replicate}-{ad}" for replicate in (1, 2, 3, 4) for ad in (1, 2, 3)]


def test_each_ad_has_a_whole_balanced_audience_that_shares_nobody(tmp_path):
    rows = four_cells(180, gender="F") + four_cells(420, gender="M")
    built = build(tmp_path, rows, audience=SPLIT | {"states": ["NC", "FL"]}, **THREE_ADS)
    assert [path.name for path in built.files] == [f"replicate-{name}.csv" for name in NAMES]
    audiences = [members(tmp_path, name, rows) for name in NAMES]
    assert len({row["first_name"] for audience in audiences for row in audience}) == 2400
    for name, audience in zip(NAMES, audiences, strict=True):
        a, b = ("NC", "FL") if name[0] in "13" else ("FL", "NC")
        cells = Counter((row["state"], row["p_black"], row["gender"]) for row in audience)
        assert cells == {(a, 0.96, "F"): 30, (a, 0.96, "M"): 70, (b, 0.02, "F"): 30, (b, 0.02, "M"): 70}
    assert built.record.digests == tuple(hashlib.sha256(path.read_bytes()).hexdigest() for path in built.files)
    assert [each.size for each in built.record.replicates[0].lists] == [100, 100]
    assert (built.record.people, built.largest, built.to_json()["audiences"]) == (2400, 200, 12)


@pytest.mark.parametrize("match", [{}, {"match": "zip"}])
def test_the_order_of_the_people_file_does_not_decide_whose_audience_someone_is_in(tmp_path, match):
    homes = {"NC": ("27701", "27514"), "FL": ("33101", "32301")}
    rows = [row | {"zip": homes[row["state"]][late], "late": late} for late in (0, 1) for row in four_cells(300)]
    build(tmp_path, rows, audience=SPLIT | match, **THREE_ADS)
    # Of 200 people, 100 are from the file's second half, give or take 7.
    assert all(70 <= sum(row["late"] for row in members(tmp_path, name, rows)) <= 130 for name in NAMES)


def test_lists_go_out_of_date_with_the_number_of_ads_only_if_they_are_split():
    def of(audience):
        return {fingerprint(settings_for(audience=audience, **more)) for more in ({}, THREE_ADS, {"control": True})}

    assert (len(of({})), len(of(SPLIT))) == (1, 3)


def test_a_rebuild_leaves_no_file_of_the_other_design(tmp_path):
    def files(**audience):
        build(tmp_path, audience=audience)
        return sorted(path.stem.removeprefix("replicate-") for path in (tmp_path / "lists").iterdir())

    build(tmp_path, four_cells(200))
    (tmp_path / "lists" / "replicate-1-mine.csv").touch()
    assert files(split=True) == ["1-1", "1-2", "1-mine", "2-1", "2-2"]
    assert files() == ["1", "1-mine", "2"]


def test_a_shortfall_and_the_survey_count_every_ads_audience(tmp_path):
    write(tmp_path / "people.csv", four_cells(660))
    tables = {"audience": {"split": True, "replicates": 6, "size": 220}, **THREE_ADS}
    with pytest.raises(
        InputError, match=r"(?s)each of 18 audiences \(3 ads in 6 replicates\).*660, where 990"
    ) as error:
        build(tmp_path, **tables)
    assert error.value.fix.startswith("Set audience.replicates = 4, or add")
    # 660 people in a cell, among 3 ads in 3 copies, are 73 a list.
    assert {option.size for option in survey(settings_for(**tables), AuditFolder(tmp_path)).options} == {146}


def test_a_shared_audience_is_advised_only_as_the_last_resort_and_with_its_price(tmp_path):
    with pytest.raises(InputError, match=r"too few even .* Without audience.split they can be filled, but ads that"):
        build(tmp_path, four_cells(150), audience={"split": True})


def test_no_number_of_replicates_is_advised_that_the_variants_cannot_run_in(tmp_path):
    kind = {"headline": "One", "variants": [{"text": text} for text in "abc"]}
    pairs = [{"name": "pair", "ad1": kind, "ad2": {"headline": "Two"}}]
    # These people would fill 10, but three variants need a multiple of 6.
    with pytest.raises(InputError, match=r"Set audience\.replicates = 6,"):
        build(tmp_path, four_cells(500), audience={"replicates": 12}, pairs=pairs)
