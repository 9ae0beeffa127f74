import os
import shlex
from pathlib import Path

import pytest

from auditor.cli.output import command_line, opening

pytestmark = pytest.mark.skipif(os.name == "nt", reason="reads the line as a POSIX shell does")


@pytest.mark.parametrize(("name", "word"), [("my audit's $HOME; (1)", "my audit's $HOME; (1)"), ("-x", "./-x")])
def test_a_printed_path_reaches_the_command_as_one_word(name, word):
    assert shlex.split(opening(Path(name))) == ["open", word]
    assert shlex.split(command_line("stop", Path(name), "--yes")) == ["auditor", "stop", word, "--yes"]


def test_the_step_after_a_replay_can_be_pasted(auditor, tmp_path):
    out = tmp_path / "my audit's"
    outcome = auditor("replay", Path(__file__).parents[2] / "cassettes" / "rejected-ad.yaml", "--out", out)
    assert shlex.split(outcome.err.rpartition("Next: ")[2]) == ["open", str(out / "report.html")]
