"""Mends the meter's model for what polled sensors show late, or for too long."""

import math
from dataclasses import replace

import numpy as np

from .blips import Blips
from .bookkeeping.latency import Latency
from .edges import Edges
from .model.bins import BIN_KWH
from .model.clock import MeterClock
from .model.meter import Meter
from .model.signals import Flow, GridSample

_MOST_GUESSED_KWH = 0.2 * BIN_KWH  # of a reading may rest on what no sample has shown


class Polls:
    """The two corrections: for the steps that commands make, and for those of the load."""

    def __init__(self, clock: MeterClock, meter: Meter, latency: Latency) -> None:
        self._clock, self._meter = clock, meter
        self.edges, self._blips = Edges(latency), Blips()

    @property
    def is_settled(self) -> bool:
        """Whether the last sample shows the last command, and no passing change of load."""
        return self.edges.is_settled and not self._blips.is_withholding

    def observe(self, now_s: float, sample: GridSample) -> None:
        """Take in the latest sample, and correct the running interval."""
        edges, tally = self.edges, self._meter.tally
        edges.observe(sample.sampled_s, sample.grid_kw, sample.net_load_kw)
        if not edges.is_settled:
            tally.correct(*edges.book(now_s))
        held_kw = sample.held_kw if edges.is_settled else None
        settled, is_commanded = replace(sample, held_kw=held_kw), sample.held_kw is not None
        tally.correct(*self._blips.observe(now_s, settled, is_commanded=is_commanded))

    def unseen_kwh(self, flow: Flow) -> tuple[float, float] | None:
        """Return the import and export that a flow's sample misses in the flow's first interval."""
        if self.is_settled:
            return None
        edges, blips = self.edges, self._blips
        close_s = self._clock.start_s(self._clock.index(flow.start_s) + 1)
        end_s = min(flow.end_s, close_s)
        parts_kwh = [edges.book(end_s), blips.book(end_s) if blips.is_withholding else (0.0, 0.0)]
        if end_s == close_s:  # no later sample can take back what is entered now
            guessed_kwh = np.add(edges.close(close_s), blips.close())
            parts_kwh.append(guessed_kwh.clip(-_MOST_GUESSED_KWH, _MOST_GUESSED_KWH) - guessed_kwh)
        import_kwh, export_kwh = map(math.fsum, zip(*parts_kwh, strict=True))
        return import_kwh, export_kwh
