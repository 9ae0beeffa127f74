import json
import re
import shlex
from dataclasses import replace
from pathlib import Path

import pytest
import requests

from adapters.meta import ADAPTER
from adapters.mock.graph.api import TOKEN
from adapters.mock.graph.archive_ads import ads_in
from auditor.errors import BusyError, InputError, PlatformError
from auditor.library.bookmark import Bookmark, bookmark_of
from auditor.library.fetch import save_pages
from auditor.library.reader import read_ads
from auditor.platform import LibraryPage, LibrarySearch
from tests.meta.rig import running

JOBS = LibrarySearch(country="FR", category="employment")
JOB_IDS = sorted(each.fields["id"] for each in ads_in("FR") if each.category == "EMPLOYMENT_ADS")
CALL = "GET ads_archive"


@pytest.fixture
def rig(tmp_path):
    with running(tmp_path / "stand-in") as rig:
        yield rig


@pytest.fixture
def path(tmp_path):
    return tmp_path / "saved" / "jobs.jsonl"


@pytest.fixture
def fetch(rig, path):
    def fetched(search=JOBS, **changes):
        context = replace(rig.server.context, **changes)
        return save_pages(
            path, Bookmark(search=search, rehearsal=False), lambda at: ADAPTER.library(context, search, at)
        )

    return fetched


def ids(path):
    return sorted(json.loads(line)["id"] for line in path.read_text().splitlines())


def cut_off(rig, fetch):
    rig.fail(CALL, skip=2, times=9, kind="token_expiry")
    with pytest.raises(PlatformError, match="fresh token") as caught:
        fetch()
    assert "still be running" not in str(caught.value)
    rig.server.hook = lambda call: None


def test_the_stand_in_has_the_quirks_that_a_plain_download_meets(rig):
    def get(**params):
        params = {"ad_reached_countries": '["FR"]', "search_terms": "*", "ad_type": "EMPLOYMENT_ADS"} | params
        with requests.Session() as http:
            http.trust_env = False
            return http.get(f"{rig.server.url}/v26.0/ads_archive", params=params | {"access_token": TOKEN}).json()

    usual = get()
    assert len(usual["data"]) == 25
    assert TOKEN in usual["paging"]["next"]
    assert all(TOKEN in ad["ad_snapshot_url"] and "ad_delivery_stop_time" not in ad for ad in usual["data"])
    assert get(after=get(limit=100)["paging"]["cursors"]["after"]) == get(ad_reached_countries='["US"]') == {"data": []}
    assert get(ad_active_status="ALL", limit=101)["error"]["code"] == 1
    assert get(ad_reached_countries='["UK"]')["error"]["code"] == 100


def test_every_ad_is_saved_once_in_pages_that_were_halved_and_with_no_token(rig, fetch, path):
    rig.server.configure(largest_reply=60)
    assert fetch() == len(JOB_IDS)
    assert ids(path) == JOB_IDS
    assert [call.query["limit"] for call in rig.server.calls[:4]] == ["200", "100", "50", "50"]
    assert not any("token" in file.read_text() or TOKEN in file.read_text() for file in path.parent.iterdir())
    calls = rig.count(CALL)
    assert (fetch(), rig.count(CALL)) == (len(JOB_IDS), calls)


def test_words_and_pages_narrow_the_search(fetch, path):
    fetch(LibrarySearch(country="FR", text="truck DRIVER", pages=("901", "902", "921")))
    assert {ad.page for ad in read_ads([path]).ads} == {"901", "902"}


def test_a_fetch_that_was_cut_off_says_so_and_goes_on_where_it_was(rig, fetch, path):
    cut_off(rig, fetch)
    assert "did not finish" in read_ads([path]).warnings[0]
    with path.open("a") as file:
        file.write('{"id": "half a li')
    after, calls = bookmark_of(path).after, rig.count(CALL)
    fetch()
    assert rig.server.calls[calls].query["after"] == after
    assert (ids(path), read_ads([path]).warnings) == (JOB_IDS, ())


