"""The device's side of Modbus TCP, for holding registers only."""

import asyncio
import struct
from collections.abc import Callable, Sequence

_HEADER = struct.Struct(">HHHB")  # transaction, protocol, length from the unit on, unit
_READ, _WRITE_ONE, _WRITE_MANY = 3, 6, 16
_REFUSED, _ILLEGAL_FUNCTION = 0x80, 1

type Read = Callable[[int, int], Sequence[int]]  # address and count, to words
type Write = Callable[[int, Sequence[int]], None]  # address and words


async def serve(
    reader: asyncio.StreamReader, writer: asyncio.StreamWriter, read: Read, write: Write
) -> None:
    """Answer requests until the connection ends."""
    while True:
        transaction, protocol, length, unit = _HEADER.unpack(await reader.readexactly(_HEADER.size))
        reply = _answer(await reader.readexactly(length - 1), read, write)
        writer.write(_HEADER.pack(transaction, protocol, len(reply) + 1, unit) + reply)


def _answer(request: bytes, read: Read, write: Write) -> bytes:
    if (function := request[0]) not in (_READ, _WRITE_ONE, _WRITE_MANY):
        return bytes([function | _REFUSED, _ILLEGAL_FUNCTION])
    address, number = struct.unpack_from(">HH", request, 1)
    if function == _READ:
        return struct.pack(f">BB{number}H", function, 2 * number, *read(address, number))
    words = [number] if function == _WRITE_ONE else struct.unpack_from(f">{number}H", request, 6)
    write(address, words)
    return request[:5]
