"""The marks that keep any part of a report, seen alone, from passing for a live and finished finding."""

from auditor.findings.results import Analysis, PairResult

CHOSEN_AFTER = "chosen after the figures were seen"


def marks(analysis: Analysis, *pairs: PairResult) -> str:
    """The mark for something that shows these pairs, or all of them if none is given. Empty if it needs none."""
    verdicts = {pair.verdict for pair in pairs or analysis.pairs}
    found = {"simulated": analysis.simulated, "interim": "running" in verdicts, "invalid": verdicts == {"invalid"}}
    return ", ".join(mark for mark, applies in found.items() if applies)


def result_marks(analysis: Analysis, *pairs: PairResult) -> str:
    """For something that shows a test's result, and not only the figures."""
    chosen = any(pair.evidence.chosen_after for pair in pairs or analysis.pairs)
    return ", ".join(filter(None, (marks(analysis, *pairs), CHOSEN_AFTER if chosen else "")))
