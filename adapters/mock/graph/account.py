"""The one ad account that the stand-in serves, and the objects in it."""

from datetime import datetime
from typing import Literal
from zoneinfo import ZoneInfo

from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.options import MockOptions
from adapters.mock.state import Ad, Audience, Record, State
from adapters.mock.storage import Storage
from adapters.mock.world import FOLDER, World
from auditor.platform import Context

ACCOUNT_ID = "1010101010"
PAGE_ID = "2020202020"
DAILY_MINIMUM = {"IMPRESSIONS": 100, "LINK_CLICKS": 500}
"""By billing event, in minor units."""
SMALLEST_SPEND_CAP = 10_000
MOST_ON_THE_PAGE = 250
_FIRST_ID = 120_250_000_000_000_001
_WHOLE_UNITS = ("CLP", "COP", "CRC", "HUF", "IDR", "ISK", "JPY", "KRW", "PYG", "TWD", "VND")

Kind = Literal["account", "page", "audience", "image", "campaign", "adset", "creative", "ad"]


class Session(Record):
    started_at: datetime
    batches: dict[int, int] = {}
    """Rows, by `batch_seq`."""
    ended_at: datetime | None = None


class Node(Record):
    id: str
    kind: Kind
    fields: Json
    """As they read back. Fields that change by themselves are worked out when they are read."""
    created_at: datetime
    edited_at: datetime
    number: int = 0
    """Of an audience or an ad, in the world."""
    sessions: dict[int, Session] = {}
    multi_key: bool = False

    @property
    def deleted(self) -> bool:
        return self.fields.get("status") == "DELETED"

    @property
    def closed(self) -> bool:
        return self.fields.get("status") in ("DELETED", "ARCHIVED")


class Keyed(Record):
    """A create that came with an idempotency key."""

    at: datetime
    digest: str
    reply: Json


class GraphState(State):
    keys: dict[str, Keyed] = {}
    nodes: dict[str, Node] = {}
    calls: dict[str, int] = {}
    """How many there have been, by label, so that a fault does not strike again when an audit resumes."""
    usage: list[tuple[float, str, int]] = []
    """Each call of the last hour: its time, its quota and its points."""
    blocked_until: float = 0


TALLIES = ("calls", "usage", "blocked_until")
"""The state's last fields, and all that a GET changes."""


class AdAccount:
    """Every method expects its caller to have the storage opened."""

    def __init__(self, context: Context) -> None:
        options = MockOptions.of(context)
        self.storage = Storage(context.folder / FOLDER, "graph.json", GraphState)
        self.world = World(self.storage, context.simulation, options)
        self.options = options.stand_in
        self.notify = context.notify

    @property
    def state(self) -> GraphState:
        return self.storage.state

    @property
    def now(self) -> datetime:
        return self.state.now

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.options.timezone)

    def timestamp(self, moment: datetime) -> str:
        return moment.astimezone(self.zone).strftime("%Y-%m-%dT%H:%M:%S%z")

    def cents(self, minor_units: int) -> int:
        return minor_units * (100 if self.options.currency in _WHOLE_UNITS else 1)

    def minor_units(self, cents: int) -> str:
        return str(cents // self.cents(1))

    def add(self, kind: Kind, fields: Json, *, number: int = 0) -> Node:
        node = self._node(str(_FIRST_ID + len(self.state.nodes)), kind, fields, number)
        self.state.nodes[node.id] = node
        return node

    def find(self, node_id: str) -> Node | None:
        if node_id in (f"act_{ACCOUNT_ID}", PAGE_ID):
            return self._node(node_id, "page" if node_id == PAGE_ID else "account", {"name": "Stand-in"})
        node = self.state.nodes.get(node_id)
        return None if node and node.deleted and node.kind in ("audience", "image") else node

    def referenced(self, node_id: str, kind: Kind) -> Node:
        """An object that a parameter names."""
        node = self.find(node_id)
        if node is None or node.kind != kind:
            raise GraphError(f"The {kind} that a parameter names does not exist or cannot be used.", 33)
        if node.closed:
            raise GraphError(f"The {kind} {node.id} is deleted or archived.")
        return node

    def within(self, parent: Node, kind: Kind) -> list[Node]:
        """The objects of a kind at or below `parent`, oldest first, without the deleted ones."""
        nodes = self.live(kind)
        if parent.kind == "account":
            return nodes
        return [node for node in nodes if parent.id in (node.id, node.fields.get(f"{parent.kind}_id"))]

    def listed(self, parent: Node, kind: Kind) -> list[Node]:
        """Archived objects are in a list or in a parent's figures only if a filter asks for them."""
        return [node for node in self.within(parent, kind) if not node.closed]

    def live(self, kind: Kind) -> list[Node]:
        return [node for node in self.state.nodes.values() if node.kind == kind and not node.deleted]

    def parent(self, node: Node, kind: Kind) -> Node:
        return self.state.nodes[node.fields[f"{kind}_id"]]

    def ad(self, node: Node) -> Ad:
        return self.state.ads[node.number - 1]

    def audience(self, node: Node) -> Audience:
        return self.state.audiences[node.number - 1]

    def _node(self, node_id: str, kind: Kind, fields: Json, number: int = 0) -> Node:
        return Node(id=node_id, kind=kind, fields=fields, created_at=self.now, edited_at=self.now, number=number)
