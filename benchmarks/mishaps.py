"""Mishaps in any order against the stand-in, for longer than the suite runs them. Run from the project's root:

python -m benchmarks.mishaps [RUNS [FIRST_SEED]]
"""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.meta.account import prepare
from tests.meta.machine import explore

if __name__ == "__main__":
    runs, first = (int(sys.argv[n]) if len(sys.argv) > n else usual for n, usual in ((1, 100), (2, 100)))
    os.environ["AUDITOR_DEBUG"] = "1"
    with TemporaryDirectory() as prepared, TemporaryDirectory() as folder:
        tally = explore(prepare(Path(prepared)), Path(folder), seeds=range(first, first + runs), most_steps=10)
    print("No promise was broken:", dict(tally))
