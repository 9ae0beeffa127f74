"""An audit with copies and a shared neutral ad, and a stand-in that outlives every command and folder, as Meta does."""

import shutil
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from unittest.mock import patch

from adapters.mock.graph import GraphServer
from adapters.mock.world import FOLDER
from auditor.campaign import connection, preview
from auditor.campaign.prepare import prepare_audience
from auditor.campaign.run import launch_audit
from auditor.design.draft import name_prefix
from auditor.design.load import load_settings
from auditor.folder import AuditFolder
from auditor.inference.population import population
from tests.audits import AD1, AD2, PICTURED, agree, make_audit
from tests.country.audits import JOBS, small_audit
from tests.meta.leaks import cells
from tests.meta.rig import live
from tests.mock import worlds

PER_AD = Decimal(2)
ADS = 12
WHOLE = [4, 3, 1, ADS, ADS]
"""Audiences, creatives, campaigns, ad sets and ads."""


@dataclass(frozen=True)
class Prepared:
    path: Path
    people: object
    uploaded: set
    stand_in: Path | None = None
    """The stand-in's state, if it has been called."""
    audiences: int = WHOLE[0]


def prepare(path):
    folder = make_audit(
        path,
        platform="meta",
        rehearsal=True,
        neutral=AD2,
        pairs=[PICTURED, {"name": "second", "ad1": AD1 | {"headline": "Another job"}}],
        audience={"size": 200, "replicates": 4},
        budget={"per_ad": int(PER_AD)},
        schedule={"hours": 4, "poll_minutes": 120, "settle_hours": 1},
        delivery={"special_category": "employment"},
    )
    prepare_audience(folder)
    (everyone,) = population(load_settings(folder.settings), folder)
    uploaded = cells(folder)
    listed = [
        worlds.sha(name.lower()) in uploaded and worlds.sha(code) in uploaded
        for name, code in zip(everyone["last_name"], everyone["zip"], strict=True)
    ]
    (path / "people.csv").write_text("")
    return Prepared(path, everyone.filter(listed), uploaded)


def prepare_country(path):
    """The same ads, shown to all adults in France from an account that pays in dollars."""
    budget = {"currency": "USD", "per_ad": int(PER_AD)}
    small_audit(path, platform="meta", rehearsal=True, jobs=JOBS[:2], audience={"replicates": 4}, budget=budget)
    return Prepared(path, None, set(), audiences=0)


@dataclass
class Account:
    folder: AuditFolder
    server: GraphServer

    def live(self, kind):
        return live(self.server, kind)

    @property
    def on(self):
        return sum(ad["on"] for ad in self.server.objects("ad"))

    @property
    def spend(self):
        return sum(ad["spend"] for ad in self.server.objects("ad"))

    def wait(self, hours):
        self.server.clock.sleep(3600 * hours)


def launch(prepared, path):
    """The same audit an hour after its launch, for many tests to copy."""
    with account_of(prepared, path) as account:
        launch_audit(account.folder, approve=agree)
        account.wait(1)
    return replace(prepared, path=account.folder.path, stand_in=path / FOLDER)


@contextmanager
def account_of(prepared, path, **stand_in):
    """The names get a random prefix, as in a live audit. A rehearsal's own would be found again with no identity."""
    folder = AuditFolder(shutil.copytree(prepared.path, path / "audit"))
    if prepared.stand_in:
        shutil.copytree(prepared.stand_in, path / FOLDER)
    options = {"match_rate": 1, "matching_minutes": 1, "review_minutes": 1, "revision": 0}
    context = worlds.context(path, prepared.people, **options, stand_in={"list_lag_seconds": 20} | stand_in)
    with GraphServer(context) as server:

        def lead_there(own):
            meta = {**own.options.get("meta", {}), **server.context.options["meta"]}
            return nullcontext(replace(server.context, options={"meta": meta}, journal=own.journal, notify=own.notify))

        with (
            patch.object(connection, "load_stand_in", lambda name: lead_there),
            patch.object(preview, "name_prefix", lambda **_: name_prefix()),
        ):
            yield Account(folder, server)
