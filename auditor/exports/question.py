"""The plan of an audit that is known only from its exports: its ads, and the groups of one breakdown."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from auditor.design.baseline import Baseline
from auditor.design.draft import versions
from auditor.design.hypothesis import hypothesis_from
from auditor.design.plan import Measure, Plan, PlannedAd, PlannedPair
from auditor.design.settings import MANUAL, Compared
from auditor.errors import InputError
from auditor.exports.export import Export
from auditor.exports.figures import breakdown_field, figures_of
from auditor.exports.grouping import group_of, same_group
from auditor.exports.roster import ExportedAd, Roster, choices
from auditor.exports.vocabulary import NAMES, age_of, fold, gender_of, tidy
from auditor.keywords import check_number
from auditor.platform import Breakdown

COPIES = " + "
MOST_TESTED = 200
MOST_FREQUENCY = 1_000


@dataclass(frozen=True)
class Question:
    """What the user asked to compare, as typed."""

    ad1: Sequence[str] = ()
    """Empty for every other ad of ad 2's campaign."""
    ad2: str | None = None
    group_a: Sequence[str] = ()
    group_b: str | None = None
    campaign: str | None = None
    harmful: bool | None = None
    frequency: float | None = None
    test: Mapping[str, object] = field(default_factory=dict)
    """The choices of a `Hypothesis` that were stated."""
    baseline: Baseline | None = None

    @property
    def compares(self) -> bool:
        """A baseline alone asks only for each ad's distance from it."""
        return bool(not self.baseline or self.ad2 or self.group_a or self.group_b)

    @property
    def asked(self) -> bool:
        return bool(self.words or self.baseline)

    @property
    def words(self) -> list[str]:
        return [word for word in (*self.ad1, self.ad2, *self.group_a, self.group_b, self.campaign) if word]

    @property
    def groups(self) -> list[str]:
        """The comparison group first."""
        if self.baseline and not self.compares:
            *others, last = self.baseline.shares
            return [last, *others]
        given = {"--ad2": [self.ad2 or ""], "--group-a": self.group_a or [""], "--group-b": [self.group_b or ""]}
        if missing := [flag for flag, values in given.items() if not all(map(tidy, values))]:
            raise InputError(
                f"An export does not say what to compare, so it needs {', '.join(missing)}.",
                fix="`auditor analyze --export FILE` alone shows its ads and groups, and a command to start from.",
            )
        return [tidy(group) for group in (self.group_b or "", *self.group_a)]

    def breakdown(self, export: Export | None = None) -> Breakdown:
        """The breakdown that the groups are values of."""
        if any(gender_of(export.spelled_out(group) if export else group) for group in self.groups):
            return "gender"
        if any(map(age_of, self.groups)):
            return "age"
        if export is None or export.headers.keys() & {"region", "market"}:
            return "region"
        return "gender" if "gender" in export.headers else "age" if "age" in export.headers else "region"

    def flags(self) -> list[str]:
        """The options that would ask for this again."""
        options = {"campaign": [self.campaign], "ad1": self.ad1, "ad2": [self.ad2], "group-a": self.group_a}
        rest = {"group-b": self.group_b, "frequency": self.frequency, **self.test}
        rest |= self.baseline.flags if self.baseline else {}
        rest.pop("other", None)  # An export's groups are exact, so they have no Other.
        given = [(key, value) for key, values in options.items() for value in values] + list(rest.items())
        words = [word for key, value in given if value is not None for word in (f"--{key}", str(value))]
        return words + (["--harmful"] if self.harmful else [])


def plan_of(question: Question, export: Export) -> Plan:
    breakdown = question.breakdown(export)
    column, roster = breakdown_field(export, breakdown), Roster(export, question.campaign)
    (b, *a), labels = zip(*(group_of(export, column, group) for group in question.groups), strict=True)
    if len({label for own in labels for label in own}) < sum(map(len, labels)):
        named = " and ".join(f'"{group}"' for group in (*a, b))
        raise InputError(f"The groups {named} overlap.", fix="Choose groups that share nobody.")
    hypothesis = hypothesis_from(question.test, lists=len(labels))
    if question.baseline and breakdown != "region":
        check_baseline(question.baseline, export)
    pairs, unpaired = (_pairs(question, roster), ()) if question.compares else ((), _unpaired(question, roster))
    ads = [*unpaired, *(ad for pair in pairs for ad in (pair.ad1, pair.ad2))]
    tested = ads[0].headline if len(pairs or unpaired) == 1 else f"{len(pairs or unpaired)} ads"
    return Plan(
        name=f"{tested} vs {pairs[0].ad2.headline if pairs else 'a baseline'}",
        platform=MANUAL,
        simulated=False,
        groups=Compared(attribute=breakdown, a=a[0] if len(a) == 1 else tuple(a), b=b, source="reported"),
        hypothesis=hypothesis,
        breakdown=breakdown,
        readouts=(labels,) * len(ads[0].names),
        pairs=pairs,
        versions=versions(),
        audience_kind="unknown",
        options={MANUAL: {"column": column} | ({"campaign": question.campaign} if question.campaign else {})},
        measure=export.measure,
        frequency=_frequency(question, roster, column, {name for ad in ads for name in ad.names}),
        chosen_after=True,
        baseline=question.baseline,
        unpaired=unpaired,
    )


