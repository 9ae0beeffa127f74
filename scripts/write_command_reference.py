"""Write docs/commands.md from the command line's own help. A test fails when the two differ."""

from collections import defaultdict
from itertools import chain
from pathlib import Path

import typer
from typer.main import get_command

from auditor.cli.app import build_app
from auditor.cli.help import sections

PAGE = Path(__file__).resolve().parent.parent / "docs" / "commands.md"
INTRODUCTION = """\
# Commands

<!-- `python scripts/write_command_reference.py` writes this page from the commands' own help. -->

Every command takes `--json` and `--help`. Results go to standard output; progress, warnings and the next step go to
standard error. JSON has `"format": 1`, a value that is undefined is `null`, and later releases only add keys.

| Exit status | Meaning |
| --- | --- |
| 0 | Done, whatever the verdict |
| 1 | A failure other than bad input, or `verify` found a difference |
| 2 | Bad input or usage |
| 130 | Interrupted with Ctrl-C |

| Environment variable | Effect |
| --- | --- |
| `META_ACCESS_TOKEN`, `META_APP_SECRET` | The [token and optional secret](live-audit.md#what-you-need) for Meta |
| `NO_COLOR` | No colour |
| `AUDITOR_DEBUG` | A traceback for an unexpected error. It may hold personal data |
"""


def reference() -> str:
    """An option that several commands share is explained under the first of them."""
    parts, explained = [INTRODUCTION], {}
    for name, command in get_command(build_app()).commands.items():
        own, shared = [], defaultdict(list)
        for usage, text in chain(*sections(command, typer.Context(command)).values()):
            if usage in ("--json", "--help"):
                continue
            if (first := explained.setdefault((usage, text), name)) == name:
                own.append(f"- `{usage}`: {' '.join(text.split())}\n")
            else:
                shared[first].append(f"`{usage.split()[0].rstrip(',')}`")
        own += [f"- As for [{first}](#{first}): {', '.join(options)}\n" for first, options in shared.items()]
        parts += [f"## {name}\n", f"{command.help}\n", f"```sh\n{command.epilog}\n```\n", "".join(own)]
    return "\n".join(parts)


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
