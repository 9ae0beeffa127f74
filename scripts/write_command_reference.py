"""Write docs/commands.md from the command line's own help. A test fails when the two differ."""

from pathlib import Path

import typer
from typer.main import get_command

from auditor.cli.app import build_app
from auditor.cli.help import sections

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


def reference() -> str:
    parts = [INTRODUCTION]
    for name, command in get_command(build_app()).commands.items():
        parts += [f"## {name}\n", f"{command.help}\n", f"```sh\n{command.epilog}\n```\n"]
        for heading, rows in sections(command, typer.Context(command)).items():
            lines = [_line(f"`{usage}`", text) for usage, text in rows if usage not in ("--json", "--help")]
            if lines:
                parts.append("\n".join([_line(heading, "Meaning"), _line("---", "---"), *lines, ""]))
    return "\n".join(parts)


def _line(*cells: str) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
