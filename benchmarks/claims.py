"""False findings and power with variants, and what a purity error guards against, through the judge.

python -m benchmarks.claims

Each figure stands beside one from a separate simulation of the same design, which shares no code with ours.
"""

import sys
from dataclasses import replace
from itertools import product

import numpy as np

from auditor.design.make_up import ErrorRates
from auditor.planning.draws import Scenario, binomial_polls, judged, measured
from auditor.planning.power import power
from auditor.planning.proposal import Proposal
from benchmarks.drift_grid import lists

RUNS, BATCH, CLOSE_RUNS = 10_000, 2_000, 60_000
MOST_FALSE_FINDINGS, MOST_GAP = 0.055, 0.02
REACHED, RATE, NOISE, FOUR_FIFTHS = 8_000, 0.02, 0.2, 2 * 0.8 / 1.8
VARIANTS = {
    (2, 12, 12): "4.9 / 5.2, 63 / 38, the same",
    (2, 12, 6): "5.1 / 5.2, 53 / 25, 6.3 / 9.8",
    (2, 12, 3): "4.7 / 4.9, 33 / 15, 8.8 / 18.5",
    (2, 24, 12): "5.2 / 4.9, 77 / 42, 6.1 / 9.3",
    (3, 18, 6): "4.8 / 4.8, 54 / 26, 6.7 / 12.3",
}
"""By groups, replicates and variants: false findings, power, and false findings if the variants are ignored."""
PURITY = {
    (0.96, 0.98): "4.4, 2.0",
    (0.91, 0.96): "7.8, 3.5",
    (0.85, 0.95): "12.4, 6.2",
    (0.70, 0.90): "39.6, 24.6",
    # As stated, but 5% of each list are reported in the other's state.
    (0.95 * 0.96 + 0.05 * 0.02, 0.95 * 0.98 + 0.05 * 0.04): "9.0, 4.3",
}
"""By the true purity of lists stated as 96 and 98%: four-fifths wrongly ruled out, without an error and with."""


def proposed(groups: int, replicates: int, leak: float, **fields: object) -> Proposal:
    audience = round(REACHED / 2 / replicates / RATE)
    return Proposal(audience, RATE, (lists(groups, leak),)).revised(replicates=replicates, **fields)


def rate(truth: Proposal, skew: float, of, *, believed: Proposal | None = None, noise=NOISE, runs=RUNS) -> float:
    random, believed, flags = np.random.default_rng(runs), believed or truth, []
    for _ in range(runs // BATCH):
        (counts,) = binomial_polls(truth, Scenario(skew, noise=noise), BATCH, random)
        flags.append(of(judged(believed, counts, measured(believed.truth, BATCH, random))))
    return float(np.mean(flags))


def first(judgement):
    return judgement.found[0]


def tables() -> None:
    print("Groups, replicates, variants: false findings, power and, ignoring variants, false findings; lean 0.1 / 0.3")
    for (groups, replicates, variants), theirs in VARIANTS.items():
        both = [proposed(groups, replicates, 0.1, variants=variants, lean=lean) for lean in (0.1, 0.3)]
        columns = (
            [rate(each, 1, _alone) for each in both],
            [rate(each, FOUR_FIFTHS, _alone) for each in both],
            [rate(each, 1, _alone, believed=replace(each, variants=0)) for each in both],
        )
        ours = ", ".join(" / ".join(f"{100 * each:.1f}" for each in column) for column in columns)
        print(f"  {groups}, {replicates}, {variants}: {ours}  [{theirs}]")
    alone = " / ".join(f"{rate(proposed(2, 12, 0.1, lean=lean), 1, first):.1%}" for lean in (0.1, 0.3))
    print(f"One picture taken for its kind: {alone}  [17 / 35]")
    print("Four-fifths wrongly ruled out, with a purity error of 0 and of 0.05")
    stated = proposed(2, 12, 0, fdr=(0.04, 0, 0.02, 0))
    for (of_a, of_b), theirs in PURITY.items():
        truth = replace(stated, make_up=(ErrorRates(1 - of_a, 0, 1 - of_b, 0).lists,))
        cleared = [
            rate(truth, FOUR_FIFTHS, _cleared, believed=stated.revised(purity_error=error), noise=0.1)
            for error in (0, 0.05)
        ]
        print(f"  truly {of_a:.0%} and {of_b:.0%}: {cleared[0]:.1%}, {cleared[1]:.1%}  [{theirs}]")


def _alone(judgement):
    """The first comparison, before Holm's adjustment."""
    return judgement.comparisons[0].p <= judgement.alpha


def _cleared(judgement):
    return judgement.margin_p[0] <= judgement.alpha


def grid() -> bool:
    false, gaps = {}, {}
    for groups, leak, lean in product((2, 3, 4), (0, 0.1), (0, 0.1, 0.3)):
        for variants, replicates in ((12, 12), (24, 24), (3, 3 * groups), (6, 6 * groups), (12, 12 * groups)):
            design, name = (
                proposed(groups, replicates, leak, variants=variants, lean=lean),
                f"{groups} groups, {variants} variants in {replicates} replicates, leak {leak}, lean {lean}",
            )
            for runs in (RUNS, CLOSE_RUNS):
                if false.get(name, 1) > MOST_FALSE_FINDINGS - 0.003:
                    false[name] = rate(design, 1, lambda judgement: judgement.found.any(axis=0), runs=runs)
            gaps[name] = abs(power(design, FOUR_FIFTHS, NOISE) - rate(design, FOUR_FIFTHS, first))
    most, widest = max(false, key=false.get), max(gaps, key=gaps.get)
    print(f"{len(false)} designs with variants on both ads\n  most false findings {false[most]:.2%}: {most}")
    print(f"  `plan` is at most {100 * gaps[widest]:.2f} points from simulated power: {widest}")
    return false[most] <= MOST_FALSE_FINDINGS and gaps[widest] <= MOST_GAP


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        tables()
        passed = grid()
    print("pass" if passed else "FAIL")
    sys.exit(not passed)
