"""Every call of a launch with copies and a shared neutral ad, failing in each way. Run from the project's root:

python -m benchmarks.fault_sweep
"""

import sys
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.meta.account import prepare
from tests.meta.sweep import POINTS, survive


def failure(prepared, point):
    with TemporaryDirectory() as folder:
        try:
            survive(prepared, Path(folder), *point)
        except Exception:
            return f"{point}: {traceback.format_exc(limit=-1)}"
    return None


if __name__ == "__main__":
    with TemporaryDirectory() as folder, ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        failures = list(filter(None, pool.map(partial(failure, prepare(Path(folder))), POINTS)))
    print(*failures, sep="\n")
    print(f"{len(POINTS)} launches, {len(failures)} failed:", dict(Counter(fault for _, fault in POINTS)))
    sys.exit(bool(failures))
