import polars as pl
from hypothesis import given
from hypothesis import strategies as st

from auditor.people.index import Index

WORDS = st.text("abé", max_size=14)


@given(st.lists(WORDS, min_size=1, unique=True), st.lists(WORDS | st.none()))
def test_the_index_agrees_with_a_dictionary(keys, others):
    rows = {key: row for row, key in enumerate(keys)}
    asked = others + keys
    assert Index(pl.Series(keys)).rows(pl.Series(asked)).to_list() == [rows.get(key) for key in asked]
