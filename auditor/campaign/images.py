"""An ad's image file."""

from pathlib import Path

from auditor.errors import InputError

LARGEST_IMAGE = 30_000_000
"""Meta's own limit."""
_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff"


def read_image(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_IMAGE + 1)
    except OSError as error:
        raise InputError(
            f"the ad's image cannot be read ({error.strerror}).", fix="Correct `image` in audit.toml.", file=path
        ) from None
    if len(content) > LARGEST_IMAGE or not content.startswith((_PNG, _JPEG)):
        raise InputError("is not a PNG or JPEG image of at most 30 MB.", fix="Save it as one.", file=path)
    return content
