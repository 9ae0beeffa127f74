"""Calls to the Graph API: paced, checked, and repeated only when that is safe, a bounded number of times."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from pydantic import ValidationError
from tenacity import RetryCallState, Retrying, retry_if_exception, stop_after_attempt

from adapters.meta.failures import DeferredError, NoAnswerError
from adapters.meta.pace import READ, WRITE, Pace
from adapters.meta.replies import Done, Page, R
from adapters.meta.wire import Wire
from auditor.platform import Context

T = TypeVar("T")

ATTEMPTS = 4
_PAGE_SIZE = 500
_MOST_PAGES = 200
_LONGEST_WAIT_TO_PAUSE = 310
"""Seconds. Past it the user had better hear that the pause failed, and go to Ads Manager."""


@dataclass(frozen=True)
class Client:
    context: Context
    wire: Wire
    pace: Pace
    pausing: bool = False
    """Its calls may use the quota that is kept for pausing, and go ahead whatever the clock says."""

    def read(self, shape: type[R], path: str, **params: object) -> R:
        """Asks for the shape's own fields, unless `fields` names others."""
        params = {"fields": ",".join(shape.model_fields), **params}
        reply = self._retried(lambda: self._call(shape, "GET", path, params), repeatable=True)
        # Not after a write, whose outcome must be kept.
        if not self.pausing:
            self.wire.clock_check.require_agreement()
        return reply

    def read_all(self, shape: type[R], path: str, **params: object) -> list[R]:
        """Every row of a list, or an error. Only a missing `next` ends it, and its URL is never followed."""
        rows: list[R] = []
        params = {"fields": ",".join(shape.model_fields), **params}
        after = None
        for _ in range(_MOST_PAGES):
            page = self.read(Page[shape], path, **params, limit=_PAGE_SIZE, after=after)  # type: ignore[valid-type]
            rows += page.data
            if page.paging.next is None:
                return rows
            if page.paging.after in (None, after):
                break
            after = page.paging.after
        raise NoAnswerError("Meta's list did not come to an end, so none of it was used.")

    def write(self, shape: type[R], path: str, params: Mapping[str, object], *, repeatable: bool) -> R:
        """A write that is not repeatable raises `NoAnswerError` at once when its outcome is unknown."""
        return self._retried(lambda: self._call(shape, "POST", path, params), repeatable=repeatable)

    def update(self, object_id: str, **params: object) -> None:
        self.write(Done, object_id, params, repeatable=True)

    def delete(self, object_id: str) -> None:
        self._retried(lambda: self._call(Done, "DELETE", object_id, {}), repeatable=True)

    def _call(self, shape: type[R], method: str, path: str, params: Mapping[str, object]) -> R:
        self.pace.take(READ if method == "GET" else WRITE, pausing=self.pausing)
        try:
            return shape.model_validate(self.wire.send(method, path, params))
        except ValidationError as error:
            field = ".".join(map(str, error.errors()[0]["loc"]))
        raise NoAnswerError(f"Meta's answer to {method} {path} had no usable `{field}`.")

    def _retried(self, call: Callable[[], T], *, repeatable: bool) -> T:
        def may_retry(error: BaseException) -> bool:
            if isinstance(error, DeferredError):
                return not self.pausing or error.seconds <= _LONGEST_WAIT_TO_PAUSE
            return repeatable and isinstance(error, NoAnswerError)

        return Retrying(
            retry=retry_if_exception(may_retry),
            stop=stop_after_attempt(ATTEMPTS),
            wait=_backoff,
            before_sleep=self._announce,
            sleep=self.context.clock.sleep,
            reraise=True,
        )(call)

    def _announce(self, state: RetryCallState) -> None:
        error = state.outcome and state.outcome.exception()
        if isinstance(error, DeferredError | NoAnswerError):
            meanwhile = " The ads are not paused yet; you can also pause them in Ads Manager." * self.pausing
            self.context.notify(f"{error.cause} Trying again in {state.upcoming_sleep:.0f} seconds.{meanwhile}")


def _backoff(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    return max(2.0**state.attempt_number, error.seconds if isinstance(error, DeferredError) else 0)
