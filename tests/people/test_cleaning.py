import polars as pl
import pytest

from auditor.people.cleaning import clean
from auditor.people.names import joined


def cleaned(field, **cells):
    written = pl.DataFrame({column: pl.Series([cell], dtype=pl.String) for column, cell in cells.items()})
    return clean(written, [field], year=2026)[field]


@pytest.mark.parametrize(
    ("key", "forms"),
    {
        "OBRIEN": ["O'Brien", "O’Brien", "o brien", "O\u02bcBrien", "O\xb4Brien", "O`Brien"],
        "DELACRUZ": ["de la Cruz", " DE  LA\xa0CRUZ "],
        "STJOHN": ["St. John", "St.John"],
        "GARCIA": ["García", "Garci\u0301a", "\uff27arcia", "Gar\u200bcia"],
        "MUNOZ": ["Muñoz", "Muñoz ✅"],
        "SMITHJONES": ["Smith-Jones", "Smith – Jones"],
        "SMITH": ["Smith Jr.", "Smith, III", "Smith II", "Smith,Jr", "Smith 3rd", "Smith Sr. MD", "Smith (Jr)"],
        "NASR": ["Nasr"],
        "YANIV": ["Yaniv"],
        "II": ["Ii"],
        "NULL": ["NULL"],
        "WALESA": ["Wałęsa"],
        "SORENSEN": ["Sørensen"],
        "STRAUSS": ["Strauß"],
        "DANG": ["Đặng"],
        "YILDIZ": ["Y\u0131ld\u0131z", "YİLDİZ"],
        "THORSAETER": ["Þorsæter"],
        "IVANOV": ["Иванов"],
        None: ["", " ", "*", "-", "123", None],
    }.items(),
)
def test_surnames_are_spelled_as_the_census_spells_them(key, forms):
    assert [joined(cleaned("last_key", last_name=form)).item() for form in forms] == [key] * len(forms)


@pytest.mark.parametrize(("name", "key"), [("Shiv", "SHIV"), ("Dr. Ann", "ANN"), ("Drew", "DREW"), ("John Jr", "JOHN")])
def test_titles_and_suffixes_go_only_as_separate_words(name, key):
    assert cleaned("first_key", first_name=name).item() == key


@pytest.mark.parametrize(
    ("code", "forms"),
    {
        "27701": [
            "27701-1234",
            "277011234",
            " 27701 ",
            "27701 1234",
            "27701.0",
            "27,701",
            "277.011.234",
            "27701-",
            "277011234.0",
        ],
        "02134": ["2134", "2134.0", "21341234", "2134-1234", "'02134", '="02134"', "2134,0"],
        "00601": ["601", "6011234"],
        "27602": ["27602"],
        None: ["99999", "", "*", "00000", "0", "1", "277011", "27701x", "K1A 0B1", "2134.5", None],
    }.items(),
)
def test_zips_are_five_known_digits_or_nothing(code, forms):
    assert [cleaned("zip", zip=form).item() for form in forms] == [code] * len(forms)


def test_a_padded_zip_must_lie_in_the_rows_state():
    people = pl.DataFrame(
        {"zip": ["2134", "2134", "02134", None, "27602"], "state": ["NC", "ma", "NC", "Florida", " "]}
    )
    assert clean(people, ["zip", "state"], year=2026).rows() == [
        (None, "NC"),
        ("02134", "MA"),
        ("02134", "NC"),
        (None, "FL"),
        ("27602", "NC"),
    ]


@pytest.mark.parametrize(
    ("race", "ethnicity", "label"),
    [
        ("B", "NL", "black"),
        ("W", "UN", "white"),
        ("W", "HL", "hispanic"),
        ("U", "HL", "hispanic"),
        ("U", "NL", None),
        ("P", None, "api"),
        ("I", None, "aian"),
        ("M", None, "other"),
        ("Black or African American", "Not Hispanic or Latino", "black"),
        ("White, not Hispanic", None, "white"),
        ("Non-Hispanic White", None, "white"),
        ("White (non-Hispanic)", None, "white"),
        ("nh_black", None, "black"),
        ("White Hispanic", None, "hispanic"),
        ("Not Hispanic", None, None),
        ("3", None, None),
        ("unknown", None, None),
    ],
)
def test_race_and_ethnicity_make_one_label(race, ethnicity, label):
    assert cleaned("race", race=race, ethnicity=ethnicity).item() == label


def test_ethnicity_is_the_race_of_a_file_with_no_other():
    assert cleaned("race", ethnicity="Black").item() == "black"


@pytest.mark.parametrize(
    ("written", "year"),
    [
        *(
            (form, 1980)
            for form in ("1980", "1980.0", "03/04/1980", "1980-03-04 00:00:00", "19800304", "03041980", "29284")
        ),
        *((form, None) for form in ("03/04/80", "1800", "2050", "*", "xx-xx-xxxx")),
    ],
)
def test_a_birth_year_needs_all_four_digits(written, year):
    assert cleaned("birth_year", birth_year=written).item() == year


def test_an_age_stands_in_for_a_missing_birth_year():
    assert cleaned("birth_year", age="46").item() == 1980
    assert cleaned("birth_year", age="46", birth_year="1979").item() == 1979


@pytest.mark.parametrize(
    ("phone", "area_code", "number"),
    [("+1 (919) 555-0100", None, "9195550100"), ("5550100", "352", "3525550100"), ("5550100", "*", None)],
)
def test_a_phone_number_has_ten_digits(phone, area_code, number):
    assert cleaned("phone", phone=phone, area_code=area_code).item() == number


def test_given_age_bands_add_up_to_a_wider_range():
    assert cleaned("p_18_34", p_18_24="0.25", p_25_34="0,5").item() == 0.75
