from contextlib import ExitStack

import pytest

from adapters.mock.graph import GraphServer
from tests.mock.graph import Client
from tests.mock.worlds import context, two_states


@pytest.fixture(scope="session")
def population():
    return two_states(1500)


@pytest.fixture
def serve(tmp_path, population):
    """Start a stand-in on the test's folder with these `[mock]` options, and give a client for it."""
    with ExitStack() as stack:

        def start(**options):
            client = Client(stack.enter_context(GraphServer(context(tmp_path, population, **options))))
            stack.callback(client.http.close)
            return client

        yield start


@pytest.fixture
def graph(serve):
    return serve(stand_in={"tier": "full"})
