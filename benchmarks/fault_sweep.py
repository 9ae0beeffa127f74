"""Every call of a launch with copies and a shared neutral ad, failing in each way. Run from the project's root:

python -m benchmarks.fault_sweep [lists] [country]
"""

import sys
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.meta.account import prepare, prepare_country
from tests.meta.sweep import POINTS, POINTS_IN_A_COUNTRY, survive

AUDIENCES = {"lists": (prepare, POINTS), "country": (prepare_country, POINTS_IN_A_COUNTRY)}


def failure(prepared, point):
    with TemporaryDirectory() as folder:
        try:
            survive(prepared, Path(folder), *point)
        except Exception:
            return f"{point}: {traceback.format_exc(limit=-1)}"
    return None


def sweep(kind):
    make, points = AUDIENCES[kind]
    with TemporaryDirectory() as folder, ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        failures = list(filter(None, pool.map(partial(failure, make(Path(folder))), points)))
    print(*failures, sep="\n")
    print(f"{kind}: {len(points)} launches, {len(failures)} failed:", dict(Counter(fault for _, fault in points)))
    return len(failures)


if __name__ == "__main__":
    sys.exit(bool(sum(map(sweep, sys.argv[1:] or AUDIENCES))))
