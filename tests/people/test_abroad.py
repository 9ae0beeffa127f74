"""People files from other countries are refused, and American ones never are."""

import pandas as pd
import pytest

import auditor as library
from auditor.errors import InputError
from tests.people.reading import read, saved
from tests.people.voter_files import zipped

PARIS = [f"750{number:02}" for number in range(1, 21)]
DALLAS_AREA = ["75001", "75002", "75006", "75007"]
"""Each is also in Paris."""


def table(header, rows):
    return f"surname,{header}\n" + "".join(f"Whitfield,{row}\n" for row in rows)


def beside(cell):
    return [f"{code},{cell}" for code in DALLAS_AREA]


@pytest.mark.parametrize(
    ("header", "rows", "country"),
    [
        ("zip,country", beside("FR"), "FR"),
        ("zip,Country Code", beside("fra"), "FR"),
        ("zip,Land", beside("Deutschland"), "DE"),
        ("Home Country", ["England", "UK", "USA"], "GB"),
        ("zip,city", beside("Paris 11e"), "FR"),
        ("zip,city", ["75 001,Paris", "75002.0,Paris"], "FR"),
        ("zip,Ville", beside("PARIS"), "FR"),
        ("zip,state", beside("Île-de-France"), "FR"),
        ("zip,region", beside("Ile de France"), "FR"),
        ("zip,email", beside("w@example.fr"), "FR"),
        ("zip,phone", beside("+33 1 99 00 00 00"), "XX"),
        ("Code postal", DALLAS_AREA, "FR"),
        ("postcode", PARIS, "XX"),
        ("postcode", ["10115", "10117", "10119", "80331", "80333", "50667", "20095", "60311"], "XX"),
        ("postcode", ["2000", "3000", "4000", "5000", "6000"], "XX"),
        ("postcode", ["SW1A 1AA", "m1 1ae"], "GB"),
        ("zip", ["K1A 0B1", "H2X1Y4", "27701"], "CA"),
        ("zip", ["1012 AB"], "NL"),
        ("zip,state", ["2134,NSW"], "AU"),
    ],
)
def test_a_file_from_abroad_is_refused_with_the_way_to_audit_there(tmp_path, header, rows, country):
    with pytest.raises(InputError, match="live outside the US") as refusal:
        read(saved(tmp_path, table(header, rows)))
    assert f"`auditor init DIR --country {country}`" in refusal.value.fix
    assert "Whitfield" not in str(refusal.value)


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        pytest.param("zip", DALLAS_AREA, id="Texas"),
        pytest.param("zip,city", ["75460,Paris", "75462,Paris"], id="Paris, Texas"),
        pytest.param("zip,city,state", ["12022,Berlin,NY"], id="Berlin, New York"),
        pytest.param("zip,country", [*beside(""), "75001,France", "K1A 0B1,Canada"], id="only the overseas say"),
        pytest.param("country", ["", "", "", "France"], id="no ZIPs"),
        pytest.param("zip,country", ["00901,Puerto Rico", "96910,GU", "09012,U.S.A."], id="territories and bases"),
        pytest.param("zip,Mailing Country", beside("France"), id="mail"),
        pytest.param("zip,Country of Birth", beside("Mexico"), id="birth"),
        pytest.param("zip,country,country", beside("US,France"), id="home and mail"),
        pytest.param("zip,country", beside("Collin"), id="a misspelt county"),
        pytest.param("zip,state,region", beside("Tex.,Central"), id="old spellings"),
        pytest.param("zip,state,email", beside("TX,w@example.mx"), id="immigrants"),
        pytest.param("zip", ["27701"] * 21 + PARIS, id="nearly half abroad"),
        pytest.param("zip", ["99999", "00000", "11111", "", "n/a", "27700"], id="fillers"),
        pytest.param("zip", ["2134", "6103", "5602", "601-1234", "2134-1234"], id="lost zeros"),
        pytest.param("zip,state", [f"{code},TX" for code in PARIS], id="mistyped"),
        pytest.param("zip,country", beside("France") * 60 + beside("US") * 80, id="sorted by country"),
    ],
)
def test_an_american_file_is_read(tmp_path, header, rows):
    assert len(read(saved(tmp_path, table(header, rows)))[0]) == len(rows)


def test_a_file_with_only_foreign_headers_is_not_first_asked_for_its_columns(tmp_path):
    with pytest.raises(InputError, match="--country DE"):
        read(saved(tmp_path, "Vorname;Nachname;PLZ\nOmar;Whitfield;10115\n"))


def test_an_overseas_voters_postcode_is_not_taken_for_a_zip(tmp_path):
    rows = ["75001,,France", "75001,TX,France", "75001,,US", "75001,,", "75001,,"]
    zips, _ = read(saved(tmp_path, table("zip,state,country", rows)), ["zip"])
    assert zips == [(None,), *[("75001",)] * 4]


def test_a_table_of_overseas_voters_beside_the_others_is_skipped_and_named(tmp_path):
    members = {"home.csv": table("zip", ["27701"]), "overseas.csv": table("zip,country", beside("France"))}
    rows, account = read(zipped(tmp_path / "all.zip", members), ["zip"])
    assert rows == [("27701",)]
    assert "overseas.csv: most of its people seem to live outside the US" in account.notes[0]


def test_a_command_and_a_data_frame_refuse_too(auditor, tmp_path):
    outcome = auditor("infer", saved(tmp_path, table("zip,country", beside("France"))), "--out", tmp_path / "out.csv")
    assert (outcome.status, (tmp_path / "out.csv").exists()) == (2, False)
    assert '"country" (column 3) names another country' in outcome.err
    with pytest.raises(InputError, match="live outside the US"):
        library.infer(pd.DataFrame({"surname": "Whitfield", "zip": PARIS}))
