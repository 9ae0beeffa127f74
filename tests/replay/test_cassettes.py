"""The cassettes that ship in cassettes/. scripts/record_cassette.py records latest.yaml; the rest never change."""

import json
import socket
from functools import reduce
from operator import getitem
from pathlib import Path
from urllib.parse import parse_qs

import pytest
import vcr
import yaml
from vcr.errors import CannotOverwriteExistingCassetteException

from adapters.meta import ADAPTER, specs
from adapters.mock.graph.account import ACCOUNT_ID, PAGE_ID
from auditor.campaign import upload as uploading
from auditor.campaign.driver import Driver
from auditor.campaign.launch import launch
from auditor.campaign.teardown import tear_down
from auditor.campaign.timetable import poll_until_settled
from auditor.folder import AuditFolder
from auditor.platform import Context, HashedPeople
from auditor.progress import SILENT
from auditor.replay import cassette as cassette_file
from auditor.replay.cassette import read_cassette
from auditor.replay.playback import PlaybackClock, playing
from auditor.store.database import open_store, read_history
from tests.fuzz.cases import sealed, with_plan
from tests.meta.leaks import SECRETS
from tests.mock.worlds import sha

CASSETTES = Path(__file__).parents[2] / "cassettes"
SKEWED, LATEST = CASSETTES / "skewed.yaml", CASSETTES / "latest.yaml"
VERDICTS = {
    "skewed": "skew",
    "fair": "no-evidence",
    "rejected-ad": "invalid",
    "throttled-paging": "skew",
    "copies": "skew",
    "latest": "skew",
}

pytestmark = pytest.mark.usefixtures("quick_audits")


@pytest.fixture(autouse=True)
def no_network(monkeypatch):
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("a replay opened a connection"))
    monkeypatch.delenv("META_ACCESS_TOKEN", raising=False)


def run_again(path, folder, monkeypatch):
    """The whole audit, from its check to its teardown, with Meta's side played from the cassette."""
    cassette = read_cassette(path)
    audit, upload = cassette.metadata, next(e for e in cassette.interactions if e.request.uri.endswith("/users"))
    payload = json.loads(parse_qs(upload.request.body)["payload"][0])
    keys = tuple(key.lower() for key in payload["schema"])
    anybody = HashedPeople(keys, [(sha("x"),) * len(keys)] * int(payload["data"].split()[0]))
    monkeypatch.setattr(uploading, "read_list", lambda *_: anybody)

    with open_store(folder.database) as store, playing(cassette.interactions, ADAPTER.recording) as played:
        store.restore(plan_body=audit.plan, images=audit.images, events=audit.events[:1])
        options = {"meta": {"account_id": ACCOUNT_ID, "page_id": PAGE_ID, "base_url": "http://127.0.0.1"}}
        clock = PlaybackClock(audit.events[0].at)
        context = Context(folder.path, options, {"META_ACCESS_TOKEN": "none"}, store.journal, clock, None, print)
        driver = Driver(folder, store, ADAPTER.connect(context), SILENT)
        for _ in range(2):
            driver.platform.check(list(driver.orders.values()))
        driver.platform.survey(thorough=True)
        launch(driver, resumed=False)
        poll_until_settled(driver)
        if audit.events[-1].kind == "torn-down":
            tear_down(driver)
        return played.all_played


def test_the_adapter_still_sends_every_recorded_request_body_and_all(tmp_path, monkeypatch):
    assert run_again(LATEST, AuditFolder(tmp_path), monkeypatch)


def test_a_request_with_another_budget_finds_no_reply(tmp_path, monkeypatch):
    monkeypatch.setattr(specs, "minor_units", lambda money: 2501)
    with pytest.raises(CannotOverwriteExistingCassetteException, match="adsets"):
        run_again(LATEST, AuditFolder(tmp_path), monkeypatch)


@pytest.mark.parametrize(("name", "verdict"), VERDICTS.items())
def test_a_cassette_replays_to_its_verdict_and_says_what_it_was_recorded_against(auditor, tmp_path, name, verdict):
    path = CASSETTES / f"{name}.yaml"
    assert auditor("replay", path, "--out", tmp_path / "out", "--json").json["pairs"][0]["verdict"] == verdict
    assert "simulated stand-in" in read_history(AuditFolder(tmp_path / "out")).last("replayed").detail
    assert not any(secret in path.read_text() for secret in SECRETS)


