"""Test ad delivery for skew by race, gender or age.

The names in `__all__` are the Python API, and `auditor.platform` and `auditor.errors` are the interface for adapters.
Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from auditor.errors import AuditorError, InputError

__all__ = [
    "Audit",
    "AuditorError",
    "InputError",
    "analyze_counts",
    "analyze_table",
    "calibrate",
    "infer",
    "open_audit",
    "read_library",
    "simulate",
]

if TYPE_CHECKING:
    from auditor.calibration.frames import calibrate
    from auditor.counts.table import analyze_table
    from auditor.counts.totals import analyze_counts
    from auditor.inference.frames import infer
    from auditor.library.frames import read_library
    from auditor.notebook import Audit, open_audit
    from auditor.simulation.runs import simulate
else:
    # Loaded on first use, because the command line imports this package even to print its help.
    _HOMES = {
        "analyze_counts": "auditor.counts.totals",
        "analyze_table": "auditor.counts.table",
        "calibrate": "auditor.calibration.frames",
        "infer": "auditor.inference.frames",
        "Audit": "auditor.notebook",
        "open_audit": "auditor.notebook",
        "read_library": "auditor.library.frames",
        "simulate": "auditor.simulation.runs",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'auditor' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return __all__
