"""Reads the body of a request, which http.server leaves to its users."""

from __future__ import annotations

import re
from email.message import Message
from io import BufferedIOBase
from typing import Iterator

from ..errors import RequestError

_BLOCK_BYTES = 65536
_LINE_BYTES = 1024


def read_body(stream: BufferedIOBase, headers: Message, limit: int) -> bytes:
    if headers.get("Transfer-Encoding", "").lower() == "chunked":
        blocks = _chunks(stream)
    elif re.fullmatch(r"[0-9]{1,15}", headers.get("Content-Length", "0")):
        blocks = _blocks(stream, int(headers.get("Content-Length", "0")))
    else:
        raise RequestError(400, "The Content-Length header is not a number.")
    body = bytearray()
    for block in blocks:
        # Read and discard the rest, because a sender whose connection is cut would not see the error message.
        if len(body) <= limit:
            body += block
    if len(body) > limit:
        raise RequestError(413, f"The body is larger than the limit of {limit} bytes.")
    return bytes(body)


def _blocks(stream: BufferedIOBase, length: int) -> Iterator[bytes]:
    while length > 0:
        block = stream.read(min(length, _BLOCK_BYTES))
        if not block:
            raise RequestError(400, "The connection closed before the body was complete.")
        length -= len(block)
        yield block


def _chunks(stream: BufferedIOBase) -> Iterator[bytes]:
    while True:
        size = re.match(rb"[0-9a-fA-F]{1,12}\b", stream.readline(_LINE_BYTES))
        if size is None:
            raise RequestError(400, "The body is not in the chunked encoding that its header announces.")
        if int(size[0], 16) == 0:
            break
        yield from _blocks(stream, int(size[0], 16))
        stream.readline(_LINE_BYTES)
    while stream.readline(_LINE_BYTES).strip():
        pass  # These lines are trailers, which the host has no use for.
