import io
import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from typer.main import get_command

from auditor.cli.app import build_app
from auditor.cli.output import console

COMMANDS = get_command(build_app()).commands
ON_AN_AUDIT = ["audience", "run", "launch", "poll", "status", "stop", "teardown", "analyze", "report"]


def test_the_version_is_the_distributions(auditor):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert auditor("--version").out == f"auditor {project['version']}\n"


def test_help_lists_each_command_under_its_stage(auditor):
    stages = auditor("--help").out.split("\n\n")
    listed = {stage.split(":")[0]: re.findall(r"^  (\w+)  ", stage, re.MULTILINE) for stage in stages}
    assert (listed["Start here"], listed["Results"]) == (["demo", "library", "init"], ["analyze", "report", "verify"])
    assert [name for names in listed.values() for name in names] == list(COMMANDS)


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_json_examples_and_help_on_each_argument(auditor, name):
    shown = auditor(name, "--help").out
    assert "--json" in shown
    assert f"auditor {name}" in shown.partition("Examples:")[2]
    assert not re.search(r" (str|int|float|path|list\[\w+\])  ", shown), "an option has no metavar"
    assert all(parameter.help for parameter in COMMANDS[name].params)


@pytest.mark.parametrize("name", ON_AN_AUDIT)
def test_a_folder_that_is_no_audit_is_bad_input_and_stays_empty(auditor, tmp_path, name):
    outcome = auditor(name, tmp_path)
    assert (outcome.status, outcome.out, list(tmp_path.iterdir())) == (2, "", [])
    assert "auditor init" in outcome.err


@pytest.mark.parametrize("name", ["poll", "stop", "analyze", "report"])
def test_an_audit_that_was_never_launched_says_how_to(auditor, tmp_path, name):
    auditor("init", tmp_path)
    outcome = auditor(name, tmp_path)
    assert (outcome.status, "auditor run" in outcome.err) == (2, True)


def test_an_unexpected_error_shows_where_but_not_its_message(auditor, tmp_path, monkeypatch):
    def crash(*arguments, **options):
        raise KeyError("a row of people")

    monkeypatch.delenv("AUDITOR_DEBUG")
    monkeypatch.setattr("auditor.starter.write_settings", crash)
    outcome = auditor("init", tmp_path)
    assert (outcome.status, "KeyError" in outcome.err, "row of people" in outcome.err) == (1, True, False)


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(("no_color", "escapes"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_no_color_is_set(monkeypatch, no_color, escapes):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("NO_COLOR", no_color)
    monkeypatch.setattr("sys.stdout", Terminal())
    console().print("verdict", style="bold red")
    assert ("\x1b" in sys.stdout.getvalue()) == escapes


def test_users_text_carries_no_markup_or_escape_into_the_terminal(capsys):
    console().print("[red]:smile:[/x]\x1b[2J")
    assert capsys.readouterr().out == "[red]:smile:[/x]\ufffd[2J\n"


def test_piped_output_is_plain_even_in_a_legacy_code_page():
    command = [sys.executable, "-m", "auditor", "analyze", "--counts", "976,1065,975,975", "--verdict", "corrected"]
    done = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp437"}, check=True)
    assert b"Outcome" in done.stdout
    assert not any(line.endswith(b" ") for line in done.stdout.splitlines())
    assert b"\x1b" not in done.stdout + done.stderr
