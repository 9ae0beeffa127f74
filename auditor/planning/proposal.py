"""An audit that has not happened: the numbers that give its design and its power, and what its money buys."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

import numpy as np

from auditor.design.hypothesis import Hypothesis, hypothesis_from
from auditor.design.layout import NEUTRAL, Design, Role, lay_out, misfit
from auditor.design.make_up import ErrorRates, ListShares, error_rates_from, exact_lists, make_up_of
from auditor.design.settings import LARGEST_AUDIENCE, MOST_PAIRS, MOST_REPLICATES
from auditor.errors import InputError
from auditor.keywords import check_number, given
from auditor.platform import Money
from auditor.platform.labels import US
from auditor.stats.make_up import MakeUp
from auditor.stats.model import Array
from auditor.stats.significance import Criterion
from auditor.stats.tests import REPLICATED, Test

MOST_AUDIENCE = 1_000_000_000
MOST_STEP = 4096
MOST_NOISE = 5
MOST_RATE = 0.5
"""Above this R some skews would have to reach more than everyone, so a plan counts on no more."""
LARGEST_BUDGET = 10**12
_OF_LISTS = ("audience", "rate", "match", "fdr", "calibration_size", "flip")


@dataclass(frozen=True)
class Proposal:
    """By default the paper's setting, with exact lists."""

    audience: int = 30_000
    """People in one replicate."""
    rate: float = 0.065
    """R, among the people whom the platform matched."""
    make_up: tuple[tuple[ListShares, ...], ...] = (exact_lists(2),)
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
    variants: int = 0
    """Of each tested ad."""
    one_comparison_ad: bool = False
    """The neutral ad has no variants, though the tested one has."""
    lean: float = 0
    """The SD of a creative's own log-odds of reaching one group against another, which its copies share."""
    split: bool = False
    """Each ad has an audience of its own in each replicate."""
    audits: int = 1
    """Several are a study of the same ads, judged as one."""
    audience_kind: Literal["lists", "country"] = "lists"
    """In a country, every list stands for all its adults, and `match` gives each group's share of them."""
    country: str = US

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
        check_number("The number of variants", self.variants, at_least=0, at_most=MOST_REPLICATES, whole=True)
        check_number("The lean", self.lean, at_least=0, at_most=MOST_NOISE)
        for name in ("audience", "pairs", "replicates", "variants"):
            object.__setattr__(self, name, int(getattr(self, name)))
        if self.variants and (cause := misfit(self.variants, replicates=self.replicates, rotations=self.rotations)):
            raise InputError(f"{cause.capitalize()}.", fix="Change --variants or --replicates.")

    @property
    def groups(self) -> int:
        return len(self.make_up[0])

    @property
    def rotations(self) -> int:
        return self.groups if self.flipped else 1

    @cached_property
    def design(self) -> Design:
        shared = self.shared_neutral
        roles = [Role(shared[min(n, len(shared) - 1)], self.harmful, variants=self.variants) for n in range(self.pairs)]
        if self.control:
            roles.append(Role(shared[0], self.harmful, True, 0 if self.one_comparison_ad else self.variants))
        return lay_out(
            tuple(roles),
            replicates=self.replicates,
            rotations=self.rotations,
            kind=self.audience_kind,
            split=self.split,
            audits=self.audits,
        )

    @cached_property
    def creatives(self) -> list[list[int]]:
        """By replicate and ad, a number for what the viewer sees. A control's two ads are the first neutral ad."""
        pairs, numbers = self.design.pairs, dict[tuple[int, str], int]()
        neutral = {self.design.places(pair)[NEUTRAL] for pair in pairs}
        copies = self.design.places(pairs[-1]) if self.control else []
        originals = [0 if ad in copies else ad for ad in range(self.ads)]

        def number(ad: int, variant: str) -> int:
            return numbers.setdefault((ad, "" if self.one_comparison_ad and ad in neutral else variant), len(numbers))

        return [[number(ad, each.variant) for ad in originals] for each in pairs[0].replicates]

    @property
    def rotation_of(self) -> list[int]:
        return list(self.design.pairs[0].rotations)

    @property
    def has_copies(self) -> bool:
        return self.design.pairs[0].has_copies

    @property
    def test(self) -> Test:
        return self.hypothesis.test

    @property
    def by_replicated(self) -> bool:
        """For programs that ask a simulation's result."""
        return self.test is REPLICATED

    @property
    def assumed_noise(self) -> float:
        return self.criterion.noise(self.has_copies)

    @property
    def comparisons(self) -> int:
        """The size of Holm's family."""
        return self.pairs * (self.groups - 1)

    @property
    def ads_of_pairs(self) -> tuple[tuple[int, ...], ...]:
        """Where each pair's neutral ad and tested ad are among a replicate's ads. A control comes last."""
        return tuple(tuple(self.design.places(pair)) for pair in self.design.pairs)

    @property
    def ads(self) -> int:
        """In one replicate."""
        return len(self.design.ads)

    @property
    def ad_count(self) -> int:
        return self.design.ad_count

    def lists_of(self, rotation: int) -> tuple[ListShares, ...]:
        return self.make_up[rotation % len(self.make_up)]

    @cached_property
    def truth(self) -> MakeUp:
        """Who is truly in the lists."""
        samples = self.rotation_of if self.independent_rates else None
        return make_up_of([*map(self.lists_of, self.rotation_of)], samples, self.hypothesis.other)

    @property
    def matrices(self) -> Array:
        """M of each rotation."""
        return np.moveaxis(self.truth.matrix[:, :, self.truth.measurements[: self.rotations], 0], -1, 0)

    @property
    def exact(self) -> bool:
        return all(row.shares[own] == 1 for lists in self.make_up for own, row in enumerate(lists))

    @property
    def informative(self) -> bool:
        return bool(self.truth.informative.all())

    @property
    def rates(self) -> tuple[ErrorRates, ...]:
        """The first tested list against the comparison list, in each replicate."""
        return tuple(ErrorRates.of(self.lists_of(rotation)) for rotation in self.rotation_of)

    @property
    def fdr(self) -> Array:
        """BA, OA, AB, OB × replicate."""
        return self.truth.fdr[:, self.truth.measurements, 0]

    @property
    def shares(self) -> Array:
        """π of list a and of list b × replicate."""
        return self.truth.side_shares[::-1, self.truth.measurements, 0]

    @property
    def list_size(self) -> int:
        return self.audience // self.groups

    @property
    def list_audience(self) -> int | None:
        """`audience`, which means nothing where a country's adults are the audience."""
        return self.audience if self.audience_kind == "lists" else None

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
        return self.list_size * self.found_per_place

    @property
    def found_per_place(self) -> float:
        """The same, for each place in one list. A country's adults include those who are in no group."""
        return 1 if self.audience_kind == "country" else float(self.match_rates.sum())

    @property
    def criterion(self) -> Criterion:
        return self.hypothesis.criterion(harmful=self.harmful)

    def with_true_labels(self) -> "Proposal":
        return replace(self, make_up=(exact_lists(self.groups),), independent_rates=False)

    def revised(
        self,
        *,
        fdr: Sequence[float] | None = None,
        calibration_size: int | None = None,
        flip: bool | None = None,
        replicates: int | None = None,
        shared_neutral: bool | None = None,
        **fields: Any,
    ) -> "Proposal":
        """This design with a user's choices in it. A choice that is None changes nothing.

        As in an audit file, a number of replicates lets the replicated test decide. Variants bring their own.
        """
        stated = given(fdr=fdr, calibration_size=calibration_size, flip=flip or None, **fields)
        if self.audience_kind == "country" and (unfit := [name for name in _OF_LISTS if name in stated]):
            raise InputError(
                f"This audit goes to all of a country's adults, so it has no lists for these: {', '.join(unfit)}.",
                fix="Leave them out. An ad's reach follows from its budget.",
            )
        test = given(**{name: fields.pop(name, None) for name in Hypothesis.model_fields})
        if self.groups > 2 and (fdr is not None or test.get("other") == "a"):
            choice = "--other a" if fdr is None else "--fdr"
            raise InputError(f"{choice} describes two lists, and this audit has {self.groups}.", fix="Leave it out.")
        if fields.get("variants") == 1:
            fields["variants"] = 0
        if fields.get("variants") and replicates is None and not (self.has_copies and self.test.allows_for_drift):
            replicates = fields["variants"] * (1 if flip is False or self.reported else self.groups)
        test = self.hypothesis.model_dump() | test | ({} if replicates is None else {"verdict": REPLICATED.name})
        changes = self._relisted(fdr, calibration_size) | self._replicated(flip, replicates) | given(**fields)
        if shared_neutral is not None:
            changes["shared_neutral"] = (shared_neutral,)
        return replace(self, hypothesis=hypothesis_from(test), **changes)

    def to_json(self) -> dict[str, Any]:
        fields = asdict(self) | {"hypothesis": self.hypothesis.model_dump()}
        fdr = [asdict(rates) for rates in self.rates] if self.groups == 2 else None
        return {
            **fields,
            "audience": self.list_audience,
            "fdr": fdr,
            "groups": self.groups,
            "rotations": self.rotations,
            "ads": self.ad_count,
            "audiences": len(self.design.audiences),
        }

    def _relisted(self, fdr: Sequence[float] | None, labelled: int | None) -> dict[str, Any]:
        if fdr is not None or (labelled is not None and self.exact):
            return {"make_up": (error_rates_from(fdr, labelled).lists,), "independent_rates": False}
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
        elif self.has_copies and self.test.allows_for_drift:
            replicates = self.replicates
        else:
            replicates = self.groups if flip else 1
        return {"replicates": replicates, "flipped": flip and not self.reported}


@dataclass(frozen=True)
class Purchase:
    per_ad: Money
    reach_per_dollar: float
    minimum: Decimal = Decimal(0)
    """The least that the ad account lets one ad have, where that is known."""

    def __post_init__(self) -> None:
        check_number("Reach per dollar", self.reach_per_dollar, at_least=1e-6, at_most=LARGEST_AUDIENCE)

    @property
    def reach(self) -> float:
        """The people whom one ad's budget could reach."""
        return float(self.per_ad.amount) * self.reach_per_dollar

    def at(self, amount: Decimal | int) -> "Purchase":
        return replace(self, per_ad=Money(amount=Decimal(amount), currency=self.per_ad.currency))

    def least_audience(self, proposal: Proposal) -> int:
        """The smallest audience in which the budget is not wasted."""
        return proposal.groups * math.ceil(self.reach / MOST_RATE / proposal.found_per_place)

    def applied_to(self, proposal: Proposal) -> Proposal:
        """The design with the rate R that this buys."""
        return replace(proposal, rate=min(self.reach / proposal.matched, MOST_RATE))
