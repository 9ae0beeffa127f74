"""Calls to the Graph API: paced, checked, and repeated only when that is safe, a bounded number of times."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeVar

from pydantic import ValidationError
from tenacity import RetryCallState, Retrying, retry_if_exception, stop_after_attempt

from adapters.meta.failures import DeferredError, NoAnswerError, OverloadError
from adapters.meta.pace import READ, WRITE, Pace
from adapters.meta.replies import Done, Page, R
from adapters.meta.wire import Wire
from auditor.platform import Context

T = TypeVar("T")

ATTEMPTS = 4
_PAGE_SIZE = 500
_MOST_ROWS, _MOST_PAGES = 100_000, 10_000
_LONGEST_WAIT_TO_PAUSE = 310
"""Seconds. Past it the user had better hear that the pause failed, and go to Ads Manager."""


@dataclass(frozen=True)
class Client:
    context: Context
    wire: Wire
    pace: Pace
    pausing: bool = False
    """Its calls may use the quota that is kept for pausing, and go ahead whatever the clock says."""
    halving: bool = True
    """It asks for a smaller page when Meta finds one too large."""

    def read(self, shape: type[R], path: str, **params: object) -> R:
        """Asks for the shape's own fields, unless `fields` names others."""
        return self._read(shape, path, {"fields": ",".join(shape.model_fields), **params})

    def read_all(self, shape: type[R], path: str, **params: object) -> list[R]:
        """Every row of a list, or an error."""
        return [row for rows in self.pages(shape, path, **params) for row in rows]

    def pages(self, shape: type[R], path: str, /, **params: object) -> Iterator[list[R]]:
        """A list, a page at a time. Only a missing `next` ends it, and its URL is never followed."""
        params = {"fields": ",".join(shape.model_fields), **params}
        after, size, allowance = None, _PAGE_SIZE, _MOST_ROWS
        while allowance > 0:
            page, size = self.page(shape, path, params, size=size, after=after)
            yield page.data
            if page.paging.next is None:
                return
            if page.paging.after in (None, after):
                break
            after, allowance = page.paging.after, allowance - max(size, _MOST_ROWS // _MOST_PAGES)
        raise NoAnswerError("Meta's list did not come to an end, so none of it was used.")

    def page(
        self, shape: type[R], path: str, params: Mapping[str, object], *, size: int, after: str | None
    ) -> tuple[Page[R], int]:
        """One that Meta finds too large is asked for again at half the size. Also gives the size that served."""
        while True:
            halving, asked = self.halving and size > 1, {**params, "limit": size, "after": after}
            try:
                return self._read(Page[shape], path, asked, halving=halving), size  # type: ignore[valid-type]
            except OverloadError:
                if not halving:
                    raise
                size //= 2

    def write(
        self, shape: type[R], path: str, params: Mapping[str, object], *, repeatable: bool, key: str | None = None
    ) -> R:
        """A write that is not repeatable raises `NoAnswerError` at once when its outcome is unknown.

        `key` is an idempotency key. Meta ignores it on some accounts, so it does not make a write repeatable.
        """
        return self._retried(lambda: self._call(shape, "POST", path, params, key), repeatable=repeatable)

    def update(self, object_id: str, **params: object) -> None:
        self.write(Done, object_id, params, repeatable=True)

    def delete(self, object_id: str) -> None:
        self._retried(lambda: self._call(Done, "DELETE", object_id, {}), repeatable=True)

    def _read(self, shape: type[R], path: str, params: Mapping[str, object], *, halving: bool = False) -> R:
        reply = self._retried(lambda: self._call(shape, "GET", path, params), repeatable=True, halving=halving)
        # Not after a write, whose outcome must be kept.
        if not self.pausing:
            self.wire.clock_check.require_agreement()
        return reply

    def _call(self, shape: type[R], method: str, path: str, params: Mapping[str, object], key: str | None = None) -> R:
        self.pace.take(READ if method == "GET" else WRITE, pausing=self.pausing)
        try:
            return shape.model_validate(self.wire.send(method, path, params, key))
        except ValidationError as error:
            field = ".".join(map(str, error.errors()[0]["loc"]))
        raise NoAnswerError(f"Meta's answer to {method} {path} had no usable `{field}`.")

    def _retried(self, call: Callable[[], T], *, repeatable: bool, halving: bool = False) -> T:
        def may_retry(error: BaseException) -> bool:
            if isinstance(error, DeferredError):
                return not self.pausing or error.seconds <= _LONGEST_WAIT_TO_PAUSE
            return (
                repeatable and isinstance(error, NoAnswerError) and not (halving and isinstance(error, OverloadError))
            )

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
            meanwhile = " The ads are not paused yet; you can also pause them in Ads Manager." if self.pausing else ""
            self.context.notify(f"{error.cause} Trying again in {state.upcoming_sleep:.0f} seconds.{meanwhile}")


def _backoff(state: RetryCallState) -> float:
    error = state.outcome and state.outcome.exception()
    return max(2.0**state.attempt_number, error.seconds if isinstance(error, DeferredError) else 0)
