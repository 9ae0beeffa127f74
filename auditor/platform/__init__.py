"""The interface that adapters implement. With `auditor.errors`, it is all that an adapter may import."""

from auditor.platform.clock import Clock, ClockCheck, SystemClock
from auditor.platform.context import Context, Journal, Simulation
from auditor.platform.frozen import Frozen
from auditor.platform.interface import Adapter, Platform, StandIn
from auditor.platform.labels import AGE_BANDS, GENDERS, RACES, STATES, UNKNOWN, AgeRange, Attribute, Breakdown
from auditor.platform.library import LibraryPage, LibrarySearch
from auditor.platform.money import Money
from auditor.platform.orders import (
    IDENTIFIERS,
    AdOrder,
    Creative,
    HashedPeople,
    Objective,
    PairOrder,
    SpecialCategory,
    Window,
    audit_prefix,
)
from auditor.platform.recording import Recording
from auditor.platform.reports import Account, AdFigures, AdState, AudienceState, Found, ReachRow, Standing

__all__ = [
    "AGE_BANDS", "GENDERS", "IDENTIFIERS", "RACES", "STATES", "UNKNOWN", "Account", "AdFigures", "AdOrder", "AdState",
    "Adapter", "AgeRange", "Attribute", "AudienceState", "Breakdown", "Clock", "ClockCheck", "Context", "Creative",
    "Found", "Frozen", "HashedPeople", "Journal", "LibraryPage", "LibrarySearch", "Money", "Objective", "PairOrder",
    "Platform", "ReachRow", "Recording", "Simulation", "SpecialCategory", "StandIn", "Standing", "SystemClock",
    "Window", "audit_prefix",
]  # fmt: skip
