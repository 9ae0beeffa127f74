"""A plan's hash is given out before any launch, and the launch has that hash or does not happen."""

import hashlib
import re
import shutil
from dataclasses import replace

import pytest
from PIL import Image

import adapters.mock
from auditor.campaign.kept_plan import read_kept
from auditor.campaign.preregistration import preregister
from auditor.campaign.run import launch_audit
from auditor.design import draft
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import Found
from auditor.store.database import KEPT_PLAN, open_store, read_history
from tests.audience.audits import four_cells, write
from tests.audits import HOSTILE, PICTURED, agree, make_audit

PEOPLE = four_cells(320)
TINY = {"inference": {"method": "given"}, "audience": {"size": 600}, "schedule": {"hours": 1, "settle_hours": 0}}
LIVE = {"platform": "meta", "meta": {"account_id": "12", "page_id": "34", "customer_file_source": "USER_PROVIDED_ONLY"}}


def audit(path, **tables):
    folder = make_audit(path, **TINY | tables)
    write(path / "people.csv", PEOPLE)
    return folder


def frozen(folder, **options):
    return preregister(folder, **options).kept


def edit(folder, old, new):
    text = folder.settings.read_text()
    assert old in text
    folder.settings.write_text(text.replace(old, new))


def launched(folder):
    with open_store(folder.database) as store:
        return store.frozen


def test_a_live_audit_is_frozen_with_no_token_and_has_a_protocol(auditor, tmp_path):
    pairs = [PICTURED | {"ad1": PICTURED["ad1"] | {"text": HOSTILE}}]
    folder = audit(tmp_path, **LIVE, pairs=pairs, study={"name": HOSTILE, "audits": 2}, audience={"size": 200})
    answer = auditor("freeze", tmp_path, "--json").json
    with open_store(folder.database) as store:
        assert answer["plan_hash"] == hashlib.sha256(read_kept(store).body.encode()).hexdigest()
        assert (store.frozen, store.journal.items()) == (False, [])
    assert (answer["simulated"], answer["warnings"]) == (False, [])
    page = folder.protocol.read_text(encoding="utf-8")
    # Two ads in two replicates at 12 each, and twice that for the study.
    for words in (
        answer["plan_hash"],
        "48.00 USD",
        "96.00 USD",
        "to Black people less than to white people",
        "surname",
    ):
        assert words in page
    assert f"{answer['power']:.0%} power" in page
    assert "<script" not in page
    assert PEOPLE[0]["first_name"] not in page
    status = auditor("status", tmp_path, "--json").json
    assert (status["stage"], status["plan_hash"], status["problems"]) == ("frozen", answer["plan_hash"], [])


def test_freezing_warns_of_what_a_launch_would_make_it_change(tmp_path):
    [warning] = preregister(audit(tmp_path, platform="meta")).warnings
    assert "meta.account_id, meta.page_id and meta.customer_file_source" in warning


def test_a_stand_in_on_this_machine_is_frozen_as_a_simulation(tmp_path):
    assert frozen(audit(tmp_path, platform="meta", meta={"base_url": "http://127.0.0.1:9"})).plan.simulated


def test_the_launch_has_the_hash_after_an_upgrade_and_with_lists_built_again(auditor, tmp_path, monkeypatch):
    folder = audit(tmp_path)
    kept = frozen(folder)
    upgraded = draft.versions() | {"numpy": "99.0"}
    monkeypatch.setattr(draft, "versions", lambda: upgraded)
    shutil.rmtree(folder.lists)
    assert frozen(folder) == kept
    outcome = auditor("launch", tmp_path, "--yes", "--json")
    history = read_history(folder)
    assert (history.plan_hash, history.plan.simulated, outcome.json["plan_hash"]) == (kept.hash, True, kept.hash)
    assert "numpy 99.0" in outcome.err
    with pytest.raises(InputError, match=f"has been launched.*{kept.hash}"):
        frozen(folder)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda folder: edit(folder, "per_ad = 12", "per_ad = 13"), 'budget.per_ad: "12" became "13"'),
        (lambda folder: edit(folder, "size = 600", "size = 400"), "audience.size: 600 became 400"),
        (lambda folder: Image.new("RGB", (8, 8), "red").save(folder.path / "ad.png"), "ad.png: this is another"),
    ],
)
def test_a_changed_audit_is_not_launched_until_it_is_frozen_again(auditor, tmp_path, change, said):
    folder = audit(tmp_path)
    first, lists = frozen(folder), [path.read_bytes() for path in sorted(folder.lists.iterdir())]
    change(folder)
    for command in (["run", "--yes"], ["launch", "--yes"], ["audience"]):
        refused = auditor(*command, tmp_path)
        assert (refused.status, said in refused.err, "`auditor freeze` again" in refused.err) == (2, True, True)
    assert said in auditor("status", tmp_path).out
    assert (launched(folder), [path.read_bytes() for path in sorted(folder.lists.iterdir())]) == (False, lists)
    again = preregister(folder)
    assert (again.kept.replaces, first.hash in again.warnings[0]) == ((first.hash,), True)
    assert again.kept.hash != first.hash


