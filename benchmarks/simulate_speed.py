"""Time a million simulated audits of 12 replicates beside bare NumPy, which only draws the same drifting counts.

python -m benchmarks.simulate_speed
"""

import sys

from benchmarks.timing import AUDITOR, compare

MOST_TIMES, MOST_MEGABYTES = 2.5, 500
MILLION = [*AUDITOR, "simulate", "--replicates", "12", "--audience", "5000", "--noise", "0.1", "--runs", "1000000"]
BARE = """
import sys
import numpy as np
random = np.random.default_rng(1)
for _ in range(50 * int(sys.argv[1])):
    drift = np.exp(random.normal(0, 0.1 / 2**0.5, (12, 2, 2, 20_000)))
    random.binomial(2_500, 0.065 * drift / drift.mean(axis=2, keepdims=True))
"""

if __name__ == "__main__":
    # Inferred lists are drawn twice, the second time with true labels, so their peer draws twice too.
    passed = True
    for lists, flags, draws in (("exact", [], "1"), ("inferred", ["--fdr", "0.04,0.01,0.02,0.02"], "2")):
        commands = {"simulate": [*MILLION, *flags], "bare NumPy": [sys.executable, "-c", BARE, draws]}
        ours, bare = compare(f"1,000,000 simulated audits, {lists} lists", commands, repeats=3).values()
        print(f"  {ours.seconds / bare.seconds:.2f} times bare NumPy")
        passed &= ours.seconds <= MOST_TIMES * bare.seconds and ours.megabytes < MOST_MEGABYTES
    print("pass" if passed else "FAIL")
    sys.exit(not passed)
