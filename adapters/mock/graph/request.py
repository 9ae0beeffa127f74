"""A call as it arrives, and as its handler sees it."""

from dataclasses import dataclass

from adapters.mock.graph.account import AdAccount, Node
from adapters.mock.graph.parameters import Form


@dataclass
class Call:
    method: str
    path: str
    """Such as /v26.0/act_1/ads."""
    query: Form
    body: Form
    bearer: str | None
    key: str | None = None
    """The idempotency key."""
    label: str = ""
    """What `Fault.on` is matched with: "POST ads" creates an ad, and "POST ad" edits one."""
    error: tuple[int, int | None] | None = None
    """The code and subcode with which it was refused."""

    @property
    def parameters(self) -> dict[str, str]:
        return {**self.query, **self.body}

    @property
    def parts(self) -> tuple[str, str, str]:
        """The version, the node and the edge."""
        version, node, edge, *_ = *self.path.strip("/").split("/", 2), "", ""
        return version, node, edge


@dataclass(frozen=True)
class Request:
    account: AdAccount
    node: Node
    form: Form
    """Without the credentials."""
    url: str
    """Without the query."""
    query: Form
