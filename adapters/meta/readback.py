"""Comparing what Meta holds with what was ordered. Meta adds keys of its own, which count only in the targeting."""

import json
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Literal

from adapters.meta.failures import quoted
from adapters.meta.replies import CLOSED
from auditor.platform import PairOrder
from auditor.platform.countries import EU

Fields = Mapping[str, Any]


def _number(value: Any) -> object:
    """Budgets come back as text, and one that is not set as nothing or as "0"."""
    return int(value or 0)


def _instant(value: Any) -> object:
    moment = datetime.fromtimestamp(int(value), UTC) if str(value).isdigit() else datetime.fromisoformat(value)
    return moment.astimezone(UTC).isoformat()


def _ids(value: Any) -> object:
    return sorted(str(item["id"]) for item in value or ()) or None


def _text(value: Any) -> object:
    return " ".join((value or "").split())


def _link(value: Any) -> object:
    return value.rstrip("/")


def _if_any(value: Any) -> object:
    return value or None


def _categories(value: Any) -> object:
    return [category for category in value or () if category != "NONE"]


def _places(value: Any) -> object:
    return {kind: places for kind, places in value.items() if places and kind != "location_types"}


def _switched_on(value: Any) -> object:
    return sorted(name for name, on in (value or {}).items() if int(on))


def _opted_in(value: Any) -> object:
    return sorted(name for name, feature in (value or {}).items() if feature.get("enroll_status") == "OPT_IN")


@dataclass(frozen=True)
class Setting:
    path: str
    matters: str
    normal: Callable[[Any], object] = lambda value: value
    """Brings both sides to one form."""
    if_unset: Literal["differs", "harmless", "unknown"] = "differs"
    """Meta may leave out a switch that is off. "unknown" is for one whose harmful default may read the same way."""


_SPEND = "the ads could spend other amounts than were approved"
_SHARED = "the ads could take budget from each other"
_AUCTION = "the ads would not bid alike"
_WHO = "the ads would not be offered to the same people"
_BEYOND = "the ad could reach people outside the lists"
_WHERE = "the ads would not appear in the same places"
_WHEN = "the ads would not run at the same time"
_CONTENT = "people would not see the ad that was planned"
_STEERED = "Meta could steer the ad by settings of its own"
_RULES = "other delivery rules would apply"
_NAMED = "viewers would be told of another advertiser"

