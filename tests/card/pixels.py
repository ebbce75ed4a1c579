"""Looks at what a chart has really drawn."""

import math
from itertools import combinations

LOAD = (0xE0, 0x8A, 0x00)
METER = (0x2F, 0x81, 0xE8)
CURVES = {"Blocks": METER, "Adaptive": LOAD}
_HIDDEN_PX = 10  # a short line may have no solid pixel, or lie under the other one

_COUNT = """(canvas, colour) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    count += data[at + 3] > 200 && colour.every((part, n) => Math.abs(data[at + n] - part) < 12);
  }
  return count;
}"""


async def painted(chart, colour):
    """Count the solid pixels of a colour in a chart's first plot."""
    return await chart.locator("canvas").first.evaluate(_COUNT, list(colour))


async def check_curves(tradeoff):
    """Check that each policy's line spans its marks, and return the longest span in pixels.

    Marks coincide where more budget changes nothing, which depends on the days that were replayed.
    """
    spans_px = []
    for name, colour in CURVES.items():
        marks = await tradeoff.get_by_role("button", name=f"{name}, budget").all()
        places = [((box := await mark.bounding_box())["x"], box["y"]) for mark in marks]
        spans_px.append(max(math.dist(*pair) for pair in combinations(places, 2)))
        assert await painted(tradeoff, colour) >= spans_px[-1] / 2 - _HIDDEN_PX, name
    return max(spans_px)
