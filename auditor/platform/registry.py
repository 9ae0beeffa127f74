"""Finding adapters, ours and third parties' alike."""

from functools import cache
from importlib.metadata import EntryPoints, entry_points
from typing import cast

from auditor.errors import InputError
from auditor.platform.interface import Adapter, StandIn

_ADAPTERS = "auditor.adapters"
_STAND_INS = "auditor.stand_ins"


def adapter_names() -> list[str]:
    return sorted(_installed(_ADAPTERS).names)


def load_adapter(name: str) -> Adapter:
    return cast(Adapter, _load(_ADAPTERS, name, "adapter"))


def load_stand_in(name: str) -> StandIn:
    return cast(StandIn, _load(_STAND_INS, name, "stand-in"))


@cache
def _installed(group: str) -> EntryPoints:
    return entry_points(group=group)


def _load(group: str, name: str, kind: str) -> object:
    found = _installed(group)
    if name not in found.names:
        raise InputError(
            f'No {kind} is installed for the platform "{name}".', fix=f"Choose from: {', '.join(sorted(found.names))}."
        )
    return found[name].load()
