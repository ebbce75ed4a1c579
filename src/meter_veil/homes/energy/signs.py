"""Making import and export positive, in files that use negative numbers."""

from dataclasses import replace

import numpy as np

from meter_veil.engine.model.errors import require

from ..hints import Hints
from .spans import Spans

# The sun is down half the time, so export in more intervals than this is suspect.
_MOST_EXPORT_SHARE = 0.55


def _flipped(spans: Spans) -> Spans:
    note = f"{spans.name!r} is written with a minus sign"
    return replace(spans, means=0.0 - spans.means, notes=(*spans.notes, note))


def with_import_positive(spans: Spans, hints: Hints) -> Spans:
    """Return import, or a net flow, with import positive."""
    if hints.import_sign:
        return _flipped(spans) if hints.import_sign == "negative" else spans
    lengths_s = spans.end_s - spans.start_s
    negative_s, positive_s = lengths_s[spans.means < 0].sum(), lengths_s[spans.means > 0].sum()
    if negative_s and not positive_s and lengths_s.sum() >= 86400 and np.all(spans.means < 0):
        return _flipped(spans)
    require(
        negative_s <= _MOST_EXPORT_SHARE * lengths_s.sum() and (positive_s or not negative_s),
        f"{spans.name!r} is mostly negative, so it is unclear which sign is import; "
        "give --import-sign positive or --import-sign negative",
    )
    return spans


def with_export_positive(spans: Spans) -> Spans:
    """Return export or production as positive."""
    return _flipped(spans) if spans.means.sum() < 0 and spans.means.max() <= 0 else spans
