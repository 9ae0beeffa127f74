import pandas as pd
import pytest

from auditor.errors import InputError
from auditor.inference.frames import infer


def test_a_dataframe_keeps_its_index_and_types_and_gains_probabilities():
    people = pd.DataFrame({"Apellido": ["Smith", "García", None], "ZIP": [2134, 27701, None]}, index=[7, 7, 3])
    before = people.copy()
    found = infer(people, method="bisg", columns={"last_name": "Apellido"})
    pd.testing.assert_frame_equal(people, before)
    pd.testing.assert_frame_equal(found[["Apellido", "ZIP"]], before)
    assert found["p_black"].tolist() == pytest.approx([0.112, 0.018, float("nan")], abs=0.001, nan_ok=True)
    assert found["basis"].tolist() == ["surname+zip", "surname+zip", "none"]


def test_an_empty_dataframe_gains_the_columns():
    found = infer(pd.DataFrame({"first_name": []}), attribute="gender")
    assert list(found.columns) == ["first_name", "p_female", "p_male", "basis"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [({}, "no column for last_name"), ({"attribute": "height"}, "height"), ({"columns": {"zip": "z"}}, 'column "z"')],
)
def test_what_cannot_be_inferred_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        infer(pd.DataFrame({"first_name": ["Mary"]}), **options)
