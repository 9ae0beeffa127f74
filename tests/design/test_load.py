import tomllib
from copy import deepcopy
from decimal import Decimal
from functools import reduce

import pytest
import tomlkit
from hypothesis import given, settings
from hypothesis import strategies as st

from adapters.mock.options import MockOptions
from auditor.design.changes import changes_since, flatten
from auditor.design.load import load_settings
from auditor.design.settings import Settings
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


@pytest.mark.parametrize(
    ("added", "words"),
    [
        (".".join("a" * 20_000) + " = 1", "more than 20 dots"),
        ("[" + " . ".join(['"a"'] * 20_000) + "]", "more than 20 dots"),
        ("x = { " + ".".join("a" * 20_000) + " = 1 }", "more than 20 dots"),
        ("x = [" + "1," * 400_000 + "]", "more than 10,000 keys and values"),
        ("x = " + "[" * 5_000, "nested too deeply"),
    ],
    ids=["key", "table", "inline", "values", "nesting"],
)
def test_a_file_past_the_limits_is_refused(load, added, words):
    assert words in refusal(load, f"{LEAST}{added}\n")


@pytest.mark.parametrize("quotes", ['"', "'", '"""', "'''"])
def test_dots_in_text_and_comments_are_no_key(load, quotes):
    dots = "a." * 50
    assert load(LEAST.replace('"One"', f"{quotes}{dots}{quotes}") + f"# {dots}").pairs[0].ad1.headline == dots


def test_a_flood_of_mistakes_stays_readable(load):
    message = refusal(load, "".join(f"{'k' * 900}{number} = 1\n" for number in range(100)) + LEAST)
    assert "100 mistakes" in message
    assert len(message) < 15_000


TEMPLATE = tomllib.loads(LEAST) | {"neutral": {"headline": "N"}, "mock": {"ads": {"One": {}}}}
KEYS = [
    *((name,) for name in Settings.model_fields),
    *(
        (name, key)
        for name, field in Settings.model_fields.items()
        for key in getattr(field.annotation, "model_fields", ())
    ),
    *(("mock", key) for key in MockOptions.model_fields),
    ("mock", "ads", "One", "skew"),
    ("mock", "ads", "One", "replicates"),
]
VALUES = st.recursive(
    st.one_of(
        st.integers(), st.floats(), st.booleans(), st.dates(), st.sampled_from(["", "a", "55+", "age", "NC", "\0"])
    ),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.sampled_from(["1", "file", "black"]), inner),
    max_leaves=4,
)


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(KEYS), VALUES, min_size=1, max_size=3), st.integers(0, 3000))
def test_any_file_loads_or_is_refused_by_name(tmp_path_factory, changes, end):
    document, path = deepcopy(TEMPLATE), tmp_path_factory.getbasetemp() / "fuzzed.toml"
    for (*tables, key), value in sorted(changes.items(), key=lambda change: -len(change[0])):
        reduce(lambda table, name: table.setdefault(name, {}), tables, document)[key] = value
    path.write_text(tomlkit.dumps(document)[: end or None], encoding="utf-8")
    try:
        loaded = load_settings(path)
    except InputError as error:
        named = error.file
    else:
        named = str(path) if loaded.most_spend.amount > 0 else None
    assert named == str(path)
