"""Every failure that the product expects. A message never holds a person's name or a secret."""

from os import PathLike


class AuditorError(Exception):
    """A failure with a known cause and a fix, and the file that it concerns if there is one."""

    code = "failed"
    exit_status = 1

    def __init__(self, cause: str, *, fix: str, file: str | PathLike[str] | None = None) -> None:
        self.cause = cause
        self.fix = fix
        self.file = None if file is None else str(file)
        super().__init__(f"{self.file}: {cause}\n{fix}" if self.file else f"{cause}\n{fix}")


class InputError(AuditorError):
    """A file, flag or setting cannot be used as it is."""

    code = "bad-input"
    exit_status = 2


class BusyError(AuditorError):
    """Another process is driving this audit."""

    code = "busy"


class ClockError(AuditorError):
    """The computer's clock and the platform's differ too much to tell what has ended."""

    code = "wrong-clock"


class PlatformError(AuditorError):
    """The platform refused, and asking again will not help until the fix is made."""

    code = "platform-refused"


class PlatformUnavailableError(PlatformError):
    """The platform gave no usable answer, so a write may or may not have happened. Asking again later is safe."""

    code = "platform-unavailable"


class StartPassedError(PlatformError):
    """The start of some ads went by before they could be given another, so they have to be made again."""

    code = "start-passed"


class LeftBehindError(PlatformError):
    """A teardown did not remove every campaign and audience. The audit's figures are safe."""

    code = "left-behind"


class StillRunningError(AuditorError):
    """A pause could not be confirmed, so ads may be spending."""

    code = "still-running"
