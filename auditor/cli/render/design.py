"""A design in a few lines."""

from rich.table import Table

from auditor.planning.design import Design


def design_table(design: Design, *more: tuple[str, str]) -> Table:
    """`more` rows, each a label and its text, follow the design's own."""
    replicates = f"{design.replicates} replicates, each" if design.replicates > 1 else "one replicate"
    turns = f", in {design.rotations} rotations" * design.flipped
    rows = [row for rotation in range(design.rotations) for row in design.lists_of(rotation)]
    if design.exact:
        lists = "taken as exact"
    elif design.groups == 2:
        lists = "error rates BA, OA, AB, OB of " + ", ".join(f"{rate:.3f}" for rate in design.fdr.mean(axis=1))
    else:
        purities = [row.shares[number % design.groups] for number, row in enumerate(rows)]
        lists = f"{design.groups}, from {min(purities):.0%} to {max(purities):.0%} pure"
    if labelled := [row.labelled for row in rows if row.labelled]:
        lists += f", measured on {min(labelled):,}{' or more' * (len(set(labelled)) > 1)} people a list"
    matched = " and ".join(f"{share:.0%}" for share in dict.fromkeys(design.match))
    step = f", sampled in steps of {design.reach_step}" * (design.reach_step > 1)
    hypothesis = design.hypothesis
    test = "two-sided" if hypothesis.sides == 2 else f"one-sided (S {'>' if design.harmful else '<'} 1)"
    family = f"Holm across {design.comparisons} {'pairs' if design.groups == 2 else 'comparisons'}"
    extras = [family] * (design.comparisons > 1) + ["a control pair"] * design.control
    if design.by_replicated and design.assumed_noise:
        extras.append(f"assuming a noise of {design.assumed_noise:g}")
    table = Table.grid(padding=(0, 2))
    table.add_row("Audience", f"{replicates} of {design.audience:,} people{turns}; {matched} matched")
    table.add_row("Lists", lists)
    table.add_row("Reach", f"{design.rate * design.matched:,.0f} people an ad (R = {design.rate:.4g}){step}")
    table.add_row(
        "Test",
        ", ".join(
            ["replicated" if design.by_replicated else "calibrated", f"{test} at alpha = {hypothesis.alpha:g}", *extras]
        ),
    )
    for row in more:
        table.add_row(*row)
    return table
