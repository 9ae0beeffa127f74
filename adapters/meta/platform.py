"""The platform interface, on Meta."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from pydantic import ValidationError

from adapters.meta import audiences, insights, timing
from adapters.meta.account import check_account
from adapters.meta.campaigns import Campaigns
from adapters.meta.client import Client
from adapters.meta.creatives import Creatives
from adapters.meta.credentials import Credentials
from adapters.meta.failures import only_for_now
from adapters.meta.inspection import inspect_campaign
from adapters.meta.ledger import Ledger
from adapters.meta.objects import Objects
from adapters.meta.options import Options
from adapters.meta.pace import Pace
from adapters.meta.past import past_figures
from adapters.meta.pausing import Pauser
from adapters.meta.search import Search
from adapters.meta.wire import Wire
from auditor.errors import InputError
from auditor.platform import (
    Account,
    AdFigures,
    AdState,
    AudienceState,
    Breakdown,
    Context,
    Found,
    HashedPeople,
    PairOrder,
    Platform,
    Standing,
    Window,
)


class MetaPlatform(Platform):
    lead_time = timing.LEAD
    any_design = True
    any_country = True

    def __init__(self, context: Context) -> None:
        self.clock = context.clock
        self._ledger = Ledger(context.journal)
        options = _options(context)
        self._options = options.model_copy(update={"page_id": self._ledger.page_id() or options.page_id})
        self._ledger.guard(self._options)
        pace = Pace(context, self._ledger.campaign_count)
        wire = Wire(self._options, Credentials.of(context.environment), context.clock, pace.observe)
        self._client = Client(context, wire, pace)
        self._objects = Objects(self._client, self._ledger, self._options)
        self._pauser = Pauser(self._client, self._ledger, self._options)
        self._search = Search(self._client, self._ledger, self._options)
        creatives = Creatives(self._client, self._ledger, self._objects, self._options)
        self._campaigns = Campaigns(self._client, self._ledger, self._objects, creatives, self._pauser, self._options)

    def check(self, orders: Sequence[PairOrder]) -> Account:
        return check_account(self._client, self._options, orders)

    def upload_audience(self, name: str, people: HashedPeople) -> None:
        audiences.check_cells(people)
        spec = {"subtype": "CUSTOM", "customer_file_source": self._options.stated_source()}
        audiences.upload(self._client, self._objects.create("customaudiences", name, spec), people)

    def audience_state(self, name: str) -> AudienceState:
        return audiences.audience_state(self._client, self._ledger.id_of("customaudiences", name))

    def create_pair(self, order: PairOrder, window: Window) -> None:
        self._campaigns.create(order, window)

    def inspect(self, order: PairOrder) -> tuple[AdState, ...]:
        with only_for_now():
            return inspect_campaign(self._campaigns, order)

    def lead_time_for(self, order: PairOrder) -> timedelta:
        return timing.lead_time(order, self._ledger.campaign_count(), self._client.pace.tier)

    def own_time(self) -> datetime:
        return self.clock.now() - self._client.wire.clock_check.error

    def schedule(self, order: PairOrder, window: Window) -> None:
        self._campaigns.schedule(order, window)

    def switch_on(self, order: PairOrder) -> None:
        self._campaigns.switch_on(order)

    def pause(self, order: PairOrder) -> None:
        self._pauser.pause(order)

    def leave_out(self, order: PairOrder) -> None:
        with only_for_now():
            self._campaigns.leave_out(order)

    def figures(self, order: PairOrder, breakdown: Breakdown) -> tuple[AdFigures, ...]:
        with only_for_now():
            return insights.campaign_figures(self._client, self._ledger, order, breakdown)

    def figures_by_age_and_gender(self, order: PairOrder) -> tuple[AdFigures, ...]:
        with only_for_now():
            return insights.campaign_figures(self._client, self._ledger, order, insights.AGE_AND_GENDER)

    def past_figures(self, ad_id: str, breakdown: Breakdown) -> AdFigures:
        return past_figures(self._client, ad_id, breakdown)

    def remove_all(self) -> list[Found]:
        return self._objects.remove_all()

    def recover(self, orders: Sequence[PairOrder], *, patient: bool) -> Mapping[str, Standing]:
        return self._search.recover(orders, patient=patient)

    def survey(self, *, thorough: bool) -> list[Found]:
        return list(self._search.survey(self._pauser.campaigns.all, thorough=thorough))

    def pause_found(self, campaign: Found) -> None:
        self._pauser.pause_campaign(campaign.platform_id)

    def claim(self, found: Sequence[Found]) -> None:
        self._search.claim(found)


def _options(context: Context) -> Options:
    try:
        return Options.model_validate(context.options.get("meta", {}))
    except ValidationError as error:
        keys = ", ".join(f"meta.{details['loc'][0]}" for details in error.errors())
        raise InputError(f"These settings are missing or wrong: {keys}.", fix="Correct [meta] in audit.toml.") from None
