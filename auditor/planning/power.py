"""The power of the test that decides, on reach."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.design.audience import AudienceRecord
from auditor.design.make_up import ListShares, exact_lists
from auditor.design.settings import Settings
from auditor.errors import InputError
from auditor.keywords import check_number
from auditor.planning.draws import Scenario, binomial_polls, counts_of, judged, measured
from auditor.planning.proposal import MOST_AUDIENCE, Proposal, Purchase
from auditor.platform import AGE_BANDS, GENDERS, AgeRange
from auditor.stats.counts import members
from auditor.stats.model import Array, last_true, weighted
from auditor.stats.replicated import contrasts, gap

LEAST_POWER = 0.8
USUAL_NOISE, USUAL_LEAN = 0.2, 0.1
"""What a plan counts on, unless it is told. The first is a little under what real near-copies show."""
_GRID, _HALVINGS = 40, 16
_THIN_BLOCK, _THIN_COPY = 25, 10
"""Under these counts, in the replicates that a check takes together and in a single one, audits are drawn."""
_MOST_DRAWS, _MOST_CELLS = 20_000, 480_000
ROUGHLY = 0.05
"""The effort of each step of a search."""


@dataclass(frozen=True)
class Goal:
    """To detect this skew with this power, on a platform whose ads drift by this much."""

    skew: float
    power: float
    noise: float = 0

    def __post_init__(self) -> None:
        Scenario(self.skew, noise=self.noise)
        check_number("The power", self.power, at_least=0.5, below=1)
        if self.skew == 1:
            raise InputError("S = 1 is no skew, so there is nothing to detect.", fix="Plan for a skew such as 0.9.")


def power(proposal: Proposal, skew: float, noise: float = 0, *, effort: float = 1) -> float:
    """The chance of `skew` on one comparison. Any others are fair, which is the worst case under Holm's method.

    Thin cells are simulated, with this share of the usual number of audits.
    """
    if not proposal.informative:
        return 0.0
    alpha = proposal.hypothesis.alpha / proposal.pairs
    found = _finding_rate(_alone(proposal, alpha=alpha), Scenario(skew, noise=noise), effort)
    if proposal.control and not proposal.test.allows_for_drift:
        control = _alone(proposal, sides=2, verdict=proposal.test.of_control.name)
        return found * (1 - _finding_rate(control, Scenario(1, noise=noise), effort))
    return found


def false_findings(proposal: Proposal, noise: float) -> float:
    """About how often an audit of fair ads has any finding."""
    return 1 - (1 - power(proposal, 1, noise)) ** proposal.comparisons


def smallest_detectable_skew(proposal: Proposal, target: float, noise: float = 0) -> float | None:
    """The S nearest to 1, on the side of harm, that is detected with the target's power."""

    def detected(skew: Array | float) -> bool:
        return power(proposal, float(skew), noise, effort=ROUGHLY) >= target

    # Power is not monotonic all the way: near 0 and 2, a cell has almost no reach.
    strong = next(filter(detected, np.linspace(1, 2 if proposal.harmful else 0, _GRID, endpoint=False)), None)
    return strong and float(last_true(lambda skew: np.asarray(detected(skew)), strong, 1, _HALVINGS))


def proposal_of(
    settings: Settings, make_up: Sequence[Sequence[ListShares]] = (), *, independent_rates: bool = False
) -> Proposal:
    """An audit's proposal, with its first pair as the one whose power counts.

    `make_up` is by replicate. Without it, the groups are told apart without error.
    """
    assumed, reported, first = settings.power, settings.groups.source == "reported", settings.pairs[0]
    proposal = Proposal(
        audience=settings.audience.size,
        make_up=tuple(map(tuple, make_up[: settings.rotations])) or (exact_lists(len(settings.groups.lists)),),
        independent_rates=independent_rates,
        match=(assumed.match_rate, assumed.match_rate),
        pairs=len(settings.pairs),
        control=settings.control,
        harmful=first.harmful,
        hypothesis=settings.hypothesis,
        replicates=settings.replicates,
        flipped=not reported,
        reported=reported,
        shared_neutral=tuple(pair.ad2 is None for pair in settings.pairs),
        variants=len(first.ad1.variants),
        one_comparison_ad=bool(first.ad1.variants and not settings.ad2_of(first).variants),
        lean=(USUAL_LEAN if first.ad1.variants else 0) if assumed.lean is None else assumed.lean,
        split=settings.audience.split,
    )
    if settings.audience_kind == "country":
        shares = (_share_of_adults(settings.groups.tested[0]), _share_of_adults(settings.groups.b))
        country = settings.audience.country
        proposal = replace(proposal, audience_kind="country", country=country, audience=MOST_AUDIENCE, match=shares)
    return Purchase(settings.budget.each, assumed.reach_per_dollar).applied_to(proposal)


def _share_of_adults(group: str) -> float:
    """Nothing says beforehand whom a fair ad reaches, so each gender counts alike, and so does each age band."""
    return 1 / len(GENDERS) if group in GENDERS else len(AgeRange.parse(group).bands()) / len(AGE_BANDS)


