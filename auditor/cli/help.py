"""Help in plain sections. Typer's boxed help imports a Markdown parser, which doubles the time that it takes."""

from collections.abc import Iterable
from typing import Any

from typer.core import TyperArgument, TyperCommand, TyperGroup

from auditor.keywords import check_sizes

Row = tuple[str, str]


def sections(command: Any, context: Any) -> dict[str, list[Row]]:
    """A command's arguments and options under their headings, each as how it is typed and what it does."""
    found: dict[str, list[Row]] = {"Arguments": [], "Options": []}
    for parameter in command.get_params(context):
        if isinstance(parameter, TyperArgument):
            heading, usage = "Arguments", str(parameter.metavar)
        else:
            heading, usage = parameter.rich_help_panel or "Options", parameter.get_help_record(context)[0]
        found.setdefault(heading, []).append((usage.replace("<", "").replace(">", ""), _meaning(parameter)))
    return {heading: rows for heading, rows in found.items() if rows}


def _meaning(parameter: Any) -> str:
    if parameter.required:
        return f"{parameter.help} Required."
    default = parameter.show_default if isinstance(parameter.show_default, str) else parameter.default
    return str(parameter.help) if default is None or default is False else f"{parameter.help} Default: {default}."


def _write(formatter: Any, headed: Iterable[tuple[str, list[Row]]]) -> None:
    for heading, rows in headed:
        with formatter.section(heading):
            formatter.write_dl(rows)


def _write_examples(formatter: Any, examples: str | None) -> None:
    """One a line and never wrapped, so that each can be copied."""
    with formatter.section("Examples"):
        for example in (examples or "").splitlines():
            formatter.write(f"  {example}\n")


class Command(TyperCommand):
    def invoke(self, ctx: Any) -> Any:
        for parameter in self.params:
            check_sizes(parameter.opts[0], ctx.params.get(parameter.name))
        return super().invoke(ctx)

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        arguments = [parameter for parameter in self.params if isinstance(parameter, TyperArgument)]
        return ["[OPTIONS]", *(("{}" if one.required else "[{}]").format(one.metavar) for one in arguments)]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        _write(formatter, sections(self, ctx).items())

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        _write_examples(formatter, self.epilog)


class Stages(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        stages: dict[str, list[Row]] = {}
        width = max(map(len, self.commands))
        for name, command in self.commands.items():
            if isinstance(command, Command):
                stages.setdefault(command.rich_help_panel or "", []).append((name.ljust(width), command.help or ""))
        _write(formatter, stages.items())

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        _write_examples(formatter, self.epilog)
