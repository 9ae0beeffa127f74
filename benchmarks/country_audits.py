"""How audits of fair, drifting ads to a country's adults end on the mock. Run from the project's root:

python -m benchmarks.country_audits [WHOLE AUDITS] [AUDITS THROUGH THE ADAPTER]

Both run what `auditor init --country FR` writes. A whole audit has every validity check, and takes far longer.
"""

import math
import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from auditor import open_audit, simulate
from auditor.campaign.run import run_audit
from tests.audits import agree
from tests.country.audits import country_audit

WHOLE, THROUGH_THE_ADAPTER = 200, 1_000
MOST_FALSE, MOST_INVALID = 0.055, 0.01
NOISE = 0.27
"""What near-copies of real ads show."""
FEWER_POLLS = {"hours": 2, "poll_minutes": 120, "settle_hours": 12}


def whole(home: Path, seed: int) -> str:
    folder = country_audit(home / str(seed), seed=seed, schedule=FEWER_POLLS, mock={"noise": NOISE})
    run_audit(folder, approve=agree, keep=True)
    return open_audit(folder.path).analysis.pairs[0].outcome


def within_bounds(what: str, audits: int, false: float, invalid: float) -> bool:
    error = math.sqrt(MOST_FALSE * (1 - MOST_FALSE) / audits)
    print(f"{audits:,} {what}: {false:.1%} false findings (± {error:.1%}), {invalid:.1%} invalid")
    return false <= MOST_FALSE + 2 * error and invalid < MOST_INVALID


if __name__ == "__main__":
    audits, runs = map(int, sys.argv[1:]) if sys.argv[1:] else (WHOLE, THROUGH_THE_ADAPTER)
    with TemporaryDirectory() as directory:
        home = Path(directory)
        ended = Counter(whole(home, seed) for seed in range(audits))
        fair = simulate(folder=home / "0", skew=1, noise=NOISE, runs=runs, mock=True)
    held = [
        within_bounds("whole audits", audits, ended["skew"] / audits, ended["invalid"] / audits),
        within_bounds("through the adapter", runs, fair.rejection_rate["replicated"].value, fair.invalid_rate.value),
    ]
    sys.exit(not all(held))