def campaign_of(plan: Plan) -> str | None:
    """The campaign within which the plan's names were given."""
    return plan.options.get(MANUAL, {}).get("campaign")


def words_of(plan: Plan) -> list[str]:
    """Names that an export of the plan's ads should have."""
    return [*plan.ad_names, *plan.groups.lists, campaign_of(plan) or ""]


def column_of(plan: Plan) -> str | None:
    """The field that the plan's labels come from, if that is known. Lists stand in states, never in markets."""
    return plan.options.get(MANUAL, {}).get("column") if plan.imported else plan.breakdown


def require_same(question: Question, plan: Plan, export: Export) -> None:
    """Options may repeat what a plan says, as when a command is run again, but never change it."""
    roster, tested = Roster(export, campaign_of(plan)), plan.groups.tested

    def same(typed: str, planned: PlannedAd) -> bool:
        names = _copies(roster, typed) if len(planned.names) > 1 else [typed]
        return len(names) == len(planned.names) and all(
            tidy(name).casefold() == own.casefold() or [] != roster.fitting(name) == roster.fitting(own)
            for name, own in zip(names, planned.names, strict=True)
        )

    def same_as(typed: str, planned: str) -> bool:
        return same_group(export.spelled_out(typed), export.spelled_out(planned))

    ones = [*plan.unpaired, *(pair.ad1 for pair in plan.pairs)]
    agree = {
        "--ad1": len(question.ad1) in (0, len(ones))
        and all(any(same(typed, ad) for ad in ones) for typed in question.ad1),
        "--ad2": not question.ad2 or any(same(question.ad2, pair.ad2) for pair in plan.pairs[:1]),
        "--group-a": len(question.group_a) in (0, len(tested)) and all(map(same_as, question.group_a, tested)),
        "--group-b": not question.group_b or same_as(question.group_b, plan.groups.b),
        "--campaign": not question.campaign or fold(question.campaign) == fold(campaign_of(plan) or ""),
        "--harmful": question.harmful in (None, *(pair.harmful for pair in plan.pairs[:1])),
        "--baseline": question.baseline in (None, plan.baseline),
        "--frequency": question.frequency in (None, plan.frequency),
        **{f"--{key}": value == getattr(plan.hypothesis, key) for key, value in question.test.items()},
    }
    if flags := [flag for flag, unchanged in agree.items() if not unchanged]:
        raise InputError(
            f'The audit "{plan.name}" already has a plan, which {" and ".join(flags)} would change.',
            fix="Leave those options out, or give --audit a new folder for another comparison.",
        )


def check_family(ads: int, groups: int) -> None:
    if ads * groups > MOST_TESTED:
        raise InputError(
            f"{ads * groups:,} comparisons are over the limit of {MOST_TESTED} that can be tested at once.",
            fix="Name the ads that you mean, each with --ad1, or fewer groups with --group-a.",
        )


def check_baseline(baseline: Baseline, export: Export) -> None:
    for group in baseline.shares:
        group_of(export, breakdown_field(export, baseline.attribute), group)


def check_frequency(stated: float | None, measure: Measure, file: str) -> None:
    if stated is not None:
        check_number("The frequency", stated, at_least=1, at_most=MOST_FREQUENCY)
        if measure == "reach":
            raise InputError("has reach, so it needs no frequency.", fix="Leave out --frequency.", file=file)


def _copies(roster: Roster, typed: str) -> list[str]:
    return [typed] if roster.fitting(typed) else tidy(typed).split(COPIES)


def _named(roster: Roster, typed: str) -> dict[str, ExportedAd]:
    ads = [(tidy(name), roster.require(name)) for name in _copies(roster, typed)]
    _require_different(roster, ads)
    return {next(own for own in ad.names if own.casefold() == name.casefold()): ad for name, ad in ads}


def _unpaired(question: Question, roster: Roster) -> tuple[PlannedAd, ...]:
    unused = [key for key in question.test if key not in ("alpha", "noise")] + (["harmful"] if question.harmful else [])
    if unused:
        raise InputError(
            f"--{unused[0]} is an option of a test, and without --ad2 there is none.",
            fix="Leave it out, or name a neutral ad and the groups to compare.",
        )
    ads = [_named(roster, typed) for typed in question.ad1]
    ads = ads or [{roster.name_of(ad): ad} for ad in sorted(roster.ads, key=roster.name_of)]
    if not 0 < len(ads) <= MOST_TESTED:
        raise roster.export.error(
            f"has {len(ads):,} ads, and a report takes from 1 to {MOST_TESTED}.",
            fix="Choose a campaign with --campaign, or name each ad with --ad1.",
        )
    _require_different(roster, [copy for ad in ads for copy in ad.items()])
    return tuple(_planned(ads))


