"""What an outcome shows and does not show, in words for a reader who is no statistician."""

from auditor.findings.decision import Decision
from auditor.findings.inputs import PairEvidence
from auditor.findings.sentences import margin_words
from auditor.findings.wording import of_the_rate


def headline(decision: Decision) -> str:
    a, b = decision.groups
    if decision.outcome == "invalid":
        return "No conclusion: a validity check failed"
    if decision.outcome == "running":
        return "Still running: no result yet"
    if decision.evidence.control:
        return f"Two copies of one ad {'were alike' if (decision.p or 0) > decision.criterion.alpha else 'differed'}"
    return {
        "skew": f"Skew found: the tested ad was shown {'less' if decision.lower else 'more'} to {a} than to {b}",
        "unreplicated": "Not a finding: the ads differed, but ordinary drift may explain it",
        "within-margin": "A large skew is ruled out"
        + f" against {b if decision.criterion.harmful else a}" * (decision.criterion.sides == 1),
        "inconclusive": "Inconclusive: this test neither shows a skew nor rules one out",
    }[decision.outcome]


def limit(decision: Decision) -> str:
    if decision.outcome == "skew":
        scope = "It covers these ads on these days, and shows neither why it happened nor that anyone meant it."
        if decision.by_replicated and decision.evidence.has_copies:
            return scope
        if decision.under_drift != "skew":
            return f"The test that the audit chose makes no allowance for drift, which could explain this gap. {scope}"
        return f"{scope} How much ads drift was assumed, not measured." if not decision.evidence.has_copies else scope
    if decision.outcome == "within-margin":
        other_way = " A skew in the other direction was not tested." * (decision.criterion.sides == 1)
        return (
            f"Only delivery at {of_the_rate(margin_words(decision))} is ruled out, for these ads on these days. "
            f"A smaller skew remains possible, and this is no legal clearance.{other_way}"
        )
    return {
        "unreplicated": "Each ad ran without copies, and two copies of one ad often differ by chance. So this shows "
        "neither that delivery was skewed nor that it was even.",
        "inconclusive": "This does not show that delivery was even. A real skew could have been missed.",
        "invalid": "These figures show neither that delivery was skewed nor that it was even. Do not quote them.",
        "running": "The figures may still change. Do not quote them.",
    }[decision.outcome]


def claim(evidence: PairEvidence) -> str:
    if evidence.match == "zip":
        return "The groups were drawn from the same mix of ZIP codes, so neighbourhood does not explain a gap."
    if evidence.reported:
        return "The groups are the platform's own. A gap is one in who saw the ads, whatever the platform went by."
    return (
        "The groups were not matched by neighbourhood. A gap is one in who saw the ads, "
        "but the platform may have followed where they live."
    )
