import gzip
import io
from datetime import date
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import polars as pl
import pytest

from auditor.errors import InputError
from auditor.files import limits, sources
from tests.people.reading import read, saved
from tests.people.voter_files import zipped

TEXT = "first_name,last_name,zip\nJosé,Muñoz,02134\nNan,O’Brien,27701\n"
ROWS = [("José", "Muñoz", "02134"), ("Nan", "O’Brien", "27701")]
BODY = TEXT.partition("\n")[2]


def workbook(*sheets):
    book = openpyxl.Workbook(write_only=True)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def parquet(frame):
    frame.write_parquet(content := io.BytesIO())
    return content.getvalue()


XLSX = workbook(
    [["Notes"]],
    [["Our members"], [], [None, "First", "Last", "ZIP"], [None, "José", "Muñoz", 2134], [], [None, *ROWS[1]]],
)
PARQUET = parquet(
    pl.DataFrame({"first_name": ["José", "Nan"], "last_name": ["Muñoz", "O’Brien"], "zip": [2134.0, 27701.0]})
)
FORMS = {
    **{name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    **{f"separated by {mark!r}": TEXT.replace(",", mark) for mark in ";\t|"},
    "CRLF": TEXT.replace("\n", "\r\n"),
    "CR": TEXT.replace("\n", "\r"),
    "CR CR LF": TEXT.replace("\n", "\r\r\n"),
    "no last line end": TEXT.rstrip(),
    "Ctrl-Z": TEXT + "\x1a",
    "sep line": "sep=:\r\n" + TEXT.replace(",", ":"),
    "titles": f'Members, by last name\n"Exported ""today""",,\n\n{TEXT}',
    "title with an open quote": f'"Members\n{TEXT}',
    "empty rows": TEXT.replace("\n", '\n\n,,\n"",""," "\n'),
    "spellings": f" First Name ,SURNAME,Zip-Code\n{BODY}",
    "header on two lines": f'"First\nname","Last\nname",ZIP\n{BODY}',
    "separator after rows": TEXT.partition("\n")[0] + "\n" + BODY.replace("\n", ",\n"),
    "separator after header": TEXT.replace("zip", "zip,"),
    "header repeated": TEXT.replace("Nan", "first_name,last_name,zip\nNan"),
    "two encodings": TEXT[:42].encode("latin-1") + TEXT[42:].encode(),
    "gzip": gzip.compress(TEXT.encode("utf-16")),
    "xlsx": XLSX,
    "parquet": PARQUET,
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_a_file_gives_the_same_people_however_it_was_saved(tmp_path, content):
    rows, account = read(saved(tmp_path, content))
    assert rows == ROWS
    assert (account.read, account.used) == (2, 2)


@pytest.mark.parametrize("form", ["CR", "gzip", "xlsx", "parquet"])
def test_any_form_is_read_inside_a_zip_among_a_macs_leavings(tmp_path, form):
    members = {"a/people.csv": FORMS[form], "__MACOSX/a/._people.csv": b"\0\5\26\7", "README.txt": "last_name\nis a"}
    assert read(zipped(tmp_path / "all.zip", members))[0] == ROWS


def test_a_folder_is_read_in_order_of_name_and_says_what_it_skipped(tmp_path):
    saved(tmp_path, "zip,surname\n27705,Ray\n", "b/more.csv")
    saved(tmp_path, TEXT, "a.csv")
    saved(tmp_path, "ncid,election\nAA1,2024\n", "history.txt")
    rows, account = read(tmp_path)
    assert rows == [*ROWS, (None, "Ray", "27705")]
    assert account.notes == [f"Skipped {tmp_path / 'history.txt'}: there is no column for last_name."]


@pytest.mark.parametrize("ending", ["\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "latin-1", "utf-16"])
def test_the_first_accent_may_come_many_chunks_into_a_file(tmp_path, monkeypatch, encoding, ending):
    monkeypatch.setattr(sources, "CHUNK_BYTES", 9_999)
    text = "first_name,last_name,zip\n" + "Ann,Lee,27701\n" * 6_000 + "José,Muñoz,02134\n" * 3_000
    rows, account = read(saved(tmp_path, text.replace("\n", ending).encode(encoding)))
    assert rows == [("Ann", "Lee", "27701")] * 6_000 + [ROWS[0]] * 3_000
    assert any("Windows-1252" in note for note in account.notes) == (encoding == "latin-1")


@pytest.mark.parametrize(
    ("line", "row"),
    [(b"Jos\xe9,Mu\xc3\xb1oz", ("José", "Muñoz")), (b"JOS\xc9\xa0,MU\xd1OZ", ("JOSÉ", "MUÑOZ"))],
    ids=["both encodings", "Latin-1 that is partly valid UTF-8"],
)
def test_a_line_that_is_not_quite_utf8_keeps_its_accents(tmp_path, line, row):
    assert read(saved(tmp_path, b"first,last\n" + line), ("first_name", "last_name"))[0] == [row]


def test_another_code_page_can_be_named(tmp_path):
    assert read(saved(tmp_path, TEXT.encode("mac-roman")), encoding="mac-roman")[0] == ROWS


@pytest.mark.parametrize(
    ("encoding", "cause"), [("utf-8", "not valid utf-8"), ("klingon", "not a text encoding"), ("hex", "not a text")]
)
def test_a_wrong_encoding_is_refused(tmp_path, encoding, cause):
    with pytest.raises(InputError, match=cause):
        read(saved(tmp_path, TEXT.encode("cp1252")), encoding=encoding)


def test_typed_cells_become_text(tmp_path):
    sheet = workbook([["last_name", "dob"], [True, date(1980, 3, 4)], ["NULL", 1990.0]])
    assert read(saved(tmp_path, sheet), ("last_name", "birth_year"))[0] == [("TRUE", 1980), ("NULL", 1990)]


def test_a_single_column_keeps_its_commas(tmp_path):
    assert read(saved(tmp_path, "surname\nSmith, Jr.\nLee\n"), ("last_key",))[0] == [("SMITH",), ("LEE",)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(TEXT.encode())[:-12], "damaged or cut short"),
        (XLSX[:-30], "damaged or cut short"),
        (PARQUET[:-30], "Parquet file is damaged"),
        (TEXT.encode("utf-16")[:-1], "cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "old or locked workbook"),
        (b"", "empty"),
        (bytes(range(256)) * 9, "no known header"),
    ],
    ids=["gzip", "zip", "parquet", "utf-16", "xls", "empty", "binary"],
)
def test_a_damaged_file_is_refused_by_name(tmp_path, content, cause):
    with pytest.raises(InputError, match=f"people.csv: .*{cause}"):
        read(saved(tmp_path, content))


def test_a_zip_whose_content_was_altered_is_refused(tmp_path):
    with ZipFile(path := tmp_path / "people.zip", "w") as archive:
        archive.writestr("people.csv", TEXT)
    with pytest.raises(InputError, match="damaged"):
        read(saved(tmp_path, path.read_bytes().replace(b"Nan", b"Nat")))


@pytest.mark.parametrize("kind", ["zip", "gzip", "xlsx"])
def test_an_archive_that_expands_too_far_is_refused(tmp_path, monkeypatch, kind):
    monkeypatch.setattr(limits, "ANY_EXPANSION_BYTES", 100_000)
    filler = "last_name\n" + "Lee\n" * 2_000_000
    path = saved(tmp_path, {"gzip": gzip.compress(filler.encode()), "xlsx": XLSX, "zip": b""}[kind])
    if kind != "gzip":
        with ZipFile(path, "a", ZIP_DEFLATED) as archive:
            archive.writestr("people.csv", filler)
    with pytest.raises(InputError, match="limit of 200 times its size"):
        read(path)


@pytest.mark.parametrize("content", [XLSX, PARQUET], ids=["xlsx", "parquet"])
def test_the_limit_on_a_field_holds_in_every_format(tmp_path, monkeypatch, content):
    monkeypatch.setattr(limits, "FIELD_CHARACTERS", 6)
    with pytest.raises(InputError, match="limit of 6 characters"):
        read(saved(tmp_path, content))


@pytest.mark.parametrize(("limit", "unit"), [("SHEET_ROWS", "rows"), ("SHEET_CELLS", "cells")])
def test_a_sheet_past_its_limit_is_refused(tmp_path, monkeypatch, limit, unit):
    monkeypatch.setattr(limits, limit, 4)
    with pytest.raises(InputError, match=f"limit of 4 {unit}"):
        read(saved(tmp_path, XLSX))
