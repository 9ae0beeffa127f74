"""The shapes that Meta's replies must have. A reply of another shape counts as no answer."""

from typing import Annotated, Generic, Literal, TypeVar
from urllib.parse import parse_qsl

from pydantic import AwareDatetime, BaseModel, ConfigDict, StringConstraints

from auditor.platform import Window

CLOSED = ("ARCHIVED", "DELETED")
"""Such an object cannot run again. It leaves its parent's lists and figures, and still answers by its id."""
OFF = ("PAUSED", *CLOSED)
Id = Annotated[str, StringConstraints(pattern=r"^[0-9]+$")]
"""Checked, because it becomes part of a path."""


class Reply(BaseModel):
    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


R = TypeVar("R", bound=Reply)


class Created(Reply):
    id: Id


class Named(Created):
    name: str = ""


class Switch(Reply):
    status: str


class Listed(Named, Switch):
    stop_time: AwareDatetime | None = None
    """Of a campaign."""


class Booked(Created, Switch):
    """An ad set."""

    start_time: AwareDatetime
    end_time: AwareDatetime | None = None

    @property
    def window(self) -> Window:
        return Window(start=self.start_time, end=self.end_time or self.start_time)


class Done(Reply):
    success: Literal[True]


class _Cursors(Reply):
    after: str | None = None


class _Paging(Reply):
    cursors: _Cursors = _Cursors()
    next: str | None = None

    @property
    def after(self) -> str | None:
        """An empty page can have its cursor in the link alone."""
        return self.cursors.after or dict(parse_qsl((self.next or "").partition("?")[2])).get("after")


class Page(Reply, Generic[R]):
    data: list[R]
    paging: _Paging = _Paging()
