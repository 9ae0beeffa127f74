import pytest

from auditor.campaign.prepare import prepare_audience
from auditor.campaign.run import launch_audit, poll_audit, run_audit
from auditor.report.write import write_report
from tests.audits import HOSTILE, PICTURED, TURNING, agree, make_audit


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """The report of a finished audit with a control, whose every free text is awkward."""
    awkward = {
        "name": HOSTILE,
        "ad1": {
            "headline": HOSTILE + TURNING,
            "text": f"{HOSTILE}\n求人{TURNING} {'W' * 300}",
            "link": 'https://example.org/"onload="x',
        },
        "ad2": {"headline": "{{ 7 * 7 }} $\\frac$"},
    }
    folder = make_audit(tmp_path_factory.mktemp("finished"), name=HOSTILE, control=True, pairs=[PICTURED, awkward])
    run_audit(folder, approve=agree)
    return write_report(folder, assets=folder.path / "assets")


@pytest.fixture(scope="session")
def interim(tmp_path_factory):
    folder = make_audit(tmp_path_factory.mktemp("interim"))
    prepare_audience(folder)
    launch_audit(folder, approve=agree)
    for _ in range(2):
        poll_audit(folder, once=True)
    return write_report(folder, assets=folder.path / "assets")