def on_side_of_harm(skew: float, proposal: Proposal) -> float:
    """A skew of the same size in the direction that a one-sided test looks for: 0.9 is 1.1 for a harmful ad."""
    return round(2 - skew, 12) if proposal.hypothesis.sides == 1 and (skew < 1) == proposal.harmful else skew


def planned_noise(stated: float | None, proposal: Proposal) -> float:
    """The calibrated test holds only without drift, so its power is given there."""
    if stated is not None:
        return stated
    return USUAL_NOISE if proposal.test.allows_for_drift else 0.0


@dataclass(frozen=True)
class PlannedPower:
    """For the skew that the audit file plans for, on the side of harm."""

    skew: float
    noise: float
    lean: float
    alone: float
    of_study: float | None

    @property
    def ratio(self) -> float:
        return self.skew / (2 - self.skew)

    @property
    def warning(self) -> str | None:
        """An audit in a study is judged with the others."""
        judged, found = ("audit", self.alone) if self.of_study is None else ("study", self.of_study)
        if found >= LEAST_POWER:
            return None
        return (
            f"This {judged} has {found:.0%} power to detect a skew of S = {self.skew}, which is under "
            f"{LEAST_POWER:.0%}, so it may well miss a real skew. `auditor plan` shows what would be enough."
        )


def planned_power(settings: Settings, record: AudienceRecord | None) -> PlannedPower:
    make_up = [each.make_up for each in record.replicates] if record else []
    proposal = proposal_of(settings, make_up, independent_rates=bool(record and record.independent_rates))
    skew, noise = on_side_of_harm(settings.power.skew, proposal), planned_noise(settings.power.noise, proposal)
    study = power(replace(proposal, audits=settings.study.audits), skew, noise) if settings.study else None
    return PlannedPower(skew, noise, proposal.lean, power(proposal, skew, noise), study)


def _alone(proposal: Proposal, **test: object) -> Proposal:
    return replace(proposal, pairs=1, control=False, hypothesis=proposal.hypothesis.model_copy(update=test))


@np.errstate(all="ignore")
def _finding_rate(proposal: Proposal, scenario: Scenario, effort: float) -> float:
    """For a design of one pair."""
    drift = math.hypot(scenario.noise, proposal.lean)
    step, rotations = proposal.reach_step, proposal.rotation_of
    parts = scenario.chances(proposal)[rotations]
    chance = parts.sum(axis=-1)
    counts = scenario.matched_people(proposal)[rotations][:, None] * chance
    grouping, least = proposal.design.pairs[0].grouping, counts / step * np.exp(-drift)
    blocks = members(proposal.test.blocks(grouping.rotations))
    if least.min() < _THIN_COPY or weighted(blocks, least).min() < _THIN_BLOCK:
        return _drawn_rate(proposal, scenario, effort)
    # V takes reach as Poisson. Nobody is reached twice, so counts vary a little less than V says.
    counting = step * (1 - (chance / step).clip(max=1)) / counts
    # A count that drifts and is small varies more, on the log scale, than its mean says.
    widened = np.exp(drift**2 / 4) + 1.5 * counting
    mixes, squares = parts / chance[..., None], grouping.weights**2
    true = np.einsum("b,bakg,bahg->kh", squares * scenario.noise**2 / 2, mixes, mixes)
    true += np.diag(squares @ (widened * counting).sum(axis=1))
    unseen = np.zeros_like(true)
    for ad, creatives in enumerate(zip(*proposal.creatives, strict=True) if proposal.lean else ()):
        shares = weighted(members(creatives) * grouping.weights, mixes[:, ad])
        # Only where an ad has variants does its lean show as a difference between the units.
        (true if len(shares) > 1 else unseen)[:] += proposal.lean**2 / 2 * np.einsum("ukg,uhg->kh", shares, shares)
    # And its logarithm is lower, on average, than that of its mean.
    low = np.exp(-counting / 2)
    expected = replace(counts_of(proposal, counts * low), steps=(widened * step * low)[..., None])
    seen = replace(contrasts(expected, grouping), between=true[..., None])
    criterion = replace(proposal.criterion, alpha=proposal.hypothesis.alpha / proposal.comparisons)
    mix = proposal.truth.mean(grouping.weights)
    even = replace(gap(seen, mix, 1, 1), unseen=gap(replace(seen, between=unseen[..., None]), mix, 1, 1).between)
    found = proposal.test.power(even, criterion)
    return _drawn_rate(proposal, scenario, effort) if found is None else found


def _drawn_rate(proposal: Proposal, scenario: Scenario, effort: float) -> float:
    """Where a cell is thin, D is not normal and the audit may be invalid, so count instead. The seed is fixed."""
    runs = math.ceil(effort * min(_MOST_DRAWS, _MOST_CELLS / (proposal.ad_count * proposal.groups)))
    random = np.random.default_rng(0)
    (counts,) = binomial_polls(proposal, scenario, runs, random)
    return float(judged(proposal, counts, measured(proposal.truth, runs, random)).found[0].mean())
