"""An audit run by hand, from its checklist to its verdict."""

import re
import shutil

import pytest

from auditor.campaign.checklist import write_checklist
from auditor.campaign.prepare import prepare_audience
from auditor.folder import AuditFolder
from auditor.platform import STATES
from auditor.store.database import read_history
from tests.audits import NEUTRAL, TESTED, make_audit
from tests.exports.sheets import counts_in, save, with_column


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = make_audit(tmp_path_factory.mktemp("by-hand"), platform="manual")
    record = prepare_audience(folder).record
    write_checklist(folder)
    return folder.path, record


@pytest.fixture
def audit(built, tmp_path):
    return shutil.copytree(built[0], tmp_path / "audit")


def checklist(audit):
    return (audit / "checklist.txt").read_text(encoding="utf-8")


def ad_names(audit):
    return sorted(
        re.findall(r'Ad set "(.+?)"', checklist(audit)), key=lambda name: (name.rpartition("-r")[0], len(name), name)
    )


@pytest.fixture
def rows(audit, built):
    """Ad 1 in replicates 1 and 2, then ad 2, each with its reach in the state of list a and of list b."""
    reach = [(301, 505), (311, 495), (403, 397), (391, 409)]
    rows = [["Ad set name", "Region", "Reach"]]
    for name, replicate, (a, b) in zip(ad_names(audit), built[1].replicates * 2, reach, strict=True):
        rows += [
            [name, STATES[replicate.lists[0].state], b],
            [name, STATES[replicate.lists[1].state], a],
            [name, "Georgia", 3],
        ]
    return rows


def test_the_checklist_has_the_ads_the_lists_the_budget_and_the_defaults_to_turn_off(audit):
    text = checklist(audit)
    assert len(set(ad_names(audit))) == 4
    assert all((audit / name).is_file() for name in re.findall(r"lists/\S+\.csv", text))
    for expected in (
        TESTED,
        NEUTRAL,
        "ad.png",
        "at most 48.00 USD",
        "LIFETIME budget of 12.00 USD",
        "Breakdown: Region",
    ):
        assert expected in text
    for default in ("Advantage+ audience", "Advantage+ placements", "Multi-advertiser ads", "other ad sets"):
        assert f"{default}: OFF" in text


def test_building_the_audience_again_keeps_the_names(auditor, audit):
    before = checklist(audit)
    (audit / "checklist.txt").unlink()
    assert auditor("audience", audit).status == 0
    assert checklist(audit) == before


def test_an_export_by_region_gives_the_flipped_replicates_under_the_published_hash(auditor, audit, rows, tmp_path):
    shutil.rmtree(audit / "lists")
    imported = auditor("import", save(tmp_path / "ads.csv", rows), "--audit", audit, "--final", "--json")
    assert f"Plan hash: {imported.json['plan_hash']}" in checklist(audit)
    outcome = auditor("analyze", audit, "--json")
    assert counts_in(outcome) == [(301, 505, 403, 397), (311, 495, 391, 409)]
    assert outcome.json["pairs"][0]["verdict"] == "skew"
    assert auditor("report", audit).status == 0


def test_a_change_after_the_checklist_is_shown_and_not_used(auditor, audit, rows, tmp_path):
    settings = audit / "audit.toml"
    settings.write_text(settings.read_text(encoding="utf-8") + "\n[hypothesis]\nalpha = 0.2\n", encoding="utf-8")
    auditor("import", save(tmp_path / "ads.csv", rows), "--audit", audit, "--final")
    assert read_history(AuditFolder(audit)).plan.hypothesis.alpha == 0.05
    assert auditor("analyze", audit, "--json").json["changes"] == ["hypothesis.alpha: 0.05 became 0.2"]


def test_a_rejected_ad_needs_no_figures_and_makes_its_pair_invalid(auditor, audit, rows, tmp_path):
    rows = [*with_column("Ad delivery", "completed", rows[:-3]), [rows[-1][0], "", "", "rejected"]]
    auditor("import", save(tmp_path / "ads.csv", rows), "--audit", audit, "--final")
    assert auditor("analyze", audit, "--json").json["pairs"][0]["verdict"] == "invalid"


def test_a_pair_that_never_ran_does_not_hold_back_the_others(auditor, audit, rows, tmp_path):
    settings = audit / "audit.toml"
    text = settings.read_text(encoding="utf-8")
    settings.write_text(f"control = true\n{text}", encoding="utf-8")
    auditor("audience", audit)
    outcome = auditor("import", save(tmp_path / "ads.csv", rows), "--audit", audit, "--final")
    assert outcome.status == 0
    assert 'The pair "control" cannot be tested' in outcome.err


def test_a_final_export_must_have_every_ad_of_a_pair_that_ran(auditor, audit, rows, tmp_path):
    outcome = auditor("import", save(tmp_path / "ads.csv", rows[:-3]), "--audit", audit, "--final")
    assert f'no campaign, ad set or ad named "{rows[-1][0]}"' in outcome.err


