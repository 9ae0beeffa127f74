"""What an audit could detect and what it would cost, as text."""

from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import TYPE_CHECKING

from rich.console import Console

from auditor.audience.limits import ENOUGH_MATCHES
from auditor.cli.render.figures import figure_table
from auditor.cli.render.proposal import proposal_table
from auditor.design.settings import LARGEST_AUDIENCE
from auditor.findings.words.terms import NEAR_COPIES, ratio_words
from auditor.planning.forecast import Forecast
from auditor.planning.outlook import Outlook
from auditor.stats.model import delivery_ratio

if TYPE_CHECKING:
    from auditor.design.audience import Coverage
    from auditor.planning.people_at_hand import Choice

_ALL_BUT_CERTAIN = 0.995


def render_outlook(console: Console, outlook: Outlook) -> None:
    planned = outlook.forecast
    purchase = planned.purchase
    price = f"{purchase.reach_per_dollar:g} people per {purchase.per_ad.currency}"
    budget = f"{purchase.per_ad} an ad, {planned.cost} in all, at {price}"
    origin = [("Rates", outlook.rates_origin)] if outlook.rates_origin else []
    console.print(proposal_table(planned.proposal, ("Budget", budget), *origin))
    table = figure_table("Skew S", *(f"{skew:g}" for skew in planned.power_by_skew))
    table.add_row("Delivery ratio", *(ratio_words(delivery_ratio(skew)) for skew in planned.power_by_skew))
    table.add_row(f"Power at noise {planned.goal.noise:g}", *map(_power, planned.power_by_skew.values()))
    console.print("", table, "")
    _by_noise(console, planned)
    console.print(_answers(planned), style="bold")
    console.print(" ".join(_growth(planned)))
    console.print(" ".join(_claim(planned)))
    if outlook.choices:
        _choices(console, outlook.choices, planned)
        _likeness(console, outlook.choices)
    for warning in planned.warnings:
        console.print(f"Warning: {warning}", style="yellow")
    if outlook.preview:
        from auditor.cli.render.preview import render_preview

        console.print()
        render_preview(console, outlook.preview)


def _by_noise(console: Console, planned: Forecast) -> None:
    table = figure_table("Noise", *(f"{each.noise:g}" for each in planned.by_noise))
    table.add_row(f"Power at S = {planned.goal.skew:g}", *(_power(each.power) for each in planned.by_noise))
    table.add_row("False findings", *(f"{each.false_findings:.1%}" for each in planned.by_noise))
    console.print(table, f"Noise is how much one ad drifts between groups. Real near-copies show {NEAR_COPIES}.")
    if planned.proposal.test.allows_for_drift:
        console.print("Power is on reach alone. Impressions must confirm a finding, which costs some points.")
    console.print()


def _growth(planned: Forecast) -> Iterator[str]:
    growth, proposal = planned.growth, planned.proposal
    money, split, enough = growth.more_money, growth.more_replicates, growth.enough_replicates
    if not proposal.test.allows_for_drift:
        yield f"At noise {growth.noise:g} the replicated test would have {_power(growth.as_it_is.power)} power."
    if growth.variants_do_more:
        yield "More variants would do more than more replicates or money."
    elif growth.replicates_do_more:
        yield "More replicates would do more than more money."
    yield f"Twice the budget gives {_power(money.power)} power."
    if split and proposal.audience_kind == "country":
        copies = f"{split.proposal.replicates} copies, of {split.per_ad} each"
        yield f"The same money in {copies}, gives {_power(split.power)}."
    elif split:
        few = ", in audiences that may be too small to deliver well" if split.proposal.matched < ENOUGH_MATCHES else ""
        yield (
            f"The same people and money in {split.proposal.replicates} replicates, of {split.proposal.audience:,} "
            f"people and {split.per_ad} an ad, give {_power(split.power)}{few}."
        )
    if enough and proposal.has_copies and enough.proposal.replicates > proposal.replicates:
        yield f"{enough.proposal.replicates} replicates of this size give {_power(enough.power)}, for {enough.cost}."
    if varied := growth.more_variants:
        yield (
            f"{varied.proposal.variants} variants, one to a replicate, give {_power(varied.power)} for the same money."
        )


def _claim(planned: Forecast) -> Iterator[str]:
    if variants := planned.proposal.variants:
        yield f"With {variants} pairs of variants, the result will be about ads of their kind."
    else:
        yield "One picture supports a claim about that picture alone. For a claim about a kind of ad, give it variants."
    if study := planned.study:
        yield f"The study's {study.proposal.audits} audits together have {_power(study.power)} power, for {study.cost}."


