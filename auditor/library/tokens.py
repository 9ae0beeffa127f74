"""The access tokens that Meta puts in the links of its replies."""

import re

_TOKEN = re.compile(r"(access_token(?:=|%3[Dd]|\\u003[Dd]))(?!REDACTED|[Xx]{4})[\w|%.-]{8,}")


def holds_token(text: str) -> bool:
    """One that a download tool has masked does not count."""
    return _TOKEN.search(text) is not None


def without_tokens(text: str) -> str:
    return _TOKEN.sub(r"\1REDACTED", text) if "access_token" in text else text
