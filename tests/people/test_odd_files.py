"""Letters after names, stand-ins for names, home ZIPs, statuses that need a state, and repeated voters."""

from dataclasses import replace

import pandas as pd
import polars as pl
import pytest

import auditor as library
from auditor.people.cleaning import clean
from auditor.people.credentials import LISTED
from auditor.people.public_data import table
from tests.people.reading import read, saved
from tests.people.state_files import FORMS, NAMES

REPEATED = "same voter id as an earlier row"


def keys(column, cells, fields=("first_key", "last_key")):
    return clean(pl.DataFrame({column: cells}), fields, year=2026).rows()


def test_letters_after_a_name_are_no_part_of_it():
    endings = [", CPA", " MBA", ", RN, BSN", " LCSW", ", Ph.D.", " D.V.M.", " PharmD", ", PA-C", " MSc", ", DO"]
    endings += [", MA LPC", " Jr., Esq.", " CAPM", ", CAIA", ", CFP®", " (CPA)", ", FNP-BC", ", P.E.", " MD/PhD"]
    names = [f"Omar Whitfield{ending}" for ending in endings]
    names += ["OMAR WHITFIELD, CAPM", "OMAR Q WHITFIELD MBA", "omar whitfield, lcsw"]
    names += ["Whitfield, Omar CPA", "Whitfield CPA, Omar", "Whitfield, CPA, Omar"]
    assert dict(zip(names, keys("full_name", names), strict=True)) == dict.fromkeys(names, ("OMAR", "WHITFIELD"))
    assert keys("last_name", ["Whitfield, CPA", "Whitfield LCSW"], ["last_key"]) == [("WHITFIELD",)] * 2


def test_names_that_look_like_such_letters_stay():
    names = {
        "Mary Ann LEE": ("MARY", "LEE"),
        "Anh Thi DO": ("ANH", "DO"),
        "WEI MING NG": ("WEI", "NG"),
        "Ada Obi Mba": ("ADA", "MBA"),
        "Ada Q. McKee": ("ADA", "MCKEE"),
        "Ada Q St.John": ("ADA", "ST JOHN"),
        "Ada Marie Ray-Li": ("ADA", "RAY-LI"),
        "Garcia Lopez, ANA": ("ANA", "GARCIA LOPEZ"),
        "GARCIA LOPEZ, XOCHZ": ("XOCHZ", "GARCIA LOPEZ"),
        "Garcia Lopez, T.J.": ("T J", "GARCIA LOPEZ"),
        "de la Vega, JD": ("JD", "DE LA VEGA"),
        "Thomas Ray, Ed": ("ED", "THOMAS RAY"),
    }
    assert dict(zip(names, keys("full_name", [*names]), strict=True)) == names


def test_only_numerals_among_the_listed_letters_are_also_names_in_the_census():
    assert {*table("surnames")["name"], *table("first_names")["name"]} & {*LISTED.split("|")} == {"II", "IV"}


def test_a_stand_in_is_no_name():
    stand_ins = ["-VOTER_DID_NOT_PROVIDE_LASTNAME", "No Last Name", "NOT PROVIDED", "unknown", "LNU", "N/A", "(unk)"]
    assert keys("last_name", stand_ins, ["last_key"]) == [(None,)] * len(stand_ins)
    assert keys("first_name", ["-VOTER_DID_NOT_PROVIDE_FIRSTNAME", "FNU"], ["first_key"]) == [(None,)] * 2
    names = ["NULL", "NONE", "NA", "NO", "BLANK", "NOTT"]
    assert keys("last_name", names, ["last_key"]) == [(name,) for name in names]


@pytest.mark.parametrize("header", ["Legal Address Zip", "Domicile ZIP Code"])
def test_a_home_zip_beats_a_mailing_one_under_more_headers(tmp_path, header):
    rows, account = read(saved(tmp_path, f"surname,Mailing Address Zip,{header}\nLee,10027,05602\n"), ["zip"])
    assert (rows, account.warnings) == ([("05602",)], [])


