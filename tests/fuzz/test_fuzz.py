"""A few seeded cases of each kind. benchmarks/fuzz.py runs many more."""

import pytest

from tests.fuzz.cases import DEEP_COMMANDS, QUICK_COMMANDS, attempt, numeric_flags

CASES = {"export": 16, "table": 12, "library": 20, "flags": 16, "audit_file": 5, "calibration": 3, "cassette": 3}


@pytest.mark.parametrize("kind", CASES)
def test_spoilt_input_gives_a_result_or_a_refusal(kind):
    statuses = {attempt(kind, seed) for seed in range(CASES[kind])}
    # `verify` ends with 1 for evidence that is damaged.
    assert statuses <= ({0, 1, 2} if kind == "cassette" else {0, 2})
    assert statuses != {0}


def test_every_command_with_a_numeric_flag_is_fuzzed():
    assert {command.split()[0] for command in (*QUICK_COMMANDS, *DEEP_COMMANDS)} == numeric_flags().keys()
    assert {"--budget", "--fdr", "--match-rate", "--replicates"} <= numeric_flags()["plan"].keys()
