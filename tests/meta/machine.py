"""Mishaps in any order, against the stand-in. benchmarks/mishaps.py runs many more than the suite does."""

import shutil
from collections import Counter
from contextlib import nullcontext, suppress
from decimal import Decimal
from unittest.mock import patch

from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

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

LEVELS = st.sampled_from(["ad", "adset", "campaign"])
WHICH = st.integers(0, ADS - 1)
TROUBLE = st.fixed_dictionaries(
    {
        "streams": st.sampled_from([None, *STREAMS]),
        "writes": st.sampled_from([None, None, 0, 3, 8]),
        "retry": st.booleans(),
    }
)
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


class Mishaps(RuleBasedStateMachine):
    def __init__(self, starts, tally):
        super().__init__()
        self.starts, self.tally, self.account = starts, tally, None
        self.ceiling, self.clock_is_right = ADS * PER_AD, True

    @initialize(start=st.sampled_from(["running", "running", "switched on", "created"]))
    def begin(self, start):
        self.account = self.starts[start]()
        self.server, self.folder = self.account.server, self.account.folder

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
            status, _ = command(*words, self.folder.path, streams=streams)
        self.tally[words[0]] += 1
        return status

    @rule(hours=st.sampled_from([0.2, 1, 2.6, 9]))
    def time_passes(self, hours):
        self.account.wait(hours)

    @rule(kind=LEVELS, which=WHICH, hours=st.sampled_from([None, 0.1, 5]))
    def a_person_pauses(self, kind, which, hours):
        if (found := self.pick(kind, which)) and found["status"] == "ACTIVE":
            self.server.tamper(found["id"], status="PAUSED")
            if hours:
                self.account.wait(hours)
                self.server.tamper(found["id"], status="ACTIVE")

    @rule(kind=LEVELS | st.just("audience"), which=WHICH, status=st.sampled_from(["ARCHIVED", "DELETED"]))
    def a_person_closes(self, kind, which, status):
        if found := self.pick(kind, which):
            self.server.close(found["id"], "DELETED" if kind == "audience" else status)

    @rule(kind=LEVELS | st.just("audience"), which=WHICH)
    def a_person_renames(self, kind, which):
        if found := self.pick(kind, which):
            self.server.tamper(found["id"], name="Renamed")

    @rule(which=WHICH, what=st.sampled_from(["budget", "targeting", "headline", "nothing"]))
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

    @rule(hours=st.sampled_from([48, 0, -48, 3]))
    def the_clock_jumps(self, hours):
        self.server.configure(clock_ahead_hours=hours)
        self.clock_is_right = not hours

    @rule()
    def the_database_is_lost(self):
        self.folder.database.unlink(missing_ok=True)

    @rule(name=st.sampled_from(["poll", "poll", "launch", "poll", "launch", "teardown"]), trouble=TROUBLE)
    def a_command_runs(self, name, trouble):
        before = self.history()
        watched = before and before.open_pairs and not before.unlaunched
        self.run(COMMANDS[name], **trouble)
        if name == "poll" and watched and self.clock_is_right and before.may_be_running(self.server.clock.now()):
            assert self.account.on in (0, ADS), "some ads run alone"

    @rule(trouble=TROUBLE)
    def stop(self, trouble):
        self.run(["stop"], **trouble)
        assert self.account.on == 0, "an ad is on after stop"

    @invariant()
    def spend_is_under_the_ceiling(self):
        assert self.account.spend <= self.ceiling

    @invariant()
    def nothing_is_called_rejected(self):
        history = self.history()
        assert not (history and history.last("rejected")), "the stand-in has rejected nothing"

    def teardown(self):
        """Every run ends with a verdict, a stop, and long enough for anything that was left on to spend."""
        if self.account is None:
            return
        self.run(["poll"])
        if self.history():
            findings = read_findings(self.folder)
            for planned, result in zip(findings.history.plan.pairs, findings.analysis.pairs, strict=True):
                if result.outcome not in ("invalid", "running"):
                    assert not result.evidence.lost, "a replicate was dropped"
                    assert self.server.clock.now() >= findings.history.window(planned).end, "a verdict before the end"
            outcome = findings.analysis.pairs[0].outcome
            self.tally[outcome if outcome in ("invalid", "running") else "verdict"] += 1
        self.nothing_is_called_rejected()
        self.stop({})
        self.account.wait(24 * 60)
        self.spend_is_under_the_ceiling()
        self.tally["runs"] += 1


def explore(prepared, path, *, runs, steps, chance):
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
        limits = settings(
            max_examples=runs,
            stateful_step_count=steps,
            deadline=None,
            database=None,
            derandomize=False,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        run_state_machine_as_test(seed(chance)(lambda: Mishaps(starts, tally)), settings=limits)
    return tally
