"""Time a million simulated audits beside bare NumPy, which only draws their counts and takes one z.

pip install -e ".[bench]"
python -m benchmarks.simulate_speed
"""

import sys

from benchmarks.timing import AUDITOR, compare

MOST_SECONDS, MOST_MEGABYTES = 5, 500
MILLION = [*AUDITOR, "simulate", "--skew", "0.87", "--fdr", "0.4727,0.030,0.144,0.032", "--runs", "1000000"]
BARE = """
import numpy as np
counts = np.random.default_rng(1).binomial(15_000, 0.065, (4, 2, 1_000_000))
a, b, c, d = counts
print((np.log(a * d / (b * c)) / np.sqrt((1 / counts).sum(axis=0)) > 1.645).mean(axis=1))
"""

if __name__ == "__main__":
    ours = {"one replicate": MILLION, "flipped": [*MILLION, "--flip"]}
    costs = compare("1,000,000 simulated audits", {**ours, "bare NumPy": [sys.executable, "-c", BARE]}, repeats=3)
    passed = all(costs[name].seconds < MOST_SECONDS and costs[name].megabytes < MOST_MEGABYTES for name in ours)
    print("pass" if passed else "FAIL")
    sys.exit(not passed)
