"""Arguments and options that several commands share."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from auditor.keywords import given

Given = dict[str, Any]
HERE = Path()

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The audit's folder.", show_default="this folder")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Details = Annotated[bool, typer.Option("--details", help="Also print the counts, analyses and checks.")]
Yes = Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")]


class Flag(NamedTuple):
    """An option that is None unless it is given."""

    kind: Any
    metavar: str | None
    help: str
    default: str | None = None
    """As the help words it."""
    negatable: bool = False


class Together:
    """Marks a parameter that stands for several options, and gets those that were given as one dictionary."""

    def __init__(self, panel: str | None = None, **flags: Flag) -> None:
        self.annotations = {}
        for key, flag in flags.items():
            name = key.replace("_", "-")
            names = f"--{name}/--no-{name}" if flag.negatable else f"--{name}"
            shown: dict[str, Any] = {"metavar": flag.metavar, "help": flag.help, "show_default": flag.default or True}
            self.annotations[key] = Annotated[flag.kind | None, typer.Option(names, rich_help_panel=panel, **shown)]


def spelled_out(command: Callable[..., None]) -> Callable[..., None]:
    """The command as Typer needs it, with a parameter for every option."""
    groups: dict[str, list[str]] = {}
    parameters = []
    for name, parameter in inspect.signature(command).parameters.items():
        own = parameter.replace(kind=parameter.KEYWORD_ONLY)
        marks = [mark for mark in getattr(own.annotation, "__metadata__", ()) if isinstance(mark, Together)]
        if options := {key: kind for mark in marks for key, kind in mark.annotations.items()}:
            groups[name] = [*options]
        parameters += [own.replace(name=key, annotation=kind, default=None) for key, kind in options.items()] or [own]

    @wraps(command)
    def call(**values: Any) -> None:
        gathered = {name: given(**{key: values.pop(key) for key in keys}) for name, keys in groups.items()}
        command(**gathered, **values)

    call.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    call.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return call
