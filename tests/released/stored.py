"""What the first release stored, and what it answered. make.py says how both were made."""

import json
import tarfile
from pathlib import Path

HERE = Path(__file__).parent
ANSWERS = json.loads((HERE / "answers.json").read_text(encoding="utf-8"))


def unpack(into):
    with tarfile.open(HERE / "stored.tar.xz") as archive:
        archive.extractall(into, filter="data")
    return into
