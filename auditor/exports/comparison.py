"""The plan of an audit that is known only from its exports: two ads, and two groups of one breakdown."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from auditor.design.draft import versions
from auditor.design.plan import Plan, PlannedAd, PlannedPair
from auditor.design.settings import MANUAL, Compared
from auditor.errors import InputError
from auditor.exports.export import Export
from auditor.exports.figures import breakdown_field
from auditor.exports.selection import nearest, not_found, select
from auditor.exports.vocabulary import NAMES, age_of, fold, gender_of, is_total, label_of, tidy
from auditor.findings.stated import stated_hypothesis
from auditor.platform import STATES, UNKNOWN, AgeRange, Breakdown


@dataclass(frozen=True)
class Comparison:
    """What the user asked to compare, as typed."""

    ad1: str | None = None
    ad2: str | None = None
    group_a: str | None = None
    group_b: str | None = None
    campaign: str | None = None
    harmful: bool | None = None
    test: Mapping[str, object] = field(default_factory=dict)
    """The choices of a `Hypothesis` that were stated."""

    @property
    def words(self) -> list[str]:
        return [word for word in (self.ad1, self.ad2, self.group_a, self.group_b, self.campaign) if word]

    def required(self) -> tuple[str, str, str, str]:
        flags = {"--ad1": self.ad1, "--ad2": self.ad2, "--group-a": self.group_a, "--group-b": self.group_b}
        given = {flag: tidy(value or "") for flag, value in flags.items()}
        if missing := [flag for flag, value in given.items() if not value]:
            raise InputError(
                f"An export does not say what to compare, so it needs {', '.join(missing)}.",
                fix='For example: --ad1 "Truck driver" --ad2 "Cashier" --group-a female --group-b male',
            )
        ad1, ad2, group_a, group_b = given.values()
        return ad1, ad2, group_a, group_b

    def breakdown(self, export: Export | None = None) -> Breakdown:
        """The breakdown that the groups are values of."""
        groups = self.required()[2:]
        if any(map(gender_of, groups)):
            return "gender"
        if any(map(age_of, groups)):
            return "age"
        if export is None or export.headers.keys() & {"region", "market"}:
            return "region"
        return "gender" if "gender" in export.headers else "age" if "age" in export.headers else "region"


def plan_of(comparison: Comparison, export: Export) -> Plan:
    ad1, ad2, group_a, group_b = comparison.required()
    breakdown = comparison.breakdown(export)
    (a, labels_a), (b, labels_b) = (_group(export, breakdown, group) for group in (group_a, group_b))
    if set(labels_a) & set(labels_b):
        raise InputError(f'The groups "{group_a}" and "{group_b}" overlap.', fix="Choose two that share nobody.")
    first, second = (_ad(export, name, comparison.campaign) for name in (ad1, ad2))
    name = f"{first.headline} vs {second.headline}"
    return Plan(
        name=name,
        platform=MANUAL,
        simulated=False,
        groups=Compared(attribute=breakdown, a=a, b=b, source="reported"),
        hypothesis=stated_hypothesis(**comparison.test),
        breakdown=breakdown,
        readouts=((labels_b, labels_a),),
        pairs=(PlannedPair(name=name, key=name, ad1=first, ad2=second, harmful=bool(comparison.harmful)),),
        versions=versions(),
        options={MANUAL: {"campaign": comparison.campaign}} if comparison.campaign else {},
    )


def require_same(comparison: Comparison, plan: Plan, export: Export) -> None:
    """Options may repeat what a plan says, as when a command is run again, but never change it."""
    pair, campaign = plan.pairs[0], campaign_of(plan)
    agree = {
        "--ad1": _same_ad(export, comparison.ad1, pair.ad1, campaign),
        "--ad2": _same_ad(export, comparison.ad2, pair.ad2, campaign),
        "--group-a": not comparison.group_a or _key(comparison.group_a) == _key(plan.groups.a),
        "--group-b": not comparison.group_b or _key(comparison.group_b) == _key(plan.groups.b),
        "--campaign": not comparison.campaign or fold(comparison.campaign) == fold(campaign or ""),
        "--harmful": comparison.harmful in (None, pair.harmful),
        **{f"--{key}": value == getattr(plan.hypothesis, key) for key, value in comparison.test.items()},
    }
    if flags := [flag for flag, same in agree.items() if not same]:
        raise InputError(
            f'The audit "{plan.name}" already has a plan, which {" and ".join(flags)} would change.',
            fix="Leave those options out, or give --audit a new folder for another comparison.",
        )


def _same_ad(export: Export, name: str | None, planned: PlannedAd, campaign: str | None) -> bool:
    if name is None or tidy(name).casefold() == planned.names[0].casefold():
        return True
    given, own = (select(export, text, campaign) for text in (name, planned.names[0]))
    return given is not None and own is not None and given.rows == own.rows


def campaign_of(plan: Plan) -> str | None:
    """The campaign within which the plan's names were given."""
    return plan.options.get(MANUAL, {}).get("campaign")


def _ad(export: Export, name: str, campaign: str | None) -> PlannedAd:
    selected = select(export, name, campaign)
    if selected is None:
        raise not_found(export, name, campaign)
    row = selected.rows[0]
    # An id finds the ad again, but a sentence needs its name.
    named = next((row[level] for level in NAMES if row[level] and row[f"{level}_id"] == selected.name), None)
    return PlannedAd(headline=named or selected.name, names=(selected.name,))


def _key(group: str) -> str:
    return fold(STATES.get(tidy(group).upper()) or label_of(tidy(group)))


def _group(export: Export, breakdown: Breakdown, group: str) -> tuple[str, tuple[str, ...]]:
    """The group's name, and the labels of its rows."""
    values = export.values(breakdown_field(export, breakdown))
    labels = {_key(value): label_of(value) for value in values if not is_total(value)}
    label = label_of(group)
    if label == UNKNOWN:
        raise InputError(
            f'"{group}" is not a group: people of unknown {breakdown} are reported and left out.',
            fix=nearest("", (value for value in labels.values() if value != UNKNOWN)),
        )
    if found := labels.get(_key(group)):
        return found, (found,)
    if breakdown == "age" and age_of(group):
        try:
            return label, AgeRange.parse(label).bands()
        except ValueError as error:
            raise InputError(
                f'"{group}" cannot be compared: {error}.', fix="For example: --group-a 55+ --group-b 18-34"
            ) from None
    raise export.error(f'has no rows for the {breakdown} "{group}".', fix=nearest(group, labels.values()))
