"""Replaying a cassette, and a folder of exports, of ten times the usual size. Run from the project's root:

python -m benchmarks.scaling

Start-up would hide the growth, so each replay is timed inside this process, in processor time, after a first one.
"""

import sys
import time
import tracemalloc
from datetime import UTC, datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from auditor.campaign.run import run_audit
from auditor.exports.question import Question
from auditor.exports.reader import Reading
from auditor.findings.audit import read_findings
from auditor.progress import SILENT
from auditor.replay.source import replayed
from auditor.replay.to_cassette import recorded
from tests.audits import agree, make_audit
from tests.exports.sheets import HEADER, save

MOST_GROWTH = 12
CAMPAIGN = Question(ad2="Job 0", group_a=["female"], group_b="male")


def cassette(home: Path, times: int) -> tuple[Path, Question]:
    """The usual one has a day of hourly polls."""
    schedule = {"hours": 24 * times, "poll_minutes": 60, "settle_hours": 1}
    folder, path = make_audit(home, platform="meta", rehearsal=True, schedule=schedule), home / "audit.yaml"
    run_audit(folder, approve=agree, recorder=lambda store: recorded(folder, store, path, SILENT))
    return path, Question()


def exports(home: Path, files: int, ads: int) -> tuple[Path, Question]:
    for poll in range(1, files + 1):
        rows = [
            ["Spring", f"Job {ad}", gender, poll * (reach + ad) + 1, poll * (reach + ad) * 2, poll / 10]
            for ad in range(ads)
            for gender, reach in (("female", 101), ("male", 113), ("unknown", 2))
        ]
        save(home / f"{datetime(2026, 3, 2, tzinfo=UTC) + timedelta(hours=poll):%Y-%m-%d_%H%M}.csv", [HEADER, *rows])
    return home, CAMPAIGN


def replay(source: Path, question: Question) -> float:
    start = time.process_time()
    with TemporaryDirectory() as out, replayed(source, Path(out), question=question, reading=Reading()) as folder:
        read_findings(folder)
    return time.process_time() - start


def cost(source: Path, question: Question) -> tuple[float, float, float]:
    """Megabytes read, seconds, and megabytes allocated at the peak. Reading any export reserves 50 of those."""
    seconds = min(replay(source, question) for _ in range(3))
    tracemalloc.start()
    replay(source, question)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return sum(file.stat().st_size for file in [*source.glob("*.csv")] or [source]) / 1e6, seconds, peak / 1e6


SOURCES = {
    "cassette, more polls": cassette,
    "exports, more files": lambda home, times: exports(home, 20 * times, 6),
    "exports, more ads": lambda home, times: exports(home, 20, 6 * times),
}

if __name__ == "__main__":
    worst = 0.0
    for name, make in SOURCES.items():
        with TemporaryDirectory() as home:
            usual, large = (cost(*make(Path(home, str(times)), times)) for times in (1, 10))
        print(name)
        for what, one, ten in zip(("MB read", "seconds", "MB at peak"), usual, large, strict=True):
            print(f"  {what:<12}{one:8.3f}{ten:8.3f}{ten / one:6.1f} times", flush=True)
        worst = max(worst, large[1] / usual[1], large[2] / usual[2])
    sys.exit(worst > MOST_GROWTH)
