import gzip
import random
from collections import Counter

import polars as pl
import pytest

from auditor.audience.build import fingerprint
from auditor.errors import InputError
from tests.audience.audits import build, four_cells, members, people, settings_for, uploaded, write


def cells(path, rows):
    """The people drawn, by replicate, list and state."""
    found = {}
    for number in (1, 2):
        for row in members(path, number, rows):
            found.setdefault((number, "a" if row["p_black"] > 0.5 else "b", row["state"]), []).append(row)
    return found


def varied(number=700):
    """Cells whose mixes of age and gender differ widely."""
    rng = random.Random(1)
    return [
        row
        | {
            "birth_year": rng.choices([2004, 1985, 1950], [lean, 2, 4])[0],
            "gender": rng.choices("FMU", [4, lean, 1])[0],
        }
        for lean, (state, p) in enumerate([("NC", 0.96), ("NC", 0.02), ("FL", 0.96), ("FL", 0.02)], 1)
        for row in people(number, state, p)
    ]


def digests(built):
    return [replicate.digest for replicate in built.record.replicates]


def test_replicates_are_flipped_with_four_equal_cells(tmp_path):
    rows = four_cells() + people(300, "NC", 0.89) + people(300, "FL", 0.11)
    record = build(tmp_path, rows, audience={"states": ["NC", "FL"]}).record
    drawn = cells(tmp_path, rows)
    assert {cell: len(found) for cell, found in drawn.items()} == {
        (1, "a", "NC"): 100, (1, "b", "FL"): 100, (2, "a", "FL"): 100, (2, "b", "NC"): 100,
    }  # fmt: skip
    assert {row["p_black"] for found in drawn.values() for row in found} == {0.96, 0.02}
    assert [(r.lists[1].state, r.lists[0].state, r.lists[1].size, r.lists[0].size) for r in record.replicates] == [
        ("NC", "FL", 100, 100),
        ("FL", "NC", 100, 100),
    ]


def test_a_probability_equal_to_the_threshold_qualifies_but_a_tie_between_the_lists_does_not(tmp_path):
    rows = four_cells(100) + people(7, "NC", 0.5, p_white=0.3) + people(11, "NC", 0.5)
    record = build(tmp_path, rows, inference={"threshold": 0.5}).record
    assert (record.coverage[1].eligible, record.coverage[0].eligible) == (207, 200)


def test_cells_have_the_same_joint_mix_of_age_and_gender(tmp_path):
    rows = varied()
    built = build(tmp_path, rows, audience={"size": 602})
    first, *others = (
        Counter((r["birth_year"], r["gender"]) for r in found) for found in cells(tmp_path, rows).values()
    )
    assert others == [first] * 3
    assert (len(first), first.total()) == (9, 301)
    assert built.balanced_on == ("age", "gender")
    young = sum(count for (year, _), count in first.items() if year == 2004)
    assert built.record.replicates[1].lists[0].mix.age["18-24"] == pytest.approx(young / 301)


def test_what_only_one_state_records_is_not_balanced_on_and_a_warning_says_so(tmp_path):
    rows = [row | {"birth_year": None} if row["state"] == "FL" else row for row in varied()]
    built = build(tmp_path, rows)
    assert built.balanced_on == ("gender",)
    assert any("not balanced on age" in warning for warning in built.record.warnings)
    assert "doby" not in built.identifiers


def test_nobody_is_drawn_twice_under_another_spelling_address_or_file(tmp_path):
    rows = [row | {"voter_id": f"V{number}"} for number, row in enumerate(four_cells(100))]
    respelled = [row | {"last_name": "DÓE Jr.", "zip": row["zip"] + "-1234", "voter_id": None} for row in rows]
    moved = [row | {"last_name": "Roe", "zip": "27514"} for row in rows if row["state"] == "NC"]
    write(tmp_path / "more.csv", respelled + moved)
    built = build(tmp_path, rows, people={"files": ["people.csv", "more.csv"]})
    drawn = [row["voter_id"] for number in (1, 2) for row in members(tmp_path, number, rows)]
    assert sorted(drawn) == sorted(row["voter_id"] for row in rows)
    assert built.account.left_out == {
        "same name and ZIP as an earlier row": 400,
        "same voter id as an earlier row": 200,
    }


def test_the_same_id_in_two_states_is_two_people(tmp_path):
    rows = [row | {"voter_id": number % 200} for number, row in enumerate(four_cells(100))]
    assert build(tmp_path, rows).account.used == 400


