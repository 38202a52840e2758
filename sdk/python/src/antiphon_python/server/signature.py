"""Checks that the platform sent a request."""

from __future__ import annotations

import hashlib
import hmac
import re

from ..errors import RequestError

TOLERANCE_SECONDS = 150


def verify_signature(header: str | None, body: bytes, secret: str, now: float) -> None:
    """Raises a RequestError that names the failed check. `now` is in seconds since the epoch."""
    if not header:
        raise RequestError(401, "The Antiphon-Signature header is missing. Only the platform can call this endpoint.")
    fields = [field.strip() for field in header.split(",")]
    timestamps = [field[2:] for field in fields if re.fullmatch(r"t=[0-9]{1,15}", field)]
    signatures = [bytes.fromhex(field[3:]) for field in fields if re.fullmatch(r"v1=[0-9a-fA-F]{64}", field)]
    if len(timestamps) != 1 or not signatures:
        raise RequestError(
            401, "The Antiphon-Signature header is malformed. Expected t=<unix seconds>,v1=<64 hex digits>."
        )
    key = secret.encode("utf-8", "surrogateescape")
    expected = hmac.new(key, f"{timestamps[0]}.".encode() + body, hashlib.sha256).digest()
    if not any(hmac.compare_digest(signature, expected) for signature in signatures):
        raise RequestError(
            401,
            "The signature does not match the body. Check that this host has the current client secret of the skill.",
        )
    skew = abs(int(now) - int(timestamps[0]))
    if skew > TOLERANCE_SECONDS:
        raise RequestError(
            401,
            f"The signature's timestamp is {skew} s from this host's clock; the limit is {TOLERANCE_SECONDS} s. "
            "Check the clocks of both machines.",
        )
