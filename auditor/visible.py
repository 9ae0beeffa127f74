"""Users' text, made safe to show in a terminal, a page or a figure."""

import re

_DROPPED = re.compile("[\u061c\u200e\u200f]|\r(?=\n)")
"""Direction marks are ordinary in Arabic and Hebrew text, so they leave no trace."""
_REPLACED = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u206f\ud800-\udfff\ufffe\uffff]")


def visible(text: str) -> str:
    """Without the characters that steer a terminal or turn the text around them. Line breaks and tabs stay."""
    return text if text.isprintable() else _REPLACED.sub("\ufffd", _DROPPED.sub("", text))


def one_line(text: str) -> str:
    """For a name inside our own words, where a line break could pass off what follows it as ours."""
    return " ".join(visible(text).split())
