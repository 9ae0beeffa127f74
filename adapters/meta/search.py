"""Finding an audit's objects by name, when the journal is lost or out of date."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from statistics import mode
from typing import Any

from adapters.meta import specs
from adapters.meta.audiences import doubt_upload
from adapters.meta.client import Client
from adapters.meta.failures import NO_BUSINESS, NO_TERMS, RefusedError, quoted
from adapters.meta.insights import delivered
from adapters.meta.ledger import EDGES, Edge, Entry, Ledger, bears
from adapters.meta.options import Options
from adapters.meta.replies import Booked, Created, Id, Listed, Named
from auditor.platform import Found, PairOrder, Standing, Window, audit_prefix

_LIST_LAG = 300
"""Seconds for which a new object may be missing from lists."""
_LONGEST_LEAD = timedelta(days=1)


class _AdSet(Booked, Named):
    pass


class _Child(Named):
    campaign_id: Id


class _Ad(Named):
    creative: Created | None = None


class _Creative(Named):
    object_story_spec: dict[str, Any] = {}


@dataclass
class CampaignList:
    """The account's campaigns, read once. One that is too new to be listed is too new to have been switched on."""

    client: Client
    options: Options

    @cached_property
    def all(self) -> list[Listed]:
        return self.client.read_all(Listed, f"{self.options.account}/campaigns")

    def of(self, order: PairOrder) -> list[Listed]:
        """Those that have the order's name or, if someone has renamed it, that hold its ad sets."""
        if named := [each for each in self.all if each.name == order.name]:
            return named
        names = {ad.name for ad in order.ads}
        return [
            each
            for each in self.all
            if audit_prefix(each.name) in (None, audit_prefix(order.name)) and names & self._ad_sets[each.id]
        ]

    @cached_property
    def _ad_sets(self) -> Mapping[str, set[str]]:
        names = defaultdict[str, set[str]](set)
        for ad_set in self.client.read_all(_Child, f"{self.options.account}/adsets"):
            names[ad_set.campaign_id].add(ad_set.name)
        return names


@dataclass(frozen=True)
class Search:
    client: Client
    ledger: Ledger
    options: Options

    def recover(self, orders: Sequence[PairOrder], *, patient: bool) -> Mapping[str, Standing]:
        names: dict[Edge, set[str]] = {
            "customaudiences": {name for order in orders for name in order.audiences},
            "adcreatives": {specs.creative_name(order, ad.creative) for order in orders for ad in order.ads},
        }
        if patient and orders:
            self.client.context.notify("Waiting five minutes, so that Meta lists all that an earlier try made.")
            self.client.context.clock.sleep(_LIST_LAG)
        account = self.options.account
        for edge, wanted in names.items():
            listed = self.client.read_all(Named, f"{account}/{edge}") if wanted else []
            for name in sorted(wanted):
                if (key := self._adopt(edge, name, account, listed)) and edge == "customaudiences":
                    doubt_upload(self.client.context.journal, key)
        campaigns = CampaignList(self.client, self.options)
        on = {campaign.id for campaign in campaigns.all if campaign.status == "ACTIVE"}
        standings = {}
        for order in orders:
            ours = [Named(id=each.id, name=order.name) for each in campaigns.of(order)]
            key = self._adopt("campaigns", order.name, account, ours)
            if key and (standing := self._standing(order, key, on=key in on)):
                standings[order.name] = standing
        return standings

    def survey(self, campaigns: Sequence[Listed], *, thorough: bool) -> Iterator[Found]:
        now = self.client.context.clock.now()
        for each in campaigns:
            running = each.status == "ACTIVE" and (each.stop_time is None or now < each.stop_time)
            headlines = self._headlines(each.id) if thorough and running and audit_prefix(each.name) else frozenset()
            name = quoted(each.name)
            yield Found(kind="campaign", name=name, platform_id=each.id, running=running, headlines=headlines)
        for kind in ("audience", "creative") if thorough else ():
            try:
                rows = self.client.read_all(Named, f"{self.options.account}/{EDGES[kind]}")
            except RefusedError as error:
                # An account that may hold no lists has none to find, and can still run ads to a country.
                if error.numbers.isdisjoint({*NO_TERMS, NO_BUSINESS}):
                    raise
                continue
            yield from (Found(kind=kind, name=quoted(row.name), platform_id=row.id) for row in rows)

    def claim(self, found: Sequence[Found]) -> None:
        self.ledger.settle_in(self.options)
        for each in found:
            name = f"{each.name} {each.platform_id}" if self.ledger.get(EDGES[each.kind], each.name) else each.name
            self.ledger.save(Entry(edge=EDGES[each.kind], name=name, parent=self.options.account, id=each.platform_id))

    def _adopt(self, edge: Edge, name: str, parent: str, listed: Sequence[Named]) -> str | None:
        """The object's id, if there is just one. Several of one name stop a launch, and a teardown deletes them all."""
        entry = self.ledger.get(edge, name)
        ids = list(dict.fromkeys(row.id for row in listed if bears(row.name, name)))
        if entry and (not ids or entry.id in ids):
            return self.ledger.save(entry, sent_again=entry.sent_again or len(ids) > 1).id
        if not ids:
            return None
        self.ledger.settle_in(self.options)
        # Whatever is off in what the journal never knew may have been switched off by a person.
        ours = entry.switched_on if entry and entry.id is None else True
        found: dict[str, Any] = {"id": ids[0]} if len(ids) == 1 else {"in_doubt": True}
        return self.ledger.save(Entry(edge=edge, name=name, parent=parent, switched_on=ours, **found)).id

    def _standing(self, order: PairOrder, campaign_id: str, *, on: bool) -> Standing | None:
        ad_sets = self.client.read_all(_AdSet, f"{campaign_id}/adsets")
        ads = self.client.read_all(_Ad, f"{campaign_id}/ads")
        for ad in order.ads:
            self._adopt("adsets", ad.name, campaign_id, ad_sets)
            self._adopt("ads", ad.name, campaign_id, ads)
        ours = [each for each in ad_sets if each.name in {ad.name for ad in order.ads}]
        if not ours:
            return None
        # One ad set that differs from the rest, or an end that was moved, then shows in the read-back.
        start = mode([each.start_time for each in ours if each.status == "ACTIVE"] or [min(e.start_time for e in ours)])
        window, stage = Window(start=start, end=start + timedelta(hours=order.hours)), self.ledger.stage(order.name)
        ahead = start - self.client.context.clock.now()
        if ahead > _LONGEST_LEAD:
            return None  # It never ran. If someone has switched it on by hand, the launch pauses it again.
        if not (on or stage == "running" or (ahead < timedelta() and delivered(self.client, campaign_id, window))):
            return None
        if self.ledger.booked(order) != window or stage != "running":
            for name in (order.name, *(ad.name for ad in order.ads)):
                self.ledger.set_window(name, window)
        if on:
            self.ledger.set_stage(order.name, "running")
        return Standing(on=on, window=window)

    def _headlines(self, campaign_id: str) -> frozenset[str]:
        ids = {ad.creative.id for ad in self.client.read_all(_Ad, f"{campaign_id}/ads") if ad.creative}
        stories = [self.client.read(_Creative, key).object_story_spec for key in sorted(ids)]
        return frozenset(quoted(link.get("name", "")) for story in stories if (link := story.get("link_data")))
