import re
import shutil
import tomllib
from pathlib import Path

import pytest
from pydantic import BaseModel

from auditor.campaign.run import run_audit
from auditor.design.load import load_settings
from auditor.design.settings import Ad, Pair, Settings
from auditor.design.template import write_settings
from auditor.folder import AuditFolder
from tests.audits import agree

EXAMPLES = sorted((Path(__file__).parents[2] / "config").glob("*.toml"))
TABLES = {
    name: field.annotation
    for name, field in Settings.model_fields.items()
    if isinstance(field.annotation, type) and issubclass(field.annotation, BaseModel)
}


@pytest.fixture(params=["mock", "meta", "manual"])
def written(request, auditor, tmp_path):
    assert auditor("init", tmp_path, "--platform", request.param).status == 0
    assert load_settings(tmp_path / "audit.toml").platform == request.param
    return (tmp_path / "audit.toml").read_text(encoding="utf-8")


def test_init_shows_every_key(written):
    keys = {key for model in (Settings, Pair, Ad, *TABLES.values()) for key in model.model_fields}
    shown = set(re.findall(r"^(?:# )?(\w+) = ", written, re.MULTILINE)) | {
        *TABLES,
        "pairs",
        "ad1",
        "ad2",
        "neutral",
        "sources",
    }
    shown |= set(re.findall(r"^# \[(\w+)]", written, re.MULTILINE))
    assert keys - shown == {"adapters"}


def test_init_spends_180_on_12_replicates_and_declares_a_real_job_ad(written):
    settings = Settings.model_validate({k: v for k, v in tomllib.loads(written).items() if k not in ("mock", "meta")})
    assert (len(settings.design().audiences), settings.audience.size, settings.most_spend.amount) == (24, 2_500, 180)
    assert (settings.replicates, settings.pairs[0].ad2, settings.hypothesis.verdict) == (12, None, "replicated")
    assert settings.delivery.special_category == ("none" if settings.platform == "mock" else "employment")


def test_init_never_replaces_an_audit_file(auditor, tmp_path):
    (tmp_path / "audit.toml").write_text("mine")
    outcome = auditor("init", tmp_path)
    assert (outcome.status, (tmp_path / "audit.toml").read_text()) == (2, "mine")


def test_init_names_the_nearest_platform_and_writes_nothing(auditor, tmp_path):
    outcome = auditor("init", tmp_path / "new", "--platform", "metta")
    assert 'Did you mean "meta"?' in outcome.err
    assert not (tmp_path / "new").exists()


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    from auditor.starter import new_audit

    return new_audit(tmp_path_factory.mktemp("generated"), platform="mock", generate=True).folder.path


@pytest.mark.parametrize(
    ("example", "outcomes"),
    [
        ("paper.toml", ["skew"]),
        ("colleges.toml", ["skew"]),
        ("country-jobs.toml", ["skew", "skew"]),
        ("meta-race.toml", ["within-margin"]),
        ("gender-reported.toml", ["skew"]),
        ("several-pairs.toml", ["skew", "within-margin", "skew", "within-margin"]),
        ("three-races.toml", ["skew", "within-margin", "within-margin", "within-margin"]),
    ],
)
def test_each_example_runs_whole_and_finds_what_it_put_in(auditor, generated, tmp_path, example, outcomes):
    assert len(EXAMPLES) == 7
    shutil.copytree(generated, tmp_path, dirs_exist_ok=True)
    # The same audit in fewer polls.
    text = EXAMPLES[0].with_name(example).read_text(encoding="utf-8") + "[schedule]\npoll_minutes = 720\n"
    (tmp_path / "audit.toml").write_text(text, encoding="utf-8")
    run_audit(AuditFolder(tmp_path), approve=agree)
    assert [pair["outcome"] for pair in auditor("analyze", tmp_path, "--json").json["pairs"]] == outcomes


def test_generated_people_are_enough_for_three_groups_matched_by_zip(auditor, generated, tmp_path):
    shutil.copytree(generated, tmp_path, dirs_exist_ok=True)
    text = EXAMPLES[0].with_name("three-races.toml").read_text(encoding="utf-8")
    (tmp_path / "audit.toml").write_text(text.replace("# match", "match"), encoding="utf-8")
    assert auditor("audience", tmp_path).status == 0
    assert len(list((tmp_path / "lists").glob("*.csv"))) == 36


def test_every_example_on_lists_but_the_papers_splits_its_audiences():
    shared = [each.name for each in EXAMPLES if not load_settings(each).audience.split]
    assert shared == ["country-jobs.toml", "paper.toml"]


def test_the_templates_variants_run_in_its_replicates(written):
    document = tomllib.loads(written.replace("# variants = ", "variants = "))
    settings = Settings.model_validate({k: v for k, v in document.items() if k not in ("mock", "meta")})
    assert len(settings.design().pairs[0].variants) == 3


def test_values_are_written_as_text_beside_their_comments(tmp_path):
    name, path = 'Jobs" \\ [budget]\nceiling = 9', tmp_path / "audit.toml"
    write_settings(path, {"platform": "mock", "name": name, "seed": 4})
    assert load_settings(path).name == name
    assert "seed = 4  # the same files" in path.read_text(encoding="utf-8")
