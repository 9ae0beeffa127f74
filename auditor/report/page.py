"""Filling the report's template. Everything that the page shows is inside it."""

import base64
import io
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import PurePath

from jinja2 import Environment, PackageLoader, StrictUndefined
from PIL import Image, ImageOps

from auditor.findings import seen
from auditor.findings.audit import Findings
from auditor.findings.words import author, reader, terms
from auditor.report import charts, tables
from auditor.report.drawing import colours
from auditor.report.forest import forest
from auditor.report.marks import marks
from auditor.visible import visible

_MEDIA_TYPES = {".svg": "image/svg+xml", ".pdf": "application/pdf", ".csv": "text/csv;charset=utf-8"}
_PICTURE_SIZE = (720, 720)


@dataclass(frozen=True)
class Page:
    html: str
    files: dict[str, bytes]
    """Each figure and table that the page offers for saving, by its file's name."""


def render_page(findings: Findings, images: Mapping[str, bytes]) -> Page:
    history = findings.history
    return filled(
        "report.html",
        colours=colours(len(findings.analysis.lists)),
        findings=findings,
        analysis=findings.analysis,
        history=history,
        plan=history.plan,
        pairs=[(planned, findings.results_of(planned)) for planned in history.plan.pairs],
        pictures={digest: _picture(content) for digest, content in images.items()},
    )


def filled(template: str, **values: object) -> Page:
    files: dict[str, bytes] = {}

    def offer(name: str, content: bytes) -> str:
        files[name] = content
        return _data_url(_MEDIA_TYPES[PurePath(name).suffix], content)

    html = _environment().get_template(template).render(offer=offer, version=version("ad-auditor"), **values)
    return Page(html, files)


@cache
def _environment() -> Environment:
    """It keeps the templates that it has compiled."""
    environment = Environment(
        loader=PackageLoader("auditor.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_shown,
    )
    environment.globals.update(tables=tables, charts=charts, forest=forest, marks=marks, terms=terms)
    environment.globals.update(reader=reader, seen=seen, author=author)
    environment.filters["time"] = terms.time_words
    return environment


def _shown(value: object) -> object:
    """Every value that the template prints passes through here. Markup is ours, and its parts already have."""
    return visible(value) if type(value) is str else value


def _picture(content: bytes) -> str | None:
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
    return _data_url("image/jpeg", small.getvalue())


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
