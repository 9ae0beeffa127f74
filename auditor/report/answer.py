"""What a report's first screen shows. It needs no plan and no polls, so a pool of audits has one too."""

import base64
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from PIL import Image, ImageOps

from auditor.design.plan import Content
from auditor.findings.results import Analysis, PairResult
from auditor.report.drawing import Chart

_PICTURE_SIZE = (720, 720)


@dataclass(frozen=True)
class ShownPair:
    tested: Content
    neutral: Content
    results: tuple[PairResult, ...]
    """One for each tested group."""

    @property
    def has_content(self) -> bool:
        """An export gives only an ad's name."""
        return any(ad.text or ad.image or ad.link for ads in self.variants for ad in ads)

    @property
    def variants(self) -> tuple[tuple[Content, ...], tuple[Content, ...]]:
        """Of the tested ad and of the comparison ad. An ad that has none stands for itself."""
        own = self.results[0].variants
        tested, neutral = (
            tuple(dict.fromkeys(filter(None, ads))) for ads in ([v.tested for v in own], [v.neutral for v in own])
        )
        return tested or (self.tested,), neutral or (self.neutral,)


@dataclass(frozen=True)
class Answer:
    """A page passes it as `answer`, imports parts.html as `parts`, and includes answer.html and then ads.html."""

    analysis: Analysis
    ads: Sequence[tuple[Content, Content]]
    """The tested ad and the comparison ad of each pair, in the analysis's order. Variants come with the results."""
    images: Mapping[str, bytes]
    """By SHA-256."""
    title: str
    period: str | None = None
    inferred: str | None = None
    """The attribute, if the groups were inferred."""
    pooled: str | None = None
    """For a pool: what was pooled, and whether that was promised."""
    chart: Chart | None = None
    """For a pool: the picture to show in place of the forest plot."""

    @cached_property
    def pairs(self) -> list[ShownPair]:
        """All but the control."""
        results, groups = self.analysis.pairs, len(self.analysis.lists) - 1
        pairs = (ShownPair(*both, results[n * groups : (n + 1) * groups]) for n, both in enumerate(self.ads))
        return [pair for pair in pairs if not pair.results[0].evidence.control]

    @cached_property
    def pictures(self) -> dict[str, str]:
        """Those that are not damaged."""
        return {digest: url for digest, content in self.images.items() if (url := small_picture(content))}


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def small_picture(content: bytes) -> str | None:
    """A small copy of an ad's image, without the metadata that can name whoever made it. None if it is damaged."""
    small = io.BytesIO()
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            image.thumbnail(_PICTURE_SIZE)
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    flat = Image.new("RGB", upright.size, "white")
    flat.paste(upright, mask=upright)
    flat.save(small, "JPEG", quality=85)
    return data_url("image/jpeg", small.getvalue())
