"""What can go wrong on the user's own computer, each for as long as its block lasts."""

import errno
import io
import sqlite3
import sys
from contextlib import contextmanager
from unittest.mock import patch

from sqlalchemy import Engine, event

from auditor.cli import main


class Broken(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def write(self, text):
        raise OSError(self.number, "cannot be written")


STREAMS = {"full": lambda: Broken(errno.ENOSPC), "broken pipe": lambda: Broken(errno.EPIPE), "closed": lambda: None}


def command(*arguments, streams=None):
    """The exit status and all that was printed. `streams` is a key of STREAMS."""
    printed = io.StringIO()
    stream = STREAMS[streams]() if streams else printed
    with patch.multiple(sys, stdout=stream, stderr=stream, stdin=io.StringIO()):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as ended:
            return ended.code or 0, printed.getvalue()
        finally:
            if streams == "closed":
                for opened in filter(None, (sys.stdout, sys.stderr)):
                    opened.close()


@contextmanager
def full_disk(after=0):
    """audit.db takes this many more writes, and then none."""
    writes = 0

    def refuse(connection, cursor, statement, *_):
        nonlocal writes
        writes += statement.startswith(("INSERT", "CREATE"))
        if writes > after and statement.startswith(("INSERT", "CREATE", "BEGIN IMMEDIATE")):
            error = sqlite3.OperationalError("database or disk is full")
            error.sqlite_errorcode = sqlite3.SQLITE_FULL
            raise error

    event.listen(Engine, "before_cursor_execute", refuse)
    try:
        yield
    finally:
        event.remove(Engine, "before_cursor_execute", refuse)
