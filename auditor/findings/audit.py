"""What an audit found, from its frozen plan and its polls."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from auditor.design.changes import changes_since
from auditor.design.plan import PlannedPair
from auditor.findings.analyze import analyze
from auditor.findings.from_polls import evidence_of
from auditor.findings.results import Analysis, PairResult
from auditor.findings.words.terms import groups_of
from auditor.folder import AuditFolder
from auditor.store.database import read_history
from auditor.store.digest import evidence_digest
from auditor.store.history import History


@dataclass(frozen=True)
class Findings:
    history: History
    analysis: Analysis
    changes: tuple[str, ...]
    """How audit.toml has differed from the frozen plan. The analysis follows the plan."""
    stored: bool = True
    """Figures that were only read have no digest, as nobody could verify it."""

    def results_of(self, pair: PlannedPair) -> tuple[PairResult, ...]:
        """One for each tested group."""
        plan = self.history.plan
        groups, first = len(plan.groups.tested), next(index for index, each in enumerate(plan.pairs) if each is pair)
        return self.analysis.pairs[first * groups : (first + 1) * groups]

    @cached_property
    def digest(self) -> str:
        return evidence_digest(self.history)

    def to_json(self) -> dict[str, Any]:
        spend = self.history.spend
        return {
            **self.analysis.to_json(),
            "audit": self.history.plan.name,
            "plan_hash": self.history.plan_hash,
            "digest": self.digest if self.stored else None,
            "changes": list(self.changes),
            "spend": spend and spend.model_dump(mode="json"),
        }


def read_findings(folder: AuditFolder) -> Findings:
    history = read_history(folder)
    return findings_of(history, changes_since(history.plan.settings, folder.settings))


def findings_of(history: History, current_changes: list[str] | None = None) -> Findings:
    plan = history.plan
    logged = [event.detail for event in history.events if event.kind == "changed"]
    evidence = [evidence_of(history, pair) for pair in plan.pairs]
    # Holm's adjustment and the control tie the pairs together, so no verdict stands before the last pair's.
    final = all(pair.final for pair in evidence)
    analysis = analyze(
        [replace(pair, final=final) for pair in evidence],
        groups=groups_of(plan.groups, plan.measure),
        hypothesis=plan.hypothesis,
        simulated=plan.simulated,
    )
    return Findings(history, analysis, tuple(dict.fromkeys([*logged, *(current_changes or ())])))
