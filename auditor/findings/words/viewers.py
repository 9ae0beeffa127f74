"""What is said of who saw each ad, of its cost and of its distance from a baseline."""

from collections.abc import Iterator, Sequence

from auditor.design.baseline import Baseline
from auditor.design.plan import Plan
from auditor.findings.from_baseline import AdDistance
from auditor.findings.viewers import Viewers
from auditor.platform import UNKNOWN
from auditor.prose import listed

DISTANCE = (
    "The distance is the share of an ad's viewers who would have to be in another group for it to match the baseline."
)
NO_FINDING = (
    "A distance is no finding and no test of compliance. It cannot tell the platform's choice from the advertiser's "
    "targeting, or from who was online or cost more to reach."
)
MOST_WITHHELD = 0.05
_PEOPLE = {"female": "women", "male": "men"}


def people(label: str) -> str:
    return _PEOPLE.get(label, label)


def group_words(group: str) -> str:
    """A baseline's group, as it follows a share."""
    return _PEOPLE.get(group, f"aged {group}")


def baseline_words(baseline: Baseline) -> str:
    return f"The baseline is {baseline.words}."


def distance_words(value: float, low: float, high: float) -> str:
    return f"{value:.0%} ({low:.0%} to {high:.0%})"


def leaning(found: AdDistance, baseline: Baseline) -> str:
    """The ad's share of the group in which it most exceeds the baseline."""
    group = max(baseline.shares, key=lambda group: found.shares[group] - baseline.shares[group])
    return f"{found.shares[group]:.0%} {group_words(group)}"


def headline(ads: Sequence[Viewers], level: str) -> str:
    """For ads that have no comparison ad."""
    measured = [(ad.name, ad.distance) for ad in ads if ad.distance]
    if not measured:
        return "No ad's distance from the baseline could be measured"
    if len(measured) == 1:
        ((name, found),) = measured
        low, high = found.interval
        return f'The distance of "{name}" from the baseline is {found.value:.0%} ({level}: {low:.0%} to {high:.0%})'
    values = [found.value for _, found in measured]
    return f"The distance of {len(measured):,} ads from the baseline runs from {min(values):.0%} to {max(values):.0%}"


def withheld_words(share: float, of: str = "the ads'") -> str:
    return f"The rows by age and gender lack {share:.0%} of {of} figures, as the platform withholds small rows."


def unmeasured_words(names: Sequence[str], baseline: Baseline) -> str:
    which = listed([f'"{name}"' for name in names])
    return (
        f"No distance is given for {which}: nobody in the baseline's groups was reached, or a figure by "
        f"{baseline.attribute} is missing, which is not a zero."
    )


def _lacking_rows(ads: Sequence[Viewers], baseline: Baseline) -> Iterator[str]:
    """A group can have some of its rows and lack others, as women can lack one age."""
    rows = {ad.name: ad.by.get("age_and_gender") or ad.by[baseline.attribute] for ad in ads if ad.distance}
    labels = {label for own in rows.values() for label in own if UNKNOWN not in label}
    if lacking := {name: min(gaps) for name, own in rows.items() if (gaps := labels - own.keys())}:
        which = listed([f'"{name}"' for name in lacking])
        yield (
            f"Rows that other ads have, such as {next(iter(lacking.values()))}, are missing for {which}. They count as "
            "nobody reached, which is right only if the platform withheld them as too small."
        )


def notes(plan: Plan, ads: Sequence[Viewers]) -> Iterator[str]:
    """What a reader must know of these figures."""
    if plan.baseline and (unmeasured := [ad.name for ad in ads if ad.distance is None]):
        yield unmeasured_words(unmeasured, plan.baseline)
    if plan.baseline and plan.imported:
        yield from _lacking_rows(ads, plan.baseline)
    if (most := max([0, *(ad.withheld for ad in ads)])) > MOST_WITHHELD:
        yield withheld_words(most, "one ad's")
    if plan.groups.source != "reported" and any(plan.groups.b in ad.costs for ad in ads):
        yield f"The cost by {plan.groups.attribute} is that of each group's list, whoever is truly in it."
    if plan.audience_kind != "lists" and plan.measure == "reach" and any(ad.copies > 1 for ad in ads):
        yield "Reach is summed over an ad's copies, so someone who saw two of them counts twice."
