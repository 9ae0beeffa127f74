from unittest.mock import patch

import polars as pl
from hypothesis import example, given
from hypothesis import strategies as st

from auditor.people import codebook
from auditor.people.codebook import Codebook


@given(st.lists(st.lists(st.text("abé", max_size=3) | st.none())))
@example([[], [None], ["a", "b", "ab"]])
def test_late_blank_and_forgotten_values_mean_what_the_rule_says(batches):
    book = Codebook(lambda cells: cells.str.len_chars().fill_null(99))
    with patch.multiple(codebook, _EARLY_ROWS=2, _MOST_VALUES=6):
        for batch in batches:
            expected = [None if cell is None else len(cell) for cell in batch]
            assert book.meanings(pl.Series(batch, dtype=pl.String)).to_list() == expected
