"""The Meta adapter in front of the stand-in, on a small generated population."""

from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import timedelta
from decimal import Decimal

from adapters.meta import ADAPTER
from adapters.mock.graph import Fault, GraphServer
from auditor.platform import AdOrder, Creative, Money, PairOrder, Window
from tests.mock import worlds

POPULATION = worlds.two_states(150)
PEOPLE = worlds.hashed(POPULATION)
PNG = b"\x89PNG\r\n\x1a\n generated"
CREATIVES = tuple(
    Creative(headline=headline, text="Apply today.", link="https://example.org/jobs", image=PNG)
    for headline in ("Jobs", "Neutral")
)
BUDGET = Money(amount=Decimal(2), currency="USD")
AUDIENCES = ("r1", "r2")
KINDS = ("audience", "creative", "campaign", "adset", "ad")


def order(name="pair", **changes):
    ads = tuple(
        AdOrder(name=f"{name}-ad{number}-{audience}", audience=audience, creative=creative)
        for audience in AUDIENCES
        for number, creative in enumerate(CREATIVES, 1)
    )
    plain = PairOrder(name=name, ads=ads, budget=BUDGET, hours=24, objective="traffic", special_category="none")
    return plain.model_copy(update=changes)


ORDER = order()


def live(server, kind):
    return [found for found in server.objects(kind) if found.get("status") != "DELETED"]


@dataclass
class Rig:
    server: GraphServer
    notes: list[str]
    options: dict = field(default_factory=dict)

    def connect(self, environment=None, journal=None, **options):
        context = self.server.context if journal is None else replace(self.server.context, journal=journal)
        meta = context.options["meta"] | self.options | options
        environment = context.environment if environment is None else environment
        return ADAPTER.connect(replace(context, options={"meta": meta}, environment=environment))

    def window(self, **ahead):
        start = self.server.clock.now() + timedelta(**ahead)
        return Window(start=start, end=start + timedelta(hours=24))

    def wait(self, **length):
        self.server.clock.sleep(timedelta(**length).total_seconds())

    def uploaded(self):
        platform = self.connect()
        for name in AUDIENCES:
            platform.upload_audience(name, PEOPLE)
        self.wait(hours=1)
        return platform

    def reviewed(self, pair=ORDER):
        platform = self.uploaded()
        platform.create_pair(pair, self.window(hours=48))
        self.wait(hours=1)
        return platform

    def started(self, pair=ORDER):
        platform = self.reviewed(pair)
        platform.schedule(pair, self.window(minutes=30))
        platform.switch_on(pair)
        return platform

    def fail(self, label, *, times=1, skip=0, **fault):
        """Strike the next calls that have this label."""
        before = self.count(label) + skip
        self.server.hook = lambda call: (
            Fault(**fault) if call.label == label and before < self.count(label) <= before + times else None
        )

    def count(self, label):
        return sum(call.label == label for call in self.server.calls)

    def live(self, kind):
        return live(self.server, kind)


@contextmanager
def running(folder, population=POPULATION):
    notes = []
    with GraphServer(worlds.context(folder, population, notify=notes.append)) as server:
        yield Rig(server, notes)
