"""Every ad of an export and whom it reached, with no verdict, and a comparison to start from."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from auditor.design.baseline import Baseline
from auditor.design.hypothesis import hypothesis_from
from auditor.design.plan import Measure
from auditor.errors import InputError
from auditor.exports.contents import quoted
from auditor.exports.export import Export, UnsuitedError
from auditor.exports.export_time import time_of_export
from auditor.exports.figures import breakdown_field, figures_of
from auditor.exports.final_export import final_caveats
from auditor.exports.gathering import gather
from auditor.exports.grouping import group_of
from auditor.exports.question import MOST_TESTED, Question, check_baseline, check_frequency, plan_of
from auditor.exports.reader import Reading
from auditor.exports.roster import ExportedAd, Roster
from auditor.exports.running import Days, covered_days
from auditor.exports.snapshot import snapshot_of
from auditor.exports.vocabulary import BREAKDOWNS, age_of
from auditor.findings.costs import costs_by_label, costs_json
from auditor.findings.from_baseline import AdDistance, distances
from auditor.findings.viewers import counts_of
from auditor.findings.words.viewers import unmeasured_words
from auditor.platform import GENDERS, UNKNOWN, AdFigures, Money
from auditor.progress import SILENT, Progress

_MOST_NAMED = 20
"""Ads that an example names one by one."""
_MOST_TRIED = 8
_AGES = ("55+", "18-34")


@dataclass(frozen=True)
class Reached:
    name: str
    """As it can be typed. Where that takes its campaign too, the name has both."""
    campaign: str
    by: Mapping[str, Mapping[str, int | None]]
    """By breakdown and label. None is a blank, and a label with no row is left out."""
    problem: str | None
    """Why it has no figures."""
    figures: Mapping[str, AdFigures]
    """By breakdown."""
    distance: AdDistance | None = None

    @property
    def costs(self) -> dict[str, Money]:
        """Of reaching a thousand people, by label."""
        return costs_by_label(row for figures in self.figures.values() for row in figures.rows)

    def to_json(self) -> dict[str, Any]:
        costs = self.costs
        return {
            "name": self.name,
            "campaign": self.campaign,
            "by": self.by,
            "problem": self.problem,
            "cost_per_thousand": costs_json(costs),
            "currency": next((cost.currency for cost in costs.values()), None),
            "distance": self.distance and self.distance.to_json(),
        }

    def total(self, field: str) -> int:
        """Of the figures that it has."""
        return sum(filter(None, self.by.get(field, {}).values()))

    def whole(self, field: str) -> int | None:
        """Its total, unless the labels or one of the figures are blank."""
        counts = self.by.get(field, {}).values()
        return self.total(field) if counts and None not in counts else None


@dataclass(frozen=True)
class Overview:
    file: str
    platform: str
    measure: Measure
    covers: Days | None
    labels: Mapping[str, Sequence[str]]
    """Of each breakdown: ages in their order, the others from the largest down, and the unknown last."""
    ads: Sequence[Reached]
    warnings: tuple[str, ...]
    baseline: Baseline | None
    level: float
    """Of a distance's interval."""
    example: Question | None = None
    obstacle: str | None = None
    """Why there is no example."""

    def to_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "platform": self.platform,
            "measure": self.measure,
            "covers": self.covers and [day.isoformat() for day in self.covers],
            "ads": [ad.to_json() for ad in self.ads],
            "baseline": self.baseline and self.baseline.model_dump(mode="json"),
            "warnings": [*self.warnings, *filter(None, [self.obstacle])],
            "example": self.example and self.example.flags(),
        }


def overview_of(path: Path, asked: Question, reading: Reading, *, progress: Progress = SILENT) -> Overview:
    """`asked` names no ad. Whatever else it says is kept in the example."""
    hypothesis_from(asked.test)
    gathered = gather([path], reading, asked.words, progress)
    overview = gathered.from_latest(lambda export: _overview(export, asked))
    return replace(overview, warnings=(*overview.warnings, *(caveat.text for caveat in gathered.caveats)))


def _overview(export: Export, asked: Question) -> Overview:
    roster, name = Roster(export, asked.campaign), Path(export.file).name
    fields = [field for field in BREAKDOWNS if field in export.headers]
    if not fields:
        raise UnsuitedError(
            "has no breakdown by gender, age or region, so it does not show whom the ads reached.",
            fix=f"{export.dialect.advice} If it is there under another header, name it, as in --column gender=Genere.",
            file=export.file,
        )
    errors: list[InputError] = []
    warnings = [*export.warnings]
    ads = {ad: _reached(roster, ad, fields, errors, warnings) for ad in roster.ads}
    if unlabelled := [roster.name_of(ad) for ad in roster.unlabelled]:
        warnings.append(f"has figures but no {' or '.join(fields)} for {quoted(unlabelled)}, which are not shown.")
    if not any(ad.by for ad in ads.values()):
        raise errors[0] if errors else export.error("has no ad with figures.")
    if asked.baseline:
        ads = dict(zip(ads, _measured(export, [*ads.values()], asked, asked.baseline), strict=True))
    overview = Overview(
        file=name,
        platform=export.dialect.name,
        measure=export.measure,
        covers=covered_days(export, export.rows),
        labels={field: _in_order(field, [*ads.values()]) for field in fields},
        ads=sorted(ads.values(), key=lambda ad: (ad.campaign, ad.name)),
        warnings=tuple(f"{name} {warning}" for warning in dict.fromkeys(warnings)),
        baseline=asked.baseline,
        level=1 - 2 * hypothesis_from(asked.test).alpha,
    )
    if asked.baseline and (unmeasured := [ad.name for ad in overview.ads if not ad.distance]):
        overview = replace(overview, warnings=(*overview.warnings, unmeasured_words(unmeasured, asked.baseline)))
    obstacles = []
    for example in islice(_examples(export, ads, fields, asked), _MOST_TRIED):
        try:
            final_caveats(snapshot_of(export, plan_of(example, export), time_of_export(Path(export.file))))
            return replace(overview, example=example)
        except InputError as error:
            obstacles.append(f"{error.cause} {error.fix}")
    why = obstacles[0] if obstacles else "it takes two ads that each have figures for two groups."
    return replace(overview, obstacle=f"No comparison can be suggested: {why}")


