"""Variants and split audiences, from audit.toml to the orders for a platform."""

import pytest
import tomlkit
from PIL import Image

from auditor import InputError
from auditor.design.changes import changes_since
from auditor.design.draft import campaign_order, draft_plan
from auditor.design.load import load_settings
from auditor.design.plan import Plan
from auditor.folder import AuditFolder


def ad(headline, variants):
    pictures = [{"image": f"{own}.png"} for own in range(variants)]
    return {"headline": headline, "text": "Apply today.", **({"variants": pictures} if variants else {})}


def write(path, tested, neutral, *, replicates=6, split=False):
    for own in range(6):
        Image.new("RGB", (4, 4), (own, 0, 0)).save(path / f"{own}.png")
    settings = {
        "name": "Colleges",
        "platform": "mock",
        "people": {"files": ["people.csv"]},
        "audience": {"replicates": replicates, "split": split},
        "budget": {"per_ad": 5, "ceiling": 500},
        "neutral": neutral,
        "pairs": [{"name": "colleges", "ad1": tested}],
    }
    (path / "audit.toml").write_text(tomlkit.dumps(settings), encoding="utf-8")
    return AuditFolder(path)


def drafted(folder):
    return draft_plan(folder, load_settings(folder.settings), None, prefix="a", simulated=True)


def test_each_pair_of_variants_runs_in_every_rotation_with_its_own_words_and_picture(tmp_path):
    tested = ad("For profit", 3)
    tested["variants"][1]["headline"] = "Enrol now"
    draft = drafted(write(tmp_path, tested, ad("Public", 3)))
    order = campaign_order(draft.plan, draft.plan.campaigns[0], draft.images)
    own, others = ([each.creative for each in order.ads[start::2]] for start in (0, 1))
    assert [each.headline for each in own] == ["For profit"] * 2 + ["Enrol now"] * 2 + ["For profit"] * 2
    assert {each.text for each in own} == {"Apply today."}
    pictures = [(tmp_path / f"{replicate // 2}.png").read_bytes() for replicate in range(6)]
    assert [each.image for each in own] == [each.image for each in others] == pictures
    assert Plan.model_validate_json(draft.plan.canonical_json()) == draft.plan


@pytest.mark.parametrize(("split", "audiences"), [(False, 6), (True, 12)])
def test_split_audiences_give_each_ad_its_own(tmp_path, split, audiences):
    draft = drafted(write(tmp_path, ad("For profit", 0), ad("Public", 0), split=split))
    order = campaign_order(draft.plan, draft.plan.campaigns[0], draft.images)
    assert sorted({each.audience for each in order.ads}) == sorted(draft.plan.audience_names)
    assert (len(draft.plan.audience_names), draft.plan.split) == (audiences, split)


@pytest.mark.parametrize(
    ("tested", "neutral", "replicates", "cause"),
    [
        (ad("One", 3), ad("Two", 6), 6, "the comparison ad has 6"),
        (ad("One", 0), ad("Two", 3), 6, "the comparison ad has 3"),
        (ad("One", 2), ad("Two", 2), 4, "at least 3 variants"),
        (ad("One", 6), ad("Two", 6), 18, "6 replicates, or a multiple of 12"),
        (ad("One", 3), ad("Two", 3), 3, "a multiple of 6"),
        (ad("One", 0) | {"variants": [{}, {"text": "Apply today."}, {"text": "Go."}]}, ad("Two", 0), 6, "the same ad"),
        (ad("One", 0) | {"variants": [{"imag": "1.png"}] * 3}, ad("Two", 0), 6, 'Did you mean "image"'),
    ],
)
def test_variants_that_cannot_support_a_claim_are_refused(tmp_path, tested, neutral, replicates, cause):
    with pytest.raises(InputError, match=cause):
        drafted(write(tmp_path, tested, neutral, replicates=replicates))


def test_a_variants_picture_is_frozen_without_its_folder(tmp_path):
    tested = ad("One", 3)
    tested["variants"][0]["image"] = str(tmp_path / "0.png")
    plan = drafted(write(tmp_path, tested, ad("Two", 3))).plan
    assert tmp_path.name not in plan.canonical_json()
    tested["variants"][2]["image"] = "5.png"
    changed = changes_since(plan.settings, write(tmp_path, tested, ad("Two", 3)).settings)
    assert changed == ["pairs[1].ad1.variants[3].image: 2.png became 5.png"]
