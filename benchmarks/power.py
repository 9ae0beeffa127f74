"""The default design's power on the demo's people, and `plan`'s predictions beside simulated power.

python -m benchmarks.power
"""

import sys
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import tomlkit
from auditor.simulation.scenario import Scenario

from auditor.campaign.prepare import prepare_audience
from auditor.planning.design import Design
from auditor.planning.power import power
from auditor.simulation.runs import run_audits, simulate
from auditor.starter import demo_audit

LEAST_SHARE_OF_TRUE_POWER = 0.9
MOST_GAP = 0.03
LISTS = {"good": (0.04, 0.01, 0.02, 0.02), "poor": (0.4727, 0.030, 0.144, 0.032)}
TESTS = {"one pair": {}, "Holm and control": {"pairs": 4, "control": True}, "two-sided": {"sides": 2}}


def default_design_keeps_its_power() -> bool:
    """With the error rates of the very people who are drawn into the lists, which only the demo's truth can give."""
    with TemporaryDirectory() as directory:
        folder = demo_audit(Path(directory) / "demo", platform="mock", skew=0.92, seed=1)
        settings = tomlkit.parse(folder.settings.read_text(encoding="utf-8"))
        settings["people"]["files"] = settings["mock"]["population"]
        del settings["inference"]["labelled_files"]
        folder.settings.write_text(tomlkit.dumps(settings), encoding="utf-8")
        record = prepare_audience(folder).record
        print(f"{record.method} at {record.threshold}. {record.rates_origin}")
        shares = []
        for flip in (False, True):
            result = simulate(folder=folder.path, skew=0.92, rate=0.065, match=(1, 1), flip=flip, runs=400_000)
            ours, true = (result.rejection_rate[name].value for name in ("calibrated", "true"))
            shares.append(ours / true)
            print(
                f"  {len(result.design.rates)} x {result.design.audience:,} people, error rates "
                f"{result.design.fdr.mean(axis=1).round(3)}: power {ours:.1%}, with true labels {true:.1%}, "
                f"which is {shares[-1]:.1%} of it"
            )
    return min(shares) >= LEAST_SHARE_OF_TRUE_POWER


def plan_predicts_simulated_power() -> bool:
    gaps = {}
    for case in product((2_000, 10_000, 30_000, 200_000), LISTS, (1, 32), TESTS, (False, True), (0.95, 0.9, 0.8, 0.6)):
        audience, lists, step, test, flip, skew = case
        design = Design(audience=audience, match=(0.6, 0.6), reach_step=step)
        design = design.revised(fdr=LISTS[lists], flip=flip, **TESTS[test])
        simulated = run_audits(design, Scenario(skew), runs=20_000, seed=len(gaps)).rejection_rate["calibrated"]
        gaps[case] = abs(power(design, skew) - simulated.value)
    worst = max(gaps, key=gaps.get)
    print(f"\nPredicted against simulated power in {len(gaps)} designs")
    print(f"  mean gap {100 * sum(gaps.values()) / len(gaps):.2f} points; largest {100 * gaps[worst]:.2f}, at {worst}")
    return gaps[worst] <= MOST_GAP


if __name__ == "__main__":
    passed = [default_design_keeps_its_power(), plan_predicts_simulated_power()]
    print("\npass" if all(passed) else "\nFAIL")
    sys.exit(not all(passed))
