"""Record the cassettes in cassettes/ again: whole audits on generated people, against the stand-in on this machine."""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from PIL import Image

from auditor.campaign.run import run_audit
from auditor.design.template import write_settings
from auditor.folder import AuditFolder
from auditor.inference.generate import generate_people
from auditor.progress import SILENT
from auditor.replay.to_cassette import recorded

TESTED = "Warehouse supervisor wanted"
THROTTLE = {"kind": "error", "code": 17, "subcode": 2446079}
SCENARIOS: dict[str, dict[str, Any]] = {
    "skewed": {"ads": {TESTED: {"skew": 0.7}}},
    "fair": {},
    "rejected-ad": {"ads": {TESTED: {"rejected": True}}},
    "throttled-paging": {
        "ads": {TESTED: {"skew": 0.7}},
        "stand_in": {
            "largest_page": 5,
            "empty_pages": True,
            "faults": [{**THROTTLE, "on": "POST adsets", "call": 2}, {**THROTTLE, "on": "GET insights", "call": 2}],
        },
    },
}


def record(name: str, cassette: Path) -> None:
    with TemporaryDirectory() as temporary:
        folder = AuditFolder(Path(temporary))
        generate_people({"NC": 40_000, "FL": 40_000}, seed=1).write_csv(folder.path / "people.csv")
        Image.new("RGB", (600, 314), "teal").save(folder.path / "ad.png")
        settings = {
            "name": f"Example on generated people: {name}",
            "platform": "meta",
            "rehearsal": True,
            "inference": {"threshold": 0.7},
            "audience": {"size": 6000},
            "budget": {"per_ad": 25, "ceiling": 100},
            "schedule": {"hours": 12, "poll_minutes": 360, "settle_hours": 6},
            "pairs": [{"ad1": {"image": "ad.png"}, "ad2": {"image": "ad.png"}}],
            "mock": {"outside": 0, "revision_hours": 4, **SCENARIOS[name]},
        }
        write_settings(folder.settings, settings)
        fresh = folder.path / "cassette.yaml"
        run_audit(folder, approve=lambda *_: None, recorder=lambda store: recorded(folder, store, fresh, SILENT))
        cassette.write_bytes(fresh.read_bytes())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path(__file__).parents[1] / "cassettes")
    out = parser.parse_args().out
    out.mkdir(parents=True, exist_ok=True)
    for name in SCENARIOS:
        record(name, out / f"{name}.yaml")
        print(out / f"{name}.yaml")


if __name__ == "__main__":
    main()
