from decimal import Decimal

import pytest

from auditor.design.changes import changes_since, flatten
from auditor.design.load import load_settings
from auditor.errors import InputError

LEAST = """\
name = "Señales"
platform = "mock"
[people]
files = ["people.csv"]
[budget]
per_ad = 20.10
ceiling = 100
[[pairs]]
name = "jobs"
ad1 = { headline = "One" }
ad2 = { headline = "Two" }
"""


@pytest.fixture
def load(tmp_path):
    def loaded(content):
        path = tmp_path / "audit.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_settings(path)

    return loaded


def refusal(load, content):
    with pytest.raises(InputError) as refused:
        load(content)
    assert "audit.toml" in str(refused.value)
    return str(refused.value)


def test_money_is_exact(load):
    assert load(LEAST).most_spend.amount == Decimal("80.40")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_file_saved_by_notepad_reads_the_same(load, encoding, newline):
    assert load(LEAST.replace("\n", newline).encode(encoding)) == load(LEAST)


def test_all_mistakes_come_at_once_with_the_nearest_key(load):
    wrong = LEAST.replace("per_ad", "per_add").replace('headline = "Two"', 'headlin = "Two"')
    message = refusal(load, "seeed = 2\n" + wrong + "[inference]\nthreshold = 90\n[mock]\nmatch_rat = 1\n")
    for line in (
        'seeed: there is no such key. Did you mean "seed"?',
        'budget.per_add: there is no such key. Did you mean "per_ad"?',
        'pairs[1].ad2.headlin: there is no such key. Did you mean "headline"?',
        'mock.match_rat: there is no such key. Did you mean "match_rate"?',
        "inference.threshold: should be less than 1.",
    ):
        assert line in message


@pytest.mark.parametrize(
    ("addition", "cause"),
    [
        ('[groups]\na = "white"', "two different groups"),
        ('[groups]\nsource = "reported"', "do not report race"),
        ('[groups]\nattribute = "age"\na = "18-40"\nb = "35+"', "overlap"),
        ('[groups]\nattribute = "age"\na = "18-30"\nb = "55+"\nsource = "reported"', "bands"),
        ("[inference]\nfdr = [0.9, 0.2, 0, 0]", "more than 1"),
        ('[inference]\nfdr = [0, 0, 0, 0]\ncalibration = "saved.json"', "only one of"),
        ('[inference]\nmethod = "bifgs"', 'Did you mean "bifsg"?'),
        ('[audience]\nstates = ["North"]', "postal code"),
        ("[audience]\nsize = 3001", "multiple of 2"),
        ("[hypothesis]\nalpha = nan", "alpha"),
        ("[schedule]\nhours = true", "schedule.hours"),
        ('[[pairs]]\nname = "JOBS"\nad1 = { headline = "a" }\nad2 = { headline = "b" }', "name of its own"),
    ],
)
def test_a_setting_that_cannot_work_is_explained(load, addition, cause):
    assert cause in refusal(load, LEAST + addition)


def test_a_token_in_the_file_is_refused_and_not_repeated(load):
    message = refusal(load, LEAST + '[meta]\naccess_token = "EAAB-not-for-print"')
    assert "environment" in message
    assert "EAAB" not in message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (LEAST.replace('"people.csv"', r'"C:\Users\people.csv"'), "single ones"),
        (LEAST.encode("cp1252"), "line 1 is not UTF-8"),
        ("x = " + "[" * 5000 + "]" * 5000, "nested too deeply"),
        ("#" * 1_000_001, "larger than 1 MB"),
        ("", "budget: is missing"),
    ],
    ids=["backslashes", "code page", "nesting", "size", "empty"],
)
def test_a_file_that_cannot_be_read_says_why(load, content, cause):
    assert cause in refusal(load, content)


def test_a_change_after_launch_is_named_with_both_values(load, tmp_path):
    frozen = flatten(load(LEAST))
    load(LEAST + "# only a comment\n")
    assert changes_since(frozen, tmp_path / "audit.toml") == []
    load(LEAST + "[hypothesis]\nalpha = 0.1\n")
    assert changes_since(frozen, tmp_path / "audit.toml") == ["hypothesis.alpha: 0.05 became 0.1"]


def test_the_frozen_settings_keep_no_folder_of_the_user(load):
    frozen = flatten(load(LEAST.replace('"people.csv"', r"'C:\Users\kim\nc.zip', '/home/kim/fl.zip'")))
    assert frozen["people.files"] == "nc.zip, fl.zip"
