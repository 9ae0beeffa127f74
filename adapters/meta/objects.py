"""Creating each object exactly once, and deleting it. Meta may ignore an idempotency key, so names are unique."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from typing import TypeVar

from adapters.meta.client import Client
from adapters.meta.failures import NO_SUCH_OBJECT, NoAnswerError, RefusedError
from adapters.meta.ledger import EDGES, Edge, Entry, Ledger, bears
from adapters.meta.options import Options
from adapters.meta.replies import Created, Named, Reply, Switch
from auditor.errors import PlatformError
from auditor.platform import Found

Held = TypeVar("Held", bound=Created)
_CREATES = 3
_LAG_WAITS = (30, 90, 180, 300, 300)
"""Seconds between looks for an object whose reply was lost. A new one can be missing from lists for minutes."""


def _idempotency_key(body: Mapping[str, object], first_sent: int) -> str:
    """The same for a create that is sent again. Meta refuses a key with two bodies, and remembers what is deleted."""
    return hashlib.sha256(json.dumps([first_sent, body], sort_keys=True).encode()).hexdigest()[:32]


class Objects:
    def __init__(self, client: Client, ledger: Ledger, options: Options) -> None:
        self._client = client
        self._ledger = ledger
        self._options = options

    def find(self, edge: Edge, name: str) -> str | None:
        """The id of what an earlier create made, if it made anything."""
        entry = self._ledger.get(edge, name)
        if entry and entry.in_doubt:
            ids = self._look_for(entry)
            if len(ids) > 1:
                raise PlatformError(
                    f"Meta holds {len(ids)} {edge} named {name} (ids {', '.join(ids)}), so none was adopted.",
                    fix="None is running. Delete all but one in Ads Manager and run the same command again, "
                    "or run `auditor teardown`.",
                )
            found = {"id": ids[0]} if ids else {"sent_again": True}
            entry = self._ledger.save(entry, in_doubt=False, **found)
        return entry.id if entry else None

    def create(self, edge: Edge, name: str, params: Mapping[str, object], *, parent: str | None = None) -> str:
        account = self._options.account
        creates = 0
        while (object_id := self.find(edge, name)) is None:
            again = (earlier := self._ledger.get(edge, name)) is not None and earlier.sent_again
            first_sent = (earlier and earlier.first_sent) or int(self._client.context.clock.now().timestamp())
            entry = Entry(edge=edge, name=name, parent=parent or account, sent_again=again, first_sent=first_sent)
            body = {"name": name, **params}
            key = None if edge == "customaudiences" else _idempotency_key(body, first_sent)
            self._ledger.settle_in(self._options)
            entry = self._ledger.save(entry, in_doubt=True, switched_on=params.get("status") == "ACTIVE")
            creates += 1
            try:
                created = self._client.write(Created, f"{account}/{edge}", body, repeatable=False, key=key)
            except NoAnswerError:
                if creates == _CREATES:
                    raise
            except PlatformError:
                self._ledger.save(entry, in_doubt=False, first_sent=first_sent if again else None)
                raise
            else:
                self._ledger.save(entry, in_doubt=False, first_sent=None, id=created.id)
        return object_id

    def children(
        self, shape: type[Held], parent: str, edge: Edge, ids: Iterable[str], **params: str
    ) -> dict[str, Held]:
        """One list costs less quota than a read of each. What is too new for it, or deleted, still answers by id."""
        listed = {row.id: row for row in self._client.read_all(shape, f"{parent}/{edge}", **params)}
        return listed | {key: self._client.read(shape, key, **params) for key in ids if key not in listed}

    def replace(self, name: str) -> None:
        """Delete an ad set, which takes its ad with it, so that `create` makes both again."""
        self._delete("adsets", self._ledger.id_of("adsets", name))
        for edge in ("ads", "adsets"):
            if entry := self._ledger.get(edge, name):
                self._ledger.save(Entry(edge=edge, name=name, parent=entry.parent))

    def remove_all(self) -> list[Found]:
        """Gives what is left."""
        if self._ledger.home() is None:
            return []
        # Meta gives one error for an object that is gone and for one that the token may not see.
        self._client.read(Reply, self._options.account, fields="account_status")
        left = []
        for kind, edge in EDGES.items():
            for entry in self._ledger.entries(edge):
                try:
                    strays = self._look_for(entry) if entry.in_doubt or entry.sent_again else []
                    for object_id in dict.fromkeys(filter(None, [entry.id, *strays])):
                        self._delete(edge, object_id)
                except PlatformError as error:
                    left.append(
                        Found(kind=kind, name=entry.name, platform_id=entry.id or "unknown", detail=error.cause)
                    )
                else:
                    self._ledger.save(entry, removed=True)
        return left

    def _look_for(self, entry: Entry) -> list[str]:
        waits = list(_LAG_WAITS) if entry.in_doubt else []
        while True:
            listed = self._client.read_all(Named, f"{entry.parent}/{entry.edge}")
            ids = list(dict.fromkeys(row.id for row in listed if bears(row.name, entry.name)))
            if ids or not waits:
                return ids
            if len(waits) == len(_LAG_WAITS):
                self._client.context.notify(
                    f"Meta never confirmed {entry.name}. Looking for it for up to {sum(waits) // 60} minutes."
                )
            self._client.context.clock.sleep(waits.pop(0))

    def _delete(self, edge: Edge, object_id: str) -> None:
        try:
            self._client.delete(object_id)
        except RefusedError as error:
            if NO_SUCH_OBJECT not in error.numbers and not self._kept_as_deleted(edge, object_id):
                raise

    def _kept_as_deleted(self, edge: Edge, object_id: str) -> bool:
        """A deleted audience vanishes. Anything else stays readable, and refuses to be deleted again."""
        return edge != "customaudiences" and self._client.read(Switch, object_id).status == "DELETED"
