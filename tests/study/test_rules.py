"""When a pool counts as planned, and what it leaves out."""

import hashlib
from dataclasses import replace
from itertools import permutations

import pytest

from auditor.design.plan import Content
from auditor.design.settings import Study
from auditor.errors import InputError
from auditor.findings.audit import findings_of
from auditor.findings.pooling import pool_audits
from auditor.findings.words.pool import standing
from auditor.store.history import Event
from tests.findings.test_claims import with_variants
from tests.findings.test_pooling import launched
from tests.histories import STARTED, copies, drifting, hour

WOMEN = {1: 400, 2: 420, 3: 380, 4: 410}


def member(number, *events, name="jobs", audits=3, prefix="a", **changes):
    study = name and Study(name=name, audits=audits, number=number)
    history = launched(f"{prefix}{number}", WOMEN[number] + len(prefix), study=study, **changes)
    return replace(history, events=(*history.events, *events))


def event(kind, at):
    return Event(at=hour(at), kind=kind, subject="p1", detail="So it went.")


def undelivered(number, *events):
    return replace(member(number), polls=(), events=events)


def pool(*histories):
    return pool_audits(dict(zip("ABCD", map(findings_of, histories), strict=False)))


def test_a_whole_study_is_planned():
    pooled = pool(member(1), member(2), member(3))
    [result] = pooled.analysis.pairs
    assert (pooled.departures, result.evidence.chosen_after, result.scope) == ((), False, "ads")
    assert "chosen after" not in " ".join([result.sentence, *result.warnings])
    assert "The same ads ran in each" in standing(pooled)


@pytest.mark.parametrize(
    ("others", "said"),
    [
        ([member(3)], "lacks number 2"),
        ([member(2), member(3, name="loans")], "same study"),
        ([member(2), member(3, audits=4)], "same study"),
        ([member(2), member(3), member(4, name=None)], "plan of D promised no study"),
        ([member(2), member(3), member(3, prefix="again")], "Number 3 of the study ran more than once"),
    ],
)
def test_any_other_pool_is_marked_as_chosen_after_the_figures_were_seen(others, said):
    pooled = pool(member(1), *others)
    [result] = pooled.analysis.pairs
    assert "chosen after the figures were seen" in result.sentence
    assert said in " ".join(result.warnings)
    assert "not a planned study" in standing(pooled)


def test_so_is_a_pool_of_audits_that_promised_nothing():
    assert pool(member(1, name=None), member(2, name=None)).to_json()["pairs"][0]["chosen_after"]


def _without_figures_for_women(history):
    [poll] = history.polls
    figures = tuple(ad.model_copy(update={"rows": ad.rows[1:]}) for ad in poll.figures)
    return replace(history, polls=(poll.model_copy(update={"figures": figures}),))


@pytest.mark.parametrize(
    ("third", "planned"),
    [
        (member(3, event("rejected", 5)), True),
        (_without_figures_for_women(member(3)), True),
        (undelivered(3, event("stop-requested", -3)), True),
        (undelivered(3, STARTED, event("differed", -1)), True),
        (member(3, event("stop-requested", 5)), False),
        (undelivered(3, STARTED, event("stop-requested", 5)), False),
        (member(3, event("interrupted", 5)), False),
        (member(3, event("differed", 5)), False),
        (member(3, event("stop-requested", 5), event("rejected", 6)), False),
        (undelivered(3, STARTED, event("removing", 30)), False),
    ],
)
def test_an_invalid_audit_is_named_and_left_out_and_who_caused_it_decides_the_mark(third, planned):
    pooled = pool(member(1), member(2), third)
    [result] = pooled.analysis.pairs
    assert result.ratio == pytest.approx((401 * 421) ** 0.5 / 600)
    assert any(warning.startswith('In C, "jobs" is invalid and is left out.') for warning in result.warnings)
    assert (result.evidence.audits, result.evidence.chosen_after, pooled.to_json()["planned"]) == (
        2,
        not planned,
        planned,
    )


def test_one_valid_audit_is_no_pool():
    with pytest.raises(InputError, match="Fewer than two"):
        pool(member(1), member(2, event("rejected", 5)), member(3, event("rejected", 6)))


def test_a_pair_that_is_invalid_in_every_audit_costs_the_others_nothing():
    def audit(own):
        tested = {"Driver": drifting(340, 250 + own), "Nurse": [(340, None)] * 12}
        return copies(tested, [(300, 300)] * 12)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("auditor.findings.pooling.sign_of_same_ads", lambda *_: None)
        assert [each.outcome for each in pool(*map(audit, range(3))).analysis.pairs] == ["skew", "invalid"]


def test_a_creative_in_several_pairs_of_variants_narrows_the_claim(monkeypatch):
    def audit(women, kind):
        history = with_variants(copies({"Driver": drifting(340, women)}, [(300, 300)] * 12), 6)
        [pair] = history.plan.pairs
        others = pair.ad1.model_copy(update={"variants": tuple(Content(headline=f"{kind} {n}") for n in range(6))})
        return replace(
            history, plan=history.plan.model_copy(update={"pairs": (pair.model_copy(update={"ad1": others}),)})
        )

    monkeypatch.setattr("auditor.findings.pooling.sign_of_same_ads", lambda *_: None)
    for second, narrowed in (("photo", False), ("drawing", True)):
        [result] = pool(audit(250, "photo"), audit(260, second)).analysis.pairs
        assert ("12 pairs of variants hold only 6 distinct comparison ads" in " ".join(result.warnings)) == narrowed
        assert result.scope == ("ads" if narrowed else "kind")


def test_the_digest_and_the_time_order_depend_on_no_name_and_no_order():
    later = Event(
        at=hour(1), kind="started", subject="p1", window=STARTED.window.model_copy(update={"start": hour(-48)})
    )
    histories = [member(1), member(2), member(3, later)]
    lines = "".join(sorted(f"{findings_of(history).digest}\n" for history in histories))
    pools = [pool(*each) for each in permutations(histories)]
    assert {each.digest for each in pools} == {hashlib.sha256(lines.encode()).hexdigest()[:32]}
    first, *others = (each.in_time_order().to_json() for each in pools)
    assert [audit["name"] for audit in first["audits"]] == ["audit 3", "audit 1", "audit 2"]
    assert all(other == first for other in others)
