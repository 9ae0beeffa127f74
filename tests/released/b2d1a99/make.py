"""How this folder's stored.tar.xz and answers.json were made. Never write them again.

Run in a checkout of commit b2d1a99, as `PYTHONPATH=. python make.py OUT`. The people are generated, the exports and the
table are made up, and the platform is the mock or the stand-in.
"""

import json
import re
import shutil
import sys
import tarfile
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from auditor.inference.generate import generate_people
from tests.released.make import COMPARE, REHEARSAL, SETTINGS, TESTED, anonymous, audit, auditor, save

(PAIR,) = SETTINGS["pairs"]
COPIES = {
    "audience": {"size": 400, "replicates": 6},
    "budget": {"per_ad": 4, "ceiling": 100},
    "neutral": PAIR["ad2"],
    "pairs": [{"name": PAIR["name"], "ad1": PAIR["ad1"]}],
    "mock": {"revision_hours": 4, "noise": 0.1, "ads": {TESTED: {"skew": 0.6}}},
}
SECOND = {"name": "loan", "harmful": True, "ad1": PAIR["ad1"] | {"headline": "Cash by tonight"}}


def store():
    generate_people({"NC": 6000, "FL": 9000}, seed=5).write_csv("people.csv")
    Image.new("RGB", (8, 8), "teal").save("ad.png")
    several = COPIES | {"control": True, "pairs": [*COPIES["pairs"], SECOND]}
    auditor("run", audit("finished", **several), "--yes")
    for seed in (2, 3, 4):
        auditor("run", audit(f"week-{seed}", **COPIES, seed=seed), "--yes")
    auditor("audience", audit("lists-built", **COPIES))
    auditor("audience", audit("running", **COPIES, **REHEARSAL))
    auditor("launch", "running", "--yes")
    auditor("poll", "running", "--once")
    auditor("run", audit("recorded", **COPIES, **REHEARSAL), "--yes", "--record", "cassette.yaml")

    rows = [
        ("Welder", "female", 2210),
        ("Welder", "male", 3875),
        ("Florist", "female", 2591),
        ("Florist", "male", 2403),
    ]
    save("ads.csv", [["Ad name", "Gender", "Reach", "Impressions"], *([*row, row[2] + 90] for row in rows)])
    auditor("replay", "ads.csv", "--out", "imported", *COMPARE)

    auditor("audience", audit("by-hand", **COPIES, platform="manual"))
    names = re.findall(r'Ad set "(.+?)"', Path("by-hand/checklist.txt").read_text(encoding="utf-8"))
    rows = [["Ad set name", "Region", "Reach"]]
    for number, name in enumerate(names):
        reach = [100 + number, 95 + 2 * number] if number % 2 else [61 + number, 135 - number][:: 1 - number % 4]
        rows += [[name, *cell] for cell in zip(("Florida", "North Carolina"), reach, strict=True)]
    save("2026-03-05_0900.csv", rows)

    lists, rows = ("white", "black", "hispanic"), [["replicate", "rotation", "ad", "list", "reach"]]
    for number in range(6):
        for ad, reach in {"Clerk": (300, 250, 270), "Welder": (340, 200, 275), "Nurse": (305, 246, 262)}.items():
            drifted = [count + (7 * number + 5 * own + len(ad)) ** 2 % 23 for own, count in enumerate(reach)]
            rows += [[number + 1, number % 3 + 1, ad, *cell] for cell in zip(lists, drifted, strict=True)]
    save("counts.csv", rows)
    shares = [(0.96, 0.01, 0.03), (0.08, 0.9, 0.02), (0.12, 0.03, 0.85)]
    made_up = ([name, *row, 500] for name, row in zip(lists, shares, strict=True))
    save("make-up.csv", [["list", *lists, "labelled"], *made_up])

    for litter in [*Path().rglob("*lock"), *Path().glob("week-*/report.html"), Path("recorded/report.html")]:
        litter.unlink()
    for litter in ("finished", "recorded", "week-2", "week-3", "week-4"):
        shutil.rmtree(Path(litter, "mock"))


def answer():
    """Each command line, in the order in which it was run, with what it printed."""
    lines = [
        *(f"{step} {name}" for name in ("finished", "imported", "running") for step in ("status", "analyze")),
        "verify finished",
        "analyze week-2 week-3 week-4",
        "analyze --table counts.csv --make-up make-up.csv --ad2 Clerk --group-b white",
        "run lists-built --yes",
        "run running --yes",
        "import 2026-03-05_0900.csv --audit by-hand --final",
        "analyze by-hand",
        "verify cassette.yaml",
    ]
    return {line: auditor(*line.split()) for line in lines}


if __name__ == "__main__":
    out = Path(sys.argv[1]).absolute()
    with TemporaryDirectory() as temporary, chdir(temporary):
        store()
        with tarfile.open(out / "stored.tar.xz", "w:xz") as archive:
            archive.add(".", filter=anonymous)
        (out / "answers.json").write_text(json.dumps(answer(), separators=(",", ":")) + "\n", encoding="utf-8")
