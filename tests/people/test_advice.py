"""Each test does what a message says, in the message's own words."""

import re
import shlex
import tomllib
from dataclasses import replace

import pandas as pd
import pytest

import auditor as library
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.people.audit_files import open_people
from tests.audience.audits import settings_for
from tests.people.reading import saved
from tests.people.state_files import FORMS

NY = FORMS["ny"]
MOVED = replace(NY, cells={15 if place == 14 else place: cell for place, cell in NY.cells.items()})
VOTER = [NY.voter(1), NY.voter(2, status="P")]


@pytest.fixture
def infer(auditor, tmp_path):
    def run(content, *flags):
        return auditor("infer", saved(tmp_path, content), "--out", tmp_path / "out.csv", "--json", *flags)

    return run


def follow(message, which=0, **blanks):
    flags = re.findall("`(--.*?)`", message)[which]
    return shlex.split(re.sub("|".join(blanks) or "^$", lambda blank: blanks[blank[0]], flags))


@pytest.mark.parametrize(
    ("content", "which", "blanks"),
    [
        ("first,Apellido,zip\nOmar,Whitfield,10027\n", 0, {"HEADER": "Apellido"}),
        ("first,Apellido,zip\nOmar,Whitfield,10027\n", 0, {"HEADER": "2"}),
        ("Socio,zip\nOmar Whitfield,10027\n", 1, {"HEADER": "Socio"}),
        ("first,last,zip,zip code\nOmar,Whitfield,10027,x\n", 0, {}),
        ("first,last,Dónde\nOmar,Whitfield,1 Elm St NY 10027\n", 0, {"HEADER": "Dónde"}),
        ("first,last,Billing Zip\nOmar,Whitfield,10027\n", 0, {}),
        (MOVED.content(VOTER), 0, {"NUMBER": "15"}),
        (replace(NY, width=49).text(VOTER).replace(",\r", ",X\r"), 2, {"LAYOUT": "ny"}),
    ],
    ids=["header", "number", "whole name", "two ZIPs", "address", "likely header", "moved column", "more fields"],
)
def test_the_flags_in_a_message_work(infer, tmp_path, content, which, blanks):
    rows = infer(content, *follow(infer(content).err, which, **blanks)).json["rows"]
    assert rows["fallbacks"] == {}
    assert (tmp_path / "out.csv").read_text().splitlines()[1].endswith("surname+first_name+zip")


def test_a_moved_column_keeps_the_states_codes(infer):
    content = MOVED.content(VOTER)
    assert infer(content, *follow(infer(content).err, NUMBER="15")).json["barred"] == {"removed": 1}


def test_a_refused_layout_can_be_put_aside(infer):
    content = FORMS["oh"].content([FORMS["oh"].voter(1, zip="none")])
    assert infer(content, *follow(infer(content).err, 2)).json["rows"]["layouts"][0]["layout"] == "plain"


def test_the_manuals_layout_bars_a_code_that_was_unknown(infer, tmp_path, request):
    manual = (request.config.rootpath / "docs/people-files.md").read_text(encoding="utf-8")
    own = saved(tmp_path, re.findall(r"```toml\n(title.*?)```", manual, re.DOTALL)[0], "own.toml")
    content = "1,Whitfield,Omar,55401,A,1975\n2,Ray,Bo,55401,X,1980\n"
    assert infer(content, "--layout", own).json["barred"] == {"removed": 1}

    content = "last,zip,status\nWhitfield,55401,A\nRay,55401,X\n"
    own.write_text('codes.status = { registered = "A", removed = "X" }')
    [advice] = [note for note in infer(content).json["rows"]["notes"] if "--layout" in note]
    assert infer(content, *follow(advice, **{"FILE.toml": str(own)})).json["barred"] == {"removed": 1}


def test_the_keys_in_a_message_work_in_an_audit_and_touch_no_other_file(tmp_path):
    def zips(**source):
        people = {"files": ["ny.txt", "pa.txt"], "sources": [{"file": "ny.txt", **source}]}
        batches = open_people(settings_for(people=people), AuditFolder(tmp_path), needs=["last_key"]).batches(["zip"])
        return [code for batch in batches for code in batch["zip"]]

    saved(tmp_path, MOVED.content(VOTER), "ny.txt")
    saved(tmp_path, FORMS["pa"].content([FORMS["pa"].voter(0)]), "pa.txt")
    with pytest.raises(InputError) as refusal:
        zips()
    keys = re.search(r"with (.*?) in a \[\[people.sources]]", refusal.value.fix)[1]
    assert zips(**tomllib.loads(keys.replace(" and ", "\n").replace("NUMBER", "15"))) == ["10027", "19104"]


def test_the_arguments_in_a_message_work_in_python():
    people = pd.DataFrame({"last": ["Lee"], "zip": ["27701"], "zip code": [""]})
    with pytest.raises(InputError) as refusal:
        library.infer(people)
    arguments = eval(f"dict({re.search(r'with (.*)[.]$', refusal.value.fix)[1]})")
    assert library.infer(people, **arguments)["basis"].item() == "surname+zip"
