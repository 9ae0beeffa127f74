"""What is kept about an audience: totals and rates, never a person."""

from typing import Literal

from auditor.findings.inputs import ErrorRates, RatesSource
from auditor.platform import Frozen

REPLICATES = (1, 2)


class Mix(Frozen):
    """How some people divide by age band and by gender, as shares. Empty where the file does not say."""

    age: dict[str, float] = {}
    gender: dict[str, float] = {}


class Coverage(Frozen):
    """How the people who were eligible for a list compare with their whole group in the files."""

    eligible: int
    share_of_group: float
    """The share of the group, recorded or expected from the probabilities, that was eligible."""
    eligible_zips: int
    group_zips: int
    eligible_mix: Mix
    group_mix: Mix


class Cell(Frozen):
    """One list in one replicate."""

    state: str | None
    """A postal code. None when the platform reports the attribute itself, so that location stands for nothing."""
    size: int
    mix: Mix


class ReplicateRecord(Frozen):
    a: Cell
    b: Cell
    rates: ErrorRates
    digest: str
    """SHA-256 of the replicate's file in lists/."""


class AudienceRecord(Frozen):
    format: Literal[1] = 1
    fingerprint: str
    """A hash of the settings that shaped it, to tell when it is out of date."""
    method: str
    """In words, such as "BIFSG", "first name" or "recorded"."""
    threshold: float | None
    seed: int
    replicates: tuple[ReplicateRecord, ...]
    rates_source: RatesSource
    rates_origin: str
    """One sentence on where the rates came from, with file names but no folders."""
    independent_rates: bool
    coverage_a: Coverage
    coverage_b: Coverage
    warnings: tuple[str, ...] = ()
