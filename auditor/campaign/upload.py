"""Uploading each hashed audience, and waiting until the platform can use them all."""

from auditor.audience.lists import read_list, recorded_lists
from auditor.campaign.driver import Driver, each_said
from auditor.campaign.waiting import RESUME, heed_stop, wait_until
from auditor.errors import PlatformError
from auditor.platform import AudienceState


def upload_audiences(driver: Driver) -> None:
    names, audience = driver.plan.audience_names, driver.plan.audience
    lists = recorded_lists(driver.folder, audience) if audience else {}
    with driver.progress.task(f"Uploading {len(names)} hashed audiences", total=len(names)) as advance:
        for number, (name, (path, digest)) in enumerate(zip(names, lists.items(), strict=True), 1):
            if not driver.history.last("uploaded", subject=name):
                heed_stop(driver)
                driver.platform.upload_audience(name, read_list(path, digest))
                driver.store.log("uploaded", at=driver.now(), subject=name)
            advance(number)
    with driver.progress.task("Waiting for the platform to match the audiences"):
        states = _matched(driver)
    if late := [(name, state.detail) for name, state in states.items() if state.status == "preparing"]:
        raise PlatformError(
            f"The audiences were not ready after {driver.schedule.wait_hours} hours. {each_said(late)}", fix=RESUME
        )
    filling = "It was still being matched when the wait ended, so it may have grown while the ads ran."
    notes = {name: filling if state.status == "filling" else state.detail for name, state in states.items()}
    if warnings := each_said((name, note) for name, note in notes.items() if note):
        driver.warn(f"The platform had a doubt about an audience that it let run. {warnings}")


def _matched(driver: Driver) -> dict[str, AudienceState]:
    states: dict[str, AudienceState] = {}

    def ready(name: str) -> bool:
        if name not in states or states[name].status != "ready":
            states[name] = driver.platform.audience_state(name)
        if states[name].status == "unusable":
            raise PlatformError(
                f"The platform cannot use an audience: {states[name].detail}",
                fix="Nothing has been spent. Run `auditor teardown`, and start a new audit with other lists.",
            )
        return states[name].status == "ready"

    # Each round ends at the first that is not ready, to spare the quota.
    if not wait_until(driver, lambda: all(map(ready, driver.plan.audience_names))):
        for name in driver.plan.audience_names:
            ready(name)
    return states
