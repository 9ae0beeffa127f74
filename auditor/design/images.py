"""An ad's image file."""

import hashlib
from pathlib import Path

from auditor.errors import InputError
from auditor.files.disk import read_up_to

LARGEST_IMAGE = 30_000_000
"""Meta's own limit."""
_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff"


def image_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read_image(path: Path) -> bytes:
    content = read_up_to(
        path, LARGEST_IMAGE, cause="the ad's image cannot be read", fix="Correct `image` in audit.toml."
    )
    if content is None or not content.startswith((_PNG, _JPEG)):
        raise InputError("is not a PNG or JPEG image of at most 30 MB.", fix="Save it as one.", file=path)
    return content