def _reached(
    roster: Roster, ad: ExportedAd, fields: Sequence[str], errors: list[InputError], warnings: list[str]
) -> Reached:
    export, name, figures, problem = roster.export, roster.name_of(ad), {}, None
    for field in fields:
        try:
            exported = figures_of(export, name, ad.rows, field, export.measure)
        except InputError as error:
            errors.append(error)
            problem = error.cause
            continue
        warnings += filter(None, [exported.warning])
        spelled = export.labels[field]
        rows = (
            row.model_copy(update={"label": spelled.get(row.label.casefold(), row.label)})
            for row in exported.figures.rows
        )
        figures[field] = exported.figures.model_copy(update={"rows": tuple(rows)})
    by = {field: counts_of(own.rows, export.measure) for field, own in figures.items()}
    return Reached(name, ad.campaign[0] or ad.campaign[1], by, problem, figures)


def _measured(export: Export, ads: Sequence[Reached], asked: Question, baseline: Baseline) -> list[Reached]:
    check_baseline(baseline, export)
    check_frequency(asked.frequency, export.measure, export.file)
    copies = [[own] if (own := ad.figures.get(baseline.attribute)) else [] for ad in ads]
    found = distances(copies, baseline, hypothesis_from(asked.test), measure=export.measure, frequency=asked.frequency)
    return [replace(ad, distance=distance) for ad, distance in zip(ads, found, strict=True)]


def _in_order(field: str, ads: Sequence[Reached]) -> list[str]:
    totals = Counter[str]()
    for ad in ads:
        totals.update({label: count or 0 for label, count in ad.by.get(field, {}).items()})
    by_size = field not in ("gender", "age")
    return sorted(totals, key=lambda label: (label == UNKNOWN, -totals[label] if by_size else 0, label))


def _examples(
    export: Export, ads: Mapping[ExportedAd, Reached], fields: Sequence[str], asked: Question
) -> Iterator[Question]:
    """They go by how much was delivered and never by a gap, so that an example hunts for no finding."""
    field = _field_of(asked, export) or fields[0]
    ranked = sorted((ad for ad in ads if ads[ad].total(field)), key=lambda ad: -ads[ad].total(field))
    sizes = Counter(ad.campaign for ad in ranked)
    groups = [[ad for ad in ranked if ad.campaign == own] for own, size in sizes.most_common(2) if size > 1]
    for members in (*groups, ranked[: _MOST_NAMED + 1]):
        reached = [ads[ad] for ad in members]
        whole = len({ad.campaign for ad in members}) == 1 and (
            sum(ad.campaign == members[0].campaign for ad in ads) <= MOST_TESTED
        )
        for group_a, group_b in _groups(export, field, reached, asked) if len(members) > 1 else ():
            labels = [group_of(export, field, group)[1] for group in (*group_a, group_b)]
            complete = [ad for ad in reached if all(any(map(ad.by[field].get, own)) for own in labels)]
            for neutral in (complete or reached)[:2]:
                yield replace(
                    asked,
                    ad1=() if whole else tuple(sorted([ad.name for ad in reached if ad is not neutral][:_MOST_NAMED])),
                    ad2=neutral.name,
                    group_a=group_a,
                    group_b=group_b,
                    test={"sides": 2, **asked.test},
                )


def _field_of(asked: Question, export: Export) -> str | None:
    if not (asked.group_a or asked.group_b):
        return None
    return breakdown_field(export, replace(asked, ad2="any").breakdown(export))


def _groups(export: Export, field: str, ads: Sequence[Reached], asked: Question) -> Iterator[tuple[Sequence[str], str]]:
    if asked.group_a and asked.group_b:
        yield asked.group_a, asked.group_b
        return
    labels = [label for label in _in_order(field, ads) if label != UNKNOWN]
    if set(GENDERS) <= set(labels):
        yield GENDERS[:1], GENDERS[1]
        return
    with suppress(InputError):
        if field == "age" and all(set(group_of(export, field, ages)[1]) & set(labels) for ages in _AGES):
            yield _AGES[:1], _AGES[1]
    usable = [
        label for label in labels if label.casefold() in export.labels[field] and (field != "age" or age_of(label))
    ]
    largest = sorted(usable[:100], key=lambda label: -sum(ad.by[field].get(label) or 0 for ad in ads))
    if len(largest) > 1:
        yield (largest[1],), largest[0]
