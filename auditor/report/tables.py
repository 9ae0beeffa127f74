"""The report's tables. Tested groups come before the comparison group, and ad 1 before ad 2."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import astuple
from typing import TypeVar

from auditor.design.audience import AgeAndGender, AudienceRecord
from auditor.design.layout import NEUTRAL, TESTED
from auditor.design.plan import PlannedPair
from auditor.findings import group_shares
from auditor.findings.audit import Findings
from auditor.findings.from_polls import reach_over_time
from auditor.findings.observed import Grid
from auditor.findings.results import Analysis, PairResult, VariantResult
from auditor.findings.words import summary
from auditor.findings.words.terms import capital, level_words, p_text, ratio_words, time_words
from auditor.platform import AGE_BANDS, GENDERS
from auditor.report.marks import marks, result_marks
from auditor.report.sheet import Column, Sheet, Value, joined

_WHOLE = "{:,.0f}".format
_TWO = "{:.2f}".format
_THREE = "{:.3f}".format
_SHARE = "{:.1%}".format
_RATIO = [Column(heading, ratio_words) for heading in ("Ratio", "From", "To")]
_LEVEL = Column("Level", lambda level: f"{100 * level:.10g}%")
_NO_INTERVAL = (None, None)
_T = TypeVar("_T")


def who_saw(analysis: Analysis, ads: Sequence[group_shares.Seen]) -> Sheet:
    groups = list(dict.fromkeys(words for ad in ads for words in ad.shares))
    rows = [(ad.ad, *(dict(ad.counts).get(words) for words in groups)) for ad in ads]
    columns = [Column("Ad"), *(Column(words, _WHOLE) for words in groups)]
    caption = f"{analysis.pairs[0].evidence.measure.capitalize()} of each ad, as reported"
    return Sheet("who-saw", caption, columns, rows, marks(analysis))


def results(analysis: Analysis) -> Sheet:
    """Each ad beside its partner. An invalid result has no figures, since they mean nothing."""

    def row(pair: PairResult) -> tuple[Value, ...]:
        group, estimate = analysis.lists[pair.evidence.group].words, (pair.ratio, *(pair.interval or _NO_INTERVAL))
        figures = [None] * 4 if pair.outcome == "invalid" else [*estimate, pair.level]
        return (
            pair.evidence.name,
            *pair.evidence.ads,
            group,
            *group_shares.shares_of_two(pair),
            *figures,
            pair.outcome,
        )

    columns = [*map(Column, ("Pair", "Tested ad", "Comparison ad", "Group"))]
    columns += [Column("Tested share", _SHARE), Column("Partner share", _SHARE), *_RATIO, _LEVEL]
    rows, mark = list(map(row, analysis.tested)), result_marks(analysis)
    return Sheet("results", summary.legend(analysis).rstrip("."), [*columns, Column("Outcome")], rows, mark)


def variants(analysis: Analysis) -> Sheet:
    def row(pair: PairResult, variant: VariantResult) -> tuple[Value, ...]:
        ads = (ad.headline if ad else None for ad in (variant.tested, variant.neutral))
        return pair.evidence.name, pair.group, variant.name, *ads, None if pair.outcome == "invalid" else variant.ratio

    rows = [row(pair, variant) for pair in analysis.tested for variant in pair.variants]
    columns = [*map(Column, ("Pair", "Group", "Variant", "Tested ad", "Comparison ad")), _RATIO[0]]
    caption = f"Each pair of variants. {summary.NO_FINDING_ALONE.rstrip('.')}"
    return Sheet("variants", caption, columns, rows, result_marks(analysis))


def ratios(analysis: Analysis) -> Sheet:
    rows = [
        (pair.evidence.name, pair.group, pair.outcome, pair.ratio, *(pair.interval or _NO_INTERVAL), pair.holm_p)
        for pair in analysis.pairs
    ]
    columns = [Column("Pair"), Column("Group"), Column("Outcome"), *_RATIO, Column("p", p_text)]
    caption = f"Delivery ratios with their {summary.intervals_words(analysis, analysis.pairs)}"
    if len(analysis.tested) > 1:
        caption += ". An interval is for its comparison alone, and p is after Holm's adjustment"
    return Sheet("ratios", caption, columns, rows, result_marks(analysis))


def of_each(table: Callable[[Analysis, int, PairResult], Sheet], analysis: Analysis) -> list[Sheet]:
    """The table of each result that has figures, joined if there are several results."""
    sheets = [
        (summary.result_name(analysis, pair), table(analysis, number, pair))
        for number, pair in enumerate(analysis.pairs, 1)
        if pair.evidence.observed
    ]
    return joined(sheets, "Pair") if len(analysis.pairs) > 1 else [sheet for _, sheet in sheets]


def replicated(analysis: Analysis, number: int, pair: PairResult) -> Sheet:
    found = pair.replicated
    ps = {"p": found.p, "Holm p": found.holm_p, "Margin p": found.margin_p, "Impressions p": found.impressions_p}
    noises = {"Assumed": found.assumed_noise, "Measured": found.measured_noise, "Survives": found.survives_noise}
    columns = [*_RATIO, *(Column(name, p_text) for name in ps), *(Column(name, _TWO) for name in noises)]
    row = (found.ratio, *(found.interval or _NO_INTERVAL), *ps.values(), *noises.values())
    caption = f"The replicated test, with its {level_words(found.level)} and, last, the noise"
    return Sheet(f"replicated-{number}", caption, columns, [row], result_marks(analysis, pair))


def analyses(analysis: Analysis, number: int, pair: PairResult) -> Sheet:
    """Empty where the formulas for two lists do not apply. Where the platform reports the groups, they are one."""
    plain, corrected, calibrated = pair.uncorrected, pair.corrected, pair.calibrated
    own = (calibrated.skew, *(calibrated.interval or _NO_INTERVAL), calibrated.z, calibrated.p)
    rows: list[tuple[Value, ...]] = [
        ("Uncorrected", plain.d, None, None, None, plain.z, plain.p),
        ("Corrected", corrected.d, corrected.skew, None, None, corrected.z, corrected.p),
        ("Calibrated", None, *own),
    ]
    if pair.evidence.reported:
        rows = [("Counting error alone", plain.d, *own)]
    columns = [Column("Analysis"), *(Column(h, _THREE) for h in ("D", "S", "From", "To")), Column("z", _TWO)]
    caption = f"With no allowance for drift, and the {level_words(calibrated.level)} of S"
    if pair.uncalibrated:
        caption += ", which is uncalibrated"
    if calibrated.z is None:
        rows = []
    return Sheet(f"analyses-{number}", caption, [*columns, Column("p", p_text)], rows, result_marks(analysis, pair))


def sensitivity(analysis: Analysis, number: int, pair: PairResult) -> Sheet:
    rows = [(shift.assumption, shift.skew, *(shift.interval or _NO_INTERVAL)) for shift in pair.sensitivity]
    columns = [Column("If"), *(Column(heading, _THREE) for heading in ("S", "From", "To"))]
    caption = "How S would move under other assumptions. The calibrated test does not move"
    if any(shift.skew is None for shift in pair.sensitivity):
        caption += ". A dash means that no S would fit the counts"
    return Sheet(f"sensitivity-{number}", caption, columns, rows, result_marks(analysis, pair))


def checks(analysis: Analysis, number: int, results: Sequence[PairResult]) -> Sheet:
    made = dict.fromkeys(check for pair in results for check in pair.checks)
    rows = [(check.name, check.outcome.replace("-", " "), check.detail) for check in made]
    columns = [Column("Check"), Column("Outcome"), Column("Detail")]
    return Sheet(f"checks-{number}", "Validity checks", columns, rows, marks(analysis, *results))


def all_checks(analysis: Analysis) -> Sheet:
    """One row for each check and outcome, in which what several results share is said once."""
    groups = len(analysis.lists) - 1
    by_pair = [analysis.pairs[first : first + groups] for first in range(0, len(analysis.pairs), groups)]
    parts = [checks(analysis, number, results) for number, results in enumerate(by_pair, 1)]
    if len(analysis.pairs) == 1:
        return parts[0]

    def details(name: str, outcome: str) -> str:
        def said_of(pair: PairResult) -> Iterator[str]:
            return (check.detail for check in pair.checks if (check.name, check.outcome) == (name, outcome))

        notes = summary.said_once(analysis, said_of, analysis.pairs)
        return " ".join(f"{capital(about)}: {text}" if about else text for about, text in notes)

    made = dict.fromkeys((check.name, check.outcome) for pair in analysis.pairs for check in pair.checks)
    rows = [(name, outcome.replace("-", " "), details(name, outcome)) for name, outcome in made]
    return Sheet("checks", parts[0].caption, parts[0].columns, rows, marks(analysis), parts)


def counts(analysis: Analysis) -> Sheet:
    rows: list[tuple[Value, ...]] = []
    for pair in (pair for pair in analysis.pairs if pair.evidence.group == 1):
        name = pair.evidence.name
        rows += [(name, str(each.number), *_cells(each.counts)) for each in pair.evidence.observed]
        if pair.corrected.counts and pair.evidence.rates_source != "exact":
            rows.append((name, "corrected", *astuple(pair.corrected.counts)))
    caption = f"{analysis.pairs[0].evidence.measure.capitalize()} in each replicate"
    if any(row[1] == "corrected" for row in rows):
        caption += ". A corrected row sums the replicates and counts the true groups in place of the lists"
    columns = [Column("Pair"), Column("Replicate"), *_cell_columns(analysis)]
    return Sheet("counts", caption, columns, rows, marks(analysis))


def reach(findings: Findings, number: int, planned: PlannedPair) -> Sheet:
    polled = reach_over_time(findings.history, planned)
    rows: list[tuple[Value, ...]] = [(at.isoformat(timespec="minutes"), *_cells(sums)) for at, sums in polled]
    caption = f"{findings.history.plan.measure.capitalize()} by the time of each poll, in all replicates"
    mark = marks(findings.analysis, *findings.results_of(planned))
    return Sheet(f"reach-{number}", caption, [Column("Poll"), *_cell_columns(findings.analysis)], rows, mark)


def lists(findings: Findings, audience: AudienceRecord) -> Sheet:
    names, alike = _names(findings.analysis), defaultdict[tuple[Value, ...], list[str]](list)
    for number, replicate in enumerate(audience.replicates, 1):
        for name, each in zip(names, _turned(replicate.lists), strict=True):
            make_up = (*_turned(each.make_up.shares), each.make_up.other, each.make_up.labelled)
            alike[name, each.state, each.size, *make_up].append(str(number))
    rows = [(", ".join(numbers), *row) for row, numbers in alike.items()]
    shares = [Column(heading, _SHARE) for heading in (*(f"Truly {name}" for name in names), "Other")]
    columns = [*map(Column, ("Replicates", "List", "State")), Column("People", _WHOLE), *shares]
    caption = "Each list's size and make-up, and the labelled people on whom that was measured"
    return Sheet("lists", caption, [*columns, Column("Labelled", _WHOLE)], rows, marks(findings.analysis))


def coverage(findings: Findings, audience: AudienceRecord) -> Sheet:
    def shares(mix: AgeAndGender) -> Iterator[float | None]:
        yield from (mix.age.get(band, 0) if mix.age else None for band in AGE_BANDS)
        yield from (mix.gender.get(gender, 0) if mix.gender else None for gender in GENDERS)

    both = _turned(list(zip(audience.coverage, audience.replicates[0].lists, strict=True)))
    mixes = [mix for group, own in both for mix in (group.group_mix, own.mix)]
    rows = [row for row in zip((*AGE_BANDS, *GENDERS), *map(shares, mixes), strict=True) if any(row[1:])]
    headings = [heading for name in _names(findings.analysis) for heading in (f"All {name}", "Its list")]
    columns = [Column("Age or gender"), *(Column(heading, _SHARE) for heading in headings)]
    caption = "The lists beside their whole groups in the people files"
    return Sheet("coverage", caption, columns, rows, marks(findings.analysis))


def events(findings: Findings) -> Sheet:
    names = {campaign.key: campaign.name for campaign in findings.history.plan.campaigns}
    rows = [
        (time_words(event.at), event.kind, names.get(event.subject, event.subject), event.detail)
        for event in findings.history.events
    ]
    columns = [Column("Time"), Column("Event"), Column("Subject"), Column("Detail")]
    return Sheet("events", "Every event that the digest covers", columns, rows, marks(findings.analysis))


def _turned(by_list: Sequence[_T]) -> list[_T]:
    return [*by_list[1:], by_list[0]]


def _names(analysis: Analysis) -> list[str]:
    return _turned([group.words for group in analysis.lists])


def _cells(grid: Grid) -> list[float]:
    return [*_turned(grid[TESTED]), *_turned(grid[NEUTRAL])]


def _cell_columns(analysis: Analysis) -> list[Column]:
    return [Column(f"Ad {ad}, {name}", _WHOLE) for ad in (1, 2) for name in _names(analysis)]
