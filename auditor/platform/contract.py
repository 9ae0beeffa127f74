"""What every adapter must do, as tests. Subclass `AdapterContract` in a pytest module and give it a `bench` fixture."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta

import pytest

from auditor.errors import AuditorError
from auditor.platform.interface import Platform
from auditor.platform.labels import AGE_BANDS, GENDERS, STATES, UNKNOWN, Breakdown
from auditor.platform.money import Money
from auditor.platform.orders import AdOrder, Creative, HashedPeople, PairOrder, Window

_AUDIENCES = ("contract-r1", "contract-r2")
_HOURS = 24
_PATIENCE = timedelta(hours=48)
_STEP = timedelta(minutes=20)
_LABELS: dict[Breakdown, tuple[str, ...]] = {"region": tuple(STATES.values()), "gender": GENDERS, "age": AGE_BANDS}


@dataclass(frozen=True)
class Bench:
    """An empty account on a simulated platform or a stand-in, never a live one: the tests switch ads on."""

    connect: Callable[[], Platform]
    """Connects anew with the same journal, as a restarted process would. Its clock must be simulated."""
    people: HashedPeople
    """Enough people whom the platform can match."""
    creatives: tuple[Creative, Creative]
    """Two that pass review."""
    budget: Money
    """Enough for one ad to run for a day."""
    existing: Callable[[], list[str]]
    """The name of each audience and each ad in the account, seen without the adapter's help."""

    @property
    def order(self) -> PairOrder:
        ads = (
            AdOrder(name=f"{audience}-ad{number}", audience=audience, creative=creative)
            for audience in _AUDIENCES
            for number, creative in enumerate(self.creatives, 1)
        )
        return PairOrder(
            name="contract-p1",
            ads=tuple(ads),
            budget=self.budget,
            hours=_HOURS,
            objective="traffic",
            special_category="none",
        )


