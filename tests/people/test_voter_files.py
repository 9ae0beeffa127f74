import pytest

from tests.people.reading import read, saved
from tests.people.voter_files import NC_67, NC_70, NC_71, florida, north_carolina, zipped

FIELDS = ("voter_id", "last_name", "zip", "state", "city", "race", "gender", "birth_year", "phone", "email")
WITHHELD = dict.fromkeys(("last", "first", "city", "zip", "born", "area", "phone", "email"), "*")


@pytest.mark.parametrize(("layout", "width"), [(NC_67, 67), (NC_70, 70), (NC_71, 71)], ids=["67", "70", "71"])
def test_each_north_carolina_layout_is_read_from_the_states_zip(tmp_path, layout, width):
    assert len(layout) == width
    voters = north_carolina(
        {"full_phone_number": "9195550100"},
        {"ncid": "AA2", "last_name": "MUÑOZ", "ethnic_code": "HL", "zip_code": "277051234", "status_cd": "I"},
        {"ncid": "AA3", "race_code": "U", "ethnic_code": "UN", "gender_code": "U", "full_phone_number": "5550100"},
        {"ncid": "AA4", "last_name": 'O"NEAL', "race_code": "B", "status_cd": "S", "registr_dt": "XX-XX-XXXX"},
        {"status_cd": "R", "res_street_address": "REMOVED", "zip_code": " ", "state_cd": " "},
        {"status_cd": "D"},
        {"confidential_ind": "Y", "res_street_address": "CONFIDENTIAL", "zip_code": ""},
        layout=layout,
    )
    rows, account = read(zipped(tmp_path / "ncvoter32.zip", {"ncvoter32.txt": voters}), FIELDS)
    assert rows == [
        ("AA1", "SMITH", "27701", "NC", "DURHAM", "white", "female", 1980, "9195550100", None),
        ("AA2", "MUÑOZ", "27705", "NC", "DURHAM", "hispanic", "female", 1980, None, None),
        ("AA3", "SMITH", "27701", "NC", "DURHAM", None, None, 1980, None, None),
        ("AA4", 'O"NEAL', "27701", "NC", "DURHAM", "black", "female", 1980, None, None),
    ]
    assert (account.read, account.left_out) == (7, {"removed": 1, "denied": 1, "confidential": 1})


def test_a_florida_county_file_is_read_without_a_header(tmp_path):
    voters = florida(
        {"area": "352", "phone": "5550100", "email": "mary@example.org"},
        {"id": "2", "last": '"Peña', "race": "4", "gender": "M", "email": "none", "status": "INA"},
        {"id": "3", "last": 'Neal"', "race": "9", "gender": "U", "zip": "*", "phone": "5550100"},
        {"exempt": "Y", **WITHHELD},
        {"status": "PRE"},
    )
    rows, account = read(saved(tmp_path, voters, "ALA_20261016.txt"), FIELDS)
    assert rows == [
        ("100000001", "Smith", "32601", "FL", "Gainesville", "white", "female", 1980, "3525550100", "mary@example.org"),
        ("2", '"Peña', "32601", "FL", "Gainesville", "hispanic", "male", 1980, None, None),
        ("3", 'Neal"', None, "FL", "Gainesville", None, None, 1980, None, None),
    ]
    assert account.left_out == {"exempt": 1, "pre-registered": 1}


def test_floridas_race_codes_become_labels(tmp_path):
    rows, _ = read(saved(tmp_path, florida(*({"race": code} for code in "12345679"))), ("race",))
    assert [race for (race,) in rows] == ["aian", "api", "black", "hispanic", "white", "other", "other", None]


def test_a_malformed_first_row_does_not_hide_floridas_layout(tmp_path):
    path = saved(tmp_path, b"ALA\t1\tShort\r\n" + florida({}))
    rows, account = read(path)
    assert (rows, account.malformed) == ([("Mary", "Smith", "32601")], [(str(path), 1)])


@pytest.mark.parametrize("packed", [True, False], ids=["zip", "folder"])
def test_floridas_extra_folders_and_vote_history_are_passed_over(tmp_path, packed):
    members = {
        "Detail/BAK_20261016.txt": florida({"county": "BAK", "id": "2"}),
        "Detail/ALA_20261016.txt": florida({"id": "1"}),
        "Detail/ALA_H_20261016.txt": b"ALA\t1\t11/05/2024\tGEN\tY\r\n",
        "Detail/20261016_VerificationFiles/ALA_20261016.txt": florida({"id": "3"}),
        "PROCESSEDFILES/ALA_20261016.txt": florida({"id": "4"}),
    }
    for name, content in members.items():
        saved(tmp_path / "disk", content, name)
    rows, account = read(zipped(tmp_path / "any.zip", members) if packed else tmp_path / "disk", ("voter_id",))
    assert rows == [("1",), ("2",)]
    assert "ALA_H_20261016.txt" in account.notes[0]


@pytest.mark.parametrize(
    "voters",
    [florida({"race": "3"}, {"status": "PRE"}), north_carolina({"race_code": "B"}, {"confidential_ind": "Y"})],
    ids=["FL", "NC"],
)
def test_what_infer_writes_keeps_its_labels_and_its_barred_voters_barred(auditor, tmp_path, voters):
    assert auditor("infer", saved(tmp_path, voters), "--out", tmp_path / "out.csv").status == 0
    assert read(tmp_path / "out.csv", ("race",))[0] == [("black",)]


def test_a_florida_file_may_gain_a_title_and_a_separator_after_each_row(tmp_path):
    rows, account = read(saved(tmp_path, b"Alachua\t\t\r\n\r\n" + florida({}, {}).replace(b"\r", b"\t\r")))
    assert (rows, account.read) == ([("Mary", "Smith", "32601")] * 2, 2)
