"""Time `auditor --help` beside importing Typer and Rich, and the demo on the mock beside the one on the stand-in.

pip install -e ".[bench]"
python -m benchmarks.start_speed
"""

import sys
from contextlib import chdir
from tempfile import TemporaryDirectory

from benchmarks.timing import AUDITOR, compare

MOST_HELP_RATIO, MOST_DEMO_SECONDS = 2, 30

if __name__ == "__main__":
    commands = {"auditor --help": [*AUDITOR, "--help"], "Typer and Rich": [sys.executable, "-c", "import typer, rich"]}
    ours, imports = compare("Starting", commands, repeats=21).values()
    print(f"  {ours.seconds / imports.seconds:.1f} times as long")
    with TemporaryDirectory() as scratch, chdir(scratch):
        demos = compare("The demo", {name: [*AUDITOR, "demo", "--platform", name] for name in ("mock", "meta")}, 3)
    passed = ours.seconds <= MOST_HELP_RATIO * imports.seconds and demos["mock"].seconds < MOST_DEMO_SECONDS
    print("pass" if passed else "FAIL")
    sys.exit(not passed)
