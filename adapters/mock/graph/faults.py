"""Faults on demand."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Literal

from adapters.mock.graph.api import Reply, refusal
from adapters.mock.graph.errors import GraphError
from adapters.mock.graph.request import Call
from adapters.mock.stand_in_options import Fault

Outcome = Reply | Literal["hang", "lost_reply"]
_GATEWAY_PAGE = "<html><head><title>502 Bad Gateway</title></head><body>Service Unavailable: an error.</body></html>"


def due_fault(faults: Sequence[Fault], calls: Mapping[str, int], label: str) -> Fault | None:
    """The fault that strikes this call, which `calls` already counts."""
    for fault in faults:
        on = "POST adcreatives" if fault.kind == "creative_failure" else fault.on
        number = sum(count for counted, count in calls.items() if fnmatchcase(counted, on))
        # An expired token fails every call until it is renewed, which is done by removing the fault.
        within = fault.kind == "token_expiry" or (fnmatchcase(label, on) and number < fault.call + fault.times)
        if number >= fault.call and within:
            return fault
    return None


def takes_effect(fault: Fault) -> bool:
    return fault.stored or fault.kind == "lost_reply"


def outcome_of(fault: Fault, call: Call) -> Outcome:
    match fault.kind:
        case "hang" | "lost_reply":
            return fault.kind
        case "bad_gateway":
            return Reply(502, _GATEWAY_PAGE)
        case "creative_failure":
            return refusal(call, GraphError("The creative could not be created.", 1487390))
        case "token_expiry":
            return refusal(call, GraphError("The session has expired.", 463, code=190))
        case "error":
            return refusal(call, GraphError("The stand-in was told to fail.", fault.subcode, code=fault.code))