CAMPAIGN = (
    Setting("objective", _AUCTION),
    Setting("special_ad_categories", _RULES, _categories),
    # Meta refuses a campaign that does not state it, so it has no default to fall back on.
    Setting("is_adset_budget_sharing_enabled", _SHARED, if_unset="harmless"),
    Setting("daily_budget", _SHARED, _number),
    Setting("lifetime_budget", _SHARED, _number),
)
AD_SET = (
    Setting("lifetime_budget", _SPEND, _number),
    Setting("daily_budget", _SPEND, _number),
    Setting("start_time", _WHEN, _instant),
    Setting("end_time", _WHEN, _instant),
    Setting("billing_event", _AUCTION),
    Setting("optimization_goal", _AUCTION),
    Setting("bid_strategy", _AUCTION),
    Setting("value_rule_set_id", "the ads could bid more for some people than for others", _number),
    Setting("targeting.custom_audiences", _WHO, _ids),
    Setting("targeting.geo_locations", _WHO, _places),
    # The ages that are ordered are the defaults.
    Setting("targeting.age_min", _WHO, if_unset="harmless"),
    Setting("targeting.age_max", _WHO, if_unset="harmless"),
    *(
        Setting(f"targeting.{narrowing}", _WHO, _if_any)
        for narrowing in (
            "genders", "locales", "interests", "behaviors", "flexible_spec", "exclusions",
            "excluded_custom_audiences", "excluded_geo_locations",
        )
    ),
    Setting("targeting.publisher_platforms", _WHERE),
    Setting("targeting.facebook_positions", _WHERE),
    Setting("targeting.targeting_automation.individual_setting", _STEERED, _switched_on),
)  # fmt: skip
_ON_LISTS = (
    Setting("targeting.targeting_relaxation_types.custom_audience", _BEYOND, if_unset="unknown"),
    # There is no lookalike to go beyond.
    Setting("targeting.targeting_relaxation_types.lookalike", _BEYOND, if_unset="harmless"),
    # Without it Meta refuses an ad set, or sets it to 1.
    Setting("targeting.targeting_automation.advantage_audience", _BEYOND, if_unset="harmless"),
)
_IN_A_COUNTRY = (
    # With no list, Meta switches it on by default.
    Setting("targeting.targeting_automation.advantage_audience", _STEERED, if_unset="unknown"),
    Setting("targeting.targeting_automation.creative_audience_pairing", _STEERED, _number),
    # There is no list to go beyond, whatever it says.
    Setting("targeting.targeting_relaxation_types", _BEYOND, lambda _: None),
)
_IN_THE_EU = (Setting("dsa_payor", _NAMED, _text), Setting("dsa_beneficiary", _NAMED, _text))
"""Elsewhere Meta drops them."""
_HARMLESS: dict[str, Callable[[Any], bool]] = {
    # They choose what an ad may appear beside, and not who sees it.
    "brand_safety_content_filter_levels": lambda _: True,
    "effective_brand_safety_content_filter_levels": lambda _: True,
    # It concerns WhatsApp alone.
    "user_age_unknown": lambda _: True,
    # With these values they restate what was ordered.
    "age_range": lambda ages: ages == [18, 65],
    "device_platforms": lambda devices: {"desktop", "mobile"} <= set(devices),
    "effective_device_platforms": lambda devices: {"desktop", "mobile"} <= set(devices),
    "effective_publisher_platforms": lambda platforms: platforms == ["facebook"],
    "effective_facebook_positions": lambda positions: positions == ["feed"],
    "targeting_optimization": lambda expansion: expansion == "none",
}
"""Targeting that Meta may add, and whether a value of it changes nothing."""
AD = (Setting("adset_id", _WHO),)
CREATIVE = (
    Setting("object_story_spec.page_id", _CONTENT),
    Setting("object_story_spec.link_data.name", _CONTENT, _text),
    Setting("object_story_spec.link_data.message", _CONTENT, _text),
    Setting("object_story_spec.link_data.link", _CONTENT, _link),
    Setting("object_story_spec.link_data.image_hash", _CONTENT),
    Setting(
        "contextual_multi_ads.enroll_status", "the ad could be shown among other advertisers' ads", if_unset="unknown"
    ),
    Setting("degrees_of_freedom_spec.creative_features_spec", "Meta could alter the ad for each viewer", _opted_in),
)

_REVIEWED = ("ACTIVE", "PAUSED", "ADSET_PAUSED", "CAMPAIGN_PAUSED")
"""Meta has no status for "approved": an ad that passes goes back to one of these."""
_MENDABLE = {"WITH_ISSUES": "", "PENDING_BILLING_INFO": " The ad account needs a payment method."}


def settings_of(order: PairOrder) -> tuple[Sequence[Setting], Sequence[Setting]]:
    """Those of its campaign, and those of each ad set."""
    if order.audience_kind == "lists":
        return CAMPAIGN, (*AD_SET, *_ON_LISTS)
    where = [Setting("special_ad_category_country", _RULES)] if order.special_category != "none" else []
    return (*CAMPAIGN, *where), (*AD_SET, *_IN_A_COUNTRY, *(_IN_THE_EU if order.country in EU else ()))


def fields(settings: Sequence[Setting], *others: str) -> str:
    return ",".join(dict.fromkeys([*others, *(setting.path.partition(".")[0] for setting in settings)]))


