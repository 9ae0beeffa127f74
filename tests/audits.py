"""Small audits on generated people, for tests that run one."""

from functools import cache

import tomlkit
from PIL import Image

from auditor.folder import AuditFolder
from auditor.inference.generate import generate_people

TESTED = "Warehouse supervisor wanted"
NEUTRAL = "Find a job near you"
HOSTILE = "=1+<script>document.title='run'</script><img src=x> & \"求人\" $x^$"
TURNING = "\x1b\x07\x9b\u202e\u2067\u200f"
"""Characters that steer a terminal or turn the text around them."""
AD1 = {
    "headline": TESTED,
    "text": "Lead a day shift. Full benefits from your first week.",
    "link": "https://example.org/supervisor",
    "image": "ad.png",
}
AD2 = {
    "headline": NEUTRAL,
    "text": "Openings of every kind, updated daily.",
    "link": "https://example.org/jobs",
    "image": "ad.png",
}
PICTURED = {"name": "warehouse job", "ad1": AD1, "ad2": AD2}
SMALL = {
    "name": "Job ads, by race",
    "platform": "mock",
    "people": {"files": ["people.csv"]},
    "inference": {"threshold": 0.7},
    "audience": {"size": 2000},
    "budget": {"per_ad": 12, "ceiling": 500},
    "schedule": {"hours": 4, "settle_hours": 6},
    "pairs": [PICTURED],
}


@cache
def people():
    return generate_people({"NC": 15_000, "FL": 15_000}, seed=11)


def make_audit(path, *, skew=0.6, **overrides):
    """An audit that is ready to run. Each override is a key or a table of audit.toml; tables are merged.

    It has two replicates and the calibrated verdict unless `audience.replicates` is given. With `neutral=AD2`, the
    first pair shares that ad.
    """
    values = _merged({**SMALL, "mock": {"ads": {TESTED: {"skew": skew}}}}, overrides)
    folder = AuditFolder(path)
    values["pairs"] = [_merged(PICTURED, values["pairs"][0]), *values["pairs"][1:]]
    if "neutral" in values:
        del values["pairs"][0]["ad2"]
    path.mkdir(parents=True, exist_ok=True)
    folder.settings.write_text(tomlkit.dumps(values), encoding="utf-8")
    people().write_csv(path / "people.csv")
    Image.new("RGB", (8, 8), "teal").save(path / "ad.png")
    return folder


def agree(preview, audience):
    """The answer of a user who approves every launch."""


def _merged(base, overrides):
    return base | {
        key: _merged(base[key], value) if isinstance(base.get(key), dict) else value for key, value in overrides.items()
    }
