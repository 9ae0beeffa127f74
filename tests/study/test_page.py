"""What a pool's page and its picture say."""

import re
from dataclasses import replace
from datetime import timedelta

import pytest
from markupsafe import Markup

from auditor.findings.words.pool import days_words
from auditor.platform import Window
from auditor.report.pool_page import render_pool_page
from auditor.report.trend import trend_rows
from tests.audits import HOSTILE
from tests.histories import STARTED, WINDOW, copies, drifting
from tests.study.test_rules import event, member, pool


def earlier(history, days):
    window = Window(start=WINDOW.start - timedelta(days), end=WINDOW.end - timedelta(days))
    return replace(history, events=(STARTED.model_copy(update={"window": window}), *history.events[1:]))


def first_screen(page):
    return Markup(re.search('<section id="answer">.*?</section>', page.html, re.DOTALL)[0]).striptags()


def test_the_picture_has_each_audit_in_time_order_and_then_the_whole():
    pooled = pool(
        member(3), earlier(member(1), 59), earlier(member(2, event("stop-requested", -700)), 28)
    ).in_time_order()
    rows = trend_rows(pooled, pooled.analysis.pairs[0])
    assert [(row.name, row.days, row.ratio) for row in rows] == [
        ("Audit 1", "1 to 2 Jan 2026", pytest.approx(401 / 600)),
        ("Audit 2", "1 to 2 Feb 2026", None),
        ("Audit 3", "1 to 2 Mar 2026", pytest.approx(381 / 600)),
        ("The rest together", None, pytest.approx((401 * 381) ** 0.5 / 600)),
    ]
    assert days_words([earlier(member(1), 60), member(2)]) == "31 Dec 2025 to 2 Mar 2026"


def test_the_first_screen_says_that_a_pool_was_picked_and_what_it_leaves_out():
    page = render_pool_page(
        pool(member(1), member(2, tested={"headline": HOSTILE}), member(3, event("interrupted", 5))), {}
    )
    for words in ("not a planned study", "Left out as invalid: audit 3", "Their ads differed", "these very ads"):
        assert words in first_screen(page)
    assert b"chosen after the figures were seen" in page.files["trend-1.svg"]
    assert "Audit 2, tested ad" in page.html
    assert "<script" not in page.html


def test_each_of_several_comparisons_has_its_picture(monkeypatch):
    def audit(own):
        tested = {"Driver": drifting(340, 250 + own), "Nurse": [(340, None)] * 12, "Cook": drifting(300, 300 + own)}
        return copies(tested, [(300, 300)] * 12)

    monkeypatch.setattr("auditor.findings.pooling.sign_of_same_ads", lambda *_: None)
    page = render_pool_page(pool(*map(audit, range(3))), {})
    assert {name for name in page.files if name.endswith(".svg")} == {"forest.svg", "trend-1.svg", "trend-3.svg"}
    assert "Skew found in 1 of 3 comparisons" in first_screen(page)
