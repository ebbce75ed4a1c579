"""Encodings, archives, workbooks, XML and the limits on size."""

import gzip
import io
import re
import zipfile
from datetime import timedelta

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from meter_veil.engine.model.errors import InputError
from meter_veil.homes import limits, read_file

from .household import assert_same, comma, household

READINGS = household()


def table(header="Time;Import kWh;Export kWh"):
    return "\r\n".join(
        [header, *(f"{r.start};{comma(r.kwh)};{comma(r.out_kwh)}" for r in READINGS)]
    )


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return out.getvalue()


@pytest.mark.parametrize(
    ("encoding", "header"),
    [
        *((e, "Date;Prélèvement kWh;Injecté kWh") for e in ("utf-8-sig", "utf-16", "utf-16-be")),
        ("cp1252", "Date;Prélèvement kWh;Injecté kWh"),
        ("cp1250", "Čas;Odběr kWh;Dodávka kWh"),
        ("cp1251", "Время;Потребление кВт·ч;Отдача кВт·ч"),
        ("cp932", "日時;買電 kWh;売電 kWh"),
    ],
)
def test_encodings(read, encoding, header):
    home = read(table(header).encode(encoding))
    assert_same(home, READINGS, export=True)
    assert header.split(";")[1] in home.description[0]


def test_a_zip_of_one_file(read):
    assert_same(read(zipped({"a/b.csv": table(), "terms.pdf": "x"})), READINGS, export=True)


def workbook(rows, epoch=WINDOWS_EPOCH, time_style="yyyy-mm-dd h:mm"):
    """A cover sheet, and a sheet that understates its size, as some exporters' do."""
    book, out = Workbook(), io.BytesIO()
    book.epoch = epoch
    book.active.append(["Your meter data"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    for cell in sheet["B"]:
        cell.number_format = time_style
    book.save(out)
    with zipfile.ZipFile(out) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    size = re.compile(rb'<dimension ref="[^"]*"')
    return zipped({name: size.sub(b'<dimension ref="A1"', part) for name, part in parts.items()})


@pytest.mark.parametrize("epoch", [WINDOWS_EPOCH, MAC_EPOCH])
def test_a_workbook(read, epoch):
    # A column of times that was made by adding fractions of a day drifts a little.
    drift = timedelta(milliseconds=4)
    rows = [[None, r.start.replace(tzinfo=None) - drift, None, r.kwh] for r in READINGS]
    content = workbook([[None, "When", None, "kWh"], *rows], epoch)
    assert_same(read(content, "--timezone", "Europe/Berlin"), READINGS)


@pytest.mark.parametrize("style", ["h:mm", "[h]:mm"])
def test_a_workbook_whose_days_end_at_24_00(read, style):
    rows = [[r.start.date(), (n % 48 + 1) / 48, r.kwh] for n, r in enumerate(READINGS)]
    content = workbook([["Date", "Time", "kWh"], *rows], time_style=style)
    assert_same(read(content, "--timezone", "Europe/Berlin"), READINGS)


def test_green_button_xml(read):
    entries = ""
    for n, (flow, power, field) in enumerate([(19, 0, "out_kwh"), (1, -3, "kwh")]):
        block = "".join(
            f"<IntervalReading><timePeriod><duration>1800</duration>"
            f"<start>{r.start.timestamp():.0f}</start></timePeriod>"
            f"<value>{getattr(r, field) * 10 ** (3 - power):.0f}</value></IntervalReading>"
            for r in READINGS
        )
        entries += f"""
            <entry><link rel="related" href="m{n}/b"/><link rel="related" href="t{n}"/></entry>
            <entry><link rel="self" href="t{n}"/><ReadingType><flowDirection>{flow}</flowDirection>
            <powerOfTenMultiplier>{power}</powerOfTenMultiplier><uom>72</uom></ReadingType></entry>
            <entry><link rel="self" href="m{n}/b/1"/><IntervalBlock>{block}</IntervalBlock></entry>
        """
    assert_same(
        read(f'<feed xmlns="http://naesb.org/espi">{entries}</feed>'), READINGS, export=True
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" \n", "empty"),
        (b"%PDF-1.7", "a PDF"),
        (b'{"data": []}', "JSON"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 99)), "not a text file"),
        (gzip.compress(table().encode())[:-30], "cannot be unpacked"),
        (zipped({"a.csv": "1", "b.csv": "2"}), "holds 2 files"),
        (zipped({"xl/workbook.xml": "<a"}), "workbook cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_content(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"none\.csv: No such file"):
        read_file(tmp_path / "none.csv")


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda data: zipped({"a.csv": data})])
def test_the_size_limit_is_on_unpacked_bytes(read, monkeypatch, pack):
    data = table().encode()
    monkeypatch.setattr(limits, "MAX_BYTES", len(data))
    assert_same(read(pack(data)), READINGS, export=True)
    with pytest.raises(InputError, match="larger than the limit"):
        read(pack(data + b"\n"))


@pytest.mark.parametrize(
    ("limit", "value"),
    [("ROWS", 100), ("CELLS", 300), ("STEPS", 100), ("SERIES", 1), ("LINE_BYTES", 10)],
)
def test_other_limits(read, monkeypatch, limit, value):
    monkeypatch.setattr(limits, f"MAX_{limit}", value)
    with pytest.raises(InputError, match="than the limit"):
        read(table())
