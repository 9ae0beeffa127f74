from tests.meta.machine import STEPS, explore


def test_no_order_of_mishaps_breaks_a_promise(prepared, tmp_path):
    tally = explore(prepared, tmp_path, seeds=range(10, 15), most_steps=10)
    assert all(tally[name] for name, _ in STEPS), "these seeds no longer draw every kind of step"
