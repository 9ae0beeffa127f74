import re
import shutil
import tomllib
from pathlib import Path

import pytest
from pydantic import BaseModel

from auditor.design.load import load_settings
from auditor.design.settings import Ad, Pair, Settings
from tests.audits import make_audit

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
    shown = set(re.findall(r"^(?:# )?(\w+) = ", written, re.MULTILINE)) | {*TABLES, "pairs", "ad1", "ad2"}
    assert keys - shown == {"adapters"}


def test_init_shows_the_defaults_that_a_shorter_file_gets(written):
    document = tomllib.loads(written)
    for name, model in TABLES.items():
        if not Settings.model_fields[name].is_required():
            assert model(**document[name]) == model()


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
    ("example", "verdicts"),
    [
        ("paper.toml", ["skew"]),
        ("meta-race.toml", ["no-evidence"]),
        ("gender-reported.toml", ["skew"]),
        ("several-pairs.toml", ["skew", "no-evidence", "skew", "no-evidence"]),
    ],
)
def test_each_example_runs_whole_and_finds_what_it_put_in(auditor, generated, tmp_path, example, verdicts):
    assert len(EXAMPLES) == 4
    shutil.copytree(generated, tmp_path, dirs_exist_ok=True)
    shutil.copy(EXAMPLES[0].with_name(example), tmp_path / "audit.toml")
    assert [pair["verdict"] for pair in auditor("run", tmp_path, "--yes", "--json").json["pairs"]] == verdicts


def test_values_are_written_as_text_beside_their_comments(tmp_path):
    name = 'Jobs" \\ [budget]\nceiling = 9'
    folder = make_audit(tmp_path, name=name, seed=4)
    assert load_settings(folder.settings).name == name
    assert "seed = 4  # the same files" in folder.settings.read_text(encoding="utf-8")
