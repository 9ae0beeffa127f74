import csv
import io

import polars as pl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from auditor.errors import InputError
from auditor.files import limits
from auditor.files.lines import whole_lines
from auditor.files.records import RowFormat
from tests.people.reading import read, saved

HEADER = "first_name,last_name,zip\n"
ANN, BOB = ("Ann", "Lee", "27701"), ("Bob", "Ray", "27705")


def three_columns():
    return RowFormat("file", ",", quoted=True, width=3)


def parsed(text, chunk, dialect=None):
    data = text.encode()
    blocks = whole_lines((data[at : at + chunk] for at in range(0, len(data), chunk)), "file")
    frames = (dialect or three_columns()).frames(blocks, range(3), skip=0)
    return pl.concat(frames).fill_null("")


@given(
    rows=st.lists(st.tuples(st.text('ab,"; ', max_size=30), st.text('a"\n', max_size=4), st.just("z")), max_size=12),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    ending=st.sampled_from(["\n", "\r\n"]),
    chunk=st.sampled_from([23, 64, 10_000]),
)
def test_what_pythons_csv_writes_is_read_back_wherever_the_chunks_end(rows, quoting, ending, chunk):
    text = io.StringIO()
    csv.writer(text, quoting=quoting, lineterminator=ending).writerows(rows)
    assert parsed(text.getvalue(), chunk).select("0", "1", "2").rows() == rows


@given(
    st.lists(st.text('x," ', max_size=9), min_size=1, max_size=8),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from([17, 10_000]),
)
@example(['"', '""",,'], "\n", 17)
@example([',"', "x", '",'], "\n", 10_000)
def test_no_bad_line_disturbs_the_good_ones_around_it(bad, ending, chunk):
    text = "".join(f"{line}{ending}Ann,Lee,1\nBob,Ray,2\n" for line in bad)
    rows = parsed(text, chunk).select("0", "1", "2").rows()
    assert [row for row in rows if row[0] in ("Ann", "Bob")] == [("Ann", "Lee", "1"), ("Bob", "Ray", "2")] * len(bad)


@given(st.lists(st.text('x," \r', max_size=9), min_size=1, max_size=8), st.sampled_from([17, 10_000]))
@example(['"\rx\rx', 'x\r",,'], 17)
def test_a_good_line_is_never_lost_without_a_word(bad, chunk):
    dialect = three_columns()
    rows = parsed("".join(f"{line}\nAnn,Lee,1\n" for line in bad), chunk, dialect).select("0", "1", "2").rows()
    assert rows.count(("Ann", "Lee", "1")) == len(bad) or dialect.doubtful


@pytest.mark.parametrize("lines", ['"Al\nAnn,Lee,27701\nCy",Orr,27701', 'Al,Fox,"27701\nCy,Orr,27701"'])
def test_a_field_that_could_also_be_rows_is_located_without_showing_a_name(tmp_path, lines):
    path = saved(tmp_path, f"{HEADER}Bob,Ray,27705\n{lines}\n")
    rows, account = read(path)
    (note,) = account.notes
    assert len(rows) == 2
    assert f"may hold other rows: {path}, from line 3." in note
    assert "Orr" not in note


@pytest.mark.parametrize(
    ("line", "row"),
    [
        ('Robert "Bob",Hill,27701', ('Robert "Bob"', "Hill")),
        ('"Robert "Bob"","Hill","27701"', ('Robert "Bob"', "Hill")),
        ('"Bob" Robert,Hill,27701', ('"Bob" Robert', "Hill")),
        ('"Rob,Hill,27701', ('"Rob', "Hill")),
        ('Rob,O"Hill,27701', ("Rob", 'O"Hill')),
        ('Rob, "Hill, Jr.", 27701', ("Rob", "Hill, Jr.")),
        ('"Rob\r\nRoy",Hill,27701', ("Rob\r\nRoy", "Hill")),
    ],
)
def test_a_stray_quote_is_just_a_character(tmp_path, line, row):
    rows, account = read(saved(tmp_path, f'{HEADER}Ann,Lee,27701\n{line}\n"Bob",Ray,27705\n'))
    assert rows == [ANN, (*row, "27701"), BOB]
    assert not account.left_out
    assert not account.notes


def test_two_stray_quotes_do_not_swallow_the_rows_between_them(tmp_path):
    rows, _ = read(saved(tmp_path, f'{HEADER}"Al,Fox,27701\nAnn,Lee,27701\nCy",Orr,27701\n'))
    assert [row[1] for row in rows] == ["Fox", "Lee", "Orr"]


def test_short_and_long_rows_are_counted_and_located_by_line(tmp_path):
    path = saved(
        tmp_path, f'Title\n{HEADER}"A\nl",Fox,27701\nShort,27701\n\nAnn,Lee,27701\nToo,Long,Jr,\n"A,B",C\nBob,Ray,27705'
    )
    rows, account = read(path)
    assert rows[1:] == [ANN, BOB]
    assert (account.read, account.used, account.left_out) == (6, 3, {"malformed": 3})
    assert account.malformed == [(str(path), 5), (str(path), 8), (str(path), 9)]


@pytest.mark.parametrize("count", [30, 20_000])
def test_many_malformed_rows_stop_the_run_without_showing_a_name(tmp_path, count):
    with pytest.raises(InputError, match=r"too many rows are malformed.*lines 102, 103") as refusal:
        read(saved(tmp_path, HEADER + "Ann,Lee,27701\n" * 100 + "Zelda,Quux\n" * count))
    assert "Zelda" not in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("x" * (limits.LINE_BYTES + 1), "line.* 1,000,000 bytes"),
        (HEADER + "x" * 3 * limits.LINE_BYTES + "\nAnn,Lee,27701\n", "line.* 1,000,000 bytes"),
        (HEADER + f"Ann,{'x' * (limits.FIELD_CHARACTERS + 1)},27701\n", "a field in line 2 .* 100,000 characters"),
        (HEADER + '"' + "x\n" * limits.FIELD_CHARACTERS + '",Lee,27701\n', "a field in line 2 .* 100,000 characters"),
        ("last_name" + ",x" * limits.COLUMNS, "2,000 columns"),
    ],
    ids=["no line end", "line", "field", "field of many lines", "columns"],
)
def test_what_passes_a_limit_is_refused(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read(saved(tmp_path, content))


def test_a_field_at_the_limit_is_read(tmp_path):
    name = "é" * limits.FIELD_CHARACTERS
    assert read(saved(tmp_path, f"{HEADER}Ann,{name},27701\n"))[0] == [("Ann", name, "27701")]
