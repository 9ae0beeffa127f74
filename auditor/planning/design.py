"""The numbers on which an audit's power depends."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from auditor.design.make_up import ErrorRates, MakeUp, exact_lists, fdr_of, matrix_of
from auditor.design.settings import MOST_PAIRS, MOST_REPLICATES, Hypothesis
from auditor.errors import InputError
from auditor.findings.stated import check_number, stated_hypothesis, stated_rates
from auditor.keywords import given
from auditor.stats.mixes import Mix
from auditor.stats.model import Array, side_shares
from auditor.stats.replicated import assumed_noise, freedom
from auditor.stats.significance import Criterion

MOST_AUDIENCE = 1_000_000_000
MOST_STEP = 4096


@dataclass(frozen=True)
class Design:
    """By default the paper's setting, with exact lists."""

    audience: int = 30_000
    """People in one replicate."""
    rate: float = 0.065
    """R, among the people whom the platform matched."""
    make_up: tuple[tuple[MakeUp, ...], ...] = (exact_lists(2),)
    """The lists of each rotation, or one set for all. The comparison list is first."""
    independent_rates: bool = False
    match: tuple[float, float] = (1, 1)
    """The shares that the platform finds of each tested group, and of the comparison group."""
    reach_step: int = 1
    pairs: int = 1
    control: bool = False
    harmful: bool = False
    hypothesis: Hypothesis = field(default_factory=Hypothesis)
    replicates: int = 1
    flipped: bool = False
    """The lists take turns in the states."""
    reported: bool = False
    """The platform reports the groups itself, so no state stands for a list."""
    shared_neutral: tuple[bool, ...] = (False,)
    """Whether each pair shares the neutral ad. Further pairs go as the last does, and a control as the first."""

    def __post_init__(self) -> None:
        check_number("The audience", self.audience, at_least=self.groups, at_most=MOST_AUDIENCE, whole=True)
        if len(self.match) != 2:
            raise InputError(f"There are two match rates, not {len(self.match)}.", fix="Give a's, then b's.")
        for share in self.match:
            check_number("The match rate", share, above=0, at_most=1)
        check_number("The rate R", self.rate, above=0, at_most=1)
        check_number("The reach step", self.reach_step, at_least=1, at_most=MOST_STEP, whole=True)
        check_number("The number of pairs", self.pairs, at_least=1, at_most=MOST_PAIRS, whole=True)
        check_number(
            "The number of replicates", self.replicates, at_least=self.rotations, at_most=MOST_REPLICATES, whole=True
        )
        for name in ("audience", "pairs", "replicates"):
            object.__setattr__(self, name, int(getattr(self, name)))

    @property
    def groups(self) -> int:
        return len(self.make_up[0])

    @property
    def rotations(self) -> int:
        return self.groups if self.flipped else 1

    @property
    def rotation_of(self) -> list[int]:
        return [replicate % self.rotations for replicate in range(self.replicates)]

    @property
    def has_copies(self) -> bool:
        return freedom(self.rotation_of) > 0

    @property
    def by_replicated(self) -> bool:
        return self.hypothesis.verdict == "replicated"

    @property
    def assumed_noise(self) -> float:
        return assumed_noise(self.hypothesis.noise, self.has_copies)

    @property
    def comparisons(self) -> int:
        """The size of Holm's family."""
        return self.pairs * (self.groups - 1)

    @cached_property
    def ads_of_pairs(self) -> tuple[tuple[int, int], ...]:
        """The numbers of each pair's neutral ad and tested ad among a replicate's ads. A control comes last."""
        shared = self.shared_neutral
        sharing = [shared[min(pair, len(shared) - 1)] for pair in range(self.pairs)] + [shared[0]] * self.control
        numbers: dict[object, int] = {}
        return tuple(
            (numbers.setdefault(shares or (pair, 2), len(numbers)), numbers.setdefault((pair, 1), len(numbers)))
            for pair, shares in enumerate(sharing)
        )

    @property
    def ads(self) -> int:
        """In one replicate."""
        return self.ads_of_pairs[-1][1] + 1

    @property
    def ad_count(self) -> int:
        return self.replicates * self.ads

    def lists_of(self, rotation: int) -> tuple[MakeUp, ...]:
        return self.make_up[rotation % len(self.make_up)]

    @cached_property
    def matrices(self) -> Array:
        """M of each rotation."""
        return np.stack([matrix_of(self.lists_of(each), self.hypothesis.other) for each in range(self.rotations)])

    @property
    def exact(self) -> bool:
        return all(row.shares[own] == 1 for lists in self.make_up for own, row in enumerate(lists))

    @property
    def informative(self) -> bool:
        return bool(Mix(np.moveaxis(self.matrices, 0, -1), np.asarray(np.inf)).informative.all())

    @property
    def rates(self) -> tuple[ErrorRates, ...]:
        """The first tested list against the comparison list, in each replicate."""
        return tuple(ErrorRates.of(self.lists_of(rotation)) for rotation in self.rotation_of)

    @property
    def fdr(self) -> Array:
        return fdr_of(self.rates)

    @property
    def shares(self) -> Array:
        return side_shares(self.fdr, self.hypothesis.other)

    @property
    def list_size(self) -> int:
        return self.audience // self.groups

    @property
    def sizes(self) -> Array:
        """List × replicate."""
        return np.full((self.groups, self.replicates), float(self.list_size))

    @property
    def match_rates(self) -> Array:
        """In the order of the lists."""
        return np.array([self.match[1], *[self.match[0]] * (self.groups - 1)], dtype=float)

    @property
    def matched(self) -> float:
        """The people whom the platform finds in one replicate."""
        return float(self.list_size * self.match_rates.sum())

    @property
    def criterion(self) -> Criterion:
        return Criterion(self.hypothesis.alpha, self.hypothesis.sides, self.harmful)

    def with_true_labels(self) -> "Design":
        return replace(self, make_up=(exact_lists(self.groups),), independent_rates=False)

    def revised(
        self,
        *,
        fdr: Sequence[float] | None = None,
        calibration_size: int | None = None,
        flip: bool | None = None,
        replicates: int | None = None,
        shared_neutral: bool | None = None,
        alpha: float | None = None,
        sides: int | None = None,
        other: str | None = None,
        **fields: Any,
    ) -> "Design":
        """This design with a user's choices in it. A choice that is None changes nothing.

        As in an audit file, a number of replicates lets the replicated test decide.
        """
        if self.groups > 2 and (fdr is not None or other == "a"):
            choice = "--other a" if fdr is None else "--fdr"
            raise InputError(f"{choice} describes two lists, and this audit has {self.groups}.", fix="Leave it out.")
        verdict = None if replicates is None else "replicated"
        test = self.hypothesis.model_dump() | given(alpha=alpha, sides=sides, other=other, verdict=verdict)
        changes = self._relisted(fdr, calibration_size) | self._replicated(flip, replicates) | given(**fields)
        if shared_neutral is not None:
            changes["shared_neutral"] = (shared_neutral,)
        return replace(self, hypothesis=stated_hypothesis(**test), **changes)

    def to_json(self) -> dict[str, Any]:
        fields = asdict(self) | {"hypothesis": self.hypothesis.model_dump()}
        fdr = [asdict(rates) for rates in self.rates] if self.groups == 2 else None
        return {**fields, "fdr": fdr, "groups": self.groups, "rotations": self.rotations, "ads": self.ad_count}

    def _relisted(self, fdr: Sequence[float] | None, labelled: int | None) -> dict[str, Any]:
        if fdr is not None or (labelled is not None and self.exact):
            return {"make_up": (stated_rates(fdr, labelled).lists,), "independent_rates": False}
        if labelled is None:
            return {}
        check_number("The calibration size", labelled, at_least=1, at_most=MOST_AUDIENCE, whole=True)
        return {"make_up": tuple(tuple(replace(row, labelled=labelled) for row in lists) for lists in self.make_up)}

    def _replicated(self, flip: bool | None, replicates: int | None) -> dict[str, Any]:
        """Without copies, the flip also says how many replicates there are: one in each rotation."""
        if replicates is not None:
            check_number("The number of replicates", replicates, at_least=1, at_most=MOST_REPLICATES, whole=True)
            flip = replicates > 1 if flip is None else flip
        elif flip is None:
            return {}
        elif self.has_copies and self.by_replicated:
            replicates = self.replicates
        else:
            replicates = self.groups if flip else 1
        return {"replicates": replicates, "flipped": flip and not self.reported}
