"""Several results at a glance: one headline, a name for each, and what they have in common said once."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from auditor.findings.results import Analysis, Outcome, PairResult, VariantResult
from auditor.findings.words.checks import CONFOUNDERS
from auditor.findings.words.reader import scope
from auditor.findings.words.terms import capital, level_words, ratio_words
from auditor.prose import listed
from auditor.visible import one_line

NO_FINDING_ALONE = "One pair's ratio is no finding: it holds the chance and the quirks of those two ads."
_MOST_CLAUSES = 3
_LABELS: dict[Outcome, str] = {
    "skew": "skew found",
    "unreplicated": "may be drift",
    "within-margin": "no large skew",
    "inconclusive": "inconclusive",
    "invalid": "invalid",
    "running": "still running",
}


class Note(NamedTuple):
    about: str
    """The results that it holds for. Empty if that is all of them."""
    text: str


def headline(analysis: Analysis) -> str:
    results = analysis.tested
    if len(results) == 1:
        return results[0].headline
    counts, of_all = Counter(pair.outcome for pair in results), f"of {len(results)} comparisons"
    if skews := [pair for pair in results if pair.outcome == "skew"]:
        return (
            f"Skew found in {len(skews)} {of_all}: next to {_yardstick(skews)}, "
            f"{listed(list(_directions(analysis, skews)), _MOST_CLAUSES)} than to {analysis.groups[1]}"
        )
    beside = f"next to {_yardstick(results)}"
    if counts["running"]:
        return f"Still running: no result yet for the tested ads {beside}"
    if counts["invalid"] == len(results):
        return f"No conclusion: a validity check failed for every tested ad {beside}"
    if cleared := counts["within-margin"]:
        found = f"{capital(beside)}, a large skew{_side(analysis)} is ruled out in {cleared} {of_all}"
        found += ", and the rest are unsettled" if cleared < len(results) else ""
    else:
        found = f"Inconclusive: {beside}, a skew{_side(analysis)} is neither shown nor ruled out for any tested ad"
    leaning = sum(pair.shared_lean is not None for pair in results)
    return f"{found}; but in {leaning} {of_all} both ads lean the same way" if leaning else found


def _yardstick(results: Sequence[PairResult]) -> str:
    (name, as_kind), *others = {
        (pair.evidence.ads[1], pair.scope == "kind" and not pair.evidence.one_comparison_ad) for pair in results
    }
    if others:
        return "their comparison ads"
    return f'{"comparison ads like" if as_kind else "the comparison ad"} "{one_line(name)}"'


def _directions(analysis: Analysis, skews: Sequence[PairResult]) -> Iterator[str]:
    for (group, lower, about), count in Counter((p.evidence.group, p.lower, p.scope) for p in skews).most_common():
        plural = "s" if count > 1 else ""
        ads = f"kind{plural} of ad" if about == "kind" else f"ad{plural}"
        yield f"{count} {ads} went {'less' if lower else 'more'} to {analysis.lists[group].words}"


def _side(analysis: Analysis) -> str:
    """Empty if both directions were tested."""
    margin, *others = analysis.margins
    if others:
        return " in the direction tested" if analysis.hypothesis.sides == 1 else ""
    return f" {'against' if margin < 1 else 'towards'} {analysis.groups[0]}"


def outcome_label(analysis: Analysis, pair: PairResult) -> str:
    """A one-sided test rules out one side only, and its interval can lie far out on the other."""
    margin = analysis.hypothesis.margin
    if pair.outcome == "within-margin" and analysis.hypothesis.sides == 1:
        return f"not over {ratio_words(1 / margin)}" if pair.evidence.harmful else f"not under {ratio_words(margin)}"
    return _LABELS[pair.outcome]


def legend(analysis: Analysis) -> str:
    """How to read a table of the results."""
    a, b = analysis.groups if len(analysis.lists) == 2 else ("the group", analysis.groups[1])
    return (
        f"The ratio is the tested ad's rate for {a} over its rate for {b}, next to the comparison ad: 100% is no gap. "
        f"Shares count these two groups only. The {intervals_words(analysis, analysis.tested)} are each for one "
        f"comparison. Outcomes are stricter, as there are {len(analysis.tested)}: an interval can miss 100% with "
        "no skew found."
    )


def share_heading(analysis: Analysis) -> str:
    return f"To {analysis.groups[0] if len(analysis.lists) == 2 else 'the group'}"


def tested_label(analysis: Analysis, pair: PairResult) -> str:
    """What comes before the tested ad's headline, to tell the result from others. Often nothing."""
    group = analysis.lists[pair.evidence.group].words if len(analysis.lists) > 2 else ""
    named = ", ".join(filter(None, (pair_name(pair), group)))
    return f"{capital(named) if named == group else named}: " if named else ""


