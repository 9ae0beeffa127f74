"""How a call's parameters are read. Anything that is not declared is refused."""

import json
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError
from pydantic import Json as Encoded

from adapters.mock.graph.errors import GraphError, Json

Form = Mapping[str, str]


def _split(text: str) -> object:
    return json.loads(text) if text.startswith("[") else [name.strip() for name in text.split(",") if name]


Names = Annotated[list[str], BeforeValidator(_split)]
"""Joined by commas, or a JSON list."""
Id = Annotated[str, Field(pattern=r"^[0-9]+$", coerce_numbers_to_str=True)]
Country = Annotated[str, Field(pattern=r"^[A-Z]{2}$")]
MinorUnits = Annotated[str, Field(pattern=r"^[0-9]{1,15}$")]
Name = Annotated[str, Field(min_length=1, max_length=400)]
FirstStatus = Literal["ACTIVE", "PAUSED"]


class Parameters(BaseModel):
    model_config = ConfigDict(extra="forbid")

    @classmethod
    def read(cls, form: Form) -> Self:
        try:
            return cls.model_validate(form)
        except ValidationError as error:
            first = error.errors()[0]
            raise GraphError(f"Invalid parameter {'.'.join(map(str, first['loc']))}: {first['msg']}.") from None
        except RecursionError:
            raise GraphError("A parameter is nested too deeply.") from None

    def given(self) -> Json:
        return self.model_dump(exclude_none=True, exclude={"execution_options"})


class Write(Parameters):
    execution_options: Encoded[list[Literal["validate_only", "synchronous_ad_review"]]] = []

    @property
    def validate_only(self) -> bool:
        return "validate_only" in self.execution_options


class Edit(Write):
    name: Name | None = None
    status: Literal["ACTIVE", "PAUSED", "ARCHIVED", "DELETED"] | None = None


class Read(Parameters):
    fields: Names = []

    def refuse_unknown(self, known: frozenset[str]) -> None:
        for field in self.fields:
            if field not in known:
                raise GraphError(f"Tried accessing nonexisting field ({field}).")


class ListRead(Read):
    limit: int | None = Field(default=None, ge=1)
    after: str | None = None