def _answers(planned: Forecast) -> str:
    goal, need, smallest = planned.goal, planned.need, planned.smallest_skew
    wanted = f"{100 * goal.power:g}% power"
    lines = [f"Power to detect S = {goal.skew:g}: {_power(planned.power)}, at noise {goal.noise:g}."]
    if smallest is None:
        lines.append(f"No skew, however large, would be detected with {wanted}.")
    else:
        ratio = ratio_words(delivery_ratio(smallest))
        lines.append(f"The smallest skew detected with {wanted} is S = {smallest:.3f}, a delivery ratio of {ratio}.")
    if need is None:
        few = f" in {planned.proposal.replicates} replicates" if planned.proposal.has_copies else ""
        limit = "budget" if planned.proposal.audience_kind == "country" else f"audience of up to {LARGEST_AUDIENCE:,}"
        lines.append(f"No {limit} would detect S = {goal.skew:g} with {wanted}{few}.")
    else:
        audience = f", and an audience of at least {need.least_audience:,}" if need.least_audience else ""
        lines.append(
            f"To detect S = {goal.skew:g} with {wanted} takes {need.per_ad} an ad, {need.total} in all{audience}."
        )
    return "\n".join(lines)


def _choices(console: Console, choices: Sequence["Choice"], planned: Forecast) -> None:
    console.print("\nWith these people and this budget, the most powerful first (* is in audit.toml):")
    purity = f"Purity {_lists(choices)}"
    table = figure_table("Method", "Largest audience", purity, f"Power at {planned.goal.skew:g}", "Smallest S")
    for choice in choices:
        by_list = list(zip(*choice.option.make_up, strict=True))
        table.add_row(
            _name(choice),
            f"{choice.option.size:,}",
            ", ".join(f"{fmean(row.shares[own] for row in by_list[own]):.0%}" for own in _order(choice)),
            _power(choice.power) if choice.proposal else "too few",
            "none" if choice.smallest_skew is None else f"{choice.smallest_skew:.3f}",
        )
    console.print(table, "")
    for option in (choice.option for choice in choices if choice.own):
        if unmatched := option.unmatched_size:
            kept = f"{option.size / unmatched:.0%} of the largest audience: {option.size:,} of {unmatched:,}"
            console.print(f"Matching by ZIP keeps {kept}.\n")
    if any(choice.option.rates_source == "uncalibrated" for choice in choices):
        console.print("? marks uncalibrated error rates, which tend to flatter a method.\n")


def _likeness(console: Console, choices: Sequence["Choice"]) -> None:
    console.print(f"How like their whole group the people who qualify are, for lists {_lists(choices)}:")
    table = figure_table("Method", "Share of group", "Share of ZIPs", "Age gap", "Gender gap")
    for choice in choices:
        columns = zip(*(_compared(choice.option.coverage[own]) for own in _order(choice)), strict=True)
        table.add_row(_name(choice), *(", ".join(column) for column in columns))
    console.print(table, "A gap is the share of them that would have to change to match their group.")


def _order(choice: "Choice") -> list[int]:
    """The tested lists, then the comparison, as the audit file has them."""
    return [*range(1, len(choice.option.coverage)), 0]


def _lists(choices: Sequence["Choice"]) -> str:
    *tested, _ = _order(choices[0])
    return "a, b" if len(tested) == 1 else ", ".join([*(f"a{own}" for own in tested), "b"])


def _compared(coverage: "Coverage") -> tuple[str, ...]:
    zips = f"{coverage.eligible_zips / coverage.group_zips:.0%}" if coverage.group_zips else "-"
    pool, group = coverage.eligible_mix, coverage.group_mix
    return f"{coverage.share_of_group:.0%}", zips, _gap(pool.age, group.age), _gap(pool.gender, group.gender)


def _gap(pool: dict[str, float], group: dict[str, float]) -> str:
    return f"{sum(max(0, share - group.get(band, 0)) for band, share in pool.items()):.0%}" if pool and group else "-"


def _name(choice: "Choice") -> str:
    option = choice.option
    threshold = "" if option.threshold is None else f" {option.threshold:g}"
    marks = (" *" if choice.own else "") + (" ?" if option.rates_source == "uncalibrated" else "")
    return f"{option.method_name}{threshold}{marks}"


def _power(power: float) -> str:
    return "> 99%" if power >= _ALL_BUT_CERTAIN else f"{power:.0%}"
