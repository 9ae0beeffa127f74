"""What the analysis of one pair starts from."""

from dataclasses import dataclass
from typing import Literal

RatesSource = Literal["exact", "labelled", "stated", "uncalibrated"]
"""No inference; measured on labelled people; typed by the user; or taken from mean probabilities."""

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
class ErrorRates:
    """False discovery rates: `ba` is the share of list a that is truly B, `oa` the share that is Other, and so on."""

    ba: float = 0.0
    oa: float = 0.0
    ab: float = 0.0
    ob: float = 0.0
    labelled_a: int | None = None
    """The labelled people on whom list a's rates were measured. None takes the rates as known."""
    labelled_b: int | None = None

    @property
    def make_up_a(self) -> tuple[float, float, float]:
        """The shares of list a that are truly A, B and Other."""
        return 1 - self.ba - self.oa, self.ba, self.oa

    @property
    def make_up_b(self) -> tuple[float, float, float]:
        return self.ab, 1 - self.ab - self.ob, self.ob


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
