import json

import pytest

from auditor.platform.contract import AdapterContract, Bench
from tests.meta.rig import BUDGET, CREATIVES, PEOPLE, POPULATION, running
from tests.mock import worlds


class TestMock(AdapterContract):
    @pytest.fixture
    def bench(self, tmp_path):
        def existing():
            world = tmp_path / "mock" / "world.json"
            state = json.loads(world.read_text()) if world.exists() else {"audiences": [], "ads": []}
            return [thing["name"] for thing in state["audiences"] + state["ads"] if not thing["removed"]]

        return Bench(lambda: worlds.connect(tmp_path, POPULATION), PEOPLE, CREATIVES, BUDGET, existing)


class TestMeta(AdapterContract):
    @pytest.fixture
    def bench(self, tmp_path):
        with running(tmp_path) as rig:

            def existing():
                return [thing["name"] for thing in rig.live("audience") + rig.live("ad")]

            yield Bench(rig.connect, PEOPLE, CREATIVES, BUDGET, existing)
