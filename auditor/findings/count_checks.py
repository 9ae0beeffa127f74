"""The validity checks that need only the counts and the lists' make-up."""

from collections.abc import Hashable, Sequence

import numpy as np

from auditor.design.make_up import matrix_of
from auditor.design.settings import Hypothesis
from auditor.findings.inputs import TESTED, Check, Group, PairEvidence
from auditor.findings.wording import capital
from auditor.stats.mixes import Mix
from auditor.stats.model import Array, Side
from auditor.stats.significance import least_reach


def blocks(rotations: Sequence[Hashable], hypothesis: Hypothesis) -> list[list[int]]:
    """The replicates that a check takes together. The worst of many small copies would fail an honest audit."""
    keys = rotations if hypothesis.verdict == "replicated" else range(len(rotations))
    return [[index for index, key in enumerate(keys) if key == own] for own in dict.fromkeys(keys)]


def comparable(evidence: PairEvidence) -> bool:
    """Each ad reached somebody and each list was reached, without which what is added to a zero is all there is."""
    totals = np.array(evidence.totals)
    return bool(evidence.observed and totals.any(axis=1).all() and totals[:, _lists_used(evidence)].any(axis=0).all())


def count_checks(evidence: PairEvidence, groups: Sequence[Group], hypothesis: Hypothesis) -> tuple[Check, ...]:
    if not evidence.observed:
        explained = any(check.outcome == "failed" for check in evidence.checks)
        return () if explained else (_enough(evidence, "No figures have been reported.", passed=False),)
    cells = _Cells(evidence, groups, hypothesis)
    checks = [cells.enough()]
    if evidence.rates_source != "exact":
        checks.append(_lists(evidence, groups, hypothesis.other))
    if evidence.measure == "reach":
        checks.append(_sampling(evidence))
        if all(each.sizes for each in evidence.observed):
            checks.append(cells.within_audience())
    return tuple(checks)


class _Cells:
    """The counts as block × ad × list."""

    def __init__(self, evidence: PairEvidence, groups: Sequence[Group], hypothesis: Hypothesis) -> None:
        self.evidence, self.groups = evidence, groups
        self.blocks = blocks([(each.audit, each.rotation) for each in evidence.observed], hypothesis)
        self.counts = self._summed([each.counts for each in evidence.observed])

    def enough(self) -> Check:
        steps, used = np.array(self.evidence.steps), _lists_used(self.evidence)
        least = least_reach(np.stack([steps[block].max(axis=0) for block in self.blocks]))
        counts = self.counts[..., used]
        block, ad, own = map(int, np.unravel_index((counts / least[..., None]).argmin(), counts.shape))
        if counts[block, ad, own] >= least[block, ad]:
            whole = ", over all copies," * any(len(block) > 1 for block in self.blocks)
            return _enough(self.evidence, f"The smallest cell{whole} has {counts.min():,.0f}.", passed=True)
        detail = f"{self._reached(block, ad, used[own])}, and a test needs at least {least[block, ad]:,.0f}."
        return _enough(self.evidence, detail, passed=False)

    def within_audience(self) -> Check:
        name, sizes = "Reach within the audience", self._summed([each.sizes for each in self.evidence.observed])
        for block, ad, own in np.argwhere(self.counts > sizes[:, None]):
            return Check(name, "failed", f"{self._reached(block, ad, own)}, which holds only {sizes[block, own]:,.0f}.")
        return Check(name, "passed", "No ad reached more people of a group than its audience holds.")

    def _summed(self, by_replicate: object) -> Array:
        values = np.array(by_replicate, dtype=float)
        return np.stack([values[block].sum(axis=0) for block in self.blocks])

    def _reached(self, block: int, ad: int, own: int) -> str:
        evidence, count, group = self.evidence, self.counts[block, ad, own], self.groups[own].words
        first, *copies = (evidence.observed[index] for index in self.blocks[block])
        where = f"rotation {first.rotation + 1}" if copies else f"replicate {first.number}"
        whom = f"among {group}" if evidence.reported else f"in the list for {group}"
        if evidence.measure == "impressions":
            what = f"had {count:,.10g} showing{'s' * int(count != 1)}"
        else:
            what = "reached 1 person" if count == 1 else f"reached {count:,.10g} people"
        return f"The {'tested' if ad == TESTED else 'comparison'} ad {what} {whom}" + f" in {where}" * (
            len(self.blocks) > 1
        )


def _lists_used(evidence: PairEvidence) -> list[int]:
    """Where lists hold people of other groups, every list enters every comparison."""
    return [0, evidence.group] if evidence.rates_source == "exact" else list(range(len(evidence.observed[0].make_up)))


def _enough(evidence: PairEvidence, detail: str, *, passed: bool) -> Check:
    name = "Reach in every cell" if evidence.measure == "reach" else "Showings in every cell"
    return Check(name, "passed" if passed else "failed" if evidence.final else "not-checked", detail)


def _lists(evidence: PairEvidence, groups: Sequence[Group], other: Side) -> Check:
    name = "Lists tell the groups apart"
    matrices = np.stack([matrix_of(each.make_up, other) for each in evidence.observed], axis=-1)
    own, rivals = matrices[evidence.group, evidence.group], np.delete(matrices[:, evidence.group], evidence.group, 0)
    worst = (own - rivals.max(axis=0)).argmin()
    who = capital(groups[evidence.group].words) + " with Other" * (other == "a")
    mix = f"{who}: {own[worst]:.1%} of their own list, and up to {rivals[:, worst].max():.1%} of another"
    if Mix(matrices, np.asarray(np.inf)).informative.all():
        return Check(name, "passed", f"{mix}.")
    return Check(name, "failed", f"The lists carry no information about at least one group ({mix}).")


def _sampling(evidence: PairEvidence) -> Check:
    name, step = "Reach is counted", max(map(max, evidence.steps))
    if step > 1:
        return Check(name, "warning", f"Reach was sampled, in steps of up to {step:,.0f}, so the interval is wider.")
    if not evidence.steps_known:
        return Check(name, "not-checked", "There are too few figures to tell whether reach was sampled.")
    return Check(name, "passed", "Nothing shows that reach was sampled.")
