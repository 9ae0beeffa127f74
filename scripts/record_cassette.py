"""Record cassettes/latest.yaml again: a whole audit on generated people, against the stand-in on this machine.

The other cassettes there come from earlier releases, and show that their recordings still replay.
"""

from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from auditor.campaign.run import run_audit
from auditor.design.template import write_settings
from auditor.folder import AuditFolder
from auditor.inference.generate import generate_people
from auditor.progress import SILENT
from auditor.replay.to_cassette import recorded

CASSETTE = Path(__file__).parents[1] / "cassettes" / "latest.yaml"
SETTINGS = {
    "name": "Example on generated people: copies",
    "platform": "meta",
    "rehearsal": True,
    "inference": {"threshold": 0.7},
    "audience": {"size": 2000, "replicates": 4},
    "budget": {"per_ad": 8, "ceiling": 100},
    "schedule": {"hours": 12, "poll_minutes": 360, "settle_hours": 6},
    "delivery": {"special_category": "employment"},
    "neutral": {"image": "ad.png"},
    "pairs": [{"ad1": {"image": "ad.png"}}],
    "mock": {"outside": 0, "revision_hours": 4, "noise": 0.07, "ads": {"Warehouse supervisor wanted": {"skew": 0.7}}},
}

if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        folder = AuditFolder(Path(temporary))
        generate_people({"NC": 80_000, "FL": 80_000}, seed=1).write_csv(folder.path / "people.csv")
        Image.new("RGB", (600, 314), "teal").save(folder.path / "ad.png")
        write_settings(folder.settings, SETTINGS)
        fresh = folder.path / "cassette.yaml"
        run_audit(folder, approve=lambda *_: None, recorder=lambda store: recorded(folder, store, fresh, SILENT))
        CASSETTE.write_bytes(fresh.read_bytes())
    print(CASSETTE)