def both_ads(pair: PairResult) -> tuple[str, str]:
    """The tested ad and its partner, for the two lines of a table or a picture."""
    (tested, neutral), like = map(one_line, pair.evidence.ads), "ads like " if pair.scope == "kind" else ""
    return f"{like}{tested}", f"next to {'' if pair.evidence.one_comparison_ad else like}{neutral}"


def variant_ratio(variant: VariantResult) -> str:
    if not variant.replicates:
        return "left out"
    return "no estimate" if variant.ratio is None else ratio_words(variant.ratio)


def pair_name(pair: PairResult) -> str:
    """Its own name, which tells it from a pair with the same headlines. Empty if that only repeats them."""
    name, (tested, neutral) = pair.evidence.name, pair.evidence.ads
    return "" if name in (tested, f"{tested} vs {neutral}") else one_line(name)


def result_name(analysis: Analysis, pair: PairResult) -> str:
    name = pair_name(pair) or one_line(pair.evidence.ads[0])
    return f"{name} ({analysis.lists[pair.evidence.group].words})" if len(analysis.lists) > 2 else name


def intervals_words(analysis: Analysis, results: Sequence[PairResult]) -> str:
    """The level of most of these results' intervals, and which have another."""
    (usual, _), *others = Counter(pair.level for pair in results).most_common()

    def those_at(level: float) -> str:
        own = [pair for pair in results if pair.level == level]
        names = ["the control" if pair.evidence.control else f'"{result_name(analysis, pair)}"' for pair in own]
        return f" ({level_words(level)} for {listed(list(dict.fromkeys(names)), None)})"

    return level_words(usual) + ("s" if len(results) > 1 else "") + "".join(those_at(level) for level, _ in others)


def said_once(
    analysis: Analysis, said_of: Callable[[PairResult], Iterable[str | None]], among: Sequence[PairResult] = ()
) -> list[Note]:
    """Each sentence that is said of any of these results, or of the tested ones, with the results that it is about."""
    results, concerned = among or analysis.tested, dict[str, list[int]]()
    for place, pair in enumerate(results):
        for sentence in filter(None, dict.fromkeys(said_of(pair))):
            concerned.setdefault(sentence, []).append(place)
    return [Note(_about(analysis, results, places), sentence) for sentence, places in concerned.items()]


def paragraphs(notes: Iterable[Note], between: str = " ") -> list[Note]:
    """One for all that is said of the same results. What holds for every result is last."""
    together: dict[str, list[str]] = {}
    for about, text in notes:
        together.setdefault(about, []).append(text)
    return sorted(
        (Note(about, between.join(texts)) for about, texts in together.items()), key=lambda note: not note.about
    )


def _about(analysis: Analysis, results: Sequence[PairResult], places: Sequence[int]) -> str:
    own = set(places)
    inside, outside = ([pair for n, pair in enumerate(results) if (n in own) == wanted] for wanted in (True, False))
    if not outside:
        return ""
    labels = dict.fromkeys(outcome_label(analysis, pair) for pair in inside)
    if len(inside) > len(labels) and not any(outcome_label(analysis, pair) in labels for pair in outside):
        return listed(list(labels))
    names = [f'"{result_name(analysis, pair)}"' for pair in min(inside, outside, key=len)]
    return f"{'all but ' if len(outside) < len(inside) else ''}{listed(names, None)}"


def scopes(analysis: Analysis) -> list[Note]:
    return said_once(analysis, lambda pair: [scope(pair.evidence)])


def shared_leans(analysis: Analysis) -> list[Note]:
    return said_once(analysis, lambda pair: [pair.shared_lean])


def meanings(analysis: Analysis) -> list[Note]:
    """How sure each result is, and what it does not show."""
    return paragraphs(said_once(analysis, lambda pair: [*pair.reasons, *pair.limits]))


def unchecked_causes(analysis: Analysis) -> list[Note]:
    """What could pass for a skew that was found, and could not be checked."""

    def said_of(pair: PairResult) -> Iterator[str]:
        return (each.detail for each in pair.checks if each.name in CONFOUNDERS and each.outcome == "not-checked")

    skews = [pair for pair in analysis.tested if pair.outcome == "skew"]
    return said_once(analysis, said_of, skews) if skews else []


def explanations(analysis: Analysis) -> list[Note]:
    """For a statistician."""
    lacking = ("There are no complete figures to analyse.",)
    notes = said_once(analysis, lambda pair: pair.explanations if pair.evidence.observed else lacking)
    control = (each for pair in analysis.pairs if pair.evidence.control for each in pair.explanations)
    return [*notes, *(Note("the control", text) for text in dict.fromkeys(control))]


def warnings(analysis: Analysis) -> list[Note]:
    """All but the shared leans."""
    return said_once(analysis, lambda pair: (each for each in pair.warnings if each != pair.shared_lean))