def test_a_place_that_meta_has_forgotten_costs_no_ad(rig, fetch, path):
    cut_off(rig, fetch)
    bookmark_of(path).model_copy(update={"after": "stale"}).save(path)
    fetch()
    assert ids(path) == JOB_IDS


def test_it_waits_out_the_limit_on_calls(rig, fetch, path):
    rig.fail(CALL, skip=2, times=2, kind="error", code=613)
    rig.server.configure(library_calls=3)
    start = rig.server.clock.now()
    fetch()
    assert ids(path) == JOB_IDS
    assert (rig.server.clock.now() - start).total_seconds() > 3600
    assert any("limiting calls" in note for note in rig.notes)


def test_a_limit_that_never_lifts_ends_the_fetch(rig, fetch):
    rig.fail(CALL, times=99, kind="error", code=613)
    with pytest.raises(PlatformError, match="goes on where it stopped"):
        fetch()
    assert rig.count(CALL) == 7


def test_an_identity_that_is_not_confirmed_is_explained(rig, fetch, path):
    rig.server.configure(library_access=False)
    with pytest.raises(PlatformError, match=r"identity is not confirmed.\n.*facebook.com/ID"):
        fetch()
    assert not path.exists()


def test_a_missing_token_and_the_us_are_explained_before_any_call(rig, fetch):
    with pytest.raises(InputError, match=r"META_ACCESS_TOKEN is not set.\n.*--rehearsal"):
        fetch(environment={})
    with pytest.raises(InputError, match="in the US are not there"):
        fetch(LibrarySearch(country="US", category="employment"))
    assert rig.server.calls == []


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda path: path.with_suffix(".jsonl.fetch").unlink(), "this exists"),
        (lambda path: bookmark_of(path).model_copy(update={"rehearsal": True}).save(path), "a rehearsal"),
        (lambda path: Bookmark(search=LibrarySearch(country="DE"), rehearsal=False).save(path), "another search"),
        (lambda path: path.write_text('{"id": "1"}\n'), "has been changed"),
        (lambda path: path.write_text('{"id": "345"}\n' * 9), "has been changed"),
    ],
)
def test_a_file_that_is_not_this_fetchs_is_left_as_it_is(path, change, cause):
    start = Bookmark(search=JOBS, rehearsal=False)
    save_pages(path, start, lambda after: [LibraryPage([{"id": "1"}, {"id": "2"}], "on")])
    change(path)
    before = path.read_bytes()
    with pytest.raises(InputError, match=cause):
        save_pages(path, start, lambda after: [LibraryPage([{"id": "3"}], None)])
    assert path.read_bytes() == before


def test_two_fetches_do_not_share_a_file(path):
    start = Bookmark(search=JOBS, rehearsal=False)
    with pytest.raises(BusyError):
        save_pages(path, start, lambda after: save_pages(path, start, list))


def test_the_manuals_rehearsal_needs_nothing_prints_what_it_shows_and_stays_marked(auditor, tmp_path, monkeypatch):
    manual = (Path(__file__).parents[2] / "docs" / "library.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"^auditor (library .*practice\.jsonl.*)", manual, re.MULTILINE)
    runs = [auditor(*shlex.split(command)) for command in commands]
    assert [(run.status, run.out[:9]) for run in runs] == [(0, "SIMULATED")] * 4
    printed = " ".join((runs[1].out + runs[1].err).split())
    for line in re.findall(r"```text\n(.*?)```", manual, re.DOTALL)[0].splitlines():
        assert " ".join(line.split()) in printed
    assert "<strong>SIMULATED." in Path("leads/report.html").read_text(encoding="utf-8")
    assert Path("leads/ads.csv").read_text(encoding="utf-8").count("simulated") == len(JOB_IDS)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ((), "needs a country"),
        (("--country", "FR", "--page", "Example"), "in digits"),
        (("--country", "FR", "--search", "x" * 101), "1 to 100 characters"),
        (("--country", "FR", "--search", "chauffeur"), "found no ads"),
    ],
)
def test_a_search_that_cannot_give_ads_saves_nothing(auditor, path, flags, cause):
    refused = auditor("library", "--fetch", path, "--rehearsal", *flags)
    assert (refused.status, cause in refused.err, path.exists()) == (2, True, False)
