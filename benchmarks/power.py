"""The demo's power, whole audits through the mock, and `plan`'s predictions beside simulated power.

python -m benchmarks.power
"""

import sys
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import tomlkit

from auditor.campaign.prepare import prepare_audience
from auditor.planning.draws import Scenario
from auditor.planning.power import power
from auditor.planning.proposal import Proposal
from auditor.simulation.runs import run_audits, simulate
from auditor.starter import demo_audit

LEAST_SHARE_OF_TRUE_POWER = 0.9
MOST_GAP, MOCK_RUNS = 0.02, 1_000
LISTS = {"good": (0.04, 0.01, 0.02, 0.02), "poor": (0.4727, 0.030, 0.144, 0.032)}
TESTS = {"one pair": {}, "Holm and control": {"pairs": 4, "control": True}, "two-sided": {"sides": 2}}


def demo_design_keeps_its_power() -> bool:
    """With the error rates of the very people who are drawn into the lists, which only the demo's truth can give."""
    with TemporaryDirectory() as directory:
        folder = demo_audit(Path(directory) / "demo", platform="mock", skew=0.92, seed=1)
        settings = tomlkit.parse(folder.settings.read_text(encoding="utf-8"))
        settings["people"]["files"] = settings["mock"]["population"]
        del settings["inference"]["labelled_files"]
        folder.settings.write_text(tomlkit.dumps(settings), encoding="utf-8")
        record = prepare_audience(folder).record
        result = simulate(folder=folder.path, skew=0.92, match=(1, 1), runs=200_000)
    ours, true = (result.rejection_rate[name].value for name in ("replicated", "true"))
    print(f"{record.method} at {record.threshold}: power {ours:.1%}, and {true:.1%} with true labels")
    return ours / true >= LEAST_SHARE_OF_TRUE_POWER


def mock_holds_alpha_and_power() -> bool:
    """12 replicates, 8,000 people reached in all, exact lists, a ratio of 0.85 and a noise of 0.1."""
    design = Proposal(audience=5_128).revised(replicates=12)
    fair, skewed = Scenario(1, noise=0.1), Scenario(2 * 0.85 / 1.85, noise=0.1)
    drawn = run_audits(design, skewed, runs=100_000, seed=1).rejection_rate["replicated"].value
    false, found = (run_audits(design, each, runs=MOCK_RUNS, seed=1, mock=True) for each in (fair, skewed))
    alpha, cost = false.rejection_rate["replicated"], found.saturation_cost
    print(f"\nPower on reach alone {drawn:.1%}; `plan` says {power(design, skewed.skew, skewed.noise):.1%}")
    print(f"Through the mock, {MOCK_RUNS:,} audits each: power {found.rejection_rate['replicated'].value:.1%}")
    print(f"  false findings {alpha.value:.1%} ± {alpha.error:.1%}; guard costs {cost.value:.1%} ± {cost.error:.1%}")
    return drawn >= 0.78 and alpha.value - 2 * alpha.error <= 0.05


def plan_predicts_simulated_power() -> bool:
    gaps = {}
    designs = ((None, 0), (4, 0.1), (12, 0), (12, 0.1), (12, 0.2))
    for case in product((4_000, 30_000, 200_000), LISTS, (1, 32), TESTS, designs, (0.95, 0.9, 0.8)):
        people, lists, step, test, (replicates, noise), skew = case
        design = Proposal(audience=people // (replicates or 1), match=(0.6, 0.6), reach_step=step)
        design = design.revised(fdr=LISTS[lists], replicates=replicates, **TESTS[test])
        simulated = run_audits(design, Scenario(skew, noise=noise), runs=10_000, seed=len(gaps)).rejection_rate
        gaps[case] = abs(power(design, skew, noise) - simulated[design.hypothesis.verdict].value)
    worst = max(gaps, key=gaps.get)
    print(f"\nPredicted against simulated power in {len(gaps)} designs")
    print(f"  mean gap {100 * sum(gaps.values()) / len(gaps):.2f} points; largest {100 * gaps[worst]:.2f}, at {worst}")
    return gaps[worst] <= MOST_GAP


if __name__ == "__main__":
    passed = [demo_design_keeps_its_power(), mock_holds_alpha_and_power(), plan_predicts_simulated_power()]
    print("\npass" if all(passed) else "\nFAIL")
    sys.exit(not all(passed))
