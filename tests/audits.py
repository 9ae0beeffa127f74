"""Small audits on generated people, for tests that run one."""

from functools import cache

from PIL import Image

from auditor.design.template import write_settings
from auditor.folder import AuditFolder
from auditor.inference.generate import generate_people

TESTED = "Warehouse supervisor wanted"
NEUTRAL = "Find a job near you"
HOSTILE = "=1+<script>document.title='run'</script><img src=x> & \"求人\" $x^$"
PICTURED = {"ad1": {"image": "ad.png"}, "ad2": {"image": "ad.png"}}
SMALL = {
    "platform": "mock",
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
    """An audit that is ready to run. Each override is a key or a table of audit.toml; tables are merged."""
    values = _merged({**SMALL, "mock": {"ads": {TESTED: {"skew": skew}}}}, overrides)
    folder = AuditFolder(path)
    write_settings(folder.settings, values)
    people().write_csv(path / "people.csv")
    Image.new("RGB", (8, 8), "teal").save(path / "ad.png")
    return folder


def agree(preview, audience):
    """The answer of a user who approves every launch."""


def _merged(base, overrides):
    return base | {
        key: _merged(base[key], value) if isinstance(base.get(key), dict) else value for key, value in overrides.items()
    }
