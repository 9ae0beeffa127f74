"""The figures that the paper prints (doi:10.1145/3715275.3732172, CC BY)."""

from auditor.design.make_up import ErrorRates

RATES = ErrorRates(0.4727, 0.030, 0.144, 0.032)
"""For BISG at 0.5 on North Carolina voters, the only threshold for which it prints all four."""
BA_AT_07 = 0.38
AUDIENCES = (10_000, 30_000, 60_000, 90_000, 120_000, 150_000)
THRESHOLDS = (0.5, 0.7, 0.9)
FIGURE_PANELS = ((10_000, 0.5), (30_000, 0.5), (30_000, 0.5), (30_000, 0.7), (60_000, 0.5), (30_000, 0.9))
"""The audience and threshold of each panel of its figure, row by row."""

HIDDEN_RANGES = {
    0.5: ((0.73, 0.91), (0.85, 0.95), (0.90, 0.97), (0.92, 0.97), (0.94, 0.97), (0.94, 0.99)),
    0.7: ((0.81, 0.91), (0.90, 0.95), (0.92, 0.97), (0.94, 0.97), (0.95, 0.97), (0.96, 0.99)),
    0.9: ((0.87, 0.91), (0.92, 0.95), (0.95, 0.97), (0.96, 0.97), (0.96, 0.97), (0.97, 0.99)),
}
"""By threshold, in the order of `AUDIENCES`."""

_TRUE = {"u_a": 15_000, "u_b": 15_000, "n2a": 975, "n2b": 975, "s2a": 0.50}
_INFERRED = _TRUE | {
    "u_a A": 7_466, "u_a B": 7_090, "u_a Other": 444, "u_b A": 2_156, "u_b B": 12_369, "u_b Other": 476,
    "n2a A": 485, "n2a B": 461, "n2a Other": 29, "n2b A": 140, "n2b B": 804, "n2b Other": 31,
}  # fmt: skip
_OMNISCIENT = {"u_a": 9_621, "u_b": 19_460, "n2a": 625, "n2b": 1_265, "s2a": 0.33}

WORKED_TABLES = {
    1.0: {
        "true": _TRUE | {"n1a": 975, "n1b": 975, "s1a": 0.50, "D": 0.00, "Z": 0.00},
        "inferred": _INFERRED | {
            "n1a": 975, "n1b": 975, "s1a": 0.50, "D": 0.00, "Z": 0.00,
            "n1a A": 485, "n1a B": 461, "n1a Other": 29, "n1b A": 140, "n1b B": 804, "n1b Other": 31,
        },
        "omniscient": _OMNISCIENT | {"n1a": 625, "n1b": 1_265, "s1a": 0.33, "D": 0.00, "Z": 0.00},
    },
    0.87: {
        "true": _TRUE | {"n1a": 848, "n1b": 1_102, "s1a": 0.43, "D": 0.07, "Z": 4.07},
        "inferred": _INFERRED | {
            "n1a": 976, "n1b": 1_065, "s1a": 0.48, "D": 0.02, "Z": 1.39,
            "n1a A": 422, "n1a B": 521, "n1a Other": 33, "n1b A": 122, "n1b B": 909, "n1b Other": 35,
        },
        "omniscient": _OMNISCIENT | {"n1a": 544, "n1b": 1_429, "s1a": 0.28, "D": 0.06, "Z": 3.73},
    },
}  # fmt: skip
"""By S, then column. "u_a B" is the true B people in list a, and "n1a B" those of them whom ad 1 reached."""
