"""The token and the app secret, which come from the environment and go nowhere but into a request."""

import hmac
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import quote_plus

from auditor.errors import InputError

TOKEN = "META_ACCESS_TOKEN"
APP_SECRET = "META_APP_SECRET"
REDACTED = "REDACTED"
_SHORTEST_SECRET = 8
"""Meta issues nothing shorter, and replacing a few letters wherever they occur would garble replies."""


@dataclass(frozen=True, repr=False)
class Credentials:
    token: str
    app_secret: str

    @classmethod
    def of(cls, environment: Mapping[str, str]) -> "Credentials":
        token = environment.get(TOKEN, "").strip()
        if not token:
            raise InputError(
                f"{TOKEN} is not set.",
                fix="Set that environment variable to a token with the ads_management permission.",
            )
        if not all("!" <= character <= "~" and character not in "\"'" for character in token):
            raise InputError(
                f"{TOKEN} holds a space, a quote or another character that no token has.",
                fix="Set it again, to the token alone.",
            )
        return cls(token, environment.get(APP_SECRET, "").strip())

    @property
    def proof(self) -> str | None:
        """Meta's `appsecret_proof`."""
        if not self.app_secret:
            return None
        return hmac.new(self.app_secret.encode(), self.token.encode(), "sha256").hexdigest()

    def scrub(self, text: str) -> str:
        """Meta echoes the token in paging links and in some errors, as it is or escaped for a URL or for JSON."""
        for secret in (self.token, self.app_secret, self.proof):
            if secret and len(secret) >= _SHORTEST_SECRET:
                for form in (secret, quote_plus(secret), secret.replace("/", "\\/")):
                    text = text.replace(form, REDACTED)
        return text
