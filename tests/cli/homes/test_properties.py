import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from meter_veil.engine.model.errors import InputError

from .household import assert_same, household
from .test_nem12 import OPEN, day, stream
from .test_suppliers import SHAPES

SEEDED = settings(derandomize=True, deadline=None, database=None)
STAMPS = ["%Y-%m-%dT%H:%M:%S%z", "%d.%m.%Y %H:%M", "%-m/%-d/%Y %-I:%M %p", "%d %b %Y, %H.%M"]


@settings(SEEDED, max_examples=100)
@given(
    zone=st.sampled_from(["Europe/London", "America/New_York", "Australia/Adelaide"]),
    first_day=st.sampled_from(["03-09", "03-30", "04-06", "07-01", "10-05", "10-26", "11-02"]),
    minutes=st.sampled_from([15, 30, 60]),
    unit=st.sampled_from(["W", "kW", "Wh", "kWh"]),
    side=st.sampled_from(["start", "end"]),
    stamp=st.sampled_from(STAMPS),
    marks=st.sampled_from([",.", ",,", ";,", ";.", "\t,", "|."]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    preamble=st.sampled_from([[], ["Zählerdaten", ""], ["From,01.01.2020", "Meter,123"]]),
    missing=st.sets(st.integers(1, 20), max_size=5),
    order=st.sampled_from([1, -1]),
)
def test_any_spelling_gives_the_same_home(
    read, zone, first_day, minutes, unit, side, stamp, marks, encoding, preamble, missing, order
):
    readings = household(f"2024-{first_day}", minutes=minutes, zone=zone)
    separator, decimal = marks

    def row(r):
        value = (r.kwh if unit.endswith("h") else r.kw) * (1 if unit[0] == "k" else 1000)
        return f"{getattr(r, side):{stamp}}", f"{value:.4f}".replace(".", decimal)

    rows = [row(r) for n, r in enumerate(readings) if n not in missing][::order]
    lines = [
        separator.join(f'"{cell}"' if separator in cell else cell for cell in cells)
        for cells in [(side, f"Usage ({unit})"), *rows]
    ]
    home = read("\n".join(preamble + lines).encode(encoding), "--timezone", zone)
    expected_kw = [np.nan if n in missing else r.kw for n, r in enumerate(readings)]
    assert (home.start_s, home.step_s) == (readings[0].start.timestamp(), minutes * 60)
    assert home.load_kw == pytest.approx(expected_kw, nan_ok=True)


@settings(SEEDED, max_examples=30)
@given(st.randoms(use_true_random=True), st.integers(0, 30))
def test_order_and_exact_duplicates_do_not_matter(read, random, repeats):
    readings = household()
    rows = [f"{r.start},{r.kwh}" for r in readings]
    rows += random.choices(rows, k=repeats)
    random.shuffle(rows)
    assert_same(read(["Time,kWh", *rows]), readings)


FILES = [
    *("\n".join([header, *map(row, household()[:6])]) for header, row in SHAPES.values()),
    "\n".join([OPEN, stream(), day(20240101, 1, quality="V"), "400,1,48,A,,", "900"]),
    "\n".join(["timestamp,load_w,import_price", *(f"{r.start},5,1" for r in household()[:4])]),
    "\n".join(["time,state", *(f"{r.start},{r.counter_kwh:.2f}" for r in household()[:5])]),
]
DAMAGE = st.sampled_from([*',;"\n\t-:. 09eT²\0', "", "1e999", "99999999999", "nan"])


@settings(SEEDED, max_examples=300)
@given(st.sampled_from(FILES), st.randoms(use_true_random=True), st.lists(DAMAGE, max_size=4))
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_damage_gives_a_sound_home_or_one_line(read, text, random, damage):
    for piece in damage:
        at = random.randrange(len(text) + 1)
        text = text[:at] + piece + text[at + random.choice([0, 1, 1, 3, 40]) :]
    try:
        home = read(text, "--timezone", "Europe/Berlin")
    except InputError as error:
        refusal = str(error)
    else:
        refusal = ""
        assert home.step_s > 0
        assert len(home.load_kw) == len(home.solar_kw) > 0
        assert 0 <= np.nanmin(home.load_kw) <= np.nanmax(home.load_kw) < np.inf
        assert np.isfinite(home.load_kwh)
    assert "\n" not in refusal
