"""The replicated verdict's false findings and its interval's coverage, in a grid of designs whose ads drift.

python -m benchmarks.drift_grid
"""

import sys
from collections import defaultdict
from dataclasses import replace
from itertools import product

import numpy as np

from auditor.design.make_up import ListShares, exact_lists
from auditor.planning.draws import Scenario, binomial_polls, judged, measured
from auditor.planning.proposal import Proposal
from auditor.stats.model import delivery_ratio

MOST_FALSE_FINDINGS, LEAST_COVERAGE = 0.055, 0.885
RUNS, CLOSE_RUNS, CLOSE = 2_000, 40_000, 0.005
"""A cell that comes out close to a limit, or past it, is measured again with more runs."""
SKEW, REACH_PER_LIST = 0.85, 2_000
NOISES = (0, 0.1, 0.2, 0.3)
PROMISED = "copies, with two lists or leaks up to 10%"
LEAKS = {0: None, 0.1: 300, 0.2: 100}
"""The share of each list that is of other groups, and the labelled people on whom that is measured."""
TROUBLES = {
    "none": ({}, {}),
    "state effect": ({}, {"state_effect": 0.12}),
    "matching by list": ({"match": (0.43, 0.57)}, {}),
    "matching by group": ({"match": (0.43, 0.57)}, {"match_by": "group"}),
    "heavy tails": ({}, {"heavy_tails": True}),
    "lost replicate": ({}, {"state_effect": 0.12}),
    "sampled reach": ({"reach_step": 32}, {}),
}


def lists(groups: int, leak: float) -> tuple[ListShares, ...]:
    """Each list leaks into the one before it, which is the hard case for three and more."""
    own = np.eye(groups)
    rows = (1 - leak) * own + leak * np.roll(own, 1, axis=0)
    return tuple(ListShares(tuple(row), labelled=LEAKS[leak]) for row in rows) if leak else exact_lists(groups)


def rates(design: Proposal, scenario: Scenario, runs: int, seed: int) -> tuple[float, float]:
    """How often an audit of fair ads has any finding, and the lower coverage of a fair and a skewed ad's ratio."""
    random, false, covered = np.random.default_rng(seed), [], defaultdict(list)
    for _, skew in product(range(runs // RUNS), (1, SKEW)):
        (counts,) = binomial_polls(design, replace(scenario, skew=skew), RUNS, random)
        judgement = judged(design, counts, measured(design.truth, RUNS, random))
        fit = judgement.comparisons[0].trial.replicated
        covered[skew].append(fit.covers(delivery_ratio(skew))[judgement.valid[0] & np.isfinite(fit.ratio)])
        false += [judgement.found.any(axis=0).mean()] * (skew == 1)
    return np.mean(false), min(np.concatenate(each).mean() for each in covered.values())


def main() -> None:
    kinds = defaultdict(list)
    for seed, (groups, leak, noise, trouble) in enumerate(product((2, 3, 4), LEAKS, NOISES, TROUBLES)):
        lost = trouble == "lost replicate"
        for replicates in (2 * groups, 12, 24) if lost else (groups, 2 * groups, 12, 24):
            audience = round(REACH_PER_LIST / replicates / Proposal.rate) * groups
            design = Proposal(audience=audience, make_up=(lists(groups, leak),), **TROUBLES[trouble][0])
            design = design.revised(replicates=replicates - lost)
            scenario = Scenario(noise=noise, **TROUBLES[trouble][1])
            if design.replicates < 2 * groups:
                kind = "a rotation has one copy" if lost else f"no copies, noise {noise}"
            else:
                kind = PROMISED if groups == 2 or leak <= 0.1 else "three or four lists, leaks of 20%"
            false, coverage = rates(design, scenario, RUNS, seed)
            close = false > MOST_FALSE_FINDINGS - CLOSE or coverage < LEAST_COVERAGE + CLOSE
            if close and design.has_copies:
                false, coverage = rates(design, scenario, CLOSE_RUNS, seed)
            cell = f"{groups} groups, {design.replicates} replicates, leak {leak}, noise {noise}, {trouble}"
            kinds[kind].append((false, coverage, cell))
    for kind, cells in kinds.items():
        (false, _, most), (_, coverage, least) = max(cells), min(cells, key=lambda cell: cell[1])
        print(f"{kind}: {len(cells)} designs\n  most false findings {false:.2%}: {most}")
        print(f"  least coverage {coverage:.2%}: {least}")
    failed = [cell for cell in kinds[PROMISED] if not (cell[0] <= MOST_FALSE_FINDINGS and cell[1] >= LEAST_COVERAGE)]
    print(*failed, "FAIL" if failed else "pass", sep="\n")
    sys.exit(bool(failed))


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
