"""Arguments and options that several commands share."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from auditor.keywords import given

HERE = Path()

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The audit's folder.", show_default="this folder")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Details = Annotated[bool, typer.Option("--details", help="Also print the counts, analyses and checks.")]
Yes = Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")]


class Together:
    """Marks a parameter that stands for several options, and gets those that were given as one dictionary."""

    def __init__(self, **options: object) -> None:
        self.options = options


def spelled_out(command: Callable[..., None]) -> Callable[..., None]:
    """The command as Typer needs it, with a parameter for every option."""
    groups: dict[str, list[str]] = {}
    parameters = []
    for name, parameter in inspect.signature(command).parameters.items():
        own = parameter.replace(kind=parameter.KEYWORD_ONLY)
        mark = getattr(own.annotation, "__metadata__", [None])[0]
        if isinstance(mark, Together):
            groups[name] = [*mark.options]
            parameters += [own.replace(name=key, annotation=kind, default=None) for key, kind in mark.options.items()]
        else:
            parameters.append(own)

    @wraps(command)
    def call(**values: Any) -> None:
        gathered = {name: given(**{key: values.pop(key) for key in keys}) for name, keys in groups.items()}
        command(**gathered, **values)

    call.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    call.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return call
