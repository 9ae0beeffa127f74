"""The journal's account of what this audit has made on Meta, and where."""

import hashlib
from collections.abc import Iterator
from typing import Literal, cast
from urllib.parse import urlsplit

from adapters.meta.options import Options
from adapters.meta.replies import Id
from auditor.errors import InputError, PlatformError
from auditor.platform import Creative, Frozen, Journal, PairOrder, Window

Kind = Literal["campaign", "audience", "creative"]
Edge = Literal["campaigns", "adsets", "ads", "adcreatives", "customaudiences"]
EDGES: dict[Kind, Edge] = {"campaign": "campaigns", "audience": "customaudiences", "creative": "adcreatives"}
"""In the order of a teardown. A campaign takes its ad sets and ads with it, and people's lists go before creatives."""
Stage = Literal["arming", "armed", "on", "running"]
"""Of an order: not every ad set has its start; all have; its campaign may be on; Meta confirmed that it is."""

_HOME = "account"
_LOOPBACK = "loopback"
"""Stands for any address on this machine, since a stand-in's port changes from one command to the next."""


class Home(Frozen):
    account_id: Id
    host: str


class Entry(Frozen):
    edge: Edge
    name: str
    parent: str
    """The node under which it is listed."""
    id: Id | None = None
    in_doubt: bool = False
    """A create may have reached Meta, and its outcome is not known."""
    first_sent: int | None = None
    """When the create that has no outcome yet was first sent, as a Unix time. It goes into the idempotency key."""
    sent_again: bool = False
    """A create was given up for lost, so a twin could yet turn up."""
    removed: bool = False
    switched_on: bool = False
    """An ad set or ad that this program has switched on, and so never will again."""
    left_out: bool = False


class Ledger:
    def __init__(self, journal: Journal) -> None:
        self._journal = journal

    def home(self) -> Home | None:
        text = self._journal.get(_HOME)
        return Home.model_validate_json(text) if text else None

    def guard(self, options: Options) -> None:
        """Ids mean nothing in another account or on another host, and the token must not go there."""
        home = self.home()
        if home and home != _home(options):
            raise InputError(
                f"this audit was launched in ad account {home.account_id} on {home.host}, and [meta] names another.",
                fix="Put meta.account_id and meta.base_url back. For another account, start a new audit.",
            )

    def settle_in(self, options: Options) -> None:
        self._journal[_HOME] = _home(options).model_dump_json()

    def page_id(self) -> str | None:
        """The Page of the first creative that Meta accepted. Until then a wrong one can be corrected."""
        return self._journal.get("page")

    def set_page_id(self, page_id: str) -> None:
        self._journal["page"] = page_id

    def get(self, edge: Edge, name: str) -> Entry | None:
        text = self._journal.get(f"{edge}/{name}")
        return Entry.model_validate_json(text) if text else None

    def entry(self, edge: Edge, name: str) -> Entry:
        if entry := self.get(edge, name):
            return entry
        raise _not_created(name)

    def id_of(self, edge: Edge, name: str) -> str:
        if key := self.entry(edge, name).id:
            return key
        raise _not_created(name)

    def entries(self, edge: Edge) -> Iterator[Entry]:
        """Those that have not been removed."""
        texts = [text for key, text in self._journal.items() if key.startswith(f"{edge}/")]
        return (entry for entry in map(Entry.model_validate_json, texts) if not entry.removed)

    def save(self, entry: Entry, **changes: object) -> Entry:
        entry = entry.model_copy(update=changes)
        self._journal[f"{entry.edge}/{entry.name}"] = entry.model_dump_json(exclude_defaults=True)
        return entry

    def campaign_count(self) -> int:
        return len(list(self.entries("campaigns")))

    def window(self, name: str) -> Window | None:
        """The last one that an ad set was given, or that all of an order's were to get."""
        text = self._journal.get(f"window/{name}")
        return Window.model_validate_json(text) if text else None

    def booked(self, order: PairOrder) -> Window | None:
        return self.window(order.name) or self.window(order.ads[0].name)

    def set_window(self, name: str, window: Window) -> None:
        self._journal[f"window/{name}"] = window.model_dump_json()

    def reads_totals(self, order: PairOrder) -> bool:
        """The first release kept no window for an order, and its cassettes hold no reply to that question."""
        return self.window(order.name) is not None

    def reads_as_before(self) -> bool:
        """Whether this is the replay of a recording from before pages were halved and closed ads were read by id."""
        self.date_reads("halving")
        return self._journal.get("reads") == "plain"

    def date_reads(self, way: Literal["plain", "halving"]) -> None:
        if self._journal.get("reads") is None:
            self._journal["reads"] = way

    def stage(self, campaign_name: str) -> Stage:
        return cast(Stage, self._journal.get(f"stage/{campaign_name}") or "arming")

    def set_stage(self, campaign_name: str, stage: Stage) -> None:
        self._journal[f"stage/{campaign_name}"] = stage

    def image_hash(self, content: Creative) -> str | None:
        return self._journal.get(_image_key(content))

    def set_image_hash(self, content: Creative, image_hash: str) -> None:
        self._journal[_image_key(content)] = image_hash


def bears(listed_name: str, name: str) -> bool:
    """Meta can add a space and a suffix of its own to a creative's name."""
    return listed_name == name or listed_name.startswith(f"{name} ")


def _home(options: Options) -> Home:
    host = _LOOPBACK if options.on_loopback else urlsplit(options.base_url).netloc.lower()
    return Home(account_id=options.account_id, host=host)


def _image_key(content: Creative) -> str:
    return f"image/{hashlib.sha256(content.image or b'').hexdigest()[:32]}"


def _not_created(name: str) -> PlatformError:
    return PlatformError(f"{name} has not been created on Meta.", fix="Finish the launch with `auditor run`.")
