"""Works out when each command's step reached the meter, which a polled sensor shows late."""

import math
from dataclasses import dataclass

from .bookkeeping.latency import LONGEST_S, Latency
from .model.meter import difference_kwh

_LEAST_STEP_KW = 0.3
_NEAR_SHARE = 0.3  # of a step
_OVERDUE_SHARE = 0.97  # of all commands have shown sooner
_FORGOTTEN_S = 900.0  # a sensor that has been silent for this long will not show it any more


@dataclass(slots=True)
class _Edge:
    sent_s: float
    from_kw: float
    to_kw: float
    early_s: float = 0.0  # it had not shown this long after it was sent
    late_s: float = math.inf  # it had by then
    booked_s: float = 0.0  # the time at the new power that the meter's model has counted
    counts_from_s: float = -math.inf  # the time before belongs to a closed interval
    is_blurred: bool = False  # the load moved too, or the battery went only part of the way
    is_denied: bool = False  # the battery's own power speaks against it, or a failed write


class Edges:
    """The steps of the grid power that are on their way, and what they add to the samples.

    At 5 kW, a step that is seen ten seconds late is 14 Wh, or more than half a bin.
    """

    def __init__(self, latency: Latency) -> None:
        self._latency = latency
        self._edges: list[_Edge] = []
        self._sampled_s = -math.inf
        self._was_lost = False  # the last step that was settled never came
        self.sampled_kw = self._battery_kw = 0.0

    @property
    def is_settled(self) -> bool:
        """Whether the last sample shows the last command."""
        return not self._edges

    def next_power(self, now_s: float) -> tuple[float, float]:
        """Return the grid power under the last command, and from when on it flows."""
        if not self._edges:
            return self.sampled_kw, now_s
        return self._edges[-1].to_kw, max(self._lands_s(self._edges[-1]), now_s)

    def sent(self, sent_s: float, grid_kw: float, shortfall_kw: float = 0.0) -> None:
        """Note a command, the grid power that it should bring, and what the last did not bring."""
        # One that is long overdue was not followed, and says nothing of the next.
        last = self._edges[-1] if self._edges else None
        is_followed = last is not None and not self._is_overdue(last)
        from_kw = last.to_kw if last and is_followed else self.sampled_kw
        if last and not is_followed:
            last.early_s = math.inf
        if abs(grid_kw - from_kw) >= _LEAST_STEP_KW:
            lacks_kw = 0.0 if last else math.copysign(1, grid_kw - from_kw) * shortfall_kw
            self._edges.append(_Edge(sent_s, from_kw, grid_kw, is_denied=lacks_kw > _LEAST_STEP_KW))

    def deny(self, failed_s: float) -> None:
        """Stop counting ahead for the commands that were sent by the time that a write failed."""
        for edge in self._edges:
            edge.is_denied |= edge.sent_s <= failed_s

    def observe(self, sampled_s: float, grid_kw: float, load_kw: float = 0.0) -> None:
        """Take in the latest sample of the grid power."""
        is_new = (sampled_s, grid_kw) != (self._sampled_s, self.sampled_kw)
        moved_kw, self._battery_kw = grid_kw - load_kw - self._battery_kw, grid_kw - load_kw
        self._sampled_s, self.sampled_kw = sampled_s, grid_kw
        edges = [e for e in self._edges if e.sent_s <= sampled_s and e.early_s < math.inf]
        if not (is_new and edges):
            return
        # A short pulse looks the same before and after, and then the usual delay decides.
        shares = [1.0, *(self._latency.share_by(sampled_s - e.sent_s) for e in edges), 0.0]
        levels_kw = [edges[0].from_kw, *(edge.to_kw for edge in edges)]
        nearest_kw = min(abs(level_kw - grid_kw) for level_kw in levels_kw)
        low_kw, high_kw = min(levels_kw), max(levels_kw)
        is_far = nearest_kw > _NEAR_SHARE * (high_kw - low_kw)
        # Where the load has moved the grid power, the battery's own power has the say.
        is_denied = len(edges) == 1 and moved_kw / (levels_kw[1] - levels_kw[0] or 1) < _NEAR_SHARE
        is_denied &= abs(grid_kw - levels_kw[0]) > _NEAR_SHARE * (high_kw - low_kw)
        if is_denied or (is_far and low_kw < grid_kw < high_kw):
            for edge in edges:
                edge.is_blurred, edge.is_denied = True, edge.is_denied or is_denied
            return
        shown = max(
            (
                n
                for n, kw in enumerate(levels_kw)
                if abs(kw - grid_kw) < nearest_kw + _LEAST_STEP_KW / 2
            ),
            key=lambda n: shares[n] * (1 - shares[n + 1]),
        )
        for number, edge in enumerate(edges):
            if number < shown:
                edge.late_s = sampled_s - edge.sent_s
            else:
                edge.early_s = sampled_s - edge.sent_s

    def book(self, now_s: float) -> tuple[float, float]:
        """Return the import and export up to now that the samples have not accounted for."""
        import_kwh, export_kwh, from_s = 0.0, 0.0, -math.inf
        kept, never_left_kw, is_doubted = [], None, self._was_lost
        for edge in self._edges:
            if never_left_kw is not None:  # the level that it was to start from never came
                undone_kwh = difference_kwh(edge.to_kw, edge.from_kw, -edge.booked_s)
                import_kwh, export_kwh = import_kwh + undone_kwh[0], export_kwh + undone_kwh[1]
                edge.from_kw, edge.booked_s = never_left_kw, 0.0
            is_shown = edge.late_s < math.inf
            is_lost = not is_shown and (
                edge.early_s >= LONGEST_S or not 0 <= now_s - edge.sent_s < _FORGOTTEN_S
            )
            from_s = max(self._lands_s(edge), edge.counts_from_s, from_s)  # steps come in order
            # A step that the battery did not take in time may have come at any moment, or never.
            is_doubted |= is_lost or edge.is_denied or self._is_overdue(edge)
            due_s = 0.0 if is_doubted else max(now_s - from_s, 0.0)
            if is_shown or is_lost:
                self._was_lost = is_lost
            more_kwh = difference_kwh(edge.to_kw, edge.from_kw, due_s - edge.booked_s)
            import_kwh, export_kwh = import_kwh + more_kwh[0], export_kwh + more_kwh[1]
            edge.booked_s, never_left_kw = due_s, edge.from_kw if is_lost else None
            if is_shown:
                self._latency.learn(edge.early_s, edge.late_s)
            elif not (is_lost or edge.is_blurred):
                kept.append(edge)
        self._edges = kept
        return import_kwh, export_kwh

    def close(self, end_s: float) -> tuple[float, float]:
        """End an interval, and return what was booked in it that no sample has shown."""
        import_kwh = export_kwh = 0.0
        for edge in self._edges:
            booked_kwh = difference_kwh(edge.to_kw, edge.from_kw, edge.booked_s)
            import_kwh, export_kwh = import_kwh + booked_kwh[0], export_kwh + booked_kwh[1]
            edge.booked_s, edge.counts_from_s = 0.0, end_s
        return import_kwh, export_kwh

    def _is_overdue(self, edge: _Edge) -> bool:
        return self._latency.share_by(edge.early_s) >= _OVERDUE_SHARE

    def _lands_s(self, edge: _Edge) -> float:
        return edge.sent_s + self._latency.between(edge.early_s, edge.late_s)
