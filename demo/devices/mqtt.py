"""An MQTT 3.1.1 broker for one device's own messages: no sessions, and no delivery guarantees."""

import asyncio
import struct
from collections.abc import Callable, Mapping
from enum import IntEnum


class _Packet(IntEnum):
    CONNECT = 1
    CONNACK = 2
    PUBLISH = 3
    SUBSCRIBE = 8
    SUBACK = 9
    UNSUBSCRIBE = 10
    UNSUBACK = 11
    PINGREQ = 12
    PINGRESP = 13
    DISCONNECT = 14


class Broker:
    """Passes what clients publish to `receive`, and what the device publishes to subscribers."""

    def __init__(self, receive: Callable[[str, str], None], retained: Mapping[str, str]) -> None:
        self._receive = receive
        self._retained = retained
        self._filters: dict[asyncio.StreamWriter, set[str]] = {}

    def publish(self, topic: str, payload: str) -> None:
        """Send a message to whoever has subscribed to it by now."""
        for writer, filters in self._filters.items():
            if not writer.is_closing() and any(_matches(each, topic) for each in filters):
                _send_message(writer, topic, payload)

    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        """Serve one client until it leaves."""
        self._filters[writer] = set()
        try:
            while (packet := await _read(reader))[0] is not _Packet.DISCONNECT:
                self._handle(writer, *packet)
        finally:
            del self._filters[writer]

    def _handle(self, writer: asyncio.StreamWriter, kind: _Packet, body: bytes) -> None:
        # Clients are taken to publish at QoS 0, and to name one filter in a packet, as paho does.
        match kind:
            case _Packet.CONNECT:
                _send(writer, _Packet.CONNACK, bytes(2))
            case _Packet.PUBLISH:
                topic, payload = _split_text(body)
                self._receive(topic, payload.decode())
            case _Packet.SUBSCRIBE:
                self._filters[writer].add(wanted := _split_text(body[2:])[0])
                _send(writer, _Packet.SUBACK, body[:2] + bytes(1))
                for topic, retained in self._retained.items():
                    if _matches(wanted, topic):
                        _send_message(writer, topic, retained)
            case _Packet.UNSUBSCRIBE:
                self._filters[writer].discard(_split_text(body[2:])[0])
                _send(writer, _Packet.UNSUBACK, body[:2])
            case _Packet.PINGREQ:
                _send(writer, _Packet.PINGRESP, b"")


def _matches(wanted: str, topic: str) -> bool:
    """Tell whether a filter takes a topic. Of the wildcards, only `+` is known."""
    levels, names = wanted.split("/"), topic.split("/")
    return len(levels) == len(names) and all(
        level in ("+", name) for level, name in zip(levels, names, strict=True)
    )


async def _read(reader: asyncio.StreamReader) -> tuple[_Packet, bytes]:
    (first,) = await reader.readexactly(1)
    length = 0
    for shift in (0, 7, 14, 21):  # seven bits a byte; the eighth says that more follow
        (byte,) = await reader.readexactly(1)
        length |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return _Packet(first >> 4), await reader.readexactly(length)


def _send(writer: asyncio.StreamWriter, kind: _Packet, body: bytes) -> None:
    header, length = [kind << 4], len(body)
    while length >= 0x80:
        header.append(length & 0x7F | 0x80)
        length >>= 7
    writer.write(bytes([*header, length]) + body)


def _send_message(writer: asyncio.StreamWriter, topic: str, payload: str) -> None:
    name = topic.encode()
    _send(writer, _Packet.PUBLISH, struct.pack(">H", len(name)) + name + payload.encode())


def _split_text(data: bytes) -> tuple[str, bytes]:
    """Return the length-prefixed text at the start, and what follows it."""
    end = 2 + int.from_bytes(data[:2])
    return data[2:end].decode(), data[end:]
