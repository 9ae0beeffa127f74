import numpy as np
import polars as pl
from hypothesis import given
from hypothesis import strategies as st

from auditor.audience.identity import priorities, scramble
from auditor.people.repeats import SeenPeople


def test_scramble_gives_the_published_first_outputs_of_splitmix64():
    assert scramble(np.array([0, 1234567], dtype=np.uint64)).tolist() == [0xE220A8397B1DCDAF, 6457827717110365317]


def test_people_who_differ_in_any_part_of_name_or_zip_get_different_priorities():
    rows = [
        ("ANN", "LEE", "27701"),
        ("LEE", "ANN", "27701"),
        ("ANNL", "EE", "27701"),
        ("ANN", "LEE", "27702"),
        ("ANN", "MONTGOMERYWILLIAMS", "27701"),
        ("ANN", "MONTGOMERYWILLIAMSON", "27701"),
    ]
    keys = priorities(pl.DataFrame([*rows, rows[0]], schema=["fn", "ln", "zip"], orient="row"), seed=2**63 - 1)
    assert len(set(keys)) == len(rows)
    assert keys[0] == keys[-1]


NAMES = st.from_regex(r"[A-Z]{1,15}([ -][A-Z]{1,9}){0,2}", fullmatch=True)


@given(st.lists(st.tuples(NAMES, NAMES), min_size=1, max_size=4))
def test_a_priority_comes_from_the_first_and_last_twelve_letters_however_a_name_is_split(names):
    """The same seed must draw the same people in every release."""
    expected = []
    for pair in names:
        first, last = (name.replace(" ", "").replace("-", "") for name in pair)
        key = scramble(np.array([7], dtype=np.uint64))
        for part in (first[:12], last[:12], "02134", first[-12:], last[-12:]):
            key = scramble(key ^ np.uint64(int(part, 36)))
        expected += key.tolist()
    people = pl.DataFrame(names, schema=["fn", "ln"], orient="row").with_columns(zip=pl.lit("02134"))
    assert priorities(people, seed=7).tolist() == expected


@given(st.lists(st.lists(st.integers(0, 40) | st.integers(2**64 - 3, 2**64 - 1))))
def test_a_key_is_a_repeat_exactly_when_it_came_earlier(batches):
    seen = SeenPeople()
    found = [bool(repeat) for batch in batches for repeat in seen.repeats(np.array(batch, dtype=np.uint64))]
    keys = [key for batch in batches for key in batch]
    assert found == [key in keys[:place] for place, key in enumerate(keys)]
