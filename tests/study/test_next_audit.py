"""A study's audits share their settings and files, and no person."""

import codecs
import hashlib
import math
from dataclasses import replace

import polars as pl
import pytest

from adapters.mock import ADAPTER
from auditor.audience.build import fingerprint
from auditor.audience.study import audit_numbers
from auditor.audience.survey import survey
from auditor.campaign.connection import _simulation
from auditor.campaign.preregistration import preregister
from auditor.design.load import load_settings
from auditor.design.settings import Study
from auditor.design.template import write_settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from tests.audience.audits import build, four_cells, settings_for, uploaded, write
from tests.mock import worlds
from tests.study.test_freeze import audit, edit

PEOPLE = four_cells(480)


def study(number, name="colleges", audits=3):
    return {"name": name, "audits": audits, "number": number}


def names(path, rows, **tables):
    build(path, rows, **tables)
    return {row["fn"] for replicate in (1, 2) for row in uploaded(path, replicate)}


def test_nobody_is_in_two_audits_even_with_a_newer_file_and_another_seed(tmp_path):
    moved = [row | {"zip": {"NC": "27601", "FL": "32801"}[row["state"]]} for row in reversed(PEOPLE)]
    first = names(tmp_path, PEOPLE, study=study(1))
    second = names(tmp_path, moved, study=study(2), seed=2)
    third = names(tmp_path, PEOPLE, study=study(3))
    assert len(first | second | third) == 3 * 400
    # By chance, a third of one study's audit is in another's.
    assert 95 < len(first & names(tmp_path, PEOPLE, study=study(1, "loans"))) < 170


def test_a_persons_audit_is_the_same_in_every_release():
    """A study can outlast an upgrade. This is SplitMix64 over the study's name and the person's, in base 36."""

    def mixed(key):
        key = (key + 0x9E3779B97F4A7C15) % 2**64
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
            key = (key ^ key >> shift) * factor % 2**64
        return key ^ key >> 31

    key = mixed(int(hashlib.sha256(b"colleges").hexdigest()[:16], 16))
    for part in ("ANA", "DOE", "0", "ANA", "DOE"):
        key = mixed(key ^ int(part, 36))
    assert audit_numbers(pl.DataFrame({"fn": ["ANA"], "ln": ["DOE"]}), Study(**study(1, audits=97))) == key % 97 + 1


@pytest.mark.parametrize(("market", "same"), [({"lean": 1}, True), ({"noise": 1}, False)])
def test_on_the_mock_a_later_audit_has_the_same_leans_and_other_drift(tmp_path, market, same):
    population, pair, gaps = worlds.two_states(4000), worlds.order(*"ABCD"), []
    for number in (1, 2):
        folder = AuditFolder(tmp_path / str(number))
        own = _simulation(folder, settings_for(study=study(number))).earlier_audits
        context = worlds.context(folder.path, population, **market)
        platform = ADAPTER.connect(replace(context, simulation=replace(context.simulation, earlier_audits=own)))
        worlds.start(platform, worlds.hashed(population), pair)
        worlds.wait(platform, 72)
        gaps.append([math.log(ad["North Carolina"] / ad["Florida"]) for ad in worlds.reach(platform, pair)])
    # Counting error moves each gap by about 0.1, and drift by 1.4.
    assert (math.dist(*gaps) < 0.6) == same


def test_lists_are_out_of_date_with_any_other_study():
    studies = [{}, *({"study": each} for each in (study(1), study(2), study(1, "loans"), study(1, audits=4)))]
    assert len({fingerprint(settings_for(**each)) for each in studies}) == 5


def test_planning_and_a_shortfall_count_only_the_audits_share(tmp_path):
    write(tmp_path / "people.csv", PEOPLE)
    whole, share = (
        survey(settings_for(**each), AuditFolder(tmp_path)).options[0].size for each in ({}, {"study": study(1)})
    )
    assert (whole, share) == (960, pytest.approx(960 / 3, rel=0.2))
    with pytest.raises(InputError, match="divides the people among its 3 audits") as refused:
        build(tmp_path, study=study(1), audience={"size": 600})
    assert f"audience.size = {share}" in refused.value.fix


def test_the_next_audit_keeps_its_comments_and_leads_to_the_same_files(auditor, tmp_path):
    earlier, later = AuditFolder(tmp_path / "a" / "march"), AuditFolder(tmp_path / "b" / "c" / "april")
    values = {
        "platform": "mock",
        "people": {"files": ["people.csv", str(tmp_path / "whole.csv"), "~/own.csv"], "layout": "OH"},
        "inference": {"calibration": "../saved.json"},
        "neutral": {"image": "n.png"},
        "pairs": [{"ad1": {"variants": [{"image": f"pictures/{n}.png"} for n in range(3)]}}],
        "mock": {"population": ["truth.parquet"]},
    }
    write_settings(earlier.settings, values)
    text = earlier.settings.read_text(encoding="utf-8")
    for line in ("[study]", 'name = "job ads"', "audits = 3", "number = 1", "[[people.sources]]", 'file = "other.txt"'):
        text = text.replace(f"# {line}", line)
    text = text.replace('file = "other.txt"', 'layout = "own.toml"\nfile = "other.txt"')
    earlier.settings.write_bytes(codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"))
    assert auditor("init", later.path, "--after", earlier.path, "--json").json["study"] == study(2, "job ads")

    def files(folder):
        own = load_settings(folder.settings)
        named = [*own.people.names, own.people.sources[0].layout, own.inference.calibration, own.neutral.image]
        named += [*(each.image for each in own.pairs[0].ad1.variants), *own.adapters["mock"]["population"]]
        return own.people.layout, [folder.resolve(name).resolve() for name in named]

    assert files(later) == files(earlier)
    written = later.settings.read_text(encoding="utf-8")
    assert '"../../../a/march/people.csv"' in written
    assert written.count("#") == text.count("#")


def test_there_is_no_next_audit_unless_one_was_promised(auditor, tmp_path):
    def refusal(earlier, *flags):
        outcome = auditor("init", tmp_path / "next", "--after", earlier.path, *flags)
        assert (outcome.status, (tmp_path / "next").exists()) == (2, False)
        return outcome.err

    alone = audit(tmp_path / "alone")
    assert "part of no study" in refusal(alone)
    preregister(alone)
    edit(alone, "[budget]", '[study]\nname = "late"\naudits = 2\n[budget]')
    assert "promised before its first audit" in refusal(alone)
    assert "last of the 3 audits" in refusal(audit(tmp_path / "last", study=study(3)))
    assert "--platform" in refusal(audit(tmp_path / "first", study=study(1)), "--platform", "meta")