def test_the_counts_are_those_of_the_last_recorded_reply(auditor, tmp_path):
    with vcr.use_cassette(SKEWED, record_mode="none") as plain:
        bodies = [reply["body"]["string"] for sent, reply in plain.data if sent.path.endswith("/insights")]
    reach = sorted(int(row["reach"]) for row in json.loads(bodies[-1])["data"])
    counts = auditor("replay", SKEWED, "--out", tmp_path / "out", "--json").json["pairs"][0]["counts"]
    assert sorted(count for replicate in counts for count in replicate.values()) == reach
    assert not any(ad.rows for taped in read_cassette(SKEWED).metadata.polls for ad in taped.poll.figures)


def test_the_throttled_cassette_holds_throttling_and_paging():
    replies = [e.response.body.string for e in read_cassette(CASSETTES / "throttled-paging.yaml").interactions]
    assert sum("2446079" in reply for reply in replies) == 2
    assert any(reply.startswith('{"data":[],') and '"next"' in reply for reply in replies)


def resealed(edit):
    """An edit of the metadata by someone who also mends the checksum."""

    def spoil(text):
        document = yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return sealed(document | {"metadata": edit(document["metadata"])}).decode()

    return spoil


def replanned(*keys, value):
    def edit(metadata):
        plan = json.loads(metadata["plan"])
        reduce(getitem, keys[:-1], plan)[keys[-1]] = value
        return with_plan(metadata, plan)

    return resealed(edit)


def without_last_poll(text):
    document = yaml.safe_load(text)
    last = max(n for n, e in enumerate(document["interactions"]) if "/insights" in e["request"]["uri"])
    return json.dumps({**document, "interactions": document["interactions"][:last]})


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda text: text.replace('"reach":"', '"reach":"1'), "replies do not give the figures"),
        (replanned("pairs", value=[]), "lacks its ads"),
        (replanned("pairs", 0, "ad1", "image", value="0" * 64), "an image that the cassette lacks"),
        (replanned("pairs", 0, "ad1", "names", value=["one", "one"]), "a name of its own"),
        (replanned("audience_names", value=["one"]), "number of replicates"),
        (replanned("audience", "replicates", 0, "rates", "ba", value=7), "do not add up to 1"),
        (replanned("audience", "replicates", 0, "a", "size", value=10**400), "impossible size"),
        (resealed(lambda metadata: metadata | {"journal": metadata["journal"] | {"score": "[1]"}}), "do not give"),
        (without_last_poll, "replies do not give the figures"),
        (lambda text: text.replace('"alpha":0.05', '"alpha":0.15'), "checksum"),
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: text.replace("  format: 1", "  format: 2"), "Upgrade"),
        (lambda text: text.replace("code: 200", "code: fine", 1), "interactions.0.response.status.code"),
        (lambda _: "version: 1\ninteractions: []\n", "not the cassette of an audit"),
        (lambda _: "", "not the cassette of an audit"),
        (lambda _: "a: [\x00", "not plain YAML"),
        (lambda _: "!!python/object/apply:print [hello]", "aliases or tags"),
        (lambda _: "a: &a [1, 2]\nb: [*a, *a]", "aliases or tags"),
        (lambda _: "[" * 100 + "]" * 100, "nested"),
        (lambda _: "[" * 200_000, "damaged"),
    ],
)
def test_a_damaged_or_foreign_cassette_is_refused_by_name(auditor, tmp_path, spoil, words):
    path = tmp_path / "spoilt.yaml"
    path.write_text(spoil(SKEWED.read_text()))
    outcome = auditor("replay", path, "--out", tmp_path / "out")
    assert outcome.status == 2
    assert "spoilt.yaml" in outcome.err
    assert words in " ".join(outcome.err.split())
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("limit", ["LARGEST_FILE", "_MOST_VALUES"])
def test_an_oversized_cassette_is_refused(auditor, tmp_path, monkeypatch, limit):
    monkeypatch.setattr(cassette_file, limit, 1000)
    outcome = auditor("replay", SKEWED, "--out", tmp_path / "out")
    assert outcome.status == 2
    assert "the limit for a cassette" in outcome.err
