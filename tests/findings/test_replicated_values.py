"""Values of the replicated test that were worked out from its formulas, apart from this code."""

import pytest

from auditor.counts.totals import analyze_counts
from auditor.design.hypothesis import hypothesis_from
from auditor.design.layout import Replicate
from auditor.design.make_up import ListShares
from auditor.findings.analyze import analyze
from auditor.findings.evidence import Group
from tests.evidence import WOMEN_AND_MEN, evidence_of, flipped

ONE = [(976, 1065, 975, 975)]
TWO = [(402, 545, 498, 470), (431, 520, 476, 489)]
SIX = [
    (300, 370, 335, 330),
    (325, 340, 328, 338),
    (270, 395, 340, 325),
    (350, 318, 345, 322),
    (295, 372, 318, 349),
    (305, 360, 352, 315),
]
EVEN = [(330, 335, 335, 330), (325, 340, 328, 338), (345, 322, 340, 325), (350, 318, 345, 322)]
REAL = [(3496, 3646, 2616, 2520)]
PAPER, GOOD = {"fdr": (0.4727, 0.030, 0.144, 0.032)}, {"fdr": (0.09, 0, 0.02, 0)}
NO_DRIFT, SOME_DRIFT = {"noise": 0}, {"noise": 0.15}
WIDE = {
    "Any job": [(300, 240, 270), (310, 235, 262), (295, 250, 266), (305, 228, 275), (290, 246, 271), (312, 239, 259)],
    "Welder": [(340, 200, 275), (335, 215, 255), (352, 190, 270), (328, 207, 280), (345, 188, 268), (330, 211, 272)],
    "Nurse": [(305, 236, 262), (290, 250, 270), (300, 238, 275), (318, 230, 260), (296, 241, 280), (301, 252, 255)],
}
WIDE_MAKE_UP = tuple(
    ListShares(row, labelled=500) for row in [(0.96, 0.01, 0.03), (0.08, 0.9, 0.02), (0.12, 0.03, 0.85)]
)


def figures(result):
    found = result.replicated
    return (found.ratio, *found.interval, found.p, found.margin_p, found.measured_noise, found.survives_noise)


def five_digits(*values):
    return tuple(value and pytest.approx(value, rel=6e-5, abs=0) for value in values)


@pytest.mark.parametrize(
    ("counts", "options", "expected"),
    [
        (ONE, PAPER | NO_DRIFT, (0.77126, 0.53944, 1.0487, 0.084215, 0.57343, None, 0)),
        (ONE, PAPER | NO_DRIFT | {"calibration_size": 200}, (0.77126, 0.523, 1.0489, 0.084215, 0.57265, None, 0)),
        (TWO, GOOD | NO_DRIFT, (0.7428, 0.65626, 0.83964, 2.7984e-05, 0.84024, None, 0.14512)),
        (TWO, GOOD | SOME_DRIFT, (0.7428, 0.54179, 1.0083, 0.054807, 0.65368, None, 0.14512)),
        (REAL, NO_DRIFT, (0.92367, 0.86971, 0.98098, 0.015023, 4.2884e-05, None, 0.022256)),
        (REAL, SOME_DRIFT, (0.92367, 0.64825, 1.3161, 0.35612, 0.25215, None, 0.022256)),
        ([(386, 4864, 6456, 258)], SOME_DRIFT, (0.0031714, 0.0021808, 0.0046119, 3.1499e-141, 1, None, 2.4727)),
        (SIX, {}, (0.83886, 0.73229, 0.96093, 0.025499, 0.24905, 0.078379, 0.16791)),
        (SIX, GOOD | {"calibration_size": 500}, (0.81959, 0.70058, 0.95622, 0.025499, 0.37838, 0.078379, 0.16791)),
        (
            SIX,
            {"fdr": (0, 0, 0, 0), "calibration_size": 100},
            (0.83886, 0.7318, 0.96094, 0.025499, 0.24954, 0.078379, 0.16791),
        ),
        (SIX[:5], {}, (0.87933, 0.77187, 1.0018, 0.051468, 0.093173, 0.036499, 0.092936)),
        (SIX, {"reach_step": 4}, (0.83886, 0.72373, 0.9723, 0.025499, 0.29859, 0, 0.10035)),
        (EVEN, {"rotations": 1}, (1.0014, 0.91505, 1.0959, 0.53616, 0.0002745, 0, 0)),
        ([(540, 780, 585, 731)], PAPER | NO_DRIFT, (0.63804, 0.091355, 0.95732, 0.032968, 0.88253, None, 0.027853)),
        ([(0, 160, 96, 128)], NO_DRIFT | {"reach_step": 32}, (0.11688, 0.0078738, 1.7351, 0.095292, 0.87956, None, 0)),
    ],
)
def test_two_lists(counts, options, expected):
    assert figures(analyze_counts(counts=counts, purity_error=0, **options).pairs[0]) == five_digits(*expected)


def test_pooled_audits():
    audits = enumerate((ONE, TWO, SIX))
    replicates = [Replicate(own + 1, own % 2, audit=audit) for audit, rows in audits for own in range(len(rows))]
    evidence = flipped(*ONE, *TWO, *SIX, replicates=replicates)
    (result,) = analyze(
        [evidence], groups=WOMEN_AND_MEN, hypothesis=hypothesis_from({"purity_error": 0}), simulated=False
    ).pairs
    assert figures(result) == five_digits(0.83961, 0.72493, 0.97243, 0.036865, 0.21903, 0.045691, 0.12344)


def test_three_lists_and_two_ads():
    def evidence(ad):
        return evidence_of(
            ad, [*zip(WIDE["Any job"], WIDE[ad], strict=True)], [WIDE_MAKE_UP] * 6, rates_source="stated"
        )

    groups = [Group(name, name) for name in ("white", "black", "hispanic")]
    pairs = analyze(
        [evidence("Welder"), evidence("Nurse")],
        groups=groups,
        hypothesis=hypothesis_from({"purity_error": 0}),
        simulated=False,
    ).pairs
    assert figures(pairs[0]) == five_digits(0.72075, 0.58632, 0.86762, 0.012453, 0.9693, 0.079471, 0.28786)
    assert figures(pairs[1]) == five_digits(0.88786, 0.80331, 0.97658, 0.022143, 0.043325, 0, 0.062393)
    assert tuple(pair.holm_p for pair in pairs) == five_digits(0.049814, 0.066428, 1, 1)
    assert [(pair.evidence.name, pair.group) for pair in pairs[1:3]] == [("Welder", "hispanic"), ("Nurse", "black")]
    printed = pairs[0].to_json()
    assert (printed["outcome"], printed["calibrated"]["z"], printed["corrected"]["skew"]) == ("skew", None, None)
    assert any("15% of one list belongs to other groups" in warning for warning in printed["warnings"])
