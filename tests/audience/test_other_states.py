"""Audits in states whose files record no race."""

import html
import json

import tomlkit

from auditor.inference.generate import generate_people
from tests.audits import make_audit
from tests.people.reading import saved
from tests.people.state_files import FORMS
from tests.people.voter_files import zipped

RACES = {"white": "WH", "black": "BH", "hispanic": "HP", "api": "AP", "aian": "AI", "other": "OT"}


def voters(name, count=4_000):
    form = FORMS[name]
    people = generate_people({form.state: count}, seed=3, mixed_zips=40).rows()
    return form.content(
        [
            form.voter(number, first=first, last=last, zip=code, year=year, sex=gender[0], race=RACES[race])
            for number, (first, last, code, _, year, gender, race) in enumerate(people)
        ]
    )


def audit(path, people, **tables):
    folder = make_audit(path, audience={"size": 400}, schedule={"hours": 1, "settle_hours": 1}, **tables)
    folder.settings.write_text(tomlkit.dumps({**tomlkit.loads(folder.settings.read_text()), "people": people}))
    return folder


def test_pennsylvania_and_new_york_need_only_their_file_names(auditor, tmp_path):
    zipped(tmp_path / "pa.zip", {"ADAMS FVE.txt": voters("pa"), "ADAMS Zone Types.txt": "ADAMS\t1\tP\tPrecinct\n"})
    saved(tmp_path, voters("ny"), "ny.txt")
    folder = audit(tmp_path, {"files": ["pa.zip", "ny.txt"]})
    outcome = auditor("run", tmp_path, "--yes")
    assert outcome.status == 0, outcome.err
    assert "layout pa (Pennsylvania)" in outcome.err
    assert "layout ny (New York)" in outcome.err
    assert "the same mix of age and gender" in folder.report.read_text(encoding="utf-8")


def test_the_report_says_what_was_borrowed_inferred_and_not_balanced(auditor, tmp_path):
    calibration = tmp_path / "calibration.json"
    assert auditor("calibrate", saved(tmp_path, voters("ga-2022"), "ga.txt"), "--save", calibration).status == 0
    calibration.write_text(json.dumps(json.loads(calibration.read_text()) | {"tables": "older"}))
    saved(tmp_path, voters("oh"), "oh.txt")
    saved(tmp_path, voters("wi").replace(b"LastName", b"Family"), "wi.txt")
    people = {"files": ["oh.txt"], "sources": [{"file": "wi.txt", "layout": "wi", "columns": {"last_name": "Family"}}]}
    folder = audit(tmp_path, people, inference={"calibration": calibration.name})
    outcome = auditor("run", tmp_path, "--yes")
    assert outcome.status == 0, outcome.err
    report = " ".join(html.unescape(folder.report.read_text(encoding="utf-8")).split())
    for words in (
        "gender inferred from first names, since the files record little or none in OH and WI",
        "not balanced on age",
        "borrowed from GA: the labelled people in ga.txt. They were not checked in OH and WI",
        "measured with other name tables (version older)",
    ):
        assert words in report
        assert words in outcome.err
