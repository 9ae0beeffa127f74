"""Time and memory of whole processes, side by side."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import psutil

AUDITOR = [sys.executable, "-m", "auditor"]

Command = list[str | Path]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    processor: float
    """Seconds, which a busy machine changes far less. Windows gives 0."""


def measure(command: Command) -> Cost:
    """The wall time of a whole process, and its largest resident memory in samples 10 ms apart."""
    if hasattr(os, "sync"):
        os.sync()  # Or this one would pay for writing out the last one's files.
    with tempfile.TemporaryFile() as errors:
        start, used, peak = time.perf_counter(), _used_by_children(), 0
        process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        while process.poll() is None:
            try:
                peak = max(peak, process.memory_info().rss)
            except psutil.NoSuchProcess:
                break
            time.sleep(0.01)
        if process.wait():
            errors.seek(0)
            sys.exit(errors.read().decode())
    return Cost(time.perf_counter() - start, peak / 1e6, _used_by_children() - used)


def _used_by_children() -> float:
    times = os.times()
    return times.children_user + times.children_system


def compare(title: str, commands: dict[str, Command], repeats: int) -> dict[str, Cost]:
    """Median time and highest peak. The commands take turns, so that a busy spell slows them all."""
    rounds = [{name: measure(command) for name, command in commands.items()} for _ in range(repeats)]
    print(f"\n{title}")
    costs = {}
    for name in commands:
        runs = [turn[name] for turn in rounds]
        seconds, processor = (
            statistics.median(run.seconds for run in runs),
            statistics.median(run.processor for run in runs),
        )
        costs[name] = Cost(seconds, max(run.megabytes for run in runs), processor)
        print(f"  {name:<18}{costs[name].seconds:8.2f} s{costs[name].megabytes:8,.0f} MB", flush=True)
    return costs