class AdapterContract:
    def test_a_check_describes_the_account_and_creates_nothing(self, bench: Bench) -> None:
        account = bench.connect().check([bench.order])
        assert account.simulated
        assert account.currency == account.minimum_budget.currency == bench.budget.currency
        assert 0 < account.minimum_budget.amount <= bench.budget.amount
        assert bench.existing() == []

    def test_every_step_done_twice_creates_each_thing_once(self, bench: Bench) -> None:
        platform = _reviewed(bench)
        ids = [state.platform_id for state in platform.inspect(bench.order)]
        again = _reviewed(bench)
        assert [state.platform_id for state in again.inspect(bench.order)] == ids
        assert sorted(bench.existing()) == sorted([*_AUDIENCES, *(ad.name for ad in bench.order.ads)])

    def test_new_ads_are_off_and_read_back_as_ordered(self, bench: Bench) -> None:
        states = _reviewed(bench).inspect(bench.order)
        assert [state.name for state in states] == [ad.name for ad in bench.order.ads]
        assert len({state.platform_id for state in states}) == len(states)
        assert not any(state.switched_on or state.differences for state in states)

    def test_a_budget_other_than_the_ordered_one_is_a_difference(self, bench: Bench) -> None:
        other = bench.order.model_copy(update={"budget": bench.budget.times(2)})
        assert all(state.differences for state in _reviewed(bench).inspect(other))

    def test_a_scheduled_pair_spends_nothing_until_it_is_switched_on(self, bench: Bench) -> None:
        platform = _reviewed(bench)
        window = _window(platform, platform.lead_time)
        platform.schedule(bench.order, window)
        platform.clock.sleep_until(window.end)
        assert not any(state.switched_on for state in platform.inspect(bench.order))
        assert not any(ad.rows for ad in platform.figures(bench.order, "region"))

    def test_the_lead_time_is_enough_to_start_the_whole_pair(self, bench: Bench) -> None:
        platform, window = _started(bench)
        bench.connect().switch_on(bench.order)
        states = platform.inspect(bench.order)
        assert all(state.switched_on and not state.differences for state in states)
        assert platform.clock.now() < window.start

    def test_ads_deliver_within_their_budgets_with_nobody_watching(self, bench: Bench) -> None:
        platform, window = _started(bench)
        platform.clock.sleep_until(window.end + _PATIENCE)
        for breakdown, labels in _LABELS.items():
            figures = bench.connect().figures(bench.order, breakdown)
            assert [ad.name for ad in figures] == [ad.name for ad in bench.order.ads]
            for ad in figures:
                assert len({row.label for row in ad.rows} & {*labels, UNKNOWN}) == len(ad.rows)
                assert 0 < sum(row.reach or 0 for row in ad.rows) <= len(bench.people.rows)
                assert 0 < sum(row.spend.amount for row in ad.rows if row.spend) <= bench.budget.amount

    def test_figures_by_age_and_gender_if_there_are_any_have_one_row_for_each(self, bench: Bench) -> None:
        platform, window = _started(bench)
        platform.clock.sleep_until(window.end + _PATIENCE)
        figures = bench.connect().figures_by_age_and_gender(bench.order)
        labels = {f"{gender} {age}" for gender in (*GENDERS, UNKNOWN) for age in (*AGE_BANDS, UNKNOWN)}
        assert [ad.name for ad in figures] in ([], [ad.name for ad in bench.order.ads])
        for ad in figures:
            assert len({row.label for row in ad.rows} & labels) == len(ad.rows)
            assert 0 < sum(row.reach or 0 for row in ad.rows) <= len(bench.people.rows)

    def test_another_process_can_pause_the_pair_and_its_spending(self, bench: Bench) -> None:
        platform, window = _started(bench)
        platform.clock.sleep_until(window.start + timedelta(hours=_HOURS / 4))
        bench.connect().pause(bench.order)
        platform.pause(bench.order)
        assert not any(state.switched_on for state in platform.inspect(bench.order))
        platform.clock.sleep_until(window.end + _PATIENCE)
        for ad in platform.figures(bench.order, "region"):
            assert 0 < sum(row.spend.amount for row in ad.rows if row.spend) < bench.budget.amount

    def test_an_ad_has_the_same_figures_when_it_is_asked_for_by_id(self, bench: Bench) -> None:
        platform, window = _started(bench)
        platform.clock.sleep_until(window.end + _PATIENCE)
        past = platform.past_figures(platform.inspect(bench.order)[0].platform_id, "gender")
        own = platform.figures(bench.order, "gender")[0]
        assert (past.name, past.rows) == (own.name, own.rows)

    def test_what_does_not_exist_is_an_expected_error(self, bench: Bench) -> None:
        platform = bench.connect()
        with pytest.raises(AuditorError):
            platform.past_figures("404", "region")
        with pytest.raises(AuditorError):
            platform.audience_state(_AUDIENCES[0])
        with pytest.raises(AuditorError):
            platform.switch_on(bench.order)

    def test_pausing_and_removing_are_fine_before_anything_exists(self, bench: Bench) -> None:
        bench.connect().pause(bench.order)
        bench.connect().remove_all()
        assert bench.existing() == []

    def test_removal_leaves_nothing_and_can_be_repeated(self, bench: Bench) -> None:
        platform, _ = _started(bench)
        platform.pause(bench.order)
        bench.connect().remove_all()
        assert bench.existing() == []
        bench.connect().remove_all()


def _reviewed(bench: Bench) -> Platform:
    platform = bench.connect()
    assert platform.clock.simulated
    for name in _AUDIENCES:
        platform.upload_audience(name, bench.people)
    _wait(platform, lambda: all(platform.audience_state(name).status == "ready" for name in _AUDIENCES))
    platform.create_pair(bench.order, _window(platform, _PATIENCE))
    _wait(platform, lambda: all(state.review == "passed" for state in platform.inspect(bench.order)))
    return platform


def _started(bench: Bench) -> tuple[Platform, Window]:
    platform = _reviewed(bench)
    window = _window(platform, platform.lead_time)
    platform.schedule(bench.order, window)
    platform.switch_on(bench.order)
    return platform, window


def _window(platform: Platform, ahead: timedelta) -> Window:
    start = (platform.clock.now() + ahead).replace(second=0, microsecond=0) + timedelta(minutes=1)
    return Window(start=start, end=start + timedelta(hours=_HOURS))


def _wait(platform: Platform, done: Callable[[], bool]) -> None:
    deadline = platform.clock.now() + _PATIENCE
    while not done():
        assert platform.clock.now() < deadline, "the platform was not ready in two days"
        platform.clock.sleep(_STEP.total_seconds())
