"""Creating each object exactly once, and deleting it. Meta has no idempotency key, so a unique name serves as one."""

from collections.abc import Mapping

from adapters.meta.client import Client
from adapters.meta.failures import CREATIVE_IN_USE, NO_SUCH_OBJECT, NoAnswerError, RefusedError
from adapters.meta.ledger import Edge, Entry, Ledger, bears
from adapters.meta.options import Options
from adapters.meta.replies import Created, Named, Reply, Switch
from auditor.errors import PlatformError

_CREATES = 3
_LAG_WAITS = (30, 90, 180, 300, 300)
"""Seconds between looks for an object whose reply was lost. A new one can be missing from lists for minutes."""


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
            entry = self._ledger.get(edge, name) or Entry(edge=edge, name=name, parent=parent or account)
            self._ledger.settle_in(self._options)
            self._ledger.save(entry, in_doubt=True)
            creates += 1
            try:
                created = self._client.write(Created, f"{account}/{edge}", {"name": name, **params}, repeatable=False)
            except NoAnswerError:
                if creates == _CREATES:
                    raise
            except PlatformError:
                self._ledger.save(entry, in_doubt=False)
                raise
            else:
                self._ledger.save(entry, id=created.id)
        return object_id

    def remove_all(self) -> None:
        """A campaign takes its ad sets and ads with it, which frees the creatives and the audiences."""
        if self._ledger.home() is None:
            return
        # Meta gives one error for an object that is gone and for one that the token may not see.
        self._client.read(Reply, self._options.account, fields="account_status")
        for edge in ("campaigns", "adcreatives", "customaudiences"):
            for entry in self._ledger.entries(edge):
                strays = self._look_for(entry) if entry.in_doubt or entry.sent_again else []
                for object_id in dict.fromkeys(filter(None, [entry.id, *strays])):
                    self._delete(edge, object_id)
                self._ledger.save(entry, removed=True)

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
            if CREATIVE_IN_USE in error.numbers:
                self._client.context.notify(f"Creative {object_id} stays, as an ad outside this audit uses it too.")
            elif NO_SUCH_OBJECT not in error.numbers and not self._kept_as_deleted(edge, object_id):
                raise

    def _kept_as_deleted(self, edge: Edge, object_id: str) -> bool:
        """A deleted audience vanishes. Anything else stays readable, and refuses to be deleted again."""
        return edge != "customaudiences" and self._client.read(Switch, object_id).status == "DELETED"
