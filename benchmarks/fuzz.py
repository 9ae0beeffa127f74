"""Spoilt exports, tables, Library ads, audit files, calibrations, cassettes and flags. Run from the project's root:

python -m benchmarks.fuzz --cases 500
python -m benchmarks.fuzz cassette --first 17 --cases 1

A case fails if it ends in an unexpected error, warns of an overflow, prints bad JSON, or passes the limits below.
Needs POSIX.
"""

import argparse
import resource
import signal
import sys
import traceback
from collections import Counter

from tests.fuzz.cases import KINDS, attempt

MOST_SECONDS = 60
"""Of processor time, so that a busy machine fails nothing."""
MOST_BYTES = 4_000_000_000


class Hang(BaseException):
    """No handler in the product catches this."""


def hang(*_):
    raise Hang


def outcome(kind, seed):
    signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
    try:
        return f"exit {attempt(kind, seed, deep=True)}"
    except (Exception, Hang):
        print(traceback.format_exc(limit=-4, chain=False), flush=True)
        return "failed"
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("kinds", nargs="*", default=[*KINDS], help=f"any of {', '.join(KINDS)}")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--cases", type=int, default=500, help="of each kind")
    options = parser.parse_args()
    signal.signal(signal.SIGPROF, hang)
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    failed = 0
    for kind in options.kinds:
        counts = Counter(outcome(kind, seed) for seed in range(options.first, options.first + options.cases))
        print(f"{kind}: {dict(sorted(counts.items()))}", flush=True)
        failed += counts["failed"]
    sys.exit(bool(failed))
