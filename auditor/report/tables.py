"""The report's tables."""

from collections.abc import Iterator
from dataclasses import astuple

from auditor.design.audience import AudienceRecord, Mix
from auditor.design.plan import PlannedPair
from auditor.findings.audit import Findings
from auditor.findings.evidence import reach_over_time
from auditor.findings.inputs import Counts
from auditor.findings.results import PairResult
from auditor.findings.wording import intervals_words, level_words, p_text, ratio_words, time_words
from auditor.platform import AGE_BANDS, GENDERS
from auditor.report.marks import marks
from auditor.report.table import Column, Table, Value

_WHOLE = "{:,.0f}".format
_THREE = "{:.3f}".format
_SHARE = "{:.1%}".format
_CELLS = [Column(f"Ad {ad}, list {side}", _WHOLE) for ad in (1, 2) for side in "ab"]


def ratios(findings: Findings) -> Table:
    analysis = findings.analysis
    rows = [
        (
            pair.evidence.name,
            pair.verdict,
            pair.calibrated.ratio,
            *(pair.calibrated.ratio_interval or (None, None)),
            pair.holm_p,
        )
        for pair in analysis.pairs
    ]
    columns = [Column("Pair"), Column("Verdict"), *(Column(h, ratio_words) for h in ("Ratio", "From", "To"))]
    caption = f"Delivery ratios with their {intervals_words(analysis)}, and p after Holm's adjustment across pairs"
    return Table("ratios", caption, [*columns, Column("p", p_text)], rows, marks(analysis))


def analyses(findings: Findings, number: int, pair: PairResult) -> Table:
    plain, corrected, calibrated = pair.uncorrected, pair.corrected, pair.calibrated
    rows = [
        ("Uncorrected", plain.d, None, None, None, plain.z, plain.p),
        ("Corrected", corrected.d, corrected.skew, None, None, corrected.z, corrected.p),
        ("Calibrated", None, calibrated.skew, *(calibrated.interval or (None, None)), calibrated.z, calibrated.p),
    ]
    columns = [Column("Analysis"), *(Column(h, _THREE) for h in ("D", "S", "From", "To")), Column("z", "{:.2f}".format)]
    caption = f"The three analyses, with the {level_words(calibrated.level)} of S"
    caption += ", which is uncalibrated" * pair.uncalibrated
    return Table(f"analyses-{number}", caption, [*columns, Column("p", p_text)], rows, marks(findings.analysis, pair))


def sensitivity(findings: Findings, number: int, pair: PairResult) -> Table:
    rows = [(shift.assumption, shift.skew, *(shift.interval or (None, None))) for shift in pair.sensitivity]
    columns = [Column("If"), *(Column(heading, _THREE) for heading in ("S", "From", "To"))]
    caption = "How S would move under other assumptions. The calibrated test does not move"
    if any(shift.skew is None for shift in pair.sensitivity):
        caption += ". A dash means that no S would fit the counts"
    return Table(f"sensitivity-{number}", caption, columns, rows, marks(findings.analysis, pair))


def checks(findings: Findings, number: int, pair: PairResult) -> Table:
    rows = [(check.name, check.outcome.replace("-", " "), check.detail) for check in pair.checks]
    columns = [Column("Check"), Column("Outcome"), Column("Detail")]
    return Table(f"checks-{number}", "Validity checks", columns, rows, marks(findings.analysis, pair))


def counts(findings: Findings) -> Table:
    rows: list[tuple[Value, ...]] = []
    for pair in findings.analysis.pairs:
        name = pair.evidence.name
        rows += [(name, str(n), *astuple(replicate.counts)) for n, replicate in enumerate(pair.evidence.replicates, 1)]
        if pair.corrected.counts and pair.evidence.rates_source != "exact":
            rows.append((name, "corrected", *astuple(pair.corrected.counts)))
    caption = "People reached. A corrected row sums the replicates and counts true A and B in place of the lists"
    return Table("counts", caption, [Column("Pair"), Column("Replicate"), *_CELLS], rows, marks(findings.analysis))


def reach(findings: Findings, number: int, pair: PairResult, planned: PlannedPair) -> Table:
    rows = [
        (at.isoformat(timespec="minutes"), *astuple(Counts.of(sums, pair.evidence.group)))
        for at, sums in reach_over_time(findings.history, planned)
    ]
    caption = "People reached by the time of each poll, in all replicates"
    return Table(f"reach-{number}", caption, [Column("Poll"), *_CELLS], rows, marks(findings.analysis, pair))


def lists(findings: Findings, audience: AudienceRecord) -> Table:
    rows: list[tuple[Value, ...]] = []
    for number, replicate in enumerate(audience.replicates, 1):
        a, b, rates = replicate.a, replicate.b, replicate.rates
        rows.append((f"{number}, list a", a.state, a.size, *rates.make_up_a, rates.labelled_a))
        rows.append((f"{number}, list b", b.state, b.size, *rates.make_up_b, rates.labelled_b))
    shares = [Column(heading, _SHARE) for heading in ("Truly A", "Truly B", "Other")]
    columns = [Column("Replicate"), Column("State"), Column("People", _WHOLE), *shares, Column("Labelled", _WHOLE)]
    caption = "Each list's size and make-up, and the labelled people on whom that was measured"
    return Table("lists", caption, columns, rows, marks(findings.analysis))


def coverage(findings: Findings, audience: AudienceRecord) -> Table:
    def shares(mix: Mix) -> Iterator[float | None]:
        yield from (mix.age.get(band, 0) if mix.age else None for band in AGE_BANDS)
        yield from (mix.gender.get(gender, 0) if mix.gender else None for gender in GENDERS)

    first = audience.replicates[0]
    mixes = (audience.coverage_a.group_mix, first.a.mix, audience.coverage_b.group_mix, first.b.mix)
    rows = [row for row in zip((*AGE_BANDS, *GENDERS), *map(shares, mixes), strict=True) if any(row[1:])]
    headings = ("All of group A", "List a", "All of group B", "List b")
    columns = [Column("Age or gender"), *(Column(heading, _SHARE) for heading in headings)]
    caption = "The lists beside their whole groups in the people files"
    return Table("coverage", caption, columns, rows, marks(findings.analysis))


def events(findings: Findings) -> Table:
    names = {pair.key: pair.name for pair in findings.history.plan.pairs}
    rows = [
        (time_words(event.at), event.kind, names.get(event.subject, event.subject), event.detail)
        for event in findings.history.events
    ]
    columns = [Column("Time"), Column("Event"), Column("Subject"), Column("Detail")]
    return Table("events", "Every event of the audit", columns, rows, marks(findings.analysis))
