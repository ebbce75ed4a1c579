"""Opening a file as lines of text: unpacking, size limits and encodings."""

import codecs
import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO
from unicodedata import normalize

from meter_veil.engine.model.errors import InputError, require

from .. import limits
from ..names import words
from .green_button import green_button_as_csv, is_green_button
from .workbook import WORKBOOK_PART, workbook_as_csv

_BLOCK_BYTES = 1 << 22
_HEAD_BYTES = 4096
_MARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
# UTF-8 is among them for the file with one stray byte.
_GUESSES = ("cp1252", "utf-8", "cp1250", "cp1251", "cp1253", "cp932", "gbk", "cp949")
_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old Excel workbook",
    b"SQLite": "a database",
    b"<": "XML or HTML",
    b"{": "JSON",
    b"[{": "JSON",
}
_NOT_DATA = ("/", ".xsl", ".xslt", ".pdf", ".html")
# A zip with a password, or packed by an unknown method, raises a RuntimeError.
_DAMAGE = (EOFError, RuntimeError, gzip.BadGzipFile, lzma.LZMAError, zipfile.BadZipFile, zlib.error)


@dataclass(frozen=True)
class TextFile:
    """A text file. It stays in bytes, which take less memory than lines."""

    data: bytes
    encoding: str

    def lines(self) -> Iterator[str]:
        """Yield the lines, with full-width letters and no-break spaces made plain."""
        for line in io.TextIOWrapper(io.BytesIO(self.data), self.encoding, errors="replace"):
            yield line if line.isascii() else normalize("NFKC", line).replace("\ufeff", "")


def open_source(path: Path, encoding: str | None) -> TextFile:
    """Read a text file, a gzip or zip of one, or an Excel workbook."""
    try:
        if path.is_file():
            _check_size(path.stat().st_size)
        with path.open("rb") as file:
            data = _unpack(b"".join(_blocks(file)))
    except _DAMAGE as error:
        raise InputError(f"the archive cannot be unpacked ({error})") from None
    except OSError as error:
        raise InputError(error.strerror or str(error)) from None
    require(bool(data) and not data.isspace(), "the file is empty")
    if is_green_button(data):
        data = green_button_as_csv(data)
    head = data[:_HEAD_BYTES].removeprefix(codecs.BOM_UTF8).lstrip()
    for mark, kind in _OTHER_FORMATS.items():
        require(not head.startswith(mark), f"this is {kind}; download or save the data as CSV")
    _check_lines(data)
    encoding = encoding or _detect_encoding(data)
    try:
        text = io.TextIOWrapper(io.BytesIO(data), encoding, errors="replace").read(_HEAD_BYTES)
    except LookupError, UnicodeError:
        raise InputError(f"--encoding {encoding} is not a text encoding that fits") from None
    require(text.count("\0") < 3, "this is not a text file; download or save the data as CSV")
    return TextFile(data, encoding)


def _check_size(size_bytes: int) -> None:
    limit = f"{limits.MAX_BYTES / 1e6:g} MB unpacked"
    require(size_bytes <= limits.MAX_BYTES, f"the data is larger than the limit of {limit}")


def _blocks(file: IO[bytes] | gzip.GzipFile) -> Iterator[bytes]:
    size_bytes = 0
    while block := file.read(_BLOCK_BYTES):
        size_bytes += len(block)
        _check_size(size_bytes)
        yield block


def _unpack(data: bytes) -> bytes:
    if data.startswith(b"\x1f\x8b"):
        # A gzip's stated size can be wrong. A dry run finds the true one in constant memory.
        for _ in _blocks(gzip.GzipFile(fileobj=io.BytesIO(data))):
            pass
        data = gzip.decompress(data)
    if not data.startswith(b"PK\x03\x04"):
        return data
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_size(sum(member.file_size for member in archive.infolist()))
        if WORKBOOK_PART in archive.namelist():
            return workbook_as_csv(archive)
        names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
        names = [name for name in names if not name.lower().endswith(_NOT_DATA)]
        require(len(names) == 1, f"the zip holds {len(names)} files; unpack it and name one")
        with archive.open(names[0]) as file:
            return b"".join(_blocks(file))


def _check_lines(data: bytes) -> None:
    limits.check(max(data.count(b"\n"), data.count(b"\r")), limits.MAX_ROWS, "rows")
    size = limits.MAX_LINE_BYTES
    for at in range(0, len(data) - size, size):
        require(
            data.find(b"\n", at, at + size) >= 0 or data.find(b"\r", at, at + size) >= 0,
            f"a line is longer than the limit of {size / 1e6:g} MB, so this is no meter file",
        )


def _detect_encoding(data: bytes) -> str:
    for encoding in _MARKED:
        if data.startswith("\ufeff".encode(encoding)):
            return encoding
    head = data[:_HEAD_BYTES]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.isascii() or data.decode()
    except UnicodeDecodeError:
        # Only the names are at stake, and they are too few letters for a general detector.
        return max(_GUESSES, key=lambda page: words.count_known(head.decode(page, "replace")))
    return "utf-8"
