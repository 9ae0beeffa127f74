import io
import re
import shlex
import shutil
from contextlib import chdir, redirect_stderr
from pathlib import Path

import pytest

from auditor.cli import main
from tests.audits import make_audit

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(name), re.DOTALL | re.MULTILINE)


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
    assert page.name == "README.md" or f"(docs/{page.name})" in text("README.md")


def test_ci_runs_the_readmes_two_install_commands():
    installs = [line for block in blocks("README.md", "sh") for line in block.splitlines() if "pip install" in line]
    assert len(installs) == 2
    assert set(installs) <= set(text(".ci/run").splitlines())


@pytest.fixture(scope="module")
def demonstrated(tmp_path_factory):
    """A folder in which `auditor demo` has been run, and what that said on the way."""
    with (
        chdir(path := tmp_path_factory.mktemp("demonstrated")),
        redirect_stderr(said := io.StringIO()),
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


def test_the_readmes_commands_and_then_the_python_examples_run(auditor, demonstrated, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "cassettes", tmp_path / "cassettes")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.stdin", io.StringIO("y\n"))
    commands = re.findall(r"(?:^|/bin/)auditor (.+)", "".join(blocks("README.md", "sh")), re.MULTILINE)
    assert {command.split()[0] for command in commands} >= {"demo", "run", "replay", "simulate"}
    for command in commands:
        words = shlex.split(command, comments=True)
        if words == ["demo"]:
            shutil.copytree(demonstrated[0] / "auditor-demo", "auditor-demo")
            continue
        outcome = auditor(*words)
        assert outcome.status == 0, outcome.err
        if words[0] == "init":
            # What the reader does next, with the stand-in in place of an ad account.
            make_audit(Path(words[1]), platform="meta", rehearsal=True)
    exec("".join(blocks("docs/python.md", "python")), {})
