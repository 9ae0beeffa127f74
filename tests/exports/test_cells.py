from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.exports.date_forms import read_dates
from auditor.exports.export_time import time_of_export
from auditor.exports.number_forms import NumberColumn


@given(st.lists(st.integers(1, 10**9), min_size=2), st.sampled_from([",", ".", " ", "'", ""]))
def test_counts_survive_any_thousands_separator(values, separator):
    cells = [f"{value:,}".replace(",", separator) for value in [7, *values]]
    column = NumberColumn(cells)
    assert [column.count(cell) for cell in cells] == [7, *values]


@pytest.mark.parametrize(("neighbour", "value"), [("0.5", "1.234"), ("0,5", "1234"), ("€2.000.000", "1234")])
def test_neighbours_decide_the_decimal_mark(neighbour, value):
    assert NumberColumn(["1.234", neighbour]).amount("1.234") == Decimal(value)


def test_an_amount_that_could_be_two_numbers_is_refused():
    with pytest.raises(ValueError, match=r"could be 1\.234 or 1234"):
        NumberColumn(["1.234", "7"]).amount("1.234")


def test_counts_that_may_all_be_padded_with_decimals_are_refused():
    with pytest.raises(ValueError, match="could be 12 or 12000"):
        NumberColumn(["12.000", "386.000"]).count("12.000")


@pytest.mark.parametrize(
    "cell",
    [
        "2026-03-14",
        "2026-03-14 09:30:00",
        "46095",
        "14.03.2026",
        "3/14/26",
        "14/03/2026",
        "Mar 14, 2026",
        "14. März 2026",
    ],
)
def test_a_date_is_read_in_any_form(cell):
    assert read_dates([cell]) == {cell: {date(2026, 3, 14)}}


def test_day_and_month_are_told_apart_only_by_another_date():
    assert len(read_dates(["03/04/2026"])["03/04/2026"]) == 2
    assert read_dates(["03/04/2026", "25/04/2026"])["03/04/2026"] == {date(2026, 4, 3)}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("2026-03-02_0930.csv", (9, 30)),
        ("ads 20260302T093005 (1).xlsx", (9, 30, 5)),
        ("2026-03-02 at 9.30 PM.csv", (21, 30)),
        ("2026_03_02-09h30.csv", (9, 30)),
        ("ads-2026-02-01-2026-03-02.csv", (23, 59)),
    ],
)
def test_the_time_is_taken_from_the_name(name, expected):
    assert time_of_export(Path(name)).at == datetime(2026, 3, 2, *expected, tzinfo=UTC)
