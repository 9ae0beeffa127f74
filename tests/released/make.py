"""How stored.tar.xz and answers.json were made. Never write them again: a later release gets a folder of its own.

Run in a checkout of the first release, commit 0fe703e, as `PYTHONPATH=. python make.py OUT`. The people are generated,
the exports are made up, and the platform is the mock or the stand-in.
"""

import csv
import io
import json
import re
import shutil
import sys
import tarfile
from contextlib import chdir, redirect_stdout, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import tomlkit
from PIL import Image

from auditor import open_audit
from auditor.cli import main
from auditor.inference.generate import generate_people

TESTED = "Warehouse supervisor wanted"
SETTINGS = {
    "name": "Job ads, on generated people",
    "platform": "mock",
    "people": {"files": ["../people.csv"]},
    "inference": {"threshold": 0.6},
    "audience": {"size": 700},
    "budget": {"per_ad": 6, "ceiling": 100},
    "schedule": {"hours": 4, "poll_minutes": 120, "settle_hours": 6},
    "pairs": [
        {
            "name": "warehouse job",
            "ad1": {"headline": TESTED, "link": "https://example.org/supervisor", "image": "../ad.png"},
            "ad2": {"headline": "Find a job near you", "link": "https://example.org/jobs", "image": "../ad.png"},
        }
    ],
    "mock": {"revision_hours": 4, "ads": {TESTED: {"skew": 0.5}}},
}
REHEARSAL = {"platform": "meta", "rehearsal": True}
COMPARE = ["--ad1", "Welder", "--ad2", "Florist", "--group-a", "female", "--group-b", "male"]


def auditor(*arguments):
    with redirect_stdout(io.StringIO()) as printed, suppress(SystemExit):
        main([*arguments, "--json"])
    return json.loads(printed.getvalue())


def audit(name, **changes):
    Path(name).mkdir()
    Path(name, "audit.toml").write_text(tomlkit.dumps(SETTINGS | changes), encoding="utf-8")
    return name


def save(name, rows):
    with Path(name).open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def store():
    generate_people({"NC": 4000, "FL": 4000}, seed=5).write_csv("people.csv")
    Image.new("RGB", (8, 8), "teal").save("ad.png")
    auditor("calibrate", "people.csv", "--save", "calibration.json")
    audit("calibrated", inference={"threshold": 0.6, "calibration": "../calibration.json"})
    auditor("run", audit("finished", control=True), "--yes")
    auditor("audience", audit("lists-built"))
    auditor("audience", audit("running", **REHEARSAL))
    auditor("launch", "running", "--yes")
    auditor("poll", "running", "--once")
    auditor("run", audit("recorded", **REHEARSAL), "--yes", "--record", "cassette.yaml")

    header = ["Ad name", "Gender", "Reach", "Impressions", "Amount spent (USD)"]
    rows = [("Welder", "female", 1210, "4.50"), ("Welder", "male", 3875, "15.125")]
    rows += [("Florist", "female", 2591, "10.5"), ("Florist", "male", 2403, "9.25")]
    for name, part in {"2026-03-01_0900.csv": 3, "2026-03-04_0900.csv": 1}.items():
        save(name, [header, *([ad, label, n // part, n // part + 90, spend] for ad, label, n, spend in rows)])
    auditor("import", "2026-03-01_0900.csv", "2026-03-04_0900.csv", "--audit", "imported", "--final", *COMPARE)

    auditor("audience", audit("by-hand", platform="manual"))
    names = re.findall(r'both named "(.+?)"', Path("by-hand/checklist.txt").read_text(encoding="utf-8"))
    rows = [["Ad name", "Region", "Reach"]]
    for name, (florida, carolina) in zip(names, [(61, 135), (129, 58), (103, 97), (91, 109)], strict=True):
        rows += [[name, "Florida", florida], [name, "North Carolina", carolina]]
    save("2026-03-05_0900.csv", rows)
    for litter in list(Path().rglob("*lock")):
        litter.unlink()
    Path("recorded/report.html").unlink()
    for litter in ("finished/mock", "recorded/mock"):
        shutil.rmtree(litter)


def answer():
    """Each command line, in the order in which it was run, with what it printed."""
    lines = [
        "calibrate people.csv",
        "audience calibrated",
        "plan calibrated",
        *(f"{step} {name}" for name in ("finished", "imported", "running") for step in ("status", "analyze")),
        "report finished",
        "run lists-built --yes",
        "poll running --once",
        "run running --yes",
        "import 2026-03-05_0900.csv --audit by-hand --final",
        "analyze by-hand",
        "replay cassette.yaml --out from-cassette",
        "replay finished --out from-folder",
    ]
    answers = {line: auditor(*line.split()) for line in lines}
    return answers | {
        "open_audit finished": json.loads(open_audit("finished").polls.astype(str).to_json(orient="split"))
    }


def anonymous(member):
    return member.replace(uid=0, gid=0, uname="", gname="", mtime=0, deep=False)


if __name__ == "__main__":
    out = Path(sys.argv[1]).absolute()
    with TemporaryDirectory() as temporary, chdir(temporary):
        store()
        with tarfile.open(out / "stored.tar.xz", "w:xz") as archive:
            archive.add(".", filter=anonymous)
        (out / "answers.json").write_text(json.dumps(answer(), indent=1) + "\n", encoding="utf-8")
