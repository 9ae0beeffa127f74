"""Mishaps in any order, against the stand-in. benchmarks/mishaps.py runs many more than the suite does."""

import random
import shutil
from collections import Counter
from contextlib import nullcontext, suppress
from decimal import Decimal
from unittest.mock import patch

from adapters.meta.campaigns import Campaigns
from adapters.mock.graph import Fault
from auditor.campaign.run import launch_audit
from auditor.errors import AuditorError
from auditor.findings.audit import read_findings
from auditor.store.database import read_history
from tests.audits import agree
from tests.meta.accidents import STREAMS, command, full_disk
from tests.meta.account import ADS, PER_AD, account_of
from tests.meta.sweep import Killed

LEVELS, WHICH = ["ad", "adset", "campaign"], range(ADS)
TROUBLE = {"streams": [None, *STREAMS], "writes": [None, None, 0, 3, 8], "retry": [False, True]}
STEPS = [
    ("time_passes", {"hours": [0.2, 1, 2.6, 9]}),
    ("a_person_pauses", {"kind": LEVELS, "which": WHICH, "hours": [None, 0.1, 5]}),
    ("a_person_closes", {"kind": [*LEVELS, "audience"], "which": WHICH, "status": ["ARCHIVED", "DELETED"]}),
    ("a_person_renames", {"kind": [*LEVELS, "audience"], "which": WHICH}),
    ("a_person_edits", {"which": WHICH, "what": ["budget", "targeting", "headline", "nothing"]}),
    ("the_clock_jumps", {"hours": [48, 0, -48, 3]}),
    ("the_database_is_lost", {}),
    ("a_command_runs", {"name": ["poll"], **TROUBLE}),
    ("a_command_runs", {"name": ["poll", "launch", "launch", "teardown"], **TROUBLE}),
    ("stop", TROUBLE),
]
"""Each is a method of `Mishaps`, with the values that its arguments can take."""
COMMANDS = {"poll": ["poll", "--once"], "launch": ["launch", "--yes"], "teardown": ["teardown", "--yes"]}


def saved(account):
    """A function that puts the folder and the stand-in back as they are now."""
    root = account.folder.path.parent
    files = {path: path.read_bytes() for path in root.rglob("*") if path.is_file()}

    def restore():
        for folder in root.iterdir():
            shutil.rmtree(folder)
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        account.server.configure(clock_ahead_hours=0, spend_cap=None, review_minutes=1)
        return account

    return restore


class Mishaps:
    def __init__(self, account, tally):
        self.account, self.server, self.folder, self.tally = account, account.server, account.folder, tally
        self.ceiling, self.clock_is_right = ADS * PER_AD, True

    def pick(self, kind, which):
        """One that can still be edited."""
        found = [each for each in self.account.live(kind) if each.get("status") != "ARCHIVED"]
        return found[which % len(found)] if found else None

    def history(self):
        with suppress(AuditorError):
            return read_history(self.folder)

    def run(self, words, streams=None, writes=None, retry=False):
        faults = [Fault(kind="bad_gateway")] if retry else []
        self.server.hook = lambda call: faults.pop() if faults and call.label.endswith(" campaign") else None
        with nullcontext() if writes is None else full_disk(writes):
            command(*words, self.folder.path, streams=streams)

    def time_passes(self, hours):
        self.account.wait(hours)

    def a_person_pauses(self, kind, which, hours):
        if (found := self.pick(kind, which)) and found["status"] == "ACTIVE":
            self.server.tamper(found["id"], status="PAUSED")
            if hours:
                self.account.wait(hours)
                self.server.tamper(found["id"], status="ACTIVE")

    def a_person_closes(self, kind, which, status):
        if found := self.pick(kind, which):
            self.server.close(found["id"], "DELETED" if kind == "audience" else status)

    def a_person_renames(self, kind, which):
        if found := self.pick(kind, which):
            self.server.tamper(found["id"], name="Renamed")

    def a_person_edits(self, which, what):
        if not (ad := self.pick("ad", which)):
            return
        (ad_set,) = (each for each in self.server.objects("adset") if each["id"] == ad["adset_id"])
        if what == "budget":
            # Until a poll sees it, nothing can hold back what its owner has added.
            self.server.tamper(ad_set["id"], lifetime_budget=str(int(ad_set["lifetime_budget"]) + 100))
            self.ceiling += Decimal(1)
        elif what == "targeting":
            self.server.tamper(ad_set["id"], targeting=ad_set["targeting"] | {"device_platforms": ["mobile"]})
        else:
            self.server.edit_ad(ad["id"], **({"name": "Edited"} if what == "headline" else {}))

    def the_clock_jumps(self, hours):
        self.server.configure(clock_ahead_hours=hours)
        self.clock_is_right = not hours

    def the_database_is_lost(self):
        self.folder.database.unlink(missing_ok=True)

    def a_command_runs(self, name, **trouble):
        before = self.history()
        watched = before and before.open_pairs and not before.unlaunched
        self.run(COMMANDS[name], **trouble)
        if name == "poll" and watched and self.clock_is_right and before.may_be_running(self.server.clock.now()):
            assert self.account.on in (0, ADS), "some ads run alone"

    def stop(self, **trouble):
        self.run(["stop"], **trouble)
        assert self.account.on == 0, "an ad is on after stop"

    def check(self):
        assert self.account.spend <= self.ceiling, "spend passed the ceiling"
        history = self.history()
        assert not (history and history.last("rejected")), "the stand-in has rejected nothing"

    def finish(self):
        """Every run ends with a verdict, a stop, and long enough for anything that was left on to spend."""
        if not self.clock_is_right:
            self.run(["poll"])
            self.the_clock_jumps(0)
        self.run(["poll"])
        if self.history():
            findings = read_findings(self.folder)
            for planned, result in zip(findings.history.plan.pairs, findings.analysis.pairs, strict=True):
                if result.outcome not in ("invalid", "running"):
                    assert not result.evidence.lost, "a replicate was dropped"
                    assert self.server.clock.now() >= findings.history.window(planned).end, "a verdict before the end"
            outcome = findings.analysis.pairs[0].outcome
            self.tally[outcome if outcome in ("invalid", "running") else "verdict"] += 1
        self.stop()
        self.account.wait(24 * 60)
        self.check()
        self.tally["runs"] += 1


def explore(prepared, path, *, seeds, most_steps):
    """Raises at the first broken promise, with the steps that led to it. Otherwise it counts what was tried."""
    tally, starts = Counter(), {}
    with account_of(prepared, path) as account:
        with patch.object(Campaigns, "schedule", side_effect=Killed), suppress(Killed):
            launch_audit(account.folder, approve=agree)
        starts["created"] = saved(account)
        launch_audit(account.folder, approve=agree)
        starts["switched on"] = saved(account)
        account.wait(1.5)
        starts["running"] = saved(account)
        for seed in seeds:
            chance = random.Random(seed)
            start = chance.choice(["running", "running", "running", "switched on", "created"])
            mishaps, taken = Mishaps(starts[start](), tally), []
            try:
                for name, choices in chance.choices(STEPS, k=chance.randint(2, most_steps)):
                    taken.append((name, {key: chance.choice(values) for key, values in choices.items()}))
                    getattr(mishaps, name)(**taken[-1][1])
                    mishaps.check()
                    tally[name] += 1
                mishaps.finish()
            except Exception as error:
                error.add_note("\n".join(map(str, [f"Seed {seed}, from {start!r}:", *taken])))
                raise
    return tally
