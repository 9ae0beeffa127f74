import json

from adapters.mock.graph.account import TALLIES, GraphState
from adapters.mock.storage import Storage
from tests.meta.rig import ORDER, running


def test_a_read_leaves_the_stand_ins_whole_state_on_disk(tmp_path):
    with running(tmp_path) as rig:
        platform = rig.started()
        rig.wait(hours=2)
        platform.inspect(ORDER)
        platform.figures(ORDER, "region")
        assert rig.server.calls[-1].method == "GET"
        storage = rig.server._account.storage
        assert (storage.folder / "graph.json").read_text(encoding="utf-8") == storage.state.model_dump_json()


def test_a_state_in_another_order_loses_nothing_to_a_read(tmp_path):
    (tmp_path / "graph.json").write_text('{"format":1,"calls":{},"now":"2027-01-01T00:00:00Z"}')
    with Storage(tmp_path, "graph.json", GraphState).opened(changing=TALLIES) as state:
        state.calls["GET ad"] = 1
    saved = json.loads((tmp_path / "graph.json").read_text())
    assert (saved["now"], saved["calls"]) == ("2027-01-01T00:00:00Z", {"GET ad": 1})
