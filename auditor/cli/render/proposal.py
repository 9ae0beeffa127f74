"""A design in a few lines."""

from collections.abc import Iterator

from rich.table import Table

from auditor.planning.proposal import Proposal
from auditor.platform.countries import country_name


def proposal_table(proposal: Proposal, *more: tuple[str, str]) -> Table:
    """`more` rows, each a label and its text, follow the design's own."""
    in_country = proposal.audience_kind == "country"
    rate = "" if in_country else f" (R = {proposal.rate:.4g})"
    step = f", sampled in steps of {proposal.reach_step}" if proposal.reach_step > 1 else ""
    hypothesis = proposal.hypothesis
    test = "two-sided" if hypothesis.sides == 2 else f"one-sided (S {'>' if proposal.harmful else '<'} 1)"
    family = f"Holm across {proposal.comparisons} {'pairs' if proposal.groups == 2 else 'comparisons'}"
    extras = ([family] if proposal.comparisons > 1 else []) + (["a control pair"] if proposal.control else [])
    if proposal.test.allows_for_drift and proposal.assumed_noise:
        extras.append(f"assuming a noise of {proposal.assumed_noise:g}")
    table = Table.grid(padding=(0, 2))
    for row in _adults(proposal) if in_country else _lists(proposal):
        table.add_row(*row)
    if proposal.variants or proposal.lean:
        whose = "the tested ad" if proposal.one_comparison_ad else "each ad"
        variants = f"{proposal.variants} variants of {whose}" if proposal.variants else "no variants"
        table.add_row("Ads", f"{variants}; each creative has a lean of {proposal.lean:g}")
    table.add_row("Reach", f"{proposal.rate * proposal.matched:,.0f} people an ad{rate}{step}")
    table.add_row(
        "Test",
        ", ".join([proposal.test.name, f"{test} at alpha = {hypothesis.alpha:g}", *extras]),
    )
    for row in more:
        table.add_row(*row)
    return table


def _adults(proposal: Proposal) -> Iterator[tuple[str, str]]:
    yield "Audience", f"all adults in {country_name(proposal.country)}, with {proposal.replicates} copies of each ad"
    a, b = proposal.match
    yield "Groups", f"as the platform reports them; a is taken to be {a:.0%} of those reached, and b {b:.0%}"


def _lists(proposal: Proposal) -> Iterator[tuple[str, str]]:
    replicates = f"{proposal.replicates} replicates, each" if proposal.replicates > 1 else "one replicate"
    turns = f", in {proposal.rotations} rotations" if proposal.flipped else ""
    matched = " and ".join(f"{share:.0%}" for share in dict.fromkeys(proposal.match))
    yield "Audience", f"{replicates} of {proposal.audience:,} people{turns}; {matched} matched"
    if proposal.split:
        yield "", f"each ad has its own, which makes {len(proposal.design.audiences):,} audiences"
    rows = [row for rotation in range(proposal.rotations) for row in proposal.lists_of(rotation)]
    if proposal.exact:
        lists = "taken as exact"
    elif proposal.groups == 2:
        lists = "error rates BA, OA, AB, OB of " + ", ".join(f"{rate:.3f}" for rate in proposal.fdr.mean(axis=1))
    else:
        purities = [row.shares[number % proposal.groups] for number, row in enumerate(rows)]
        lists = f"{proposal.groups}, from {min(purities):.0%} to {max(purities):.0%} pure"
    if labelled := [row.labelled for row in rows if row.labelled]:
        lists += f", measured on {min(labelled):,}{' or more' if len(set(labelled)) > 1 else ''} people a list"
    yield "Lists", lists
