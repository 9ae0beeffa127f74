import ast
import io
import re
import shlex
import shutil
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path

import pytest
from typer.main import get_command

from auditor.cli import main
from auditor.cli.app import build_app
from auditor.findings.judge import COUNT_CHECKS
from auditor.stats.tests import TESTS, UNCORRECTED

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
SOURCES = {".py", ".toml", ".html", ".jinja"}


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(name), re.DOTALL | re.MULTILINE)


def commands(name):
    """The words of each `auditor` command in the page's shell blocks."""
    lines = re.findall(r"(?:^|/bin/)auditor (.+)", "".join(blocks(name, "sh")), re.MULTILINE)
    return [shlex.split(line, comments=True) for line in lines]


def assert_shown(name, printed):
    """Every line of output that the page quotes was printed, apart from spacing."""
    lines = "".join(blocks(name, "text")).splitlines()
    assert lines
    assert [line for line in lines if " ".join(line.split()) not in " ".join(printed.split())] == []


def test_the_command_reference_is_the_commands_own_help():
    from scripts.write_command_reference import reference

    assert text("docs/commands.md") == reference(), "run scripts/write_command_reference.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere_and_the_readme_to_every_page(page):
    for target, _, anchor in (link.partition("#") for link in re.findall(r"\]\((?!https?:)([^)]+)\)", text(page))):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)", text(linked), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
    assert page.name == "README.md" or f"({page.relative_to(ROOT).as_posix()})" in text("README.md")


def test_every_page_that_the_source_names_exists():
    folders = ("auditor", "adapters", "benchmarks", "config", "scripts")
    files = [file for folder in folders for file in (ROOT / folder).rglob("*") if file.suffix in SOURCES]
    named = {page for file in files for page in re.findall(r"\bdocs/[\w/-]+\.md", text(file))}
    assert named
    assert [page for page in named if not (ROOT / page).exists()] == []


def test_every_command_in_the_manual_exists_and_has_the_flags_that_it_is_given():
    known = get_command(build_app()).commands
    for name, *words in (command for page in PAGES for command in commands(page)):
        flags = {flag for each in known[name].params for flag in (*each.opts, *each.secondary_opts)}
        assert {word for word in words if word.startswith("--")} <= flags, name


def check_names(source):
    """The text that a module can give to `Check` as a name, directly or through its variables."""
    nodes, assigned = list(ast.walk(ast.parse(source))), []
    for node in (node for node in nodes if isinstance(node, ast.Assign)):
        for target in node.targets:
            unpacked = isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple)
            assigned += zip(target.elts, node.value.elts, strict=False) if unpacked else [(target, node.value)]

    def texts(node):
        match node:
            case ast.Constant():
                return {node.value}
            case ast.IfExp():
                return texts(node.body) | texts(node.orelse)
            case ast.Name():
                return {each for target, value in assigned if ast.unparse(target) == node.id for each in texts(value)}
        return set()

    calls = [node for node in nodes if isinstance(node, ast.Call) and ast.unparse(node.func) == "Check"]
    return {name for call in calls for name in texts(call.args[0])}


def test_the_table_of_checks_has_exactly_the_names_that_are_printed():
    sources = [source for source in map(text, (ROOT / "auditor").rglob("*.py")) if re.search(r"\bCheck\(", source)]
    deciding = [name for name, test in TESTS.items() if test is not UNCORRECTED]
    printed = {*COUNT_CHECKS, *(f"{name.capitalize()} test is defined" for name in deciding)}
    section = text("docs/report.md").partition("## Checks")[2].partition("\n## ")[0]
    rows = re.findall(r"^\| (.+?) \|", section, re.MULTILINE)[2:]
    assert sorted("<br>".join(rows).split("<br>")) == sorted(printed.union(*map(check_names, sources)))


def test_ci_runs_the_readmes_two_install_commands():
    installs = [line for block in blocks("README.md", "sh") for line in block.splitlines() if "pip install" in line]
    assert len(installs) == 2
    assert set(installs) <= set(text(".ci/run").splitlines())


@pytest.fixture(scope="module")
def demonstrated(tmp_path_factory):
    """A folder in which `auditor demo` has been run, and all that it printed."""
    with (
        chdir(path := tmp_path_factory.mktemp("demonstrated")),
        redirect_stderr(said := io.StringIO()),
        redirect_stdout(said),
        pytest.raises(SystemExit) as ended,
    ):
        main(["demo"])
    assert not ended.value.code, said.getvalue()
    return path, said.getvalue()


def test_the_demo_recovers_the_skew_and_a_seed_gives_the_same_counts_through_the_meta_adapter(auditor, demonstrated):
    path, said = demonstrated
    with chdir(path):
        [pair] = auditor("analyze", "auditor-demo", "--json").json["pairs"]
        [rehearsed] = auditor("demo", "--skew", 0.87, "--seed", 1, "--platform", "meta", "--json").json["pairs"]
        assert auditor("analyze", "auditor-demo-2", "--json").json["pairs"] == [rehearsed]
    assert (pair["verdict"], pair["fdr_source"]) == ("skew", "labelled")
    low, high = pair["replicated"]["interval"]
    # A 90% interval misses at one seed in ten. One of twice its width hardly ever does.
    assert pair["replicated"]["ratio"] == pytest.approx(0.87 / (2 - 0.87), abs=high - low)
    assert 0.5 < low < high < 0.9
    assert "none is a real person" in said
    assert "simulated" in pair["sentence"]
    assert rehearsed["counts"] == pair["counts"]
    assert sorted(each.name for each in path.iterdir()) == ["auditor-demo", "auditor-demo-2"]


def test_the_demos_page_quotes_what_it_prints(demonstrated):
    assert_shown("docs/demo.md", demonstrated[1])


def test_the_page_on_exports_quotes_what_its_commands_print(auditor, monkeypatch):
    monkeypatch.chdir(ROOT)
    outcomes = [auditor(*words) for words in commands("docs/exports.md") if words[0] == "analyze"]
    assert [outcome.status for outcome in outcomes] == [0, 0, 0]
    assert_shown("docs/exports.md", "".join(outcome.out + outcome.err for outcome in outcomes))


def test_the_examples_of_counts_run(auditor, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, table in zip(("counts.csv", "lists.csv"), blocks("docs/counts.md", "csv"), strict=True):
        Path(name).write_text(table, encoding="utf-8")
    assert [auditor(*words).status for words in commands("docs/counts.md")] == [0, 0]


def test_the_readmes_commands_and_then_the_python_examples_run(auditor, demonstrated, paper, tmp_path, monkeypatch):
    for folder in ("cassettes", "docs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copytree(demonstrated[0] / "auditor-demo", tmp_path / "auditor-demo")
    shutil.copytree(paper, tmp_path / "paper")
    monkeypatch.chdir(tmp_path)
    given = commands("README.md")
    assert {words[0] for words in given} >= {"demo", "library", "analyze", "init", "replay", "simulate"}
    assert all(words in given for words in commands("docs/python.md"))
    for words in given:
        if words not in (["demo"], ["simulate", "--paper", "paper"]):
            outcome = auditor(*words)
            assert outcome.status == 0, outcome.err
    exec("".join(blocks("docs/python.md", "python")), {})
