"""Damaged files are read or refused. They never raise anything else, and no message shows a name."""

import gzip
import io
import os
import random

import pytest

from auditor.errors import InputError
from tests.people.reading import read, saved
from tests.people.state_files import FORMS
from tests.people.test_formats import PARQUET, XLSX
from tests.people.voter_files import zipped

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "20"))
FIELDS = ("first_key", "last_key", "zip", "state", "race", "gender", "birth_year", "phone", "email", "p_black")
PIECES = [*(bytes([byte]) for byte in b'",\t|;\r\n\0\x1a\xff\xc3 -09'), b"\xef\xbb\xbf", b"\xff\xfe", b"\x1f\x8b"]
PIECES += [b"PK\x03\x04", b"PAR1", b"sep=", b"zip", b"name", b"9" * 30, "𝔄٣".encode(), b"," * 40]
OWN = b'fields = [4]\nstate = "NC"\ncolumns = { last_name = 1, zip = 2 }\ncodes.status.removed = ["X", 1]\nskip = "*"\n'


def packed(**members):
    return zipped(io.BytesIO(), {name.replace("_", "."): data for name, data in members.items()}).getvalue()


PLAIN = b'Full Name,Home Address,dob,status,p_black\n"Whitfield, Omar",1 Elm St 27701,5/6/1975,A,0.5\n' * 2
SEEDS = {
    **{name: FORMS[name].content() for name in ("fl", "mi-fixed", "ny", "tx", "van")},
    "plain": PLAIN,
    "gzip": gzip.compress(PLAIN, mtime=0),
    "zip": packed(a_csv=PLAIN, b_txt=FORMS["nv"].content()),
    "zip of zips": packed(a_zip=packed(a_csv=PLAIN), b_gz=gzip.compress(PLAIN, mtime=0)),
    "xlsx": XLSX,
    "parquet": PARQUET,
}
OPTIONS = [{}, {}, {}, {"layout": "tx"}, {"layout": "ny"}, {"columns": {"last_name": "1", "zip": "2"}}]


def damaged(content, rng):
    data = bytearray(content)
    for _ in range(rng.choice([1, 1, 2, 8])):
        at, piece = rng.randrange(len(data) + 1), rng.choice([*PIECES, rng.randbytes(1), rng.randbytes(4)])
        data[at : at + rng.choice([0, len(piece), len(piece), len(piece), 60, len(data)])] = piece
    return bytes(data)


def said(path, **options):
    try:
        return str(read(path, FIELDS, **options)[1].to_json())
    except InputError as refusal:
        return str(refusal)


@pytest.mark.parametrize("kind", SEEDS)
def test_a_damaged_file_is_read_or_refused(tmp_path, kind):
    for seed in range(ROUNDS):
        rng = random.Random(f"{kind} {seed}")
        assert "Whitfield" not in said(saved(tmp_path, damaged(SEEDS[kind], rng)), **rng.choice(OPTIONS)), seed


def test_a_damaged_layout_is_used_or_refused(tmp_path):
    path = saved(tmp_path, "Whitfield,27701,A,x\n")
    for seed in range(ROUNDS * 5):
        layout = saved(tmp_path, damaged(OWN, random.Random(seed)), "own.toml")
        assert "Whitfield" not in said(path, layout=str(layout)), seed


def test_a_refusal_is_one_error_and_status_2(auditor, tmp_path):
    outcome = auditor("infer", saved(tmp_path, SEEDS["zip of zips"][:-9]), "--out", tmp_path / "out.csv")
    assert (outcome.status, outcome.out, outcome.err.count("damaged or cut short")) == (2, "", 1)
