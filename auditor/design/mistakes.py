"""Pydantic's findings as lines that name the key and the nearest valid one."""

import difflib
import re
from collections.abc import Iterable, Sequence
from typing import get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

Location = Sequence[str | int]

_SECRET = re.compile("token|secret|password", re.IGNORECASE)
_PLAIN = {
    "missing": "is missing.",
    "tuple_type": 'must be a list in square brackets, such as ["one", "two"].',
    "model_type": "must be a table of keys, under a heading in square brackets.",
    "string_type": "must be text in quotes.",
}


def mistakes_in(model: type[BaseModel], values: object, *, within: Location = ()) -> list[str]:
    try:
        model.model_validate(values)
    except ValidationError as error:
        found = error.errors()
        # A list whose entries are wrong is also reported as too short, which would only mislead.
        parents = {details["loc"][:depth] for details in found for depth in range(len(details["loc"]))}
        return [_describe(model, details, within) for details in found if details["loc"] not in parents]
    return []


def unknown_key(location: Location, valid: Iterable[str]) -> str:
    key = str(location[-1])
    if _SECRET.search(key):
        return f"{_dotted(location)}: secrets never go in this file. Remove it, and set it in the environment."
    return f"{_dotted(location)}: there is no such key. {nearest(key, valid)}"


def nearest(word: str, valid: Iterable[str]) -> str:
    choices = sorted(valid)
    close = difflib.get_close_matches(word.lower(), choices, n=1, cutoff=0.5)
    return f'Did you mean "{close[0]}"?' if close else f"Choose from: {', '.join(choices)}."


def _describe(model: type[BaseModel], details: ErrorDetails, within: Location) -> str:
    location = (*within, *details["loc"])
    if details["type"] == "extra_forbidden":
        return unknown_key(location, _model_at(model, details["loc"][:-1]).model_fields)
    if details["type"] == "string_pattern_mismatch" and location[-1] == "link":
        return f"{_dotted(location)}: must be a web address that starts with https://."
    if details["type"] == "literal_error" and isinstance(details["input"], str):
        choices = re.findall(r"'([^']+)'", details["ctx"]["expected"])
        if choices:
            return f'{_dotted(location)}: cannot be "{details["input"]}". {nearest(details["input"], choices)}'
    message = details["msg"].removeprefix("Value error, ").removeprefix("Input ").rstrip(".")
    if not location:
        return f"{message}."  # A rule between tables names its own keys.
    return f"{_dotted(location)}: {_PLAIN.get(details['type'], f'{message}.')}"


def _model_at(model: type[BaseModel], location: Location) -> type[BaseModel]:
    """Follow field names down nested models, passing over list positions and dictionary keys."""
    for part in location:
        if isinstance(part, str) and part in model.model_fields:
            model = _model_in(model.model_fields[part].annotation) or model
    return model


def _model_in(annotation: object) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)


def _dotted(location: Location) -> str:
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
