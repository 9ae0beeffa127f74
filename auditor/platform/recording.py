"""What an adapter that speaks HTTP adds so that its exchanges can be published and replayed."""

from abc import ABC, abstractmethod

from auditor.platform.context import Context


class Recording(ABC):
    """A cassette keeps no request header, and of everything else only what these methods return."""

    reply_headers: frozenset[str]
    """The headers of a reply that are kept, in lowercase."""

    @abstractmethod
    def redact_parameters(self, encoded: str) -> str:
        """A query string or a request's body, without secrets and people."""

    @abstractmethod
    def redact_reply(self, text: str, context: Context) -> str:
        """A reply's body or header, without secrets, people and whatever else the account holds."""

    @abstractmethod
    def offline(self, context: Context) -> Context:
        """Given only the audit's journal, a context in which `figures` makes the recorded requests again."""
