"""Variants on split audiences, through the mock and through the SDK and the stand-in, and again from the cassette."""

import pytest

from auditor.findings.audit import read_findings
from auditor.platform import Found
from auditor.store.database import read_history
from tests.audits import AD2, TESTED, make_audit
from tests.meta.leaks import Transcript
from tests.meta.test_whole_audit import run

PER_AD = 1

pytestmark = pytest.mark.usefixtures("quick_audits")


def kinds(path, ads, **more):
    """Four pairs of variants in eight replicates. The two ads' variants have the same headlines."""
    variants = [{"headline": f"Offer {number}"} for number in (1, 2, 3, 4)]
    return make_audit(
        path,
        audience={"replicates": 8, "size": 300, "split": True},
        groups={"source": "recorded"},
        pairs=[{"ad1": {"variants": variants}, "ad2": {"variants": variants}}],
        budget={"per_ad": PER_AD},
        schedule={"hours": 2, "poll_minutes": 120, "settle_hours": 1},
        mock={"ads": ads, "lean": 0.1, "reach_per_dollar": 60, "revision": 0, "match_rate": 0.9},
        **more,
    )


def idle(folder):
    """The ads that reached nobody, without their prefix."""
    history = read_history(folder)
    return {name.partition("-p1-")[2] for name in history.plan.ad_names if not history.polls[-1].rows(name)}


def test_a_rejected_variant_costs_only_its_pair_on_every_platform_and_in_a_replay(auditor, tmp_path):
    ads, cassette = {TESTED: {"skew": 0.5, "replicates": {"3": {"rejected": True}}}}, tmp_path / "kinds.yaml"
    mock = kinds(tmp_path / "mock", ads)
    meta = kinds(tmp_path / "meta", ads, platform="meta", rehearsal=True)
    results = []
    for folder, recording in ((mock, None), (meta, cassette)):
        results += run(folder, recording, said := Transcript())
        # Replicate 4 holds the other rotation of the same pair of variants.
        assert idle(folder) == {"ad1-r3", "ad2-r3", "ad1-r4", "ad2-r4"}
        assert '"warehouse job" goes on without variant 2 (replicates 3 and 4).' in said.lines
        assert read_history(folder).spend.amount == 12 * PER_AD
    pair, rehearsed = results
    assert (pair["scope"], pair["counts"]) == ("kind", rehearsed["counts"])
    # The table of the tested ad covers its variants, and not those of the other ad with the same headlines.
    assert pair["replicated"]["ratio"] == pytest.approx(1 / 3, abs=0.2)
    assert auditor("verify", cassette, "--digest", read_findings(meta).digest).status == 0


def test_a_variants_own_table_wins_over_its_ads(auditor, tmp_path):
    spared = {f"Offer {number}": {"rejected": False} for number in (1, 2, 3)}
    folder = kinds(tmp_path, {TESTED: {"rejected": True}, **spared})
    assert [auditor(*command, tmp_path).status for command in (["audience"], ["launch", "--yes"])] == [0, 0]
    rejected = read_history(folder).rejections(read_history(folder).plan.pairs[0])
    assert [name.partition("-p1-")[2] for name in rejected] == ["ad1-r7", "ad1-r8"]


def test_a_replicate_is_not_taken_for_one_of_its_split_audiences(auditor, tmp_path):
    kinds(tmp_path, {TESTED: {"replicates": {"9": {"rejected": True}}}})
    assert "a replicate that the audit lacks" in " ".join(auditor("run", tmp_path, "--yes").err.split())


def test_variants_that_already_run_are_not_bought_again(auditor, tmp_path, monkeypatch):
    shown = frozenset({"Offer 1", "Offer 4"})
    running = Found(kind="campaign", name="a0123456789-p1", platform_id="1", running=True, headlines=shown)
    monkeypatch.setattr("adapters.mock.platform.MockPlatform.survey", lambda *_, **__: [running])
    kinds(tmp_path, {})
    assert "already runs these same ads" in " ".join(auditor("run", tmp_path, "--yes").err.split())


def test_more_audiences_than_meta_holds_are_refused_before_any_is_built(auditor, tmp_path):
    folder = make_audit(tmp_path, platform="manual", audience={"replicates": 252, "size": 200, "split": True})
    said = " ".join(auditor("audience", tmp_path).err.split())
    assert "504 audiences" in said
    assert "audience.replicates to 250" in said
    assert not folder.lists.exists()


@pytest.mark.parametrize(("split", "audiences"), [(False, 4), (True, 12)])
def test_plan_counts_the_audiences_and_warns_of_shared_ones(auditor, tmp_path, split, audiences):
    audience = {"replicates": 4, "size": 400, "split": split}
    make_audit(tmp_path, audience=audience, groups={"source": "recorded"}, neutral=AD2, control=True)
    planned = auditor("plan", tmp_path, "--json").json
    assert (planned["design"]["audiences"], planned["launch"]["audiences"]) == (audiences, audiences)
    assert any("compete" in warning for warning in planned["warnings"]) != split
