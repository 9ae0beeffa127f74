import io
from collections import Counter
from dataclasses import replace

import pandas as pd
import pytest

import auditor as library
from auditor.errors import InputError
from auditor.files import limits
from auditor.people.layouts import shipped
from tests.people.reading import read, saved
from tests.people.state_files import FORMS, NAMES, ZIPS
from tests.people.test_formats import workbook
from tests.people.voter_files import zipped

FIELDS = ("first_name", "last_name", "zip", "state", "voter_id", "gender", "birth_year", "race")
NY, MI = FORMS["ny"], FORMS["mi-fixed"]


def of_every_status(form):
    return [form.voter(number, status=code) for number, code in enumerate(form.statuses or [""])]


def test_every_layout_has_a_generated_file_and_a_row_in_the_manual(request):
    manual = (request.config.rootpath / "docs/people-files.md").read_text(encoding="utf-8")
    assert set(shipped()) == set(FORMS)
    assert [name for name in FORMS if f"`{name}`" not in manual] == []


@pytest.mark.parametrize("name", FORMS)
def test_a_layout_is_recognised_and_bars_by_its_own_codes(tmp_path, name):
    form = FORMS[name]
    voters = of_every_status(form)
    rows, account = read(saved(tmp_path, form.content(voters)), FIELDS)
    gender = "female" if form.records("sex") else None
    year = 1975 if form.records("year") or form.records("age") else None
    assert rows == [
        (v["first"], v["last"], v["zip"], form.state, str(v["id"]) if form.records("id") else None, gender, year, None)
        for v in voters
        if not form.statuses.get(v["status"])
    ]
    assert account.left_out == Counter(filter(None, form.statuses.values()))
    assert ([reading.layout for reading in account.readings], account.warnings, account.unread) == ([name], [], {})


@pytest.mark.parametrize("name", ["ga-2022", "mi-fixed", "ny", "tx", "tx-667", "wi"])
def test_what_infer_writes_is_read_as_the_file_itself_was(auditor, tmp_path, name):
    path = saved(tmp_path, FORMS[name].content(of_every_status(FORMS[name])))
    assert auditor("infer", path, "--out", tmp_path / "out.csv").status == 0
    (rows, account), (again, second) = read(path, FIELDS), read(tmp_path / "out.csv", FIELDS)
    assert (again, second.left_out, second.warnings) == (rows, account.left_out, [])


@pytest.mark.parametrize("name", ["ga", "ga-2022"])
def test_georgias_races_are_labels(tmp_path, name):
    form = FORMS[name]
    rows, account = read(saved(tmp_path, form.content([form.voter(0, race=code) for code in form.races])), ("race",))
    assert ([race for (race,) in rows], account.unread) == (list(form.races.values()), {})


def test_a_header_that_is_there_only_sometimes_is_no_voter(tmp_path):
    header = "|".join(["COUNTY", "NUMBER", "VOTER_STATUS", "LAST_NAME", "FIRST_NAME", *["OTHER"] * 58]) + "\n"
    form = FORMS["ga-2022"]
    path = saved(tmp_path, header + form.text([form.voter(1, race="BH")]))
    assert read(path, ("last_name", "zip", "race"))[0] == [("Whitfield", "30303", "black")]


def test_a_file_with_no_header_is_recognised_in_a_workbook(tmp_path):
    rows, account = read(saved(tmp_path, workbook(NY.rows(of_every_status(NY)))))
    assert (len(rows), account.left_out) == (6, {"removed": 1, "pre-registered": 1})


def test_the_command_says_what_it_took_for_what_and_what_it_lacks(auditor, tmp_path):
    path = saved(tmp_path, FORMS["wi"].content())
    outcome = auditor("infer", path, "--out", tmp_path / "out.csv", "--attribute", "age", "--json")
    assert 'layout wi (Wisconsin): first_name from "FirstName" (column 3)' in outcome.err
    assert "Not found: birth_year." in outcome.err
    [reading] = outcome.json["rows"]["layouts"]
    assert (reading["file"], reading["layout"], reading["missing"]) == ("people.csv", "wi", ["birth_year"])


TEXAS_HISTORY = replace(FORMS["tx-686"], cells=FORMS["tx-686"].cells | {667: "20241105"})
BESIDE = {
    "pa": {"ADAMS Zone Codes.txt": "ADAMS\t1\t010\tName\n", "ADAMS Election Map.txt": "ADAMS\t1\tX\n"},
    "nj": {"ehist_Essex.csv": "voter_lastName,voter_firstName,voter_sex\nRay,Bo,M\n"},
    "tx": {"101.txt": TEXAS_HISTORY.content(), "102.csv": "vuid,last_name,cd_status,election_date\n1,Ray,V,2024\n"},
    "mi": {"counties.csv": "id,name\n1,Grand Traverse\n", "history.csv": "VOTER_IDENTIFICATION_NUMBER\n1\n"},
}


@pytest.mark.parametrize("name", BESIDE)
def test_history_and_look_up_tables_are_named_and_not_read(tmp_path, name):
    rows, account = read(zipped(tmp_path / "all.zip", {"voters.txt": FORMS[name].content(), **BESIDE[name]}))
    assert [row[:2] for row in rows] == NAMES
    assert all(other in " ".join(account.notes) for other in BESIDE[name])


