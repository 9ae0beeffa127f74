"""Sharing people out among the audits of a study, so that nobody is in two."""

import hashlib

import numpy as np
import polars as pl
from numpy.typing import NDArray

from auditor.audience.identity import priorities
from auditor.design.settings import Study

OTHER_AUDIT = "kept for another audit of the study"


def audit_numbers(people: pl.DataFrame, study: Study) -> NDArray[np.uint64]:
    """Each person's audit, from 1. It goes by name alone, since a newer file can have them at another address."""
    seed = int.from_bytes(hashlib.sha256(study.name.encode()).digest()[:8])
    return priorities(people.select("fn", "ln", zip=pl.lit("0")), seed) % np.uint64(study.audits) + np.uint64(1)
