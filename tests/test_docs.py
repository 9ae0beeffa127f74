import io
import re
import shlex
import shutil
from pathlib import Path

import pytest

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


def test_the_readmes_commands_and_then_the_python_examples_run(auditor, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "cassettes", tmp_path / "cassettes")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.stdin", io.StringIO("y\n"))
    commands = re.findall(r"(?:^|/bin/)auditor (.+)", "".join(blocks("README.md", "sh")), re.MULTILINE)
    assert {command.split()[0] for command in commands} >= {"demo", "run", "replay", "simulate"}
    for command in commands:
        words = shlex.split(command, comments=True)
        outcome = auditor(*words)
        assert outcome.status == 0, outcome.err
        if words[0] == "init":
            # What the reader does next, with the stand-in in place of an ad account.
            make_audit(Path(words[1]), platform="meta", rehearsal=True)
    exec("".join(blocks("docs/python.md", "python")), {})
