"""Images and creatives."""

import base64
from typing import Literal

from pydantic import Field
from pydantic import Json as Encoded

from adapters.mock.graph.account import PAGE_ID, AdAccount, Node
from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import Id, Name, Parameters
from adapters.mock.graph.request import Request
from adapters.mock.world import image_hash

_FEATURES = (
    "adapt_to_placement", "add_text_overlay", "creative_stickers", "description_automation", "enhance_cta",
    "image_animation", "image_background_gen", "image_brightness_and_contrast", "image_templates",
    "image_text_translation", "image_touchups", "image_uncrop", "inline_comment", "media_type_automation",
    "pac_relaxation", "product_extensions", "reveal_details_over_time", "text_optimizations", "text_translation",
    "translate_voiceover", "video_auto_crop", "video_filtering", "video_uncrop", "product_browsing",
    "replace_media_text",
)  # fmt: skip
_RETIRED_FEATURE = "standard_enhancements"


class _NewImage(Parameters):
    content: str = Field(alias="bytes")
    name: Name | None = None


class _ImageByHash(Parameters):
    hash: str


class _Enrolment(Parameters):
    enroll_status: Literal["OPT_IN", "OPT_OUT"]


class _Freedom(Parameters):
    creative_features_spec: dict[str, _Enrolment] = {}


class _CallToAction(Parameters):
    type: Literal["LEARN_MORE", "APPLY_NOW", "SIGN_UP", "SHOP_NOW", "NO_BUTTON"]
    value: dict[Literal["link"], str] | None = None


class _Link(Parameters):
    link: str = Field(pattern=r"^https?://\S+$")
    message: str | None = None
    name: str | None = None
    description: str | None = None
    image_hash: str | None = None
    call_to_action: _CallToAction | None = None


class _Story(Parameters):
    page_id: Id
    instagram_user_id: Id | None = None
    link_data: _Link


class _NewCreative(Parameters):
    name: Name | None = None
    object_story_spec: Encoded[_Story]
    contextual_multi_ads: Encoded[_Enrolment] | None = None
    degrees_of_freedom_spec: Encoded[_Freedom] = _Freedom()
    authorization_category: Literal["NONE", "POLITICAL"] | None = None


def create_image(request: Request) -> Json:
    new = _NewImage.read(request.form)
    try:
        content = base64.b64decode(new.content, validate=True)
    except ValueError:
        raise GraphError("The image is not in base64.") from None
    if not content.startswith((b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")):
        raise GraphError("The image is not a PNG or a JPEG.")
    digest, name = image_hash(content), new.name or "bytes"
    if not any(image.fields["hash"] == digest for image in request.account.live("image")):
        request.account.add("image", {"hash": digest, "name": name, "status": "ACTIVE"})
    return {"images": {name: {"hash": digest}}}


def delete_image(request: Request) -> Json:
    _image(request.account, _ImageByHash.read(request.form).hash).fields["status"] = "DELETED"
    return {"success": True}


def create_creative(request: Request) -> Json:
    account, new = request.account, _NewCreative.read(request.form)
    story = new.object_story_spec
    require_page(story.page_id)
    if story.link_data.image_hash is not None:
        _image(account, story.link_data.image_hash)
    features = _features(new.degrees_of_freedom_spec, account.options.enhancements_on)
    fields = new.given() | {"degrees_of_freedom_spec": features, "status": "ACTIVE"}
    for creative in account.live("creative"):
        if creative.fields | {"name": None} == fields | {"name": None}:
            return {"id": creative.id}
    return {"id": account.add("creative", fields).id}


def require_page(page_id: str) -> None:
    if page_id != PAGE_ID:
        raise GraphError("The Page does not exist, or this account may not advertise for it.")


def _image(account: AdAccount, digest: str) -> Node:
    for image in account.live("image"):
        if image.fields["hash"] == digest:
            return image
    raise GraphError("The account has no image with this hash.")


def _features(freedom: _Freedom, on_by_default: tuple[str, ...]) -> Json:
    """More features read back than can be sent, and some are on unless they are turned off."""
    sent = {feature: enrolment.enroll_status for feature, enrolment in freedom.creative_features_spec.items()}
    if _RETIRED_FEATURE in sent:
        raise GraphError(f"{_RETIRED_FEATURE} is no longer accepted. Set each feature by itself.", 3858504)
    if unknown := sorted(sent.keys() - set(_FEATURES)):
        raise GraphError(f"There is no creative feature {unknown[0]}.")
    statuses = dict.fromkeys(on_by_default, "OPT_IN") | {_RETIRED_FEATURE: "OPT_OUT"} | sent
    return {"creative_features_spec": {feature: {"enroll_status": status} for feature, status in statuses.items()}}
