"""Writing a commented audit.toml."""

import re
from collections.abc import Mapping, MutableMapping
from pathlib import Path
from typing import Any

import tomlkit

from auditor.design.mistakes import nearest
from auditor.design.settings import MANUAL
from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.platform.registry import adapter_names, load_adapter

_TEMPLATE = Path(__file__).with_name("template.toml")
_COUNTRY_TEMPLATE = Path(__file__).with_name("country.toml")


def write_settings(path: Path, values: Mapping[str, Any]) -> None:
    """Write the template, with the table of the platform that `values` names and with `values` filled in."""
    platform, platforms = values["platform"], [*adapter_names(), MANUAL]
    if platform not in platforms:
        raise InputError(f'There is no platform "{platform}".', fix=nearest(platform, platforms))
    if "country" in values.get("audience", {}):
        # Who pays is asked for in [meta] by hand too, and a trial on the mock is one word from a real audit.
        names = {MANUAL: ["meta"], "mock": ["meta", "mock"]}.get(platform, [platform])
        tables = [adapter.country_template or adapter.template for adapter in map(load_adapter, names)]
        parts = [_COUNTRY_TEMPLATE.read_text(encoding="utf-8"), *tables]
    else:
        parts = [_TEMPLATE.read_text(encoding="utf-8"), "" if platform == MANUAL else load_adapter(platform).template]
    document = tomlkit.parse(_uncommented("\n".join(parts), values))
    _fill(document, values)
    with written_whole(path) as partial:
        partial.write_text(tomlkit.dumps(document).rstrip() + "\n", encoding="utf-8")


def _uncommented(template: str, values: Mapping[str, Any]) -> str:
    """Bring in the optional keys that get a value, so that each stays in its place and keeps its comment."""
    lines: list[str] = []
    table: Any = values
    for line in template.splitlines():
        if heading := re.match(r"(?:# )?\[+([^]]+)]", line):
            table = values
            for name in heading[1].split("."):
                table = table.get(name, {})
                table = table[0] if isinstance(table, list) else table
        optional = re.match(r"# (\w+) = ", line)
        lines.append(line.removeprefix("# ") if optional and optional[1] in table else line)
    return "\n".join(lines) + "\n"


def _fill(table: MutableMapping[str, Any], values: Mapping[str, Any]) -> None:
    """Set values in place, so that the comments beside them stay."""
    for key, value in values.items():
        if isinstance(value, Mapping) and isinstance(table.get(key), MutableMapping):
            _fill(table[key], value)
        elif key == "pairs":
            _fill(table[key][0], value[0])
            table[key].extend(value[1:])
        else:
            table[key] = value
