"""What a user has said about a people file, and how they can say more."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from auditor.people.headers import check_mapping
from auditor.people.layouts import Layout, layouts_named, shipped


@dataclass(frozen=True)
class Choices:
    layout: str | None = None
    state: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    """Our name for a column, then its header or its number."""
    encoding: str | None = None
    made_in: Literal["command", "python", "audit", "labelled_files"] = "command"
    folder: Path = Path()
    """Where the name of a layout file starts."""

    def __post_init__(self) -> None:
        check_mapping(self.columns)

    @cached_property
    def layouts(self) -> dict[str, Layout]:
        """Those that the file may have."""
        return layouts_named(self.layout, self.folder) if self.layout else shipped()

    @property
    def by_number(self) -> bool:
        return bool(self.columns) and all(header.isdecimal() for header in self.columns.values())

    def how(self, layout: str | None = None, **columns: str) -> str:
        """The words that make a choice where this user made theirs, to follow "with"."""
        named = [] if layout is None else [f"layout = {json.dumps(layout)}"]
        if self.made_in == "audit":
            mapped = ", ".join(f'{name} = "{header}"' for name, header in columns.items())
            keys = " and ".join([*named, f"columns = {{ {mapped} }}"] if columns else named)
            return f"{keys} in a [[people.sources]] table for this file"
        if self.made_in == "python":
            return ", ".join([*named, f"columns = {json.dumps(columns)}"] if columns else named).replace(" = ", "=")
        layout_flag = [f"--layout {layout}"] if named else []
        flags = " ".join([*layout_flag, *(f'--column "{name}={header}"' for name, header in columns.items())])
        if self.made_in == "labelled_files":
            return (
                f"`auditor calibrate FILE {flags} --save calibration.json`, and give that as inference.calibration "
                "in place of labelled_files"
            )
        return f"`{flags}`"
