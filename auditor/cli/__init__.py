"""The command line. Modules here import heavy libraries only inside a command, so that help is quick."""

from auditor.cli.app import main

__all__ = ["main"]
