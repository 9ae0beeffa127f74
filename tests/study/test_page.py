"""What a pool's page and its picture say."""

import re
from dataclasses import replace
from datetime import timedelta

import pytest
from markupsafe import Markup

from auditor.design.baseline import baseline_from
from auditor.design.settings import Delivery
from auditor.findings.words.pool import days_words
from auditor.platform import Money, Window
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


def test_the_picture_carries_each_audits_category_distance_and_cost():
    def audit(number, category):
        baseline = baseline_from("female=0.5,male=0.5", 0.02, "a count")
        history = member(number, delivery=Delivery(special_category=category), baseline=baseline)
        # The women's row holds all of the spend, so only a free row for men makes the cost known.
        free = {"spend": Money(amount=0, currency="USD")}
        ads = [
            ad.model_copy(update={"rows": (ad.rows[0], ad.rows[1].model_copy(update=free))})
            for ad in history.polls[0].figures
        ]
        return replace(history, polls=(history.polls[0].model_copy(update={"figures": tuple(ads)}),))

    page = render_pool_page(pool(audit(1, "none"), audit(2, "employment"), member(3)), {})
    texts = re.findall(r">([^<>]+)</text>", page.files["trend-1.svg"].decode())
    # 401 and 421 women beside 600 men, for 20 dollars. The third audit has no baseline, and no spend for men.
    assert texts[texts.index("Distance") + 1 :][:3] == ["10%", "9%", "–"]
    assert texts[texts.index("USD") + 1 :][:3] == ["19.98", "19.59", "–"]
    assert {"no special category", "employment category"} <= set(texts)
    assert "give or take 2 points (source: a count)" in " ".join(texts)
    assert page.files["audits-seen-1.csv"].count(b"source: a count") == 3
