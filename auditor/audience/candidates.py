"""The people in an audit's files who could be uploaded, each of them once."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from copy import copy

import polars as pl

from auditor.audience.identity import priorities, scramble
from auditor.audience.study import OTHER_AUDIT, audit_numbers
from auditor.calibration.classifier import STATE
from auditor.calibration.tally import STRAY_SHARE
from auditor.design.settings import Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.inference.age import ADULT
from auditor.people.account import RowAccount, tally
from auditor.people.audit_files import open_people
from auditor.people.index import Index
from auditor.people.repeats import SAME_ID, SeenPeople
from auditor.people.zips import zip_states
from auditor.progress import Progress

OTHER_STATE = "in another state"

_MATCHED_ON = {"first_key": "no first name", "last_key": "no surname", "zip": "no valid ZIP"}


def in_words(account: RowAccount) -> str:
    """For a run that ends without its table of rows."""
    reasons = "; ".join(f"{reason}: {count:,}" for reason, count in account.left_out.most_common())
    return f"{account.read:,} read, {account.used:,} used" + (f", the rest left out ({reasons})." if reasons else ".")


class Candidates:
    def __init__(self, settings: Settings, folder: AuditFolder, needs: Collection[str], progress: Progress) -> None:
        self._settings = settings
        self._file = folder.settings
        self._rotations = settings.rotations
        self._by_state: Counter[str] = Counter()
        self._zips, self._homes = Index(zip_states()["zip"]), zip_states()["state"].cast(STATE, strict=False)
        named = settings.audience.states
        if self._rotations == 2 and named and (len(named) != 2 or named[0] == named[1]):
            raise InputError(
                "audience.states must be two different states, since a state stands in for each list.",
                fix='Name two, such as states = ["NC", "FL"].',
                file=self._file,
            )
        self.people = open_people(settings, folder, needs=(*needs, *_MATCHED_ON), progress=progress)
        self.account = RowAccount()

    def batches(self, fields: Collection[str], *, task: str) -> Iterator[pl.DataFrame]:
        """The fields, the names to upload (`fn` and `ln`) and `priority`. Of a person's rows, the first is kept."""
        wanted = {*fields, *_MATCHED_ON, "state", "birth_year", "voter_id"}
        voters, namesakes = SeenPeople(), SeenPeople()
        for batch in self.people.batches(wanted, self.account, task=task):
            people = self._distinct(self._reachable(batch), voters, namesakes)
            self._by_state += tally(people["state"])
            if named := self._settings.audience.states:
                people = self.account.leave_out(people, ~pl.col("state").cast(pl.String).is_in(named), OTHER_STATE)
            if study := self._settings.study:
                others = pl.Series(audit_numbers(people, study) != study.number)
                people = self.account.leave_out(people, pl.lit(others), OTHER_AUDIT)
            yield people

    def again(self, fields: Collection[str], *, task: str) -> Iterator[pl.DataFrame]:
        """The same batches, counted in no account."""
        fresh = copy(self)
        fresh.account, fresh._by_state = RowAccount(), Counter()
        return fresh.batches(fields, task=task)

    def states(self) -> tuple[str, ...]:
        """Once the files are read: one for each list, or for a reported attribute all the states to draw from."""
        total = self._by_state.total()
        if not total:
            raise InputError(
                f"nobody in it can enter an audience. Rows: {in_words(self.account)}",
                fix="A platform finds adults by first name, surname and ZIP. Use a file that has all three.",
                file=", ".join(self.people.names),
            )
        found = "The files hold " + ", ".join(f"{state} ({n:,})" for state, n in self._by_state.most_common())
        if named := self._settings.audience.states:
            if absent := [state for state in named if state not in self._by_state]:
                raise InputError(
                    f"audience.states names {' and '.join(absent)}, where nobody in the files lives. {found}.",
                    fix="Correct audience.states, or add that state's file to people.files.",
                    file=self._file,
                )
            return named
        if self._rotations == 1:
            return tuple(self._by_state)
        large = sorted(state for state, count in self._by_state.items() if count >= STRAY_SHARE * total)
        if len(large) == self._rotations:
            return tuple(large)
        if len(self._by_state) >= self._rotations:
            largest = ", ".join(f'"{state}"' for state, _ in self._by_state.most_common(self._rotations))
            fix = f"Choose {self._rotations} under [audience], such as states = [{largest}]."
        else:
            missing = self._rotations - len(self._by_state)
            fix = f"Add the people of {missing} more state{'s' if missing > 1 else ''} to people.files."
            if self._settings.groups.attribute != "race":
                fix += ' Or set groups.source = "reported", which needs only one.'
            if len(self._by_state) > 1:
                fix += f" Or name only {len(self._by_state) - 1} in groups.a."
        raise InputError(
            f"{self._rotations} groups need people from {self._rotations} states, since a state stands in for each "
            f"list. {found}.",
            fix=fix,
            file=self._file,
        )

    def _reachable(self, people: pl.DataFrame) -> pl.DataFrame:
        people = people.with_columns(people["state"].cast(STATE, strict=False))
        home = self._homes.gather(self._zips.rows(people["zip"]))
        reasons = {reason: pl.col(field).is_null() for field, reason in _MATCHED_ON.items()} | {
            "outside the 50 states and DC": pl.col("state").is_null(),
            # The platform would report such a person in the other list's state.
            "ZIP lies in another state than the row's": pl.col("state").ne_missing(home),
            f"under {ADULT}": self._settings.people.year - pl.col("birth_year") < ADULT,
        }
        return self._without(people, reasons)

    def _distinct(self, people: pl.DataFrame, voters: SeenPeople, namesakes: SeenPeople) -> pl.DataFrame:
        people = people.with_columns(fn="first_key", ln="last_key")
        priority = priorities(people, self._settings.seed)
        # An id is unique only within its state. Polars' hash only tests equality here, so its value never shows.
        ids = scramble(people["state"].hash().to_numpy()) ^ people["voter_id"].hash().to_numpy()
        has_id = people["voter_id"].is_not_null().to_numpy()
        same_id = has_id.copy()
        same_id[has_id] = voters.repeats(ids[has_id])
        repeats = {SAME_ID: same_id, "same name and ZIP as an earlier row": namesakes.repeats(priority)}
        reasons = {reason: pl.lit(pl.Series(rows)) for reason, rows in repeats.items()}
        return self._without(people.with_columns(priority=priority), reasons)

    def _without(self, people: pl.DataFrame, reasons: Mapping[str, pl.Expr]) -> pl.DataFrame:
        """Leave people out, each for the first reason that applies."""
        applying = people.select(**reasons).fill_null(False)
        barred = applying.select(pl.any_horizontal(pl.all())).to_series()
        first = pl.coalesce(pl.when(pl.col(reason)).then(pl.lit(reason)) for reason in reasons)
        self.account.left_out += tally(applying.filter(barred).select(first).to_series())
        return people.filter(~barred)
