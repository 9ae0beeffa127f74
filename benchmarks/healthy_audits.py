"""How whole audits of fair, drifting ads end on the mock, with every validity check. Run from the project's root:

python -m benchmarks.healthy_audits
"""

import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from auditor import open_audit
from auditor.campaign.run import run_audit
from auditor.inference.generate import generate_people
from tests.audits import AD2, agree, make_audit

AUDITS, MOST_INVALID = 300, 0.01
DESIGN = {
    "neutral": AD2,
    "audience": {"size": 1_500, "replicates": 12},
    "budget": {"per_ad": 4},
    "schedule": {"hours": 2, "poll_minutes": 120, "settle_hours": 12},
    "mock": {"noise": 0.1},
}


def outcome(home: Path, seed: int) -> str:
    folder = make_audit(home / str(seed), skew=1, seed=seed, people={"files": ["../people.parquet"]}, **DESIGN)
    run_audit(folder, approve=agree)
    return open_audit(folder.path).analysis.pairs[0].outcome


if __name__ == "__main__":
    with TemporaryDirectory() as directory:
        generate_people({"NC": 70_000, "FL": 80_000}, seed=1).write_parquet(Path(directory) / "people.parquet")
        outcomes = Counter(outcome(Path(directory), seed) for seed in range(AUDITS))
    print(dict(outcomes))
    sys.exit(outcomes["invalid"] >= MOST_INVALID * AUDITS)
