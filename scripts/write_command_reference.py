"""Write docs/commands.md from the command line's own help. A test fails when the two differ."""

from pathlib import Path
from typing import Any

from typer.main import get_command

from auditor.cli.app import build_app

PAGE = Path(__file__).resolve().parent.parent / "docs" / "commands.md"
INTRODUCTION = """\
# Commands

`python scripts/write_command_reference.py` writes this page from the commands' own help.

Every command takes `--json` and `--help`. Results go to standard output; progress, warnings and the next step go to
standard error. JSON has `"format": 1`, a value that is undefined is `null`, and later releases only add keys.

| Exit status | Meaning |
| --- | --- |
| 0 | Done, whatever the verdict |
| 1 | A failure other than bad input |
| 2 | Bad input or usage |
| 130 | Interrupted with Ctrl-C |

| Environment variable | Effect |
| --- | --- |
| `META_ACCESS_TOKEN`, `META_APP_SECRET` | The [credentials for Meta](live-audit.md); the secret is optional |
| `NO_COLOR` | No colour |
| `AUDITOR_DEBUG` | A traceback for an unexpected error. It may hold personal data |
"""


def row(parameter: Any) -> str:
    value = "" if getattr(parameter, "is_flag", False) else parameter.metavar or "VALUE"
    names = ", ".join(parameter.opts) if parameter.param_type_name == "option" else ""
    shown = parameter.show_default if isinstance(parameter.show_default, str) else parameter.default
    default = "" if shown is None or shown is False else f" Default: {shown}."
    choices = "|".join(map(str, getattr(parameter.type, "choices", ())))
    usage = f"{names} {choices or value}".strip()
    cells = (f"`{usage}`", f"{parameter.help}{default}")
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def reference() -> str:
    parts = [INTRODUCTION]
    for name, command in get_command(build_app()).commands.items():
        rows = [row(parameter) for parameter in command.params if "--json" not in parameter.opts]
        examples = command.epilog.split("\n\n")[1:]
        parts += [f"## {name}\n", f"{command.help}\n", "\n".join(["```sh", *examples, "```\n"])]
        parts.append("\n".join(["| Argument | Meaning |", "| --- | --- |", *rows, ""]))
    return "\n".join(parts)


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
