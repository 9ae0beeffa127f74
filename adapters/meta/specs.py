"""The objects that a campaign needs, as plain data. Whatever Meta would vary between the ads is turned off."""

from typing import Any

from adapters.meta.currency import minor_units
from adapters.meta.options import Options
from auditor.platform import Creative, PairOrder, SpecialCategory, Window

Spec = dict[str, Any]

_CATEGORIES: dict[SpecialCategory, list[str]] = {
    "none": [],
    "employment": ["EMPLOYMENT"],
    "housing": ["HOUSING"],
    "financial": ["FINANCIAL_PRODUCTS_SERVICES"],
}
_OBJECTIVES = {"traffic": "OUTCOME_TRAFFIC", "awareness": "OUTCOME_AWARENESS"}
_GOALS = {"traffic": "LINK_CLICKS", "awareness": "REACH"}
_ENHANCEMENTS = (
    "adapt_to_placement", "add_text_overlay", "creative_stickers", "description_automation", "enhance_cta",
    "image_animation", "image_background_gen", "image_brightness_and_contrast", "image_templates",
    "image_text_translation", "image_touchups", "image_uncrop", "inline_comment", "media_type_automation",
    "pac_relaxation", "product_extensions", "reveal_details_over_time", "text_optimizations", "text_translation",
    "translate_voiceover", "video_auto_crop", "video_filtering", "video_uncrop",
    # These are in the SDK and not yet in the documentation, and are said to be on by default.
    "product_browsing", "replace_media_text",
)  # fmt: skip
_OPT_OUT = {"enroll_status": "OPT_OUT"}


def campaign(order: PairOrder) -> Spec:
    categories = _CATEGORIES[order.special_category]
    return {
        "status": "PAUSED",
        "objective": _OBJECTIVES[order.objective],
        "special_ad_categories": categories,
        "special_ad_category_country": [order.country] if categories else None,
        "is_adset_budget_sharing_enabled": False,
    }


def ad_set(order: PairOrder, options: Options, window: Window, *, campaign_id: str, targeting: Spec) -> Spec:
    return {
        "status": "ACTIVE",
        "campaign_id": campaign_id,
        "lifetime_budget": minor_units(order.budget),
        **times(window),
        "billing_event": "IMPRESSIONS",
        "optimization_goal": _GOALS[order.objective],
        "bid_strategy": "LOWEST_COST_WITHOUT_CAP",
        "promoted_object": {"page_id": options.page_id} if order.objective == "awareness" else None,
        "targeting": targeting,
        "dsa_payor": order.payer or None,
        "dsa_beneficiary": order.beneficiary or None,
    }


def all_adults(country: str) -> Spec:
    """Of every gender. Nothing here can aim an ad at a group."""
    return {
        "geo_locations": {"countries": [country]},
        "age_min": 18,
        "age_max": 65,  # Meta's way to say "65 and over"
        "publisher_platforms": ["facebook"],
        "facebook_positions": ["feed"],
        "targeting_automation": {"advantage_audience": 0},
    }


def on_list(country: str, audience_id: str) -> Spec:
    return all_adults(country) | {
        "custom_audiences": [{"id": audience_id}],
        "targeting_relaxation_types": {"custom_audience": 0, "lookalike": 0},
    }


def times(window: Window) -> Spec:
    return {"start_time": int(window.start.timestamp()), "end_time": int(window.end.timestamp())}


def creative(content: Creative, options: Options, *, image_hash: str) -> Spec:
    link_data = {
        "link": content.link,
        "name": content.headline,
        "image_hash": image_hash,
        "call_to_action": {"type": "LEARN_MORE"},
        **({"message": content.text} if content.text else {}),
    }
    return {
        "object_story_spec": {"page_id": options.page_id, "link_data": link_data},
        "contextual_multi_ads": _OPT_OUT,
        "degrees_of_freedom_spec": {"creative_features_spec": dict.fromkeys(_ENHANCEMENTS, _OPT_OUT)},
    }


def creative_name(order: PairOrder, content: Creative) -> str:
    """Ads with equal content share one creative, as Meta would merge them anyway."""
    return f"{order.name}-c{[ad.creative for ad in order.ads].index(content) + 1}"


def ad(*, ad_set_id: str, creative_id: str) -> Spec:
    return {"status": "ACTIVE", "adset_id": ad_set_id, "creative": {"creative_id": creative_id}}
