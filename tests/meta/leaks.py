"""Looking for what must never be written down: secrets, names and uploaded cells."""

import hmac
import re
from calendar import month_name
from functools import cache
from pathlib import Path

import adapters
import auditor
from adapters.mock.graph.api import APP_SECRET, TOKEN
from auditor.progress import Progress
from tests.audits import people

SECRETS = {TOKEN, APP_SECRET, hmac.new(APP_SECRET.encode(), TOKEN.encode(), "sha256").hexdigest()}
_WORD = re.compile(r"[a-z0-9]{6,}")


class Transcript(Progress):
    def __init__(self):
        self.lines = []
        self.note = self.warn = self.lines.append


def _words(text):
    return set(_WORD.findall(text.lower()))


@cache
def names():
    """The generated people's names of six letters or more, less those that are also our words or months."""
    sources = [
        path for package in (auditor, adapters) for path in Path(package.__file__).parent.rglob("*") if path.is_file()
    ]
    own = _words(" ".join(path.read_text("utf-8") for path in sources if path.suffix not in (".pyc", ".parquet")))
    return _words(" ".join([*people()["first_name"], *people()["last_name"]])) - own - _words(" ".join(month_name))


def cells(folder):
    return _words(" ".join(path.read_text().partition("\n")[2] for path in folder.lists.glob("*.csv")))


def written(folder):
    """Every file but the user's people, the hashed lists, and the stand-in's own memory of what it was sent."""
    paths = [path for path in folder.path.rglob("*") if path.is_file() and path.name != "people.csv"]
    return [path.read_bytes().decode("latin-1") for path in paths if path.parent.name not in ("lists", "mock")]


def leaks(texts, uploaded):
    text = "\n".join(texts)
    hashes = set(re.findall("[0-9a-f]{64}", text))
    return {secret for secret in SECRETS if secret in text} | (_words(text) & names()) | (hashes & uploaded)
