"""The list reader: examples, and properties over seeded random lists."""

import math
from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from custom_components.meter_veil.outlook.curves import slots
from custom_components.meter_veil.outlook.errors import SourceError, SourceFault
from custom_components.meter_veil.outlook.lists import MAX_ENTRIES, read_lists, to_curve

from .world import LONG_DAY, NOON, SHORT_DAY, TODAY, ZONE, slots_of

SEEDED = settings(max_examples=120, deadline=None, database=None)
STAMPS = (
    lambda time: time,
    lambda time: time.astimezone(UTC),
    str,
    datetime.isoformat,
    lambda time: time.isoformat(timespec="milliseconds"),
    lambda time: time.strftime("%Y-%m-%dT%H:%M:%S%z"),
    lambda time: time.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
    lambda time: time.astimezone(timezone(timedelta(hours=-9, minutes=-30))).isoformat(),
    lambda time: time.astimezone(UTC) + timedelta(seconds=1),
)
DAYS = st.sampled_from([TODAY, SHORT_DAY, LONG_DAY])
MINUTES = st.sampled_from([5, 15, 30, 60])
START_KEYS = st.sampled_from(["start", "start_time", "time", "timestamp", "hour", "from", "date"])


def read_slots(*lists):
    return list(slots(to_curve(read_lists("test", lists, ("price", "value"), ZONE).points)))


def priced(day_slots, random):
    return [(start, end, round(random.uniform(-1, 2), 4)) for start, end in day_slots]


def in_seconds(rows):
    return [(start.timestamp(), end.timestamp(), price) for start, end, price in rows]


RANDOMS = st.randoms(use_true_random=True)


@seed(1)
@SEEDED
@given(DAYS, MINUTES, st.sampled_from(STAMPS), START_KEYS, st.sampled_from([float, str]), RANDOMS)
def test_no_way_of_writing_a_day_changes_it(day, minutes, stamp, key, number, random):
    rows = priced(slots_of(day, minutes), random)
    shuffled = random.sample(rows + rows[:3], len(rows) + 3)
    with_ends = [{key: stamp(s), "end": stamp(e), "price": number(p)} for s, e, p in shuffled]
    without = [{key: stamp(s), "price": number(p)} for s, _, p in shuffled]
    by_time = {str(stamp(s)): number(p) for s, _, p in shuffled}
    cut = random.randrange(len(without))
    for lists in ([with_ends], [without], [by_time], [without[:cut], None, without[cut:]]):
        assert read_slots(*lists) == in_seconds(rows)


@seed(2)
@SEEDED
@given(DAYS, MINUTES, RANDOMS)
def test_times_without_an_offset_are_local(day, minutes, random):
    rows = priced(slots_of(day, minutes), random)
    records = [{"start": f"{start:%Y-%m-%d %H:%M}", "price": price} for start, _, price in rows]
    assert read_slots(records) == in_seconds(rows)


@seed(3)
@SEEDED
@given(DAYS, MINUTES, RANDOMS)
def test_an_entry_without_a_number_is_a_gap(day, minutes, random):
    rows = priced(slots_of(day, minutes), random)
    spoilt = set(random.sample(range(len(rows)), random.randrange(len(rows))))
    blanks = [None, "", "unknown", math.nan, math.inf, "nan", True, [0.1], 10**400]
    records = [
        {"start": start, "price": random.choice(blanks) if place in spoilt else price}
        for place, (start, _, price) in enumerate(rows)
    ]
    assert read_slots(records) == in_seconds(r for n, r in enumerate(rows) if n not in spoilt)


@seed(4)
@SEEDED
@given(DAYS, MINUTES, st.lists(st.tuples(st.floats(0, 1), st.integers(1, 6)), max_size=2), RANDOMS)
def test_slots_left_out_get_no_price(day, minutes, holes, random):
    rows = priced(slots_of(day, minutes), random)
    for where, length in holes:
        first = int(where * len(rows))
        del rows[first : first + length]
    assert read_slots([{"start": s, "price": p} for s, _, p in rows]) == in_seconds(rows)


@seed(5)
@SEEDED
@given(DAYS, MINUTES, MINUTES, RANDOMS)
def test_the_slot_length_may_change_between_days(day, first, second, random):
    rows = priced(slots_of(day, first) + slots_of(day + timedelta(1), second), random)
    assert read_slots([{"start": s, "price": p} for s, _, p in rows]) == in_seconds(rows)


ATOMS = st.one_of(
    st.none(),
    st.booleans(),
    st.integers(),
    st.floats(),
    st.text(max_size=8),
    st.datetimes(timezones=st.sampled_from([None, UTC, ZONE])),
    st.datetimes().map(str),
    st.sampled_from(["2027-13-45T99:00", "0001-01-01T00:00+23:59", "2027-01-13", "12:00"]),
)
RECORDS = st.dictionaries(st.sampled_from(["start", "end", "date", "price", "value", 7]), ATOMS)
JUNK = ATOMS | st.lists(RECORDS | ATOMS, max_size=8) | st.dictionaries(ATOMS, ATOMS, max_size=5)


@seed(6)
@SEEDED
@given(st.lists(JUNK, max_size=3))
def test_junk_gives_a_sound_curve(lists):
    table = np.array(read_slots(*lists)).reshape(-1, 3)
    assert np.isfinite(table).all()
    assert (table[:, 0] < table[:, 1]).all()
    assert (table[:-1, 1] <= table[1:, 0]).all()


def test_values_come_from_one_key():
    (first, _), (second, end) = slots_of(TODAY)[:2]
    records = [{"start": first, "value": 31}, {"start": second, "price": 0.3}]
    assert read_slots(records) == in_seconds([(second, end, 0.3)])


def test_neither_a_lone_point_nor_a_calendar_day_is_a_slot():
    assert read_slots([{"start": NOON, "price": 1}]) == []
    assert read_slots([{"date": f"2027-01-1{day}", "price": 1} for day in range(5)]) == []


def test_a_list_over_the_limit_is_refused_unread():
    class Unread(list):
        def __iter__(self):
            pytest.fail("the list was read")

    records = [{"start": NOON + timedelta(minutes=n), "price": 1} for n in range(MAX_ENTRIES)]
    assert len(read_slots(records)) == MAX_ENTRIES
    with pytest.raises(SourceError, match="10001 entries") as raised:
        read_slots(Unread(records), Unread([None]))
    assert raised.value.fault is SourceFault.TOO_LONG