def test_an_audit_with_no_checklist_says_how_to_get_one(auditor, tmp_path):
    folder = make_audit(tmp_path / "audit", platform="manual")
    assert "auditor audience" in auditor("import", save(tmp_path / "ads.csv"), "--audit", folder.path).err
    assert not folder.database.exists()


@pytest.fixture(scope="module")
def built_in_kind(tmp_path_factory):
    """Four pairs of variants in eight replicates, on split audiences."""

    def kind(word):
        return {"variants": [{"headline": f"{word} {number}"} for number in (1, 2, 3, 4)]}

    folder = make_audit(
        tmp_path_factory.mktemp("kind"),
        platform="manual",
        audience={"size": 200, "replicates": 8, "split": True, "states": ["NC", "FL"]},
        pairs=[{"ad1": kind("Private"), "ad2": kind("Public")}],
    )
    prepare_audience(folder)
    write_checklist(folder)
    return folder.path


@pytest.fixture
def kind(built_in_kind, tmp_path):
    return shutil.copytree(built_in_kind, tmp_path / "kind")


def followed(audit):
    """Each ad set's name, audience, ad and headline, as someone builds them who does what the checklist says."""
    ad_sets = {}
    for name, words in re.findall(r'Ad set "(.+?)"(.*(?:\n {8}\S.*)*)', checklist(audit)):
        patterns = (r'[Aa]udience:? "?([\w-]+)', r'(?:ad "|Ad name: +)([\w-]+)', r"Headline: (.*)")
        original = ad_sets.get(name.rpartition("-r")[0] + "-r1", (None,) * 3)
        given = (re.search(pattern, words) for pattern in patterns)
        ad_sets[name] = tuple(new[1] if new else old for new, old in zip(given, original, strict=True))
    return ad_sets


def exported(ad_sets):
    rows = [["Ad set name", "Ad name", "Included custom audiences", "Ad delivery", "Region", "Reach"]]
    for number, (name, (audience, ad, _)) in enumerate(ad_sets.items()):
        rows += [[name, ad, audience, "completed", state, 20 + number % 3] for state in ("North Carolina", "Florida")]
    return rows


def test_the_checklist_gives_each_ad_set_its_own_audience_and_variant(kind):
    uploads = {name: file for file, name in re.findall(r'(lists/\S+) as "(.+?)"', checklist(kind))}
    built = {name[12:]: (uploads[audience], headline) for name, (audience, _, headline) in followed(kind).items()}
    assert built == {
        f"p1-{ad}-r{own}": (f"lists/replicate-{own}-{place}.csv", f"{word} {(own + 1) // 2}")
        for own in range(1, 9)
        for ad, place, word in (("ad2", 1, "Public"), ("ad1", 2, "Private"))
    }
    assert all((kind / file).is_file() for file in uploads.values())


def test_a_variant_that_was_rejected_by_hand_costs_only_its_pair(auditor, kind, tmp_path):
    rows = exported(followed(kind))
    rows = [[*row[:3], "rejected", "", ""] if row[0].endswith("ad1-r3") else row for row in rows]
    imported = auditor("import", save(tmp_path / "ads.csv", rows), "--audit", kind, "--final", "--json")
    outcome = auditor("analyze", kind, "--json")
    [pair] = outcome.json["pairs"]
    assert (pair["scope"], len(counts_in(outcome)), imported.json["warnings"]) == ("kind", 6, [])
    assert pair["verdict"] != "invalid"


def test_an_ad_that_is_added_after_the_checklist_does_not_stop_the_import(auditor, kind, tmp_path):
    settings = kind / "audit.toml"
    text = settings.read_text(encoding="utf-8")
    settings.write_text(f"control = true\n{text}", encoding="utf-8")
    assert auditor("import", save(tmp_path / "ads.csv", exported(followed(kind))), "--audit", kind).status == 0


@pytest.mark.parametrize(("part", "cause"), [(0, r'the audience "\w+-r1-2"'), (1, r'the ad "\w+-p1-ad1-v1"')])
def test_a_duplicate_that_kept_its_originals_audience_or_variant_gives_no_verdict(auditor, kind, tmp_path, part, cause):
    ad_sets = {name: list(each) for name, each in followed(kind).items()}
    original, *_, copy = (each for name, each in ad_sets.items() if "-ad1-" in name)
    copy[part] = original[part]
    imported = auditor("import", save(tmp_path / "ads.csv", exported(ad_sets)), "--audit", kind, "--final", "--json")
    assert re.search(cause, imported.json["warnings"][0])
    assert auditor("analyze", kind, "--json").json["pairs"][0]["verdict"] == "invalid"


def test_variants_are_not_checked_in_an_export_without_the_ads_names(auditor, kind, tmp_path):
    rows = [[name, *rest] for name, _, *rest in exported(followed(kind))]
    imported = auditor("import", save(tmp_path / "ads.csv", rows), "--audit", kind, "--final", "--json")
    assert imported.json["warnings"][0].startswith("Not checked: that each ad set ran its own variant.")
