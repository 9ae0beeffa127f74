"""What an audit found, from its frozen plan and its polls."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from auditor.design.changes import changes_since
from auditor.design.plan import PlannedAd, PlannedPair
from auditor.findings.analyze import analyze
from auditor.findings.demographics import completed
from auditor.findings.from_polls import evidence_of
from auditor.findings.results import Analysis, PairResult
from auditor.findings.revisions import Revision, amended, at_first_verdict, makes_a_finding, revisions_of
from auditor.findings.viewers import Viewers, viewers_of
from auditor.findings.words import viewers
from auditor.findings.words.terms import groups_of
from auditor.folder import AuditFolder
from auditor.platform import Frozen
from auditor.store.database import read_history
from auditor.store.digest import evidence_digest, split_by_digest
from auditor.store.history import Event, History


class Notes(Frozen):
    """What the digest does not cover. Anyone with the folder could have written it, so it is shown only so marked."""

    events: tuple[Event, ...] = ()
    edits: tuple[str, ...] = ()
    """How audit.toml differs from the frozen plan now."""

    @property
    def replayed(self) -> bool:
        return any(event.kind == "replayed" for event in self.events)


@dataclass(frozen=True)
class Findings:
    history: History
    """All that the digest covers, and no more."""
    analysis: Analysis
    basis: History
    """The part of `history` on which the analysis rests. It ends with the verdict."""
    revisions: tuple[Revision, ...] = ()
    notes: Notes = field(default_factory=Notes)
    stored: bool = True
    """Figures that were only read have no digest, as nobody could verify it."""

    def results_of(self, pair: PlannedPair) -> tuple[PairResult, ...]:
        """One for each tested group."""
        plan = self.history.plan
        groups, first = len(plan.groups.tested), next(index for index, each in enumerate(plan.pairs) if each is pair)
        return self.analysis.pairs[first * groups : (first + 1) * groups]

    @cached_property
    def seen(self) -> tuple[Viewers, ...]:
        return viewers_of(self.basis)

    def seen_of(self, ad: PlannedAd) -> Viewers | None:
        return next((each for each in self.seen if each.names == ad.names), None)

    @cached_property
    def digest(self) -> str:
        return evidence_digest(self.history)

    @property
    def covered_changes(self) -> tuple[str, ...]:
        """Those of `changes` that were logged before the verdict, so that the digest covers them."""
        return tuple(dict.fromkeys(_changes(self.history.events)))

    @property
    def changes(self) -> tuple[str, ...]:
        """How audit.toml has differed from the frozen plan. The analysis follows the plan."""
        return tuple(dict.fromkeys([*self.covered_changes, *_changes(self.notes.events), *self.notes.edits]))

    def to_json(self) -> dict[str, Any]:
        spend, covered, plan = self.history.spend, self.covered_changes, self.history.plan
        return {
            **self.analysis.to_json(),
            "audit": plan.name,
            "plan_hash": self.history.plan_hash,
            "digest": self.digest if self.stored else None,
            "changes": list(self.changes),
            "changes_outside_digest": [change for change in self.changes if change not in covered],
            "revisions": [revision.to_json() for revision in self.revisions],
            "spend": spend and spend.model_dump(mode="json"),
            **self.seen_json(),
        }

    def seen_json(self) -> dict[str, Any]:
        plan = self.history.plan
        # With no pair to carry them, an export's warnings go here.
        caveats = [caveat.text for caveat in self.history.polls[-1].caveats] if plan.unpaired else []
        return {
            "seen": [ad.to_json() for ad in self.seen],
            "seen_notes": [*caveats, *viewers.notes(plan, self.seen)],
            "baseline": plan.baseline and plan.baseline.model_dump(mode="json"),
        }


def read_findings(folder: AuditFolder) -> Findings:
    history = read_history(folder)
    return findings_of(history, changes_since(history.plan.settings, folder.settings))


def findings_of(history: History, current_changes: list[str] | None = None) -> Findings:
    history, outside = split_by_digest(history)
    first = at_first_verdict(history)
    amendment = amended(history, first)
    # Each is the audit up to some poll, so their numbers of polls tell them apart.
    stages = {len(each.polls): completed(each, history) for each in (first, amendment, history)}
    analyses = {count: analysed(each) for count, each in stages.items()}
    kept = makes_a_finding(analyses[len(first.polls)], analyses[len(amendment.polls)])
    own = len((first if kept else amendment).polls)
    basis = stages[own]
    revised = [
        revision
        for count in sorted({len(first.polls), len(history.polls)} - {own, 0})
        for revision in revisions_of(
            analyses[own], analyses[count], at=history.polls[count - 1].taken_at, later=count > own
        )
    ]
    return Findings(
        history,
        analysed(basis, revised) if revised else analyses[own],
        basis,
        tuple(revision for _, revision in revised),
        Notes(events=outside, edits=tuple(current_changes or ())),
    )


def analysed(history: History, revised: Sequence[tuple[int, Revision]] = ()) -> Analysis:
    """A revision is among its pair's warnings, and so goes wherever the result does."""
    plan = history.plan
    groups = groups_of(plan.groups, plan.measure)
    if not plan.pairs:
        return Analysis((), groups, plan.hypothesis, plan.simulated)
    evidence = [evidence_of(history, pair) for pair in plan.pairs]
    for place, revision in revised:
        number = place // len(plan.groups.tested)
        evidence[number] = replace(evidence[number], warnings=(*evidence[number].warnings, revision.warning))
    # Holm's adjustment and the control tie the pairs together, so no verdict stands before the last pair's.
    final = all(pair.final for pair in evidence)
    return analyze(
        [replace(pair, final=final) for pair in evidence],
        groups=groups,
        hypothesis=plan.hypothesis,
        simulated=plan.simulated,
    )


def _changes(events: Sequence[Event]) -> list[str]:
    return [event.detail for event in events if event.kind == "changed"]
