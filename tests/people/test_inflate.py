import io
import random
from copy import copy
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.files.inflate import open_member

# Half of it packs a thousandfold and half not at all, and each half is longer than what is inflated at a time.
CONTENT = b"ab" * 600_000 + random.Random(0).randbytes(1_200_000)


def archive_of(content):
    with ZipFile(stored := io.BytesIO(), "w", ZIP_DEFLATED) as archive:
        archive.writestr("member", content)
    return ZipFile(stored)


ARCHIVE = archive_of(CONTENT)


@pytest.mark.parametrize("size", [0, 1, 1_000_000, len(CONTENT)])
def test_a_member_comes_back_whole(size):
    archive = archive_of(CONTENT[:size])
    with open_member(archive, archive.getinfo("member")) as stream:
        assert stream.read() == CONTENT[:size]


@given(st.lists(st.tuples(st.integers(0, len(CONTENT)), st.integers(0, len(CONTENT)), st.booleans()), max_size=4))
def test_a_member_can_be_read_in_any_order(reads):
    with open_member(ARCHIVE, ARCHIVE.getinfo("member")) as stream:
        for start, size, from_end in reads:
            stream.seek(*((start - len(CONTENT), io.SEEK_END) if from_end else (start,)))
            assert stream.read(size) == CONTENT[start : start + size]


@pytest.mark.parametrize(
    ("stated", "change", "error"),
    [
        ("CRC", 1, BadZipFile),
        ("file_size", -1, BadZipFile),
        ("file_size", 1, EOFError),
        ("compress_size", -9, EOFError),
    ],
)
def test_a_member_that_is_not_as_stated_is_refused(stated, change, error):
    member = copy(ARCHIVE.getinfo("member"))
    setattr(member, stated, getattr(member, stated) + change)
    with pytest.raises(error), open_member(ARCHIVE, member) as stream:
        stream.read()
