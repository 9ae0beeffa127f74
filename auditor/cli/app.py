"""The list of commands, and how a failure ends the process."""

import atexit
import gc
import io
import os
import sys
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from auditor.cli.help import Command, Stages
from auditor.cli.options import spelled_out
from auditor.cli.streams import forgive
from auditor.errors import AuditorError

STAGES = {
    "Start here": ("demo", "library", "init"),
    "Prepare": ("infer", "calibrate", "audience", "plan", "simulate", "freeze"),
    "Run": ("run", "launch", "poll", "status", "stop", "teardown"),
    "Past and hand-run audits": ("import_", "replay"),
    "Results": ("analyze", "report", "verify"),
}
"""Each names a module of `auditor.cli.commands` that has a function `command` and its `EXAMPLES`."""

_CHECK_FILE = "Check the name, the permissions and the disk's space, and run the command again."


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"auditor {version('ad-auditor')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    """Test whether an ad platform skews who sees an ad by race, gender or age."""


def build_app(wanted: str = "") -> typer.Typer:
    """With every command, unless one of them is `wanted`."""
    app = typer.Typer(
        name="auditor",
        cls=Stages,
        rich_markup_mode=None,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
        epilog="auditor demo\nauditor init my-audit --platform meta\nauditor COMMAND --help",
    )
    app.callback()(_options)
    commands = {name.rstrip("_"): (stage, name) for stage, names in STAGES.items() for name in names}
    for word in [wanted] if wanted in commands else commands:
        stage, name = commands[word]
        module = import_module(f"auditor.cli.commands.{name}")
        examples = "\n".join(module.EXAMPLES)
        app.command(word, cls=Command, rich_help_panel=stage, epilog=examples)(spelled_out(module.command))
    return app


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.closed:
            # A legacy code page, as on a Windows pipe, must not turn a result into a crash.
            with suppress(OSError):
                stream.reconfigure(errors="replace")
    forgive("stderr")
    _tune_libraries()
    words = sys.argv[1:] if arguments is None else arguments
    try:
        build_app(words[0] if words else "")(args=arguments, prog_name="auditor")
    except AuditorError as error:
        _fail(error)
    except OSError as error:
        _fail(AuditorError(f"{error.strerror or 'cannot be used'}.", fix=_CHECK_FILE, file=error.filename))
    except Exception as error:
        if os.environ.get("AUDITOR_DEBUG"):
            raise
        _fail(_unexpected(error))


def _tune_libraries() -> None:
    # Polars' allocator would keep what each thread has freed, which is a tenth of the memory that a voter file takes.
    # It would also return pages that the next batch needs again.
    # Any parent process that has imported Polars hands down a value, so one that is already set is no one's choice.
    os.environ["_RJEM_MALLOC_CONF"] = "narenas:1,dirty_decay_ms:1000,muzzy_decay_ms:0"
    # No matrix here is large, and NumPy's idle threads would spin for a while.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Searching the libraries' objects for cycles, as they load and again at the exit, takes a tenth of a second.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _unexpected(error: Exception) -> AuditorError:
    """Says where, and leaves out the message: a library's message can quote a row of people or a token."""
    frames = traceback.extract_tb(error.__traceback__)[-4:]
    places = ", ".join(f"{Path(frame.filename).name}:{frame.lineno}" for frame in frames)
    return AuditorError(
        f"An unexpected {type(error).__name__} at {places}. This is a fault in ad-auditor.",
        fix="Please report it. AUDITOR_DEBUG=1 shows the details, which may hold personal data.",
    )


def _fail(error: AuditorError) -> NoReturn:
    from auditor.cli.output import console

    console(stderr=True).print(f"Error: {error}", style="red", soft_wrap=True)
    sys.exit(error.exit_status)
