"""Whether pooled audits are the study that was promised, or a choice that their figures could have guided."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from auditor.design.plan import Plan, PlannedPair
from auditor.prose import listed
from auditor.store.history import History


@dataclass(frozen=True)
class LeftOut:
    """One audit's pair that is invalid, and so is not pooled."""

    audit: str
    pair: str
    reason: str
    blameless: bool

    @property
    def sentence(self) -> str:
        return f'In {self.audit}, "{self.pair}" is invalid and is left out. {self.reason}'


def blameless(history: History, pair: PlannedPair) -> bool:
    """Whether the platform made the pair invalid, or that came before any delivery.

    Whoever could see its figures and then end it could have ended the least skewed audit.
    """
    fault, window = history.fault(pair), history.window(pair)
    if fault is None:
        own_figures = all(poll.source == "platform" for poll in history.polls)
        return own_figures and history.started(pair) and history.settled(pair)
    delivered = any(poll.reach(name, history.plan.measure) for poll in history.polls for name in pair.ad_names)
    if not delivered and (window is None or fault.at < window.start):
        return True
    stopped_first = any(event.kind == "stop-requested" and event.at < fault.at for event in history.events)
    return fault.kind == "rejected" and not stopped_first


def promised(plans: Mapping[str, Plan]) -> tuple[str, int] | None:
    """The name and size of the study, if every plan froze the same."""
    studies = {(plan.study.name, plan.study.audits) if plan.study else None for plan in plans.values()}
    return studies.pop() if len(studies) == 1 else None


def departures(plans: Mapping[str, Plan], left_out: Sequence[LeftOut]) -> Iterator[str]:
    """A sentence for each reason why this pool does not count as planned."""
    numbers = Counter(plan.study.number for plan in plans.values() if plan.study)
    if study := promised(plans):
        if missing := [number for number in range(1, study[1] + 1) if number not in numbers]:
            yield f"The study promised {study[1]} audits, and this pool lacks number {listed(missing)}."
        if twice := sorted(number for number, count in numbers.items() if count > 1):
            yield f"Number {listed(twice)} of the study ran more than once, so the same people may be counted twice."
    elif not numbers:
        yield f"No study was promised, so nothing shows that {listed(list(plans))} are all that ran."
    elif outside := [name for name, plan in plans.items() if not plan.study]:
        yield f"The plan of {listed(outside)} promised no study."
    else:
        yield "These audits did not all promise the same study, with the same number of audits."
    if doubtful := list(dict.fromkeys(each.audit for each in left_out if not each.blameless)):
        yield f"Nothing shows that it was the platform that made {listed(doubtful)} invalid once its ads were running."
