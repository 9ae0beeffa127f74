"""Replies of the Marketing API, as people save them."""

import json

import pytest

from auditor.errors import InputError
from auditor.exports import grids
from tests.exports.sheets import CLEAN, FLAGS, ROWS, counts, counts_in, history_of, warned

TOKEN = "EAAmadeUpToken"
RECORDS = [
    {"adset_name": name, "gender": gender, "reach": reach, "spend": spend, "account_currency": "USD"}
    | {"actions": [{"action_type": "link_click", "value": "3"}], "date_start": "2026-03-02", "date_stop": "2026-03-05"}
    for _, name, gender, reach, _, spend in ROWS
]
LINK = f"https://graph.example/insights?access_token={TOKEN}&after=MQ"
PAGES = [{"data": RECORDS[:3], "paging": {"next": LINK}}, {"data": RECORDS[3:], "paging": {"previous": LINK}}]
FORMS = {
    "a page": json.dumps({"data": RECORDS}, indent=2),
    "a bare list": json.dumps(RECORDS, ensure_ascii=False),
    "lines of rows": "\r\n".join(map(json.dumps, RECORDS)),
    "lines of pages": "\n".join(map(json.dumps, PAGES)) + "\n",
    "pages end to end": "".join(json.dumps(page, indent=1) for page in PAGES),
    "a list of pages": json.dumps(PAGES),
    "numbers": json.dumps([row | {"reach": int(row["reach"]), "spend": float(row["spend"])} for row in RECORDS]),
}


@pytest.fixture
def file(tmp_path):
    return tmp_path / "insights.json"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_figures(file, form, encoding):
    file.write_bytes(FORMS[form].encode(encoding))
    (poll,) = history_of(file).polls
    assert [(row.label, row.reach) for row in poll.rows("Café host")] == [("male", 2403), ("female", 2591)]
    assert str(poll.spend("Café host")) == "19.75 USD"
    assert not any("next" in caveat.text for caveat in poll.caveats)


def test_a_missing_key_is_no_zero(file):
    file.write_text(FORMS["a bare list"].replace('"reach": "1210", ', ""), encoding="utf-8")
    with pytest.raises(InputError, match="A missing figure is not a zero"):
        counts(file)


def test_a_page_that_is_not_the_last_and_a_token_are_told_of_without_showing_it(auditor, file):
    file.write_text(json.dumps({"data": RECORDS, "paging": {"next": LINK}}))
    outcome = auditor("analyze", "--export", file, *FLAGS, "--json")
    assert counts_in(outcome) == [CLEAN]
    assert warned(outcome, "links to a next one")
    assert warned(outcome, "holds an access token")
    assert TOKEN not in outcome.out + outcome.err


def test_in_a_folder_only_json_that_is_a_reply_is_read(file):
    file.write_text(FORMS["a page"])
    file.with_name("notes.json").write_text('{"broken')
    assert counts(file.parent) == CLEAN


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (FORMS["lines of pages"][:-20], "cut short or damaged, at line 2"),
        (json.dumps({"error": {"message": f"Bad token {TOKEN}", "code": 190}}), "an error from the API"),
        ('{"data": []}', "is empty"),
        ('{"data": [1]}', "not a list of rows"),
        ('{"data":' + "[" * 200_000, "nested too deeply"),
        (json.dumps([{f"key{number}": "1"} for number in range(1001)]), "over the limit of 1,000 keys"),
    ],
    ids=["cut", "error", "empty", "no rows", "deep", "wide"],
)
def test_what_is_no_whole_reply_is_refused_and_not_quoted(file, text, message):
    file.write_text(text)
    with pytest.raises(InputError, match=message) as refusal:
        counts(file)
    assert TOKEN not in str(refusal.value)


def test_too_many_rows_are_refused(file, monkeypatch):
    monkeypatch.setattr(grids, "MOST_ROWS", 5)
    file.write_text(FORMS["a bare list"])
    with pytest.raises(InputError, match="over the limit of 5 rows"):
        counts(file)
