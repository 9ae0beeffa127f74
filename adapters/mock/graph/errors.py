"""Refusals, in the Graph API's envelope."""

from typing import Any

Json = dict[str, Any]


class GraphError(Exception):
    """Without a code of its own, a refusal is code 100: a bad parameter."""

    def __init__(self, message: str, subcode: int | None = None, *, code: int = 100, status: int = 400) -> None:
        super().__init__(message)
        self.code = code
        self.subcode = subcode
        self.status = status

    def envelope(self) -> Json:
        error = {
            "message": f"(#{self.code}) {self}",
            "type": "OAuthException",
            "code": self.code,
            "is_transient": self.code in (2, 4, 17),
            "fbtrace_id": "StandIn",
        }
        if self.subcode:
            error |= {"error_subcode": self.subcode, "error_user_title": "Refused", "error_user_msg": str(self)}
        return {"error": error}
