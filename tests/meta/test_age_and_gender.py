"""The figures by age and gender: which polls ask for them, and what their failure may cost."""

import pytest

from adapters.mock.platform import MockPlatform
from auditor.campaign.run import run_audit
from auditor.errors import PlatformError
from auditor.findings.audit import read_findings
from auditor.platform import Platform
from auditor.store.database import read_history
from tests.audits import agree, make_audit
from tests.meta.rig import ORDER

pytestmark = pytest.mark.usefixtures("quick_audits")


def mix_check(folder):
    (pair,) = read_findings(folder).analysis.pairs
    return pair.outcome, pair.replicated.mix_gap


def test_metas_rows_by_both_add_up_to_its_rows_by_gender_in_one_call(rig):
    platform = rig.started()
    rig.wait(days=4)
    by_gender, before = platform.figures(ORDER, "gender"), rig.count("GET insights")
    by_both = platform.figures_by_age_and_gender(ORDER)
    assert rig.count("GET insights") == before + 1
    for coarse, fine in zip(by_gender, by_both, strict=True):
        assert "female 25-34" in [row.label for row in fine.rows]
        women = sum(row.impressions for row in fine.rows if row.label.startswith("female "))
        (all_women,) = (row.impressions for row in coarse.rows if row.label == "female")
        # The smallest rows are withheld.
        assert (fine.name, 0.9 * all_women < women <= all_women) == (coarse.name, True)


def test_only_the_poll_that_gives_the_verdict_asks_for_them(tmp_path):
    run_audit(folder := make_audit(tmp_path), approve=agree)
    *earlier, last = read_history(folder).polls
    assert earlier
    assert not any(poll.by_age_and_gender for poll in earlier)
    assert [ad.name for ad in last.by_age_and_gender] == [ad.name for ad in last.figures]
    outcome, gaps = mix_check(folder)
    assert (outcome, [gap > 0 for gap in gaps.values()]) == ("skew", [True, True])


def refuse(*_):
    raise PlatformError("Refused.", fix="Nothing helps.")


@pytest.mark.parametrize("method", [refuse, Platform.figures_by_age_and_gender])
def test_an_adapter_that_fails_or_lacks_them_loses_no_poll_and_no_verdict(tmp_path, monkeypatch, method):
    monkeypatch.setattr(MockPlatform, "figures_by_age_and_gender", method)
    run_audit(folder := make_audit(tmp_path), approve=agree)
    history = read_history(folder)
    assert (history.last("poll-missed"), bool(history.last("torn-down"))) == (None, True)
    assert mix_check(folder) == ("skew", None)
