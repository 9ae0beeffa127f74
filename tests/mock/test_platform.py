import json
import os
import stat
import subprocess
import sys
import tomllib
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from adapters.mock import ADAPTER
from auditor.design.mistakes import mistakes_in
from auditor.errors import InputError, PlatformError
from auditor.platform import Window
from tests.mock.worlds import connect, hashed, order, reach, settled, start, wait


def submit(platform, population, pair):
    platform.upload_audience("all", hashed(population))
    now = platform.clock.now()
    platform.create_pair(pair, Window(start=now, end=now + timedelta(days=1)))


def reviews(platform, pair):
    return [ad.review for ad in platform.inspect(pair)]


def test_review_takes_time_and_a_rejected_ad_keeps_its_pair_off(tmp_path, population):
    platform, pair = connect(tmp_path, population, review_minutes=60, ads={"Jobs": {"rejected": True}}), order()
    submit(platform, population, pair)
    wait(platform, 0.9)
    assert reviews(platform, pair) == ["pending", "pending"]
    wait(platform, 0.1)
    assert reviews(platform, pair) == ["rejected", "passed"]
    with pytest.raises(PlatformError, match="pair-0"):
        platform.switch_on(pair)
    wait(platform, 48)
    assert reach(platform, pair) == [{}, {}]


def test_an_ad_that_is_taken_down_stops_spending(tmp_path, population):
    platform, pair = connect(tmp_path, population, ads={"Jobs": {"rejected_after_hours": 6}}), order()
    start(platform, hashed(population), pair)
    wait(platform, 5.9)
    assert reviews(platform, pair) == ["passed", "passed"]
    wait(platform, 48)
    assert reviews(platform, pair) == ["rejected", "passed"]
    assert [sum(row.spend.amount for row in ad.rows) for ad in platform.figures(pair, "gender")] == [5, 20]


def test_an_ad_that_was_created_otherwise_than_ordered_says_so(tmp_path, population):
    platform = connect(tmp_path, population)
    submit(platform, population, order("Jobs", "Neutral"))
    first, second = platform.inspect(order("Jobs", "Another", budget="21"))
    assert [sentence.split()[1] for sentence in first.differences] == ["budget"]
    assert [sentence.split()[1] for sentence in second.differences] == ["headline", "budget"]


def test_a_headline_that_no_ad_has_is_refused_with_those_that_exist(tmp_path, population):
    platform = connect(tmp_path, population, ads={"jobs": {"skew": 0.8}})
    with pytest.raises(InputError, match=r'(?s)no ad has: "jobs".*"Jobs", "Neutral"'):
        platform.check([order()])
    assert list(tmp_path.iterdir()) == []


def test_a_new_process_finds_the_clock_and_the_ads_as_they_were(tmp_path, population):
    first = connect(tmp_path / "resumed", population)
    assert first.clock.now() == datetime(2026, 1, 5, 14, tzinfo=UTC)
    start(first, hashed(population), order())
    second = connect(tmp_path / "resumed", population, reach_per_dollar=1, ads={"Jobs": {"skew": 0.1}})
    wait(second, 72)
    assert first.clock.now() == datetime(2026, 1, 8, 15, tzinfo=UTC)
    assert reach(second, order()) == settled(tmp_path / "whole", population)


def test_processes_that_write_at_once_lose_nothing(tmp_path):
    program = (
        "import sys, pathlib, tests.mock.worlds as worlds\n"
        "clock = worlds.connect(pathlib.Path(sys.argv[1]), None).clock\n"
        "print(flush=True)\n"
        "for _ in range(100): clock.sleep(1)"
    )
    clock = connect(tmp_path, None).clock
    began = clock.now()
    command = [sys.executable, "-c", program, tmp_path]
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        for _ in range(100):
            clock.sleep(1)
    assert clock.now() - began == timedelta(seconds=200)


def test_removal_leaves_totals_and_nothing_of_the_people(tmp_path, population):
    platform, pair = connect(tmp_path, population), order()
    start(platform, hashed(population), pair)
    wait(platform, 72)
    figures, ad_id = platform.figures(pair, "age")[0], platform.inspect(pair)[0].platform_id
    assert not any(b"given" in file.read_bytes().lower() for file in (tmp_path / "mock").iterdir())
    platform.remove_all()
    assert {file.name for file in (tmp_path / "mock").iterdir()} <= {"world.json", "lock"}
    assert connect(tmp_path, None).past_figures(ad_id, "age") == figures


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_the_state_is_for_its_owner_alone(tmp_path, population):
    settled(tmp_path, population)
    paths = [tmp_path / "mock", *(tmp_path / "mock").iterdir()]
    assert {stat.S_IMODE(path.stat().st_mode) & 0o077 for path in paths} == {0}


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("world.json", lambda content: content[:50]),
        ("world.json", lambda content: json.dumps(json.loads(content) | {"format": 2}).encode()),
        ("audience-1.members", lambda content: content[:-1]),
    ],
)
def test_damaged_state_is_one_plain_error(tmp_path, population, name, damage):
    settled(tmp_path, population)
    file = tmp_path / "mock" / name
    file.write_bytes(damage(file.read_bytes()))
    with pytest.raises(InputError, match=f"{name}.*damaged"):
        reach(connect(tmp_path, population), order())


def test_a_damaged_upload_is_one_plain_error(tmp_path, population):
    platform = connect(tmp_path, population)
    platform.upload_audience("all", hashed(population))
    (tmp_path / "mock" / "audience-1.upload-0").write_bytes(b"PAR1")
    with pytest.raises(InputError, match="damaged"):
        wait(platform, 1)


@pytest.mark.parametrize(
    ("table", "mistake"),
    [
        ({"match_rate": 60}, "match_rate: should be a share from 0 to 1"),
        ({"match_rate": {"black": 0.5}}, "match_rate.black: there is no such key"),
        ({"ads": {"Jobs": {"skew": 2}}}, "ads.Jobs.skew: should be greater than 0 and less than 2"),
        ({"ads": {"Jobs": {"popularity": {"Florida": 2}}}}, 'ads.Jobs.popularity: "Florida" is not the postal code'),
        ({"stand_in": {"timezone": "Eastern"}}, 'stand_in.timezone: "Eastern" is not a time zone'),
        ({"stand_in": {"faults": [{"kind": "hang", "code": 4}]}}, "stand_in.faults[1]: code and subcode go with"),
        ({"stand_in": {"faults": [{"kind": "hang", "on": "POST adset s"}]}}, "stand_in.faults[1].on: "),
        ({"stand_in": {"faults": [{"kind": "hang", "on": "POST creatives"}]}}, "stand_in.faults[1].on: "),
    ],
)
def test_a_mistake_in_the_options_is_named(table, mistake):
    (found,) = mistakes_in(ADAPTER.options, table)
    assert found.startswith(mistake)


def test_the_template_loads_with_every_key_switched_on():
    lines = [line.removeprefix("# ") if " = " in line else line for line in ADAPTER.template.splitlines()]
    table = tomllib.loads("\n".join(lines))["mock"]
    assert "reach_step" in table
    assert mistakes_in(ADAPTER.options, table) == []
