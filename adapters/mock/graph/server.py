"""The running stand-in, with what a test needs to steer it and to look inside it."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Literal, Self

from adapters.mock.graph.account import ACCOUNT_ID, PAGE_ID, TALLIES, AdAccount, Kind, Node
from adapters.mock.graph.ads import rebook
from adapters.mock.graph.api import APP_SECRET, TOKEN, answer, label_of, refusal
from adapters.mock.graph.edits import close
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.faults import Outcome, due_fault, outcome_of, takes_effect
from adapters.mock.graph.reading import fields_of
from adapters.mock.graph.request import Call
from adapters.mock.graph.transport import Listener
from adapters.mock.options import MockOptions
from adapters.mock.stand_in_options import Fault, StandInOptions
from adapters.mock.world import WorldClock
from auditor.errors import AuditorError
from auditor.platform import Context


class _ComputerClock(WorldClock):
    def __init__(self, account: AdAccount) -> None:
        super().__init__(account.world)
        self._account = account

    def now(self) -> datetime:
        return super().now() + timedelta(hours=self._account.options.clock_ahead_hours)


class GraphServer:
    """Serves inside a `with` block. Any number of them, in any processes, can share one audit folder."""

    def __init__(self, context: Context, *, keep_calls: bool = True) -> None:
        self._given = context
        self._keep_calls = keep_calls
        self._account = AdAccount(context)
        self.clock = WorldClock(self._account.world)
        self.calls: list[Call] = []
        """Every call that this server has received, uploaded rows and all, if it is to keep them."""
        self.hook: Callable[[Call], Fault | None] = lambda _: None
        """Runs before each call, which is by then the last of `calls`. A fault that it returns strikes that call."""

    def __enter__(self) -> Self:
        # A folder that cannot be used is better reported here than through the adapter, as Meta's failure.
        self.configure()
        self._listener = Listener(self._respond)
        return self

    def __exit__(self, *_: object) -> None:
        self._listener.close()

    @property
    def url(self) -> str:
        return self._listener.url

    @property
    def context(self) -> Context:
        """Leads the Meta adapter here. None of the user's environment is passed on."""
        options = self._given.options
        meta = {**options.get("meta", {}), "base_url": self.url, "account_id": ACCOUNT_ID, "page_id": PAGE_ID}
        environment = {"META_ACCESS_TOKEN": TOKEN, "META_APP_SECRET": APP_SECRET}
        clock = _ComputerClock(self._account)
        return replace(self._given, options={**options, "meta": meta}, environment=environment, clock=clock)

    def configure(self, **options: object) -> None:
        """Change keys of `[mock.stand_in]` or `[mock]`, from the next call on."""
        world = {key: options.pop(key) for key in options.keys() & MockOptions.model_fields.keys()}
        self._account.world.options = MockOptions.model_validate(dict(self._account.world.options) | world)
        self._account.options = StandInOptions.model_validate(dict(self._account.options) | options)
        with self._account.storage.opened():
            rebook(self._account)

    def objects(self, kind: Kind) -> list[Json]:
        """All fields of every object of a kind, deleted or not, oldest first. An ad also has `on` and `spend`."""
        with self._account.storage.opened(changing=False) as state:
            return [self._described(node) for node in state.nodes.values() if node.kind == kind]

    def tamper(self, node_id: str, **fields: object) -> None:
        """Change an object's fields behind the client's back, with no checks."""
        with self._account.storage.opened() as state:
            state.nodes[node_id].fields |= fields
            state.nodes[node_id].edited_at = state.now
            rebook(self._account)

    def close(self, node_id: str, status: Literal["ARCHIVED", "DELETED"]) -> None:
        """Archive or delete an object and all below it, as a person does in Ads Manager."""
        with self._account.storage.opened() as state:
            close(self._account, state.nodes[node_id], status)
            rebook(self._account)

    def edit_ad(self, ad_id: str, **link_data: object) -> None:
        """As Ads Manager does: the ad gets a new creative, with these changes, and goes back to review."""
        with self._account.storage.opened() as state:
            ad = state.nodes[ad_id]
            fields: Json = deepcopy(state.nodes[ad.fields["creative"]["id"]].fields) | {"name": "Edited in Ads Manager"}
            fields["object_story_spec"]["link_data"] |= link_data
            ad.fields["creative"] = {"id": self._account.add("creative", fields).id}
            ad.edited_at = state.now
            self._account.world.review(self._account.ad(ad))

    def _described(self, node: Node) -> Json:
        fields = fields_of(self._account, node)
        if node.kind == "ad":
            ad = self._account.ad(node)
            fields |= {"on": ad.booking.on, "spend": Decimal(ad.spent(self._account.now)).scaleb(-2)}
        return fields

    def _respond(self, call: Call) -> Outcome:
        account = self._account
        try:
            with account.storage.glanced_at():
                call.label = label_of(account, call)
            if self._keep_calls:
                self.calls.append(call)
            hooked = self.hook(call)
            with account.storage.opened(changing=TALLIES if call.method == "GET" else True) as state:
                state.calls[call.label] = state.calls.get(call.label, 0) + 1
                fault = hooked or due_fault(account.options.faults, state.calls, call.label)
                if fault is None:
                    return answer(account, call, self.url)
                if takes_effect(fault):
                    answer(account, call, self.url)
                return outcome_of(fault, call)
        except AuditorError as error:
            return refusal(call, GraphError(str(error)))
