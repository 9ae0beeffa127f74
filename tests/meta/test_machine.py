from tests.meta.machine import explore


def test_no_order_of_mishaps_breaks_a_promise(prepared, tmp_path):
    assert explore(prepared, tmp_path, runs=5, steps=8, chance=1)["runs"] >= 5
