"""Evidence written out by hand, for tests of the analysis."""

from auditor.design.layout import PairDesign, Replicate
from auditor.design.make_up import ErrorRates, exact_lists, make_up_of
from auditor.findings.evidence import Group, PairEvidence, checked_counts

WOMEN_AND_MEN = (Group("male", "men"), Group("female", "women"))


def evidence_of(
    name, counts, make_up, *, replicates=None, samples=None, sizes=(), harmful=False, control=False, **more
):
    """`counts` and `make_up` are by replicate. Unless `replicates` says otherwise, the lists take turns."""
    replicates = replicates or [Replicate(own + 1, own % len(lists)) for own, lists in enumerate(make_up)]
    design, lists = PairDesign(tuple(replicates), harmful, control), make_up_of(make_up or [exact_lists(2)], samples)
    return PairEvidence(name, design, checked_counts(counts, sizes=sizes), lists, **more)


def flipped(*rows, name="jobs", rates=ErrorRates(), **more):  # noqa: B008
    """Replicates of two lists, each as n1a, n1b, n2a, n2b. `rates` can be a list, with those of each."""
    make_up = [each.lists for each in (rates if isinstance(rates, list) else [rates] * len(rows))]
    return evidence_of(name, [((n2b, n2a), (n1b, n1a)) for n1a, n1b, n2a, n2b in rows], make_up, **more)
