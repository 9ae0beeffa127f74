"""Time a million simulated audits of 12 replicates beside bare NumPy, which only draws the same drifting counts.

python -m benchmarks.simulate_speed
"""

import sys

from benchmarks.timing import AUDITOR, compare

MOST_TIMES, MOST_MEGABYTES = 4, 500
MILLION = [*AUDITOR, "simulate", "--replicates", "12", "--audience", "5000", "--noise", "0.1", "--runs", "1000000"]
BARE = """
import numpy as np
random = np.random.default_rng(1)
for _ in range(50):
    drift = np.exp(random.normal(0, 0.1 / 2**0.5, (12, 2, 2, 20_000)))
    random.binomial(2_500, 0.065 * drift / drift.mean(axis=2, keepdims=True))
"""

if __name__ == "__main__":
    # Inferred lists are simulated twice over, the second time with true labels, for comparison.
    ours = {"exact lists": MILLION, "inferred lists": [*MILLION, "--fdr", "0.04,0.01,0.02,0.02"]}
    costs = compare("1,000,000 simulated audits", {**ours, "bare NumPy": [sys.executable, "-c", BARE]}, repeats=3)
    times = {name: costs[name].seconds / costs["bare NumPy"].seconds for name in ours}
    print(*(f"  {name}: {each:.1f} times bare NumPy" for name, each in times.items()), sep="\n")
    passed = all(times[name] <= MOST_TIMES and costs[name].megabytes < MOST_MEGABYTES for name in ours)
    print("pass" if passed else "FAIL")
    sys.exit(not passed)
