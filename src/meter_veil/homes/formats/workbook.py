"""Converting an Excel workbook's largest sheet to CSV."""

import csv
import io
import warnings
from datetime import datetime, time, timedelta
from itertools import islice
from typing import Any
from zipfile import ZipFile

from meter_veil.engine.model.errors import InputError

from .. import limits
from ..cells.stamps import DAY_S

WORKBOOK_PART = "xl/workbook.xml"


def workbook_as_csv(archive: ZipFile) -> bytes:
    """Return the largest sheet in UTF-8, with dates and times spelled out."""
    from openpyxl import load_workbook  # slow to import, and most files are text

    try:
        with warnings.catch_warnings(action="ignore"):  # they are about styles and the like
            book = load_workbook(archive.fp or "", read_only=True, data_only=True, keep_links=False)
            return max((_as_csv(sheet, book.epoch) for sheet in book.worksheets), key=len)
    except Exception as error:  # openpyxl has no error of its own for a damaged part
        raise InputError(f"the workbook cannot be read ({error}); save it as CSV") from None


def _as_csv(sheet: Any, epoch: datetime) -> bytes:
    sheet.reset_dimensions()  # some programs state a size that is too small
    rows, out = islice(sheet.values, limits.MAX_ROWS + 1), io.StringIO()
    csv.writer(out, delimiter="\t").writerows([_spell(cell, epoch) for cell in row] for row in rows)
    return out.getvalue().encode()


def _spell(cell: object, epoch: datetime) -> str:
    if isinstance(cell, time):
        cell = datetime.combine(epoch, cell)
    if isinstance(cell, datetime):
        # Excel's 1900 has a 29 February, so the days before it are one off.
        cell = cell - epoch - timedelta(days=cell.year == 1900 and cell.month < 3)
    if not isinstance(cell, timedelta):
        return "" if cell is None else " ".join(str(cell).split())
    seconds = round(cell.total_seconds())
    if seconds <= DAY_S:  # a time of day, up to 24:00
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    return str(epoch + timedelta(seconds=seconds))