@pytest.mark.parametrize("cell", ["05602", "1 Elm St Montpelier 05602"])
def test_a_mailing_zip_is_not_taken_without_naming_another_column_of_zips(tmp_path, cell):
    path = saved(tmp_path, f"id,surname,Mail Zip,Abode,Born in,Mail Zip4\n27701,Lee,10027,{cell},1975,10027\n")
    _, named = read(path, ["zip"])[1].warnings
    assert '"Abode" (column 4) holds ZIP codes too' in named
    assert '--column "zip=4"' in named
    rows, account = read(path, ["zip"], columns={"zip": "4"})
    assert (rows, account.warnings) == ([("05602",)], [])


def test_every_pending_code_of_washington_is_barred(tmp_path):
    form = FORMS["wa"]
    codes = ["A", "I", "P", "PDUP", "PAGE", "Purged", "CX"]
    rows, account = read(saved(tmp_path, form.content([form.voter(0, status=code) for code in codes])))
    assert (len(rows), account.left_out, account.warnings) == (2, {"pre-registered": 3, "removed": 2}, [])


@pytest.mark.parametrize(
    ("status", "place", "left_out", "unknown"),
    [
        ("Suspense", "TX,", {}, {}),
        ("Suspense", "AZ,", {"denied": 1}, {}),
        ("SUSPENSE", ",85701", {"denied": 1}, {}),
        ("Suspense", "NC,", {}, {"Suspense": 1}),
        ("Suspense", ",", {}, {"Suspense": 1}),
        ("Inactive", "WI,", {"removed": 1}, {}),
        ("Inactive", "NC,", {}, {}),
        ("Inactive", ",", {}, {"Inactive": 1}),
        ("Not Eligible", ",", {"denied": 1}, {}),
        ("Not Registered", ",", {"removed": 1}, {}),
    ],
)
def test_a_status_means_what_it_does_in_the_rows_state(tmp_path, status, place, left_out, unknown):
    path = saved(tmp_path, f"surname,status,state,zip\nLee,{status},{place}\n")
    _, account = read(path, ["last_key"])
    assert (account.left_out, account.unknown_statuses) == (left_out, unknown)
    assert any("depends on the state" in note for note in account.notes) == bool(unknown)


def test_a_status_of_several_words_is_named_unless_it_may_be_a_person(tmp_path):
    statuses = ["Active"] * 4 + ["Under Review", "Under Review", "Omar Whitfield"]
    _, account = read(saved(tmp_path, "surname,status\n" + "".join(f"Lee,{status}\n" for status in statuses)))
    assert account.unknown_statuses == {"Under Review": 2, "(others)": 1}
    _, account = read(saved(tmp_path, "surname,status\n" + "Lee,Verified\nLee,Whitfield\n" * 5))
    assert account.unknown_statuses == {"Verified": 5, "(others)": 5}


def test_a_voter_with_a_row_for_each_election_counts_once(tmp_path):
    texas = FORMS["tx-686"]
    elections = [replace(texas, cells=texas.cells | {667: day}) for day in ("20221108", "20241105")]
    voters = [texas.voter(number % len(NAMES), id=number + 1) for number in range(201)]
    rows, account = read(saved(tmp_path, "".join(election.text(voters) for election in elections)))
    assert (len(rows), account.left_out) == (201, {REPEATED: 201})


def test_only_rows_that_agree_under_one_id_are_one_voter(tmp_path):
    lines = ["1,Ada,Lee,F,R", "1,Ada,Lee,F,A", "1,Ada,Lee,F,A", "1,Ada,Ray,F,A", *["2,Ada,Lee,F,A", ",Ada,Lee,F,A"] * 2]
    path = saved(tmp_path, "\n".join(["voter_id,first,last,sex,status", *lines]))
    framed = library.calibrate(pd.read_csv(path, dtype=str), attribute="gender").account
    assert read(path, ["first_key"])[1].left_out == framed.left_out == {"removed": 1, REPEATED: 2}
