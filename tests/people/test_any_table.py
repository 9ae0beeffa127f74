import pytest

from auditor.errors import InputError
from tests.people.reading import read, saved


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Zip,Residential Zip", "02134,27701"),
        ("Mailing Zip,Zip", "02134,27701"),
        ("Zip4,Home Postal Code", "2134,27701"),
        ("Zip4,Address", '2134,"12345 Elm St, Durham, NC 27701-2134, USA"'),
        ("ZipPlus4", "27701-2134"),
        ("Mailing Address,Home Address", "Boston MA 02134,1 Elm St Durham 277012134"),
        ("Home Address,Zip", "1 Elm St Durham 27701,27701"),
    ],
)
def test_the_home_zip_is_found(tmp_path, header, cells):
    rows, account = read(saved(tmp_path, f"surname,{header}\nLee,{cells}\n"), ("zip",))
    assert (rows, account.warnings) == ([("27701",)], [])


@pytest.mark.parametrize(
    ("header", "cells"), [("Zip4", "2134"), ("Address", "27701 Elm St"), ("Address", "PO Box 27701")]
)
def test_a_suffix_a_house_or_a_box_is_no_zip(tmp_path, header, cells):
    rows, account = read(saved(tmp_path, f"surname,{header}\nLee,{cells}\n"), ("zip",))
    assert (rows, account.readings[0].missing) == ([(None,)], ["status", "zip"])


def test_a_mailing_zip_serves_where_there_is_no_other_and_a_warning_says_so(tmp_path):
    rows, account = read(saved(tmp_path, "surname,Address,mZip5,mZip4\nLee,1 Elm St,27701,2134\n"), ("zip",))
    assert rows == [("27701",)]
    assert "mailing addresses" in account.warnings[0]


@pytest.mark.parametrize("header", ["Home Zip,Res Zip", "Zip,Home Address"])
def test_two_columns_that_could_be_the_home_zip_are_a_question(tmp_path, header):
    with pytest.raises(InputError, match="unclear which column holds zip"):
        read(saved(tmp_path, f"surname,{header}\nLee,02134,27701\n"))


def test_whole_names_are_split_in_both_orders(tmp_path):
    names = {
        "Ada Whitfield": ("Ada", "Whitfield"),
        "WHITFIELD, ADA Q": ("ADA", "WHITFIELD"),
        "Whitfield,Ada": ("Ada", "Whitfield"),
        "Dr. Ada Q. Whitfield-Ray": ("Ada", "Whitfield-Ray"),
        "Omar Whitfield, Jr.": ("Omar", "Whitfield"),
        "Omar  Whitfield III": ("Omar", "Whitfield"),
        "Whitfield, Jr., Omar": ("Omar", "Whitfield"),
        "Whitfield, Omar, Jr.": ("Omar", "Whitfield"),
        "Theo (Ted) van der Berg": ("Theo", "van der Berg"),
        "de la Vega, Theo": ("Theo", "de la Vega"),
        "Van Le": ("Van", "Le"),
        "Anh Do": ("Anh", "Do"),
        "Ada": ("Ada", None),
    }
    path = saved(tmp_path, "Name\tZip\n" + "".join(f"{name}\t27701\n" for name in names))
    assert read(path, ("first_name", "last_name"))[0] == list(names.values())
    assert read(path, ("last_key",))[1].unread == {"full_name": 1}


def test_a_column_of_whole_names_that_is_given_as_the_surname_is_still_split(tmp_path):
    path = saved(tmp_path, "Full Name,Zip\nAda Whitfield,27701\n")
    assert read(path, columns={"last_name": "Full Name"})[0] == [("Ada", "Whitfield", "27701")]


def test_birth_dates_that_cannot_be_read_are_counted_and_warned_of(tmp_path):
    _, account = read(saved(tmp_path, "surname,dob\nLee,5/6/75\nRay,\nOrr,1975\nFox,5/6/80\n"), ("birth_year",))
    assert account.unread == {"birth_year": 2}
    assert account.warnings == ["In people.csv, birth_year could not be read in 50% of the rows."]


def test_a_code_that_first_comes_late_is_read(tmp_path):
    rows, _ = read(saved(tmp_path, "surname,sex\n" + "Lee,F\n" * 3_000 + "Ray,\nOrr,M\n"), ("gender",))
    assert rows[-3:] == [("female",), (None,), ("male",)]


def test_a_row_of_totals_has_no_surname_and_padding_hides_no_zip(tmp_path):
    path = saved(tmp_path, "first name,surname,address\nAnn,Total,1 Elm St Durham 27701\0\n,Total,\n,Lee,27701\0\0\n")
    assert read(path, ("last_key", "zip"))[0] == [("TOTAL", "27701"), (None, None), ("LEE", "27701")]
