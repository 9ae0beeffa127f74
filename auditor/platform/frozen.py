"""The base of every value that is checked once and then stored as JSON."""

from typing import Any

from pydantic import BaseModel, ConfigDict, Field


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True)


def added(default: object, **limits: Any) -> Any:
    """A key that is left out of stored settings while it has its default, so that older files hash as they did."""
    return Field(default=default, exclude_if=lambda value: value == default, **limits)
