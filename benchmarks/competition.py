"""False findings where the mock's ads compete, on a shared audience and on split ones.

python -m benchmarks.competition

The two ads are alike, but the tested one loses each person whom both want.
"""

import math
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.mock.competition import false_findings

RUNS, ALPHA = 2_000, 0.05
DESIGN = {"replicates": 12, "reached": 8_000, "noise": 0.1, "runs": RUNS}


def rate(wanted: tuple[float, float], *, split: bool) -> float:
    with TemporaryDirectory() as folder:
        return false_findings(Path(folder), split=split, wanted=wanted, **DESIGN)


def main() -> int:
    most, failed = ALPHA + 3 * math.sqrt(ALPHA * (1 - ALPHA) / RUNS), False
    for wanted in ((0.09, 0.13), (0.25, 0.35)):
        shared, split = rate(wanted, split=False), rate(wanted, split=True)
        print(f"Both ads want {wanted[0]:.0%} of one list and {wanted[1]:.0%} of the other:", end=" ")
        print(f"{shared:.1%} false findings when shared, {split:.1%} when split")
        failed |= not split <= most < shared
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
