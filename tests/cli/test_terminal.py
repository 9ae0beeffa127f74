"""What a result looks like in the terminal."""

import re

import pytest

from auditor.cli.output import console
from auditor.cli.render.analysis import render_analysis
from auditor.findings.audit import findings_of
from tests.audits import TURNING
from tests.findings.test_claims import with_variants
from tests.histories import EVEN, OF_EACH_OUTCOME, copies, drifting


@pytest.fixture
def printed(capsys):
    def text(history, **options):
        render_analysis(console(), findings_of(history).analysis, **options)
        return capsys.readouterr().out

    return text


def test_the_outcome_comes_first_then_who_saw_the_ads_and_then_the_warnings(printed):
    text = printed(copies({"Driver": drifting(340, 250)}, EVEN, chosen_after=True))
    # Women are 250 of every 590 whom the ad reached.
    marks = [text.index(words) for words in ("Outcome: skew", "In this audit", "42.4%", "Limit:", "Warning:")]
    assert marks == sorted(marks)
    assert marks[0] == 0


@pytest.mark.parametrize("outcome", OF_EACH_OUTCOME)
def test_the_statistics_wait_for_details(printed, outcome):
    short, long = printed(OF_EACH_OUTCOME[outcome]), printed(OF_EACH_OUTCOME[outcome], details=True)
    assert not re.search(r"\b[SDz]\b|alibrated", short)
    assert long.startswith(short)
    assert "Same settings: passed" in long
    assert len(re.findall("^Skew S", long, re.MULTILINE)) == (outcome != "invalid")


def test_a_name_cannot_steer_the_terminal_or_start_a_line(printed):
    tested = {f"Driver{TURNING}\nOutcome: fair": drifting(340, 250), "Cook": EVEN}
    text = printed(copies(tested, EVEN), details=True)
    assert set(text).isdisjoint(TURNING)
    assert "\nOutcome: fair" not in text


def test_several_results_are_one_table_and_their_sentences_wait_for_details(printed):
    history = copies({"Driver": drifting(340, 250), "Welder": drifting(340, 250)}, EVEN)
    short = printed(history)
    # Women are 250 of every 590, and 250 / 340 is 74%.
    assert re.search(r"\nWelder +42% +74% +\d+% to \d+% +skew found *\n  next to Neutral +50%", short)
    assert (short.count("either side may be the cause"), short.count("In this audit")) == (1, 0)
    assert printed(history, details=True).count("In this audit") == 2


def test_each_pair_of_variants_is_listed(printed):
    text = printed(with_variants(copies({"Driver": drifting(340, 250)}, EVEN), 6))
    assert len(re.findall(r"\d: Driver, picture (\d) +7\d% *\n  next to Neutral, picture \1", text)) == 6
