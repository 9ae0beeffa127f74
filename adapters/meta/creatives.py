"""An ad's image and creative."""

import base64
from dataclasses import dataclass

from pydantic import Field

from adapters.meta import specs
from adapters.meta.client import Client
from adapters.meta.failures import BAD_PARAMETER, RefusedError
from adapters.meta.ledger import Ledger
from adapters.meta.objects import Objects
from adapters.meta.options import Options
from adapters.meta.replies import Reply
from auditor.errors import PlatformError
from auditor.platform import Creative, PairOrder


class _Image(Reply):
    hash: str


class _Images(Reply):
    images: dict[str, _Image] = Field(min_length=1, max_length=1)


@dataclass(frozen=True)
class Creatives:
    client: Client
    ledger: Ledger
    objects: Objects
    options: Options

    def spec(self, content: Creative) -> specs.Spec:
        if (image_hash := self.ledger.image_hash(content)) is None:
            # Meta files an image under a hash of its content, so a second upload adds nothing.
            params = {"bytes": base64.b64encode(content.image or b"").decode()}
            reply = self.client.write(_Images, f"{self.options.account}/adimages", params, repeatable=True)
            (image,) = reply.images.values()
            self.ledger.set_image_hash(content, image_hash := image.hash)
        return specs.creative(content, self.options, image_hash=image_hash)

    def create(self, order: PairOrder, content: Creative) -> str:
        spec = self.spec(content)
        try:
            creative_id = self.objects.create("adcreatives", specs.creative_name(order, content), spec)
        except RefusedError as error:
            if error.numbers != {BAD_PARAMETER}:
                raise
            raise PlatformError(
                error.cause,
                fix="Check meta.page_id, and that the token's user may advertise for that Page. Then run the same "
                "command again. If Meta names the ad's text, link or image, correct it in a new audit.",
            ) from None
        self.ledger.set_page_id(self.options.page_id)
        return creative_id