def differences(
    level: str, settings: Sequence[Setting], *, ordered: Fields, held: Fields, checked_by_hand: bool = False
) -> Iterator[str]:
    for setting in settings:
        wanted, found = _value(setting, ordered), _value(setting, held)
        if wanted == found:
            continue
        if found is not None or setting.if_unset == "differs":
            yield f"The {level}'s {setting.path} is {_shown(found)}, not {_shown(wanted)}, so {setting.matters}."
        elif setting.if_unset == "unknown" and not checked_by_hand:
            yield (
                f"Meta does not read back the {level}'s {setting.path}, and if it is on, {setting.matters}. "
                "If Ads Manager shows it as off, set meta.switches_checked_by_hand = true."
            )


def unsent_targeting(settings: Sequence[Setting], ad_set: Fields, *, accepted: Collection[str]) -> Iterator[str]:
    """Whatever is set in the targeting, has no setting of its own above, and is not known to be harmless."""
    judged = {setting.path.removeprefix("targeting.") for setting in settings if setting.path.startswith("targeting.")}

    def unknown(held: object, prefix: str) -> Iterator[tuple[str, object]]:
        for key, value in held.items() if isinstance(held, Mapping) else ():
            path = prefix + key
            if any(each.startswith(f"{path}.") for each in judged):
                yield from unknown(value, f"{path}.")
            elif path not in judged and path not in accepted and not _harmless(path, value):
                yield path, value

    for path, value in unknown(ad_set.get("targeting"), ""):
        yield (
            f"The ad set's targeting.{quoted(path)} is {_shown(value)}, which was not ordered and may change who is "
            f'reached. If you know that it does not, add "{quoted(path)}" to meta.harmless_targeting.'
        )


def _harmless(path: str, value: object) -> bool:
    if isinstance(value, Mapping):
        return all(_harmless("", inner) for inner in value.values())
    with suppress(TypeError):
        return not value or value == "0" or (path in _HARMLESS and _HARMLESS[path](value))
    return False


def review(ad: Fields, *parents: Fields) -> tuple[Literal["pending", "passed", "rejected", "blocked"], str]:
    """The outcome and Meta's reasons. A flagged audience shows only as an issue of an ad set that reads as active."""
    status = ad.get("effective_status")
    # An ad that was edited can keep the feedback on its last version while it is reviewed again.
    reasons = list(_texts(ad.get("ad_review_feedback"))) if status != "PENDING_REVIEW" else []
    # Closing an ad hides how its review ended, except for the feedback on a rejection.
    if status in CLOSED and not reasons:
        return "passed", ""
    for level in (ad, *parents):
        issues = level.get("issues_info") or []
        reasons += map(_issue, issues if isinstance(issues, list) else [issues])
    said = " ".join(dict.fromkeys(reasons))
    if status in ("DISAPPROVED", *CLOSED):
        return "rejected", quoted(said or f"Its status is {status}.")
    if status in _MENDABLE:
        return "blocked", quoted(f"Its status is {status}.{_MENDABLE[status]} {said}")
    return ("blocked", quoted(said)) if said else ("passed" if status in _REVIEWED else "pending", "")


def _value(setting: Setting, fields: Fields) -> object:
    value: Any = fields
    for key in setting.path.split("."):
        value = value.get(key) if isinstance(value, Mapping) else None
    # A value of an unexpected form stays as it is, and so counts as different.
    with suppress(AttributeError, KeyError, TypeError, ValueError, OverflowError):
        return setting.normal(value)
    return value


def _shown(value: object) -> str:
    return "unset" if value is None else quoted(json.dumps(value, ensure_ascii=False))


def _issue(issue: object) -> str:
    if not isinstance(issue, Mapping):
        return str(issue)
    return (
        f"{issue.get('error_message') or issue.get('error_summary') or 'An issue'} (issue {issue.get('error_code')})."
    )


def _texts(feedback: object) -> Iterator[str]:
    if isinstance(feedback, Mapping):
        for inner in feedback.values():
            yield from _texts(inner)
    elif feedback:
        yield str(feedback)
