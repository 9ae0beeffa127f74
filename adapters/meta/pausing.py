"""Pausing campaigns, on the quota that is kept for it."""

from dataclasses import replace

from adapters.meta.client import Client
from adapters.meta.failures import RefusedError
from adapters.meta.ledger import Ledger
from adapters.meta.options import Options
from adapters.meta.replies import OFF, Switch
from adapters.meta.search import CampaignList
from auditor.errors import PlatformError
from auditor.platform import PairOrder


class Pauser:
    def __init__(self, client: Client, ledger: Ledger, options: Options) -> None:
        self._client = replace(client, pausing=True)
        self._ledger = ledger
        self._paused: set[str] = set()
        self.campaigns = CampaignList(self._client, options)

    def pause(self, order: PairOrder) -> None:
        entry, was_on = self._ledger.get("campaigns", order.name), self._ledger.stage(order.name) in ("on", "running")
        if entry is None or entry.id is None:
            for each in self.campaigns.of(order):
                if each.status not in OFF and each.id not in self._paused:
                    self.pause_campaign(each.id)
                    self._paused.add(each.id)
        elif not entry.removed and (was_on or not self._is_off(entry.id)):
            self.pause_campaign(entry.id)
        if was_on:
            self._ledger.set_stage(order.name, "armed")

    def pause_campaign(self, campaign_id: str) -> None:
        problem = PlatformError(f"Meta still shows campaign {campaign_id} as active.", fix="Run `auditor stop` again.")
        try:
            self._client.update(campaign_id, status="PAUSED")
        except RefusedError as error:
            problem = error  # Harmless if the campaign was deleted or archived by hand.
        if not self._is_off(campaign_id):
            raise problem

    def _is_off(self, campaign_id: str) -> bool:
        return self._client.read(Switch, campaign_id).status in OFF
