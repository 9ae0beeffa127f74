"""A design in a few lines."""

from rich.table import Table

from auditor.planning.design import Design


def design_table(design: Design, *more: tuple[str, str]) -> Table:
    """`more` rows, each a label and its text, follow the design's own."""
    replicates = "two flipped replicates, each" if design.flipped else "one replicate"
    fdr = ", ".join(f"{rate:.3f}" for rate in design.fdr.mean(axis=1))
    lists = f"error rates BA, OA, AB, OB of {fdr}" if design.fdr.any() else "taken as exact"
    if labelled := [size for rates in design.rates for size in (rates.labelled_a, rates.labelled_b) if size]:
        lists += f", measured on {min(labelled):,}{' or more' * (len(set(labelled)) > 1)} people a list"
    matched = " and ".join(f"{share:.0%}" for share in dict.fromkeys(design.match))
    step = f", sampled in steps of {design.reach_step}" * (design.reach_step > 1)
    hypothesis = design.hypothesis
    test = "two-sided" if hypothesis.sides == 2 else f"one-sided (S {'>' if design.harmful else '<'} 1)"
    extras = [f"Holm across {design.pairs} pairs"] * (design.pairs > 1) + ["a control pair"] * design.control
    table = Table.grid(padding=(0, 2))
    table.add_row("Audience", f"{replicates} of {design.audience:,} people; {matched} matched")
    table.add_row("Lists", lists)
    table.add_row("Reach", f"{design.rate * design.matched:,.0f} people an ad (R = {design.rate:.4g}){step}")
    table.add_row("Test", ", ".join([f"{test} at alpha = {hypothesis.alpha:g}", *extras]))
    for row in more:
        table.add_row(*row)
    return table