def test_every_row_is_used_or_left_out_for_a_reason(tmp_path):
    unusable = {
        "confidential": {"confidential_ind": "Y"},
        "removed": {"status_cd": "R"},
        "no first name": {"first_name": ""},
        "no surname": {"last_name": "--"},
        "no valid ZIP": {"zip": "99999"},
        "ZIP lies in another state than the row's": {"zip": "33101"},
        "outside the 50 states and DC": {"zip": "00601", "state": "PR"},
        "under 18": {"birth_year": 2009},
        "no estimate from the name or the given probabilities": {"p_black": None},
    }
    good = four_cells(100)
    bad = [row | change for number, change in enumerate(unusable.values(), 1) for row in people(number, "NC", 0.99)]
    account = build(tmp_path, bad + people(2, "GA", 0.99) + good).account
    assert account.left_out == {reason: number for number, reason in enumerate(unusable, 1)} | {"in another state": 2}
    assert (account.read, account.used) == (447, 400)
    assert len(members(tmp_path, 1, good) + members(tmp_path, 2, good)) == 400


def test_the_seed_alone_decides_who_is_drawn(tmp_path):
    rows = varied()
    first = build(tmp_path, rows)
    drawn = {row["fn"] for row in uploaded(tmp_path, 1)}
    assert build(tmp_path).record == first.record
    build(tmp_path, seed=2)
    # Two independent draws of 100 from 700 share a seventh of their people.
    assert len(drawn & {row["fn"] for row in uploaded(tmp_path, 1)}) < 60


def test_lists_do_not_depend_on_order_format_encoding_or_batch_size(tmp_path):
    rows = varied()
    expected = build(tmp_path, rows)
    table = pl.DataFrame(rows[::-1])
    table.write_parquet(tmp_path / "people.parquet")
    (tmp_path / "people.txt").write_text(table.write_csv(separator=";"), encoding="utf-16")
    (tmp_path / "people.gz").write_bytes(gzip.compress(table.write_csv(separator="\t").encode()))
    for name in ("people.parquet", "people.txt", "people.gz"):
        assert digests(build(tmp_path, people={"files": [name]})) == digests(expected)

    # A batch ends where its file does.
    for number, part in enumerate(table.iter_slices(400)):
        part.write_csv(tmp_path / f"part{number}.csv")
    parts = build(tmp_path, people={"files": [f"part{number}.csv" for number in range(7)]})
    assert parts.record.model_dump(exclude={"fingerprint"}) == expected.record.model_dump(exclude={"fingerprint"})


def test_coverage_compares_the_eligible_with_their_whole_group(tmp_path):
    rows = four_cells(100, gender="F") + people(200, "NC", 0.3, gender="M", zip="27514")
    coverage = build(tmp_path, rows).record.coverage[1]
    group = 200 * 0.96 + 200 * 0.02 + 200 * 0.3
    assert coverage.share_of_group == pytest.approx(200 * 0.96 / group)
    assert (coverage.eligible, coverage.eligible_zips, coverage.group_zips) == (200, 2, 3)
    assert coverage.eligible_mix.gender == {"female": 1}
    assert coverage.group_mix.gender["male"] == pytest.approx(60 / group)
    assert coverage.group_mix.age == {}


@pytest.mark.parametrize(
    ("states", "named", "message"),
    [
        (["NC"], [], r"2 states.*NC \(200\)\.\nAdd the people of 1 more state "),
        (["NC", "FL", "GA"], [], r"GA \(200\)(?s:.*)Choose 2"),
        (["NC", "FL"], ["NC", "GA"], "names GA, where nobody"),
        (["NC", "FL"], ["NC", "NC"], "two different states"),
        (["NC", "FL", "GA"], ["NC", "FL", "GA"], "two different states"),
    ],
)
def test_unclear_states_are_refused_with_the_choices(tmp_path, states, named, message):
    rows = [row for state in states for p in (0.96, 0.02) for row in people(100, state, p)]
    with pytest.raises(InputError, match=message):
        build(tmp_path, rows, audience={"states": named})
    assert not (tmp_path / "lists").exists()


def test_named_states_are_taken_from_a_file_of_several(tmp_path):
    rows = four_cells() + people(100, "GA", 0.96) + people(100, "GA", 0.02)
    built = build(tmp_path, rows, audience={"states": ["ga", "NC"]})
    assert {state for _, _, state in cells(tmp_path, rows)} == {"GA", "NC"}
    assert built.account.left_out == {"in another state": 300}


@pytest.mark.parametrize("text", ["", "Ann,Doe,,0.9,0.1\n"])
def test_a_file_with_nobody_to_upload_is_refused(tmp_path, text):
    (tmp_path / "people.csv").write_text("first_name,last_name,zip,p_black,p_white\n" + text)
    with pytest.raises(InputError, match="nobody in it can enter an audience"):
        build(tmp_path)


@pytest.mark.parametrize(
    ("change", "differs"),
    [
        ({"seed": 2}, True),
        ({"people": {"year": 2027}}, True),
        ({"groups": {"a": "hispanic"}}, True),
        ({"inference": {"threshold": 0.8}}, True),
        ({"audience": {"size": 400}}, True),
        ({"name": "Renamed", "budget": {"per_ad": 5}, "hypothesis": {"alpha": 0.01}}, False),
    ],
)
def test_the_fingerprint_follows_the_settings_that_shape_the_lists(change, differs):
    assert (fingerprint(settings_for(**change)) != fingerprint(settings_for())) == differs