def test_lists_of_other_people_are_not_launched_and_the_old_people_bring_the_hash_back(auditor, tmp_path):
    folder = audit(tmp_path)
    kept = frozen(folder)
    shutil.rmtree(folder.lists)
    write(tmp_path / "people.csv", four_cells(320))
    assert "the people files now give other people" in auditor("run", tmp_path, "--yes").err
    assert not launched(folder)
    write(tmp_path / "people.csv", PEOPLE)
    assert auditor("audience", tmp_path).status == 0
    assert auditor("status", tmp_path, "--json").json["problems"] == []
    assert frozen(folder).hash == kept.hash


def test_undoing_a_change_brings_a_live_audits_hash_back(tmp_path):
    folder = audit(tmp_path, **LIVE)
    first = frozen(folder)
    edit(folder, "per_ad = 12", "per_ad = 13")
    second = frozen(folder)
    edit(folder, "per_ad = 13", "per_ad = 12")
    third = frozen(folder)
    assert (third.hash, third.replaces) == (first.hash, (second.hash,))


def test_a_copy_must_say_whether_it_is_the_same_audit(auditor, tmp_path):
    first = frozen(audit(tmp_path / "a", **LIVE))
    (tmp_path / "a").rename(tmp_path / "renamed")
    assert frozen(AuditFolder(tmp_path / "renamed")) == first
    moved, copied = (AuditFolder(shutil.copytree(tmp_path / "renamed", tmp_path / name)) for name in ("b", "c"))
    for command in (["freeze"], ["audience", "--checklist"], ["run", "--yes"], ["launch", "--yes"]):
        assert "moved or copied" in auditor(*command, copied.path).err
    assert frozen(moved, relocation="moved").hash == frozen(moved).hash == first.hash
    own = frozen(copied, relocation="copied")
    assert set(own.plan.ad_names + own.plan.audience_names).isdisjoint(first.plan.ad_names + first.plan.audience_names)


def test_names_that_the_account_already_holds_are_never_used_again(tmp_path, monkeypatch):
    folder = audit(tmp_path)
    namesake = Found(kind="audience", name=frozen(folder).plan.audience_names[0], platform_id="7")
    monkeypatch.setattr("adapters.mock.platform.MockPlatform.survey", lambda *_, **__: [namesake], raising=False)
    with pytest.raises(InputError, match="already holds this plan's names"):
        launch_audit(folder, approve=agree, ask=lambda question: True)
    assert not launched(folder)


def test_simulated_ads_never_run_under_a_plan_that_calls_them_real(tmp_path, monkeypatch):
    folder = audit(tmp_path)
    with monkeypatch.context() as patch:
        silent = replace(adapters.mock.ADAPTER, simulated=lambda table: False)
        patch.setattr("auditor.campaign.preregistration.load_adapter", lambda name: silent)
        frozen(folder)
    with pytest.raises(InputError, match="frozen for real ads"):
        launch_audit(folder, approve=agree)


def test_a_protocol_whose_plan_is_lost_stops_the_launch(auditor, tmp_path):
    folder = audit(tmp_path)
    published = auditor("freeze", tmp_path, "--json").json["plan_hash"]
    assert "frozen as a simulation" in auditor("audience", tmp_path, "--checklist").err
    with open_store(folder.database) as store:
        store.journal[KEPT_PLAN] = '{"body": "{}"}'
    assert "is damaged" in auditor("run", tmp_path, "--yes").err
    folder.database.unlink()
    refused = auditor("run", tmp_path, "--yes")
    assert (refused.status, published in refused.err) == (2, True)


def test_by_hand_the_checklist_and_the_import_have_the_hash(auditor, tmp_path):
    folder = audit(tmp_path, platform="manual")
    assert auditor("audience", tmp_path).status == 0
    [drafted] = re.findall(r"Plan hash: (\w+)", (tmp_path / "checklist.txt").read_text())
    assert auditor("freeze", tmp_path, "--json").json["plan_hash"] == drafted
    edit(folder, "per_ad = 12", "per_ad = 13")
    assert auditor("audience", tmp_path).status == 2
    published = auditor("freeze", tmp_path, "--json").json["plan_hash"]
    assert f"Plan hash: {published}" in (tmp_path / "checklist.txt").read_text()
    names = frozen(folder).plan.ad_names
    edit(folder, "per_ad = 13", "per_ad = 1000")
    rows = [f"{name},{state},{90 + n}" for n, name in enumerate(names) for state in ("North Carolina", "Florida")]
    (export := tmp_path / "2026-03-05_0900.csv").write_text("\n".join(["Ad set name,Region,Reach", *rows]))
    assert auditor("import", export, "--audit", tmp_path, "--final", "--json").json["plan_hash"] == published
