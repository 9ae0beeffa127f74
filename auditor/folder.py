"""Where an audit keeps each of its parts."""

from dataclasses import dataclass
from pathlib import Path

from auditor.errors import InputError
from auditor.files.paths import user_path


@dataclass(frozen=True)
class AuditFolder:
    path: Path

    @classmethod
    def existing(cls, path: Path) -> "AuditFolder":
        folder = cls(path.parent if path.name == "audit.toml" else path)
        if not (folder.settings.is_file() or folder.database.is_file() or folder.identity.is_file()):
            raise InputError(
                "this is not an audit folder: it has no audit.toml.",
                fix="Name the audit's folder, or make one with `auditor init DIR`.",
                file=path.absolute(),
            )
        return folder

    @classmethod
    def around(cls, path: Path) -> "AuditFolder":
        """The folder, whether it was named itself or by its audit.toml or audit.db. It may hold no audit."""
        return cls(path.parent if path.name in ("audit.toml", "audit.db") else path)

    @classmethod
    def fresh(cls, path: Path) -> "AuditFolder":
        """A folder for a new audit. It is not created here, and nothing that exists is ever replaced."""
        if path.exists() and (not path.is_dir() or any(path.iterdir())):
            raise InputError("this exists and is not an empty folder.", fix="Name a new folder.", file=path)
        return cls(path)

    def resolve(self, name: str) -> Path:
        """A file that audit.toml names. Relative names start at the audit's folder."""
        return user_path(name, self.path)

    @property
    def settings(self) -> Path:
        return self.path / "audit.toml"

    @property
    def database(self) -> Path:
        return self.path / "audit.db"

    @property
    def identity(self) -> Path:
        return self.path / "identity.json"

    @property
    def lists(self) -> Path:
        return self.path / "lists"

    @property
    def report(self) -> Path:
        return self.path / "report.html"

    @property
    def protocol(self) -> Path:
        return self.path / "protocol.html"

    @property
    def recording(self) -> Path:
        return self.path / "recording.jsonl"

    @property
    def lock(self) -> Path:
        return self.path / ".audit.lock"
