"""What the commands that can spend money share: asking first, and saying what still runs if they end early."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from auditor.audience.build import BuiltAudience
from auditor.campaign.freeze import Approve
from auditor.campaign.preview import Preview
from auditor.campaign.recovery import Ask
from auditor.cli.output import command_line, console
from auditor.cli.render.audience import render_audience
from auditor.cli.render.preview import render_preview
from auditor.design.audience import AudienceRecord
from auditor.errors import AuditorError, BusyError, InputError, StillRunningError
from auditor.findings.words.terms import time_words
from auditor.folder import AuditFolder
from auditor.progress import Progress
from auditor.store.database import read_history
from auditor.visible import visible


def approval(progress: Progress, *, yes: bool, note: str = "") -> Approve:
    def approve(preview: Preview, audience: AudienceRecord | None) -> None:
        from auditor.planning.power import planned_power

        settings = preview.settings
        render_preview(console(stderr=True), preview)
        if note:
            console(stderr=True).print(note)
        if warning := planned_power(settings, audience).warning:
            progress.warn(warning)
        if not yes:
            confirm(f"Launch, and spend up to {settings.most_spend}?")

    return approve


def show_audience(built: BuiltAudience) -> None:
    """On the way to a launch the audience is progress, not the result."""
    render_audience(console(stderr=True), built)


def confirm(question: str) -> None:
    answer = _answer(question)
    if answer is None:
        raise InputError("Nobody answered, so nothing was done.", fix="Run it in a terminal, or add --yes.")
    if not answer:
        raise AuditorError("You did not agree, so nothing was done.", fix="Run the command again when you are ready.")


def asking(*, yes: bool) -> Ask:
    """For a question that --yes cannot answer. With that flag nobody is expected to, so it is not put."""
    return lambda question: not yes and bool(_answer(question))


def _answer(question: str) -> bool | None:
    print(f"{visible(question)} [y/N] ", end="", file=sys.stderr, flush=True)
    answer = sys.stdin.readline() if sys.stdin else ""
    if not answer.endswith("\n"):
        print(file=sys.stderr)
    return answer.strip().lower() in ("y", "yes") if answer else None


@contextmanager
def minding_ads(folder: AuditFolder, *resume: str) -> Iterator[None]:
    """However the block fails, Ctrl-C included, say which ads go on spending. `resume` is the command to go on with."""
    try:
        yield
    except (BusyError, StillRunningError):
        raise
    except BaseException as failure:
        interrupted = isinstance(failure, KeyboardInterrupt)
        lines = _still_running(folder)
        if interrupted:
            lines = ["\nInterrupted.", *(lines or ["No ad is running."])]
        if lines:
            lines.append(f"Nothing is lost. To go on: {command_line(resume[0], folder.path, *resume[1:])}")
            console(stderr=True).print("\n".join(lines), style="yellow", soft_wrap=True)
        raise


def _still_running(folder: AuditFolder) -> list[str]:
    try:
        history = read_history(folder)
    except AuditorError:
        if not folder.identity.is_file():
            return []
        return [
            f"This audit was launched, so its ads may be running. To pause them: {command_line('stop', folder.path)}"
        ]
    ends: dict[str, datetime] = {
        pair.name: window.end for pair in history.may_be_running(history.now()) if (window := history.window(pair))
    }
    if not ends:
        return []
    kind = "simulated ads" if history.plan.simulated else "ads"
    return [
        *(f'The {kind} of "{name}" are still switched on, until {time_words(end)}.' for name, end in ends.items()),
        f"Each ends by itself and spends at most {history.plan.budget}.",
        f"To pause them for good: {command_line('stop', folder.path)}",
    ]
