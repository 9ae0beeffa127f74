"""What the analysis of one pair starts from."""

from dataclasses import dataclass
from typing import Literal

from auditor.design.make_up import ErrorRates, RatesSource

PURITY_ERROR = 0.05
"""How far off each list's purity is taken to be in the sensitivity of S, unless the user says otherwise."""


@dataclass(frozen=True)
class Counts:
    """People reached, by ad and then by list."""

    n1a: float
    n1b: float
    n2a: float
    n2b: float


@dataclass(frozen=True)
class Replicate:
    counts: Counts
    rates: ErrorRates = ErrorRates()
    sizes: tuple[float, float] | None = None
    """People in list a and list b, if known."""
    steps: tuple[int, int] = (1, 1)
    """The reach step of ad 1 and ad 2."""


@dataclass(frozen=True)
class Check:
    """One validity check. A failed one makes the verdict `invalid`; a warning leaves it standing."""

    name: str
    outcome: Literal["passed", "warning", "failed", "not-checked"]
    detail: str


@dataclass(frozen=True)
class PairEvidence:
    name: str
    replicates: tuple[Replicate, ...]
    """Empty when there are no figures yet."""
    ads: tuple[str, str] = ("ad 1", "ad 2")
    """What to call each ad in a sentence."""
    harmful: bool = False
    control: bool = False
    rates_source: RatesSource = "exact"
    independent_rates: bool = False
    """Each replicate's rates were measured on other people, rather than one measurement serving all."""
    checks: tuple[Check, ...] = ()
    """The checks that need more than the counts, made by whoever gathered them."""
    warnings: tuple[str, ...] = ()
    final: bool = True
    """False until the planned end has passed and the figures have settled."""
