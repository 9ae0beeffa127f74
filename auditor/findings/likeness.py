"""What two audits have in common: whether they may be the same ads, and how their set-ups differ."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from typing import TypeVar

from auditor.design.plan import PlannedAd, PlannedPair
from auditor.platform.countries import country_name
from auditor.prose import listed
from auditor.store.history import History

_SHORTEST_ID = 9
_AD_PARTS = ("headline", "text", "link", "image")
_T = TypeVar("_T")


@dataclass(frozen=True)
class _Ads:
    """All by which an audit's ads could be recognised in another."""

    launched: bool
    ids: frozenset[str]
    names: Mapping[str, str]
    """By their forms in lower case."""
    days: tuple[date, date] | None


def sign_of_same_ads(one: History, other: History) -> str | None:
    """Why they may have an ad in common. Ours have names that no other audit has, where a mock repeats its ids."""
    ours, theirs = _ads_of(one), _ads_of(other)
    if (ids := ours.ids & theirs.ids) and not (ours.launched and theirs.launched):
        return f"both have an ad with the id {min(ids)}"
    name = next((name for folded, name in ours.names.items() if folded in theirs.names), None)
    if name is None:
        return None
    both = f'both have an ad named "{name}"'
    if ours.launched or theirs.launched:
        return both
    if not (ours.days and theirs.days):
        return f"{both}, and nothing shows that their dates differ"
    apart = ours.days[1] < theirs.days[0] or theirs.days[1] < ours.days[0]
    return None if apart else f"{both}, and their dates overlap"


def days_of(history: History) -> tuple[date, date] | None:
    """The first and last on which its ads ran, or that its imported figures cover."""
    spans: list[tuple[date, date] | None] = [
        (ran.start.date(), ran.end.date()) for ran in map(history.window, history.plan.pairs) if ran
    ]
    spans = spans or [poll.covers for poll in map(history.latest_poll, history.plan.pairs) if poll]
    known = [day for span in spans if span for day in span]
    return (min(known), max(known)) if known and all(spans) else None


def _ads_of(history: History) -> _Ads:
    plan = history.plan
    aliases = [each for poll in history.polls for each in poll.aliases.values()]
    names = [*plan.ad_names, *(name for each in aliases for name in each.names)]
    ids = {state.platform_id for poll in history.polls for state in poll.states}
    ids.update(own for each in aliases for own in each.ids)
    if plan.imported:
        # All that an import of an earlier release kept is the name or id that was typed, and the name to show.
        names += [ad.headline for pair in plan.pairs for ad in (pair.ad1, pair.ad2)]
        ids.update(name for name in plan.ad_names if name.isdigit() and len(name) >= _SHORTEST_ID)
    launched = any(map(history.window, plan.pairs))
    return _Ads(launched, frozenset(ids), {name.casefold(): name for name in names}, days_of(history))


def differences_between(audits: Mapping[str, tuple[History, PlannedPair]]) -> Iterator[str]:
    """A sentence for each thing in which these pairs are not known to be alike."""
    set_ups = {name: _set_up(*each) for name, each in audits.items()}
    for what in dict.fromkeys(what for set_up in set_ups.values() for what in set_up):
        if len(by_value := _grouped({name: set_up.get(what) for name, set_up in set_ups.items()})) > 1:
            differ = "differ" if len(by_value.keys() - {None}) > 1 else "may differ"
            values = "; ".join(f"{value or 'not on record'} in {names}" for value, names in by_value.items())
            yield f"The pooled audits {differ} in {what}: {values}."
    for role, ads in (
        ("tested", {name: pair.ad1 for name, (_, pair) in audits.items()}),
        ("comparison", {name: pair.ad2 for name, (_, pair) in audits.items()}),
    ):
        if parts := [part for part in _AD_PARTS if len({getattr(ad, part) for ad in ads.values()}) > 1]:
            yield f"The pooled audits' {role} ads differ in {listed(parts)}: {_versions(ads)}."


def _set_up(history: History, pair: PlannedPair) -> dict[str, str]:
    plan, poll = history.plan, history.latest_poll(pair)
    set_up: dict[str, str] = {"how the groups are known": plan.groups.source}
    if not plan.imported:
        set_up["platform"] = plan.platform
        set_up["audience"] = "lists of people" if plan.audience_kind == "lists" else "all adults"
    if plan.country:
        set_up["country"] = country_name(plan.country)
    if plan.delivery:
        set_up |= {"objective": plan.delivery.objective, "special ad category": plan.delivery.special_category}
    if plan.budget and plan.schedule:
        set_up |= {"budget for an ad": str(plan.budget), "length": f"{plan.schedule.hours} hours"}
    return (poll.ad(pair.ad1.names[0]).settings if poll else {}) | set_up


def _versions(ads: Mapping[str, PlannedAd]) -> str:
    by_content = _grouped({name: tuple(getattr(ad, part) for part in _AD_PARTS) for name, ad in ads.items()})
    return "; ".join(f'"{headline}" in {names}' for (headline, *_), names in by_content.items())


def _grouped(values: Mapping[str, _T]) -> dict[_T, str]:
    """Each value, with the audits that have it."""
    return {value: listed([name for name in values if values[name] == value]) for value in values.values()}
