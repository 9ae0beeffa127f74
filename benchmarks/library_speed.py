"""`auditor library` on 200,000 made-up ads, beside Python's json only parsing them. Run from the project's root:

python -m benchmarks.library_speed

It compares processor time, and needs POSIX for that and 1 GB of disk.
"""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import AUDITOR, compare
from tests.library.ads import save, varied

ADS = 200_000
MOST_TIMES, MOST_MEGABYTES, MOST_GROWTH = 2, 500, 12
EACH_LINE = "import json, sys\nfor line in open(sys.argv[1], encoding='utf-8'): json.loads(line)"
"""It keeps nothing, which makes it quicker than `json.load` on the same ads in a list."""


def write(home: Path) -> tuple[Path, Path, Path]:
    """JSON lines, the same ads as one list on one line, and a tenth of the lines."""
    paths = home / "ads.jsonl", home / "ads.json", home / "tenth.jsonl"
    with paths[0].open("w") as lines, paths[1].open("w") as listed, paths[2].open("w") as tenth:
        for number in range(ADS):
            text = json.dumps(varied(number))
            lines.write(f"{text}\n")
            listed.write(("," if number else "[") + text)
            if number < ADS // 10:
                tenth.write(f"{text}\n")
        listed.write("]")
    return paths


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        lines, listed, tenth = write(Path(home))
        library = [*AUDITOR, "library"]
        commands = {
            "json": [sys.executable, "-c", EACH_LINE, lines],
            "JSON lines": [*library, lines],
            "one list": [*library, listed],
            "a tenth": [*library, tenth],
            "one ad": [*library, save(Path(home, "one.jsonl"), [varied(0)])],
            "--kind": [*library, lines, "--kind", "drivers=chauffeur,conducteur"],
            "--json": [*library, lines, "--json"],
            "--out": [*library, lines, "--out", Path(home, "leads")],
        }
        costs = compare(f"{ADS:,} ads, {lines.stat().st_size / 1e6:,.0f} MB", commands, 3)
    peer, ours = costs.pop("json"), costs["JSON lines"]
    for name, cost in costs.items():
        print(f"  {name:<18}{cost.processor:8.2f} s of processor, {cost.processor / peer.processor:.2f} times json's")
    growth = ours.processor / costs["a tenth"].processor
    start = costs["one ad"].processor
    net = (ours.processor - start) / (costs["a tenth"].processor - start)
    print(f"  Ten times the ads take {growth:.1f} times as long, or {net:.1f} times without the start-up.")
    slow = max(ours.processor, costs["one list"].processor) > MOST_TIMES * peer.processor
    sys.exit(slow or growth > MOST_GROWTH or max(cost.megabytes for cost in costs.values()) > MOST_MEGABYTES)
