import pytest

from auditor.campaign import timetable
from auditor.store.history import Event
from tests.histories import STARTED, history, hour, poll

COUNTS = (1, 2, 3, 4)


@pytest.mark.parametrize(("last", "due"), [(0.2, 1), (1, 2), (7.5, 8), (23.5, 24), (24, 30), (67, 72), (72, None)])
def test_polls_come_hourly_then_every_six_hours_until_settled(last, due):
    assert timetable.next_poll(history(poll(hour(last), COUNTS))) == (due and hour(due))


def test_a_missed_poll_is_tried_again_a_quarter_of_an_hour_later():
    events = (STARTED, Event(at=hour(2), kind="poll-missed"))
    assert timetable.next_poll(history(poll(hour(1), COUNTS), events=events)) == hour(2.25)
