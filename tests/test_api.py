import pytest

import auditor as api
from tests.audits import make_audit


def test_every_listed_name_exists_and_is_documented():
    assert all(getattr(api, name).__doc__ for name in api.__all__)
    assert not hasattr(api, "analyse")


def test_an_audit_opens_with_its_polls_as_a_frame(auditor, tmp_path):
    [printed] = auditor("run", make_audit(tmp_path).path, "--yes", "--json").json["pairs"]
    audit = api.open_audit(str(tmp_path))
    last = audit.polls[audit.polls["taken_at"] == audit.polls["taken_at"].max()]
    reach = last.groupby(["replicate", "ad", "list"])["reach"].sum()
    assert reach.tolist() == [count for counts in printed["counts"] for count in counts.values()]
    assert last["spend"].sum() <= 48
    assert audit.analysis.pairs[0].sentence == printed["sentence"]


def test_an_audit_without_polls_has_the_same_columns(auditor, tmp_path):
    auditor("audience", make_audit(tmp_path).path)
    auditor("launch", tmp_path, "--yes")
    polls = api.open_audit(tmp_path).polls
    assert (len(polls), str(polls["reach"].dtype)) == (0, "Int64")


def test_a_folder_that_is_no_audit_raises_the_public_error(tmp_path):
    with pytest.raises(api.InputError, match="not an audit folder"):
        api.open_audit(tmp_path)
