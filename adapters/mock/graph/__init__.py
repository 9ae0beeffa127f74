"""A stand-in for Meta's Graph API on loopback. It shares no code with the Meta adapter, which it is there to test."""

from collections.abc import Iterator
from contextlib import contextmanager

from adapters.mock.graph.server import GraphServer
from adapters.mock.stand_in_options import Fault
from auditor.platform import Context

__all__ = ["Fault", "GraphServer", "stand_in"]


@contextmanager
def stand_in(context: Context) -> Iterator[Context]:
    with GraphServer(context, keep_calls=False) as server:
        yield server.context
