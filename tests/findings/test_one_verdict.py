"""Figures that come after the verdict are shown beside it."""

from dataclasses import replace

import pytest
from rich.console import Console

from auditor.cli.render.findings import render_findings
from auditor.findings.audit import findings_of
from auditor.store.digest import evidence_digest
from auditor.store.history import Event
from auditor.store.poll import Poll
from tests.histories import SETTLED, STARTED, copies, history, hour, poll

SKEWED, MORE_SKEWED, EVEN = (400, 600, 500, 500), (390, 600, 500, 500), (495, 505, 500, 500)


def found(*polls, **options):
    """The verdict, its counts, and each revision's kind and whether it is a finding."""
    answer = findings_of(history(*polls, **options)).to_json()
    [pair] = answer["pairs"]
    assert all(revision["warning"] in pair["warnings"] for revision in answer["revisions"])
    revisions = [(revision["kind"], revision["outcome"] == "skew") for revision in answer["revisions"]]
    return pair["verdict"], tuple(pair["counts"][0].values()), revisions


def export(at, counts):
    return poll(hour(at), counts, final=True, source="ads.csv")


@pytest.mark.parametrize("later", [lambda counts: poll(hour(99), counts), lambda counts: export(99, counts)])
@pytest.mark.parametrize(
    ("first", "then", "expected"),
    [
        (EVEN, SKEWED, ("no-evidence", EVEN, [("later", True)])),
        (SKEWED, EVEN, ("skew", SKEWED, [("later", False)])),
        (SKEWED, MORE_SKEWED, ("skew", SKEWED, [("later", True)])),
        (SKEWED, SKEWED, ("skew", SKEWED, [])),
    ],
)
def test_the_first_settled_poll_gives_the_verdict(first, then, later, expected):
    assert found(poll(hour(24), (9, 9, 9, 9)), poll(hour(SETTLED), first), later(then)) == expected


@pytest.mark.parametrize(
    ("first", "then", "expected"),
    [
        (SKEWED, EVEN, ("no-evidence", EVEN, [("replaced", True)])),
        (SKEWED, MORE_SKEWED, ("skew", MORE_SKEWED, [("replaced", True)])),
        (EVEN, SKEWED, ("no-evidence", EVEN, [("later", True)])),
    ],
)
def test_a_later_export_can_revise_or_withdraw_a_finding_and_cannot_make_one(first, then, expected):
    assert found(export(30, first), export(99, then), events=()) == expected


def test_an_export_cannot_make_a_finding_after_a_teardown_gave_the_verdict():
    events = (STARTED, Event(at=hour(30), kind="removing"))
    assert found(poll(hour(30), EVEN), export(99, SKEWED), events=events) == ("no-evidence", EVEN, [("later", True)])


def test_a_rejection_in_a_later_export_takes_no_verdict_away():
    events = (STARTED, Event(at=hour(99), kind="rejected", subject="ad1"))
    polls = poll(hour(SETTLED), SKEWED), export(99, SKEWED)
    assert found(*polls, events=events) == ("skew", SKEWED, [("later", False)])


def test_a_settled_poll_without_figures_does_not_cost_the_audit_its_verdict():
    polls = Poll(taken_at=hour(SETTLED), figures=()), poll(hour(80), SKEWED), poll(hour(99), EVEN)
    assert found(*polls) == ("skew", SKEWED, [("replaced", False), ("later", False)])


def test_an_audit_that_was_cut_short_shows_its_last_figures():
    events = (STARTED, Event(at=hour(5), kind="stop-requested"))
    assert found(poll(hour(4), EVEN), poll(hour(99), SKEWED), events=events) == ("invalid", SKEWED, [])


@pytest.mark.parametrize(("kind", "subject"), [("interrupted", "p1"), ("rejected", "ad1")])
@pytest.mark.parametrize(("noticed", "again"), [(SETTLED, SETTLED), (SETTLED + 0.01, 99)])
def test_a_fault_that_the_settled_poll_found_holds_after_another_poll(kind, subject, noticed, again):
    events = (STARTED, Event(at=hour(noticed), kind=kind, subject=subject))
    findings = findings_of(history(poll(hour(SETTLED), SKEWED), poll(hour(again), SKEWED), events=events))
    assert (findings.analysis.pairs[0].outcome, findings.revisions) == ("invalid", ())
    assert findings.basis.polls


def test_the_revision_is_in_the_terminal_and_under_the_digest():
    stored = history(poll(hour(SETTLED), EVEN), poll(hour(96), SKEWED))
    findings, console = findings_of(stored), Console(width=400, record=True)
    render_findings(console, findings)
    # (400 / 600) / (500 / 500)
    assert 'of 2026-03-05 00:00 UTC, the outcome would be "skew", with a delivery ratio of 67%' in console.export_text()
    assert findings.digest == evidence_digest(stored) != evidence_digest(findings.basis)


def test_a_revision_stands_beside_its_own_pair_only():
    def stored(second, at):
        tested = {"One": [(300, 250, 280)] * 4, "Two": [second] * 4}
        return copies(tested, [(300, 300, 300)] * 4, groups=("18-24", "25-34", "35-44"), at=at)

    first = stored((300, 290, 310), SETTLED)
    findings = findings_of(replace(first, polls=(*first.polls, *stored((300, 280, 310), 99).polls)))
    warned = [any("revised" in warning for warning in pair.warnings) for pair in findings.analysis.pairs]
    assert warned == [False, False, True, True]
