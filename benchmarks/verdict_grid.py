"""The calibrated verdict's false findings and the interval's coverage, in every cell of a grid of designs.

python -m benchmarks.verdict_grid [--runs N] [--csv FILE]
"""

import argparse
import csv
import sys
from collections import Counter
from itertools import product
from pathlib import Path

from auditor.simulation.runs import simulate

MOST_FALSE_FINDINGS = 0.055
LEAST_COVERAGE = 0.885
REFUSED = 0.99
"""A design that ends `invalid` this often is one that the analysis refuses."""
SKEWS = (1, 0.9, 0.7)

GRID = {
    "audience": {f"{size}": {"audience": size} for size in (2_000, 10_000, 30_000, 200_000)},
    "lists": {
        "very good": {"fdr": (0.007, 0.003, 0.002, 0.01)},
        "good": {"fdr": (0.04, 0.01, 0.02, 0.02)},
        "poor": {"fdr": (0.4727, 0.030, 0.144, 0.032)},
    },
    "matching": {
        "equal": {},
        "by list": {"match": (0.43, 0.57)},
        "by group": {"match": (0.43, 0.57), "match_by": "group"},
    },
    "state effect": {"0": {}, "0.12": {"state_effect": 0.12}},
    "reach step": {f"{step}": {"reach_step": step} for step in (1, 4, 32)},
    "calibration": {"known": {}, "100": {"calibration_size": 100}, "1000": {"calibration_size": 1_000}},
}


def measure(design: dict, runs: int, seed: int) -> dict:
    results = [simulate(skew=skew, flip=True, runs=runs, seed=seed, **design) for skew in SKEWS]
    judged = [result for result in results if result.invalid_rate.value < REFUSED]
    false_findings = results[0].rejection_rate["calibrated"].value
    coverage = min((result.coverage.value for result in judged), default=None)
    with_matching = min((result.coverage_with_matching.value for result in judged), default=None)
    if false_findings > MOST_FALSE_FINDINGS:
        outcome = "FAIL"
    elif not judged:
        outcome = "refused"
    elif coverage >= LEAST_COVERAGE:
        outcome = "pass"
    else:
        by_group = design.get("match_by") == "group"
        outcome = "pass with second interval" if by_group and with_matching >= LEAST_COVERAGE else "FAIL"
    return {
        "false findings": false_findings,
        "coverage": coverage,
        "with second": with_matching,
        "invalid": max(result.invalid_rate.value for result in results),
        "outcome": outcome,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=40_000, help="audits for each cell and skew")
    parser.add_argument("--csv", type=Path, help="also write every cell here")
    arguments = parser.parse_args()

    cells = []
    for seed, levels in enumerate(product(*GRID.values())):
        design = {
            key: value for factor, level in zip(GRID, levels, strict=True) for key, value in GRID[factor][level].items()
        }
        cells.append(dict(zip(GRID, levels, strict=True)) | measure(design, arguments.runs, seed))
        if not seed:
            print("".join(f"{heading:<15}" for heading in cells[0]))
        texts = (f"{value:.4f}" if isinstance(value, float) else value or "-" for value in cells[-1].values())
        print("".join(f"{text:<15}" for text in texts), flush=True)
    if arguments.csv:
        with arguments.csv.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, cells[0])
            writer.writeheader()
            writer.writerows(cells)

    outcomes = Counter(cell["outcome"] for cell in cells)
    print(f"\n{len(cells)} cells; most false findings {max(cell['false findings'] for cell in cells):.2%}")
    for outcome, count in outcomes.most_common():
        judged = [cell for cell in cells if cell["outcome"] == outcome and cell["coverage"]]
        least = (
            f"least {key} {min(cell[key] for cell in judged):.2%}" for key in ("coverage", "with second") if judged
        )
        print("; ".join([f"  {outcome}: {count}", *least]))
    sys.exit(bool(outcomes["FAIL"]))


if __name__ == "__main__":
    main()
