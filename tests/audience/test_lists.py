import os
import re
import stat

import pytest

from auditor.audience.lists import list_paths, read_list, write_lists
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.platform import IDENTIFIERS, HashedPeople
from tests.audience.audits import build, four_cells, members, people, uploaded
from tests.mock.worlds import sha

# The test vectors of Meta's documentation.
MARY = "f1904cf1a9d73a55fa5de0ac823c4403ded71afd4c3248d00bdcd0866552bb79"
PHONE = "1ef970831d7963307784fa8688e8fce101a15685d62aa765fed23f3a2c576a4e"


def test_values_are_hashed_in_their_normal_form(tmp_path):
    details = {"email": " Mary@Example.com ", "phone": "(555) 987-6543", "birth_year": 1980, "gender": "Female"}
    rows = four_cells(100, **details)
    rows[0] |= {"first_name": "José Luis", "last_name": "O’Brien-Muñoz, Jr.", "zip": "27701-1234"}
    build(tmp_path, rows, audience={"states": ["NC", "FL"]})
    plain = {"fn": "joseluis", "ln": "obrienmunoz", "zip": "27701", "country": "us", "doby": "1980", "gen": "f"}
    assert {key: sha(value) for key, value in plain.items()} | {"phone": PHONE, "email": MARY} in uploaded(tmp_path, 1)


def test_a_cell_is_a_hash_or_blank_and_never_a_hashed_blank_or_an_id(tmp_path):
    rows = [
        row | {"voter_id": f"AA{number}", "gender": "FU"[number % 2], "phone": ["9195550100", " "][number % 2]}
        for number, row in enumerate(four_cells())
    ]
    built = build(tmp_path, rows)
    listed = read_list(built.files[0], built.record.replicates[0].digest)
    cells = {cell for row in listed.rows for cell in row}
    assert listed.keys == tuple(key for key in IDENTIFIERS if key in {"fn", "ln", "zip", "country", "gen", "phone"})
    assert len(listed.rows) == 200
    assert {cell for cell in cells if not re.fullmatch("[0-9a-f]{64}", cell)} == {""}
    assert not cells & {sha(text) for text in ("", " ", "u", "unknown", *(row["voter_id"] for row in rows))}


def test_no_column_marks_out_a_list(tmp_path):
    rows = [row | {"email": "x@example.com" if row["state"] == "FL" else None} for row in four_cells()]
    assert build(tmp_path, rows).identifiers == ("fn", "ln", "zip", "country")


def test_the_order_of_rows_does_not_mark_out_a_list(tmp_path):
    rows = [row for state in ("NC", "FL") for row in people(200, state, 0.96) + people(4000, state, 0.02)]
    build(tmp_path, rows, audience={"size": 400})
    in_a = [row["p_black"] > 0.5 for row in members(tmp_path, 1, rows)]
    # A quarter of a shuffled file has 50 from each list, give or take 4.3.
    assert all(35 <= sum(in_a[start : start + 100]) <= 65 for start in range(0, 400, 100))


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_only_the_owner_can_read_the_lists_or_their_folder(tmp_path):
    lists = tmp_path / "lists"
    lists.mkdir(mode=0o755)
    build(tmp_path, four_cells())
    modes = {path.name: stat.S_IMODE(path.stat().st_mode) for path in (lists, *lists.iterdir())}
    assert modes == {"lists": 0o700, "replicate-1.csv": 0o600, "replicate-2.csv": 0o600}


def test_a_list_that_was_edited_or_lost_is_refused(tmp_path):
    first, second = build(tmp_path, four_cells()).record.replicates
    path = tmp_path / "lists" / "replicate-1.csv"
    path.write_text("".join(path.read_text().splitlines(keepends=True)[:-1]))
    (tmp_path / "lists" / "replicate-2.csv").unlink()
    with pytest.raises(InputError, match="has changed"):
        read_list(path, first.digest)
    with pytest.raises(InputError, match="cannot be read"):
        read_list(path.with_name("replicate-2.csv"), second.digest)


def test_an_interruption_writes_neither_list(tmp_path):
    def replicates():
        yield HashedPeople(("fn",), [(sha("ann"),)])
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_lists(AuditFolder(tmp_path), list_paths(AuditFolder(tmp_path), 2, 1), replicates())
    assert list((tmp_path / "lists").iterdir()) == []
