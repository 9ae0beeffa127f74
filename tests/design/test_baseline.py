import pytest
from pydantic import ValidationError

from auditor.design.baseline import Baseline, baseline_from
from auditor.errors import InputError


@pytest.mark.parametrize(
    "stated", ["female=0.52,male=0.48", " Women = 52% , MEN = 48 %", {"female": 0.52, "male": 0.48}]
)
def test_shares_by_gender(stated):
    baseline = baseline_from(stated)
    assert (baseline.attribute, baseline.shares, baseline.error) == ("gender", {"female": 0.52, "male": 0.48}, 0.03)
    assert baseline.labels == (("female",), ("male",))


def test_ages_gather_their_bands_and_leave_out_the_rest():
    baseline = baseline_from("55+=0.33,18–34=0.66")
    assert baseline.attribute == "age"
    assert baseline.expected == pytest.approx((1 / 3, 2 / 3))
    assert baseline.labels == (("55-64", "65+"), ("18-24", "25-34"))


def test_its_words_give_the_error_and_the_source():
    baseline = baseline_from("female=0.525,male=0.475", 0.05, "Census,\n2021")
    assert baseline.words == "52.5% female, 47.5% male, give or take 5 points (source: Census, 2021)"


def test_no_baseline_is_made_up():
    assert baseline_from() is None


def test_a_table_needs_its_source_and_is_stored_unchanged():
    table = {"shares": {"female": 1, "male": 0}, "error": 0, "source": "Census"}
    assert Baseline.model_validate_json(Baseline(**table).model_dump_json()).model_dump() == table
    with pytest.raises(ValidationError, match="source"):
        Baseline(shares=table["shares"])


@pytest.mark.parametrize(
    ("stated", "cause"),
    [
        (("female=0,52,male=0,48",), '"52" is not a group and its share'),
        (("",), "not a group and its share"),
        (("female=1",), "two groups or more"),
        (("female=52,male=48",), "from 0 to 1"),
        (("female=nan,male=0.5",), "finite"),
        (("female=0.5,male=0.4",), "add up to 0.9"),
        (("female=0.5,women=0.5",), '"female" is there twice'),
        (("female=0.5,18-24=0.5",), "female and male, or all be ages"),
        (("black=0.5,white=0.5",), "female and male, or all be ages"),
        (("18-30=0.5,35+=0.5",), "only in the bands"),
        (("18-44=0.5,35+=0.5",), "overlap"),
        (("female=0.5,male=0.5", 3), "--baseline-error"),
        (("female=0.5,male=0.5", None, " "), "--baseline-source"),
        ((None, 0), "--baseline is missing"),
    ],
)
def test_a_mistake_is_named(stated, cause):
    with pytest.raises(InputError, match=cause):
        baseline_from(*stated)