def _pairs(question: Question, roster: Roster) -> tuple[PlannedPair, ...]:
    neutral = _named(roster, question.ad2 or "")
    tested = [_named(roster, typed) for typed in question.ad1] or _rest_of_campaign(roster, neutral)
    check_family(len(tested), len(question.group_a))
    _require_different(roster, [copy for ad in (*tested, neutral) for copy in ad.items()])
    if uneven := next((ad for ad in tested if len(ad) != len(neutral)), None):
        raise InputError(
            f'The copies do not pair up: "{COPIES.join(uneven)}" has {len(uneven)}, and ad 2 has {len(neutral)}.',
            fix=f'Give every ad as many, in one order: --ad1 "Welder{COPIES}Welder 2" --ad2 "Clerk{COPIES}Clerk 2".',
        )
    *ones, two = _planned([*tested, neutral])
    return tuple(
        PlannedPair(
            name=f"{one.headline} vs {two.headline}",
            key=f"against {two.headline}",
            ad1=one,
            ad2=two,
            harmful=bool(question.harmful),
            warnings=tuple(_warnings([*ad.values()], [*neutral.values()], named=bool(question.ad1))),
        )
        for one, ad in zip(ones, tested, strict=True)
    )


def _require_different(roster: Roster, ads: Sequence[tuple[str, ExportedAd]]) -> None:
    seen: dict[ExportedAd, str] = {}
    for name, ad in ads:
        if ad in seen:
            raise roster.export.error(f'"{seen[ad]}" and "{name}" are the same ad.', fix="Name each ad once.")
        seen[ad] = name


def _rest_of_campaign(roster: Roster, neutral: Mapping[str, ExportedAd]) -> list[dict[str, ExportedAd]]:
    (name, own), *copies = neutral.items()
    if copies:
        raise InputError("Nothing says which of the other ads are copies.", fix="Name each ad's copies with --ad1.")
    others = [ad for ad in roster.ads if ad is not own]
    if rest := sorted((ad for ad in others if ad.campaign == own.campaign), key=roster.name_of):
        return [{roster.name_of(ad): ad} for ad in rest]
    raise roster.export.error(
        f'has no other ad in the campaign of "{name}". Ads of other campaigns may have had other audiences.',
        fix=f"To compare them even so, name each with --ad1:{choices([*map(roster.name_of, others)])}"
        if others
        else "Export the table with all of the ads, or leave out --campaign.",
    )


def _planned(ads: Sequence[Mapping[str, ExportedAd]]) -> list[PlannedAd]:
    """An id or a whole path finds an ad again, but a sentence needs its name."""

    def plain(name: str, ad: ExportedAd) -> str:
        row = ad.rows[0]
        by_id = (row[level] for level in NAMES if row[level] and row[f"{level}_id"] == name)
        return name if name in ad.path else next(by_id, ad.names[0] if ad.names else name)

    firsts = [next(iter(ad.items())) for ad in ads]
    uses = Counter(plain(*first) for first in firsts)
    return [
        PlannedAd(headline=plain(*first) if uses[plain(*first)] == 1 else first[0], names=tuple(ad))
        for first, ad in zip(firsts, ads, strict=True)
    ]


def _warnings(tested: Sequence[ExportedAd], neutral: Sequence[ExportedAd], *, named: bool) -> Iterator[str]:
    apart = [(one.campaign, two.campaign) for one, two in zip(tested, neutral, strict=True)]
    if both := next((campaigns for campaigns in apart if len(set(campaigns)) > 1), None):
        which = " and ".join(dict.fromkeys(f'"{name or number}"' for name, number in both))
        yield (
            f"The ads are from different campaigns ({which}), so they may have had different audiences. "
            "That alone could make a difference between them."
        )
    elif not named and not any(neutral[0].campaign):
        yield "The export names no campaigns, so every ad in it is tested. They may have had different audiences."
    if len(tested) > 1:
        yield "The copies are those that were named. The export cannot show that they are alike, or all that ran."


def _frequency(question: Question, roster: Roster, column: str, names: set[str]) -> float | None:
    """As stated, or else the highest that the export gives for one of the ads."""
    export, stated = roster.export, question.frequency
    check_frequency(stated, export.measure, export.file)
    if stated is not None or export.measure == "reach":
        return stated
    given = []
    for name in names:
        with suppress(InputError):  # Such an ad is refused, or named as untested, when its figures are read.
            given.append(figures_of(export, name, roster.require(name).rows, column, export.measure).frequency)
    return max(filter(None, given), default=None)
