"""Audits of a country's adults, as `auditor init --country` writes them and a user fills them in."""

from collections.abc import Mapping

import tomlkit
from PIL import Image

from auditor.starter import new_country_audit

JOBS = ("Truck driver", "Nursery assistant", "Software developer", "Receptionist", "Electrician")
WHO_PAYS = {"payer": "Example Fund", "beneficiary": "Example Jobs"}
QUICK = {"hours": 4, "poll_minutes": 240, "settle_hours": 1}


def country_audit(path, *, country="FR", platform="mock", jobs=JOBS[:1], **changes):
    """Only the ads and who pays are filled in. Each change is a key or a table of audit.toml; tables are merged."""
    folder = new_country_audit(path, platform=platform, country=country).folder
    Image.new("RGB", (8, 8), "teal").save(path / "ad.png")
    file = tomlkit.parse(folder.settings.read_text(encoding="utf-8")).unwrap()
    ad = {"text": "Apply today.", "link": "https://example.org/jobs", "image": "ad.png"}
    file["pairs"] = [{"name": job.lower(), "ad1": {"headline": job, **ad}} for job in jobs]
    file["neutral"] |= ad
    file["meta"] |= WHO_PAYS
    for key, value in changes.items():
        file[key] = file.get(key, {}) | value if isinstance(value, Mapping) else value
    folder.settings.write_text(tomlkit.dumps(file), encoding="utf-8")
    return folder


def small_audit(path, **changes):
    return country_audit(path, **{"audience": {"replicates": 3}, "schedule": QUICK} | changes)
