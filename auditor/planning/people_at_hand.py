"""What an audit's own people allow: its lists, and the power that each method and threshold would give."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from auditor.audience.build import fingerprint
from auditor.audience.survey import Option, survey
from auditor.design.load import load_settings
from auditor.design.settings import SMALLEST_AUDIENCE, Power, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.planning.forecast import Forecast
from auditor.planning.power import power, proposal_of, smallest_detectable_skew
from auditor.planning.proposal import Proposal
from auditor.progress import Progress
from auditor.store.database import open_store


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
    """The option with its people dealt into the design's audiences, which may not be the file's."""
    own = len(settings.design().audiences)
    planned = max(proposal.replicates, settings.rotations) * proposal.design.audiences_in_replicate

    def each(size: int) -> int:
        return size * own // planned // proposal.groups * proposal.groups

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


def audit_proposal(folder: AuditFolder, progress: Progress) -> tuple[Proposal, Power]:
    """The proposal, and what the audit file plans for. The people are read only if no lists were built."""
    settings, record = load_settings(folder.settings), None
    if settings.audience_kind == "country":
        return proposal_of(settings), settings.power
    if folder.database.is_file():
        with open_store(folder.database) as store:
            record = store.audience()
    if record and record.fingerprint == fingerprint(settings):
        make_up, independent = tuple(replicate.make_up for replicate in record.replicates), record.independent_rates
    else:
        own = own_option(survey(settings, folder, progress=progress).options, settings, folder)
        make_up, independent = own.make_up, own.independent_rates
    return proposal_of(settings, make_up, independent_rates=independent), settings.power


def own_option(options: Sequence[Option], settings: Settings, folder: AuditFolder) -> Option:
    for option in options:
        if is_own(option, settings):
            return option
    raise InputError(
        "nobody in the people files is eligible for one of the lists.",
        fix="Lower inference.threshold, or name other files.",
        file=folder.settings,
    )