def test_a_zip_of_zips_is_read_within_its_limits(tmp_path, monkeypatch):
    def packed(members):
        return zipped(io.BytesIO(), members).getvalue()

    part = packed({"a.txt": FORMS["co"].content(), "b.txt": FORMS["co"].content()})
    path = zipped(tmp_path / "all.zip", {"List/Part1.zip": part, "List/Part2.zip": part})
    assert [row[:2] for row in read(path)[0]] == NAMES * 4
    with pytest.raises(InputError, match="Unpack the outer one"):
        read(zipped(tmp_path / "deeper.zip", {"all.zip": path.read_bytes()}))
    monkeypatch.setattr(limits, "ANY_EXPANSION_BYTES", 100_000)
    with pytest.raises(InputError, match="limit of 200 times its size"):
        read(zipped(tmp_path / "bomb.zip", {"in.zip": packed({"a.txt": "last_name\n" + "Lee\n" * 500_000})}))
    monkeypatch.setattr(limits, "REREAD_BYTES", len(part))
    with pytest.raises(InputError, match="too many files to be read inside another"):
        read(path)


def test_fixed_widths_may_count_bytes_or_lack_their_last_spaces_but_a_shifted_line_is_malformed(tmp_path):
    ada, omar, ines, theo = MI.text([MI.voter(number) for number in range(4)]).splitlines()
    lines = [ada.replace("ez  ", "ez"), omar.rstrip(), "", ines, ines, ines, f"  {theo}"]
    rows, account = read(path := saved(tmp_path, "\n".join(lines)))
    assert rows == [(*NAMES[number], "48201") for number in (0, 1, 2, 2, 2)]
    assert account.malformed == [(str(path), 7)]


@pytest.mark.parametrize(
    ("name", "wrong", "cause"),
    [
        ("ny", {"zip": "Whitfield"}, "column 14, taken for zip, does not hold ZIP codes"),
        ("ny", {"zip": ZIPS["OH"]}, "column 14, taken for zip, holds ZIP codes outside NY"),
        ("pa", {"status": "Whitfield"}, "column 10, taken for status, holds no known status codes"),
        ("nv", {"first": ""}, "column 3, taken for first_name, is empty"),
        ("mi-fixed", {"last": "12 Whitfield St"}, "characters 1-35, taken for last_name, does not hold names"),
        ("oh", {"last": "1975"}, '"LAST_NAME" (column 2), taken for last_name, does not hold names'),
    ],
)
def test_values_that_do_not_fit_are_refused_by_column_and_never_shown(tmp_path, name, wrong, cause):
    with pytest.raises(InputError) as refusal:
        read(saved(tmp_path, FORMS[name].content([FORMS[name].voter(1, **wrong)] * 3)))
    assert cause in refusal.value.cause
    assert "Whitfield" not in str(refusal.value)


def test_a_states_headers_over_another_states_people_are_read_as_plain_with_a_warning(tmp_path):
    form = FORMS["nj"]
    rows, account = read(saved(tmp_path, form.content([form.voter(1, zip="27701")])), ("state",))
    assert rows == [("NC",)]
    assert "holds ZIP codes outside NJ" in account.warnings[0]


def test_unknown_statuses_are_counted_and_named_but_not_barred(tmp_path):
    form = FORMS["pa"]
    rows, account = read(saved(tmp_path, form.content([form.voter(0, status=code) for code in "AAIIDD"])))
    assert (len(rows), account.unknown_statuses) == (6, {"D": 2})
    assert account.warnings == [
        "people.csv has 2 rows with a status that is not known, and they are not barred: D (2)."
    ]


def test_a_status_column_that_holds_names_does_not_show_them(tmp_path):
    _, account = read(saved(tmp_path, "surname,status\nLee,Whitfield\nRay,Omar\n"))
    assert account.unknown_statuses.total() == 2
    assert "Whitfield" not in str(account.to_json())


def test_a_data_frame_is_read_by_its_layout_too():
    form = FORMS["ga-2022"]
    labelled = pd.DataFrame(form.rows([form.voter(1, race=code) for code in ("BH", "HP", "WH", "U")]))
    assert library.calibrate(labelled).account.used == 3
    with pytest.warns(UserWarning, match="mailing addresses"):
        library.infer(pd.DataFrame({"surname": ["Lee"], "Mail Zip": ["27701"]}))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("columns.surname = 1", '"surname" cannot be named'),
        ("fields = [3]\ncolumns.last_name = 4", "columns.last_name must be a number"),
        ('length = 9\ncolumns = { last_name = "1-5", zip = "5-9" }', "overlap"),
        ('codes.status.gone = ["X"]', '"gone" is no meaning'),
        ("colums.zip = 1", 'Did you mean "columns"'),
        ("[", "not valid TOML"),
    ],
)
def test_a_mistake_in_a_layout_file_is_named(tmp_path, text, cause):
    with pytest.raises(InputError, match=rf"own\.toml: .*{cause}"):
        read(saved(tmp_path, "surname\nLee\n"), layout=str(saved(tmp_path, text, "own.toml")))
