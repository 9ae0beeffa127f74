"""The power that each method and threshold would give with the people at hand."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from auditor.audience.survey import Option
from auditor.design.settings import SMALLEST_AUDIENCE, Settings
from auditor.planning.forecast import Forecast
from auditor.planning.power import power, smallest_detectable_skew
from auditor.planning.proposal import Proposal


@dataclass(frozen=True)
class Choice:
    option: Option
    own: bool
    """The audit file names this method and threshold."""
    proposal: Proposal | None
    """None when too few people are eligible to build an audience."""
    power: float
    smallest_skew: float | None

    def to_json(self) -> dict[str, Any]:
        option = self.option.to_json()
        return {
            "largest_audience": option.pop("size"),
            **option,
            "own": self.own,
            "audience": self.proposal and self.proposal.audience,
            "power": self.power,
            "smallest_detectable_skew": self.smallest_skew,
        }


def is_own(option: Option, settings: Settings) -> bool:
    inference = settings.inference
    return option.threshold is None or (option.method, option.threshold) == (inference.method, inference.threshold)


def shared_out(option: Option, settings: Settings, proposal: Proposal) -> Option:
    """The option with its people dealt into the design's replicates, which may not be the file's."""

    def each(size: int) -> int:
        return (
            size
            * settings.replicates
            // max(proposal.replicates, settings.rotations)
            // proposal.groups
            * proposal.groups
        )

    unmatched = option.unmatched_size and each(option.unmatched_size)
    return option.model_copy(update={"size": each(option.size), "unmatched_size": unmatched})


def choices(options: Sequence[Option], settings: Settings, planned: Forecast) -> tuple[Choice, ...]:
    """Each option under the plan's budget and goal, the most powerful first."""
    wanted = max(planned.proposal.audience, planned.purchase.least_audience(planned.proposal))

    def choice(option: Option) -> Choice:
        own = is_own(option, settings)
        if option.size < SMALLEST_AUDIENCE:
            return Choice(option, own, None, 0, None)
        lists: dict[str, Any] = {
            "make_up": option.make_up[: planned.proposal.rotations],
            "independent_rates": option.independent_rates,
        }
        proposal = planned.purchase.applied_to(planned.proposal.revised(audience=min(option.size, wanted), **lists))
        goal = planned.goal
        smallest = smallest_detectable_skew(proposal, goal.power, goal.noise)
        return Choice(option, own, proposal, power(proposal, goal.skew, goal.noise), smallest)

    # Where power is all but certain, the smallest detectable skew still tells the options apart.
    return tuple(sorted(map(choice, options), key=lambda c: (-round(c.power, 3), abs((c.smallest_skew or 0) - 1))))
